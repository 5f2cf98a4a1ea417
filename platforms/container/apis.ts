import type { Implementations } from '../../src/catalog/index.js';
import type { Params, Quick, RunContext } from '../../src/core/index.js';
import type { Bridge, Plan } from './bridge.js';
import { device, runtime } from './device.js';
import { navigator } from './navigator.js';
import { page, util } from './page.js';
import { asIs, type Row } from './rows.js';
import { ui } from './ui.js';

/** What only one of the stock containers can do. On the other, it goes to the fallback. */
const LACKS = { android: /showDebugDialog/, ios: /^util|prompt|popWindow|pickMonth|replace/ };

/** Joins the rows to the bridge of one instance. */
export function implementations(quick: Quick, bridge: Bridge): Implementations {
  const auth = { getToken: asIs, config: asIs };
  const modules = { ui: ui(), page, navigator: navigator(quick), device, runtime: runtime(), auth, util };
  const table: Record<string, Record<string, object>> = {};
  for (const [module, rows] of Object.entries(modules)) {
    const names: (typeof table)[string] = (table[module] = {});
    for (const [name, row] of Object.entries(rows) as [string, Row][]) {
      names[name] = {
        available() {
          const system = bridge.system();
          return !!system && !LACKS[system].test(`${module}.${name}`);
        },
        runCode(this: RunContext, params: Params) {
          const send = (changes?: object, plan?: object): Promise<unknown> =>
            bridge.send(this, { ...params, ...changes }, plan as Plan);
          return row(send, bridge.system() === 'ios', params, this);
        },
      };
    }
  }
  return table;
}
