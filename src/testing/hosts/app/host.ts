// A team's own app, for `simulateHost`. It has the test's handlers, and one under the full name of each catalogue API.
import { listenerApis, refuse } from '../checks.js';
import { effectsOf } from '../container/host.js';
import { fieldsOf, textsOf } from '../fields.js';
import { noReply, type Host, type Rows, type Simulation } from '../native-side.js';
import { RESULT_RULES } from '../result-rules.js';
import type { BarButton } from '../screen/bar.js';
import type { CatalogApi } from '../types.js';
import { WEB_VIEWS } from '../user-agents.js';
import { asHostMessage } from '../vendor-replies.js';
import { NEED_A_PAGE, type BridgeKind } from './bridges.js';
import { rowsOf } from './rows.js';
import { globalFunction, simulateApp } from './simulate-app.js';
import type { Handler, SimulatedApp } from './types.js';

/** These answer through `respond`, and so never at once. */
function catalogHandlers(rows: Rows, { respond }: Simulation): Record<string, Handler> {
  const handlers: Record<string, Handler> = {};
  const listeners = listenerApis();
  for (const api of Object.keys(rows)) {
    // On some bridges a reply would fire a listener, and on others it would end it.
    const stock = listeners.includes(api) ? noReply : () => ({});
    // It is an `async function`, as that is how the simulated DSBridge tells an asynchronous handler.
    handlers[api] = async (sent) => respond(api, fieldsOf(sent), stock);
  }
  return handlers;
}

/** The global function through which a catalogue listener fires, such as `onSetRightBtn`. */
function callbackOf(api: string): string {
  const [, name = ''] = api.split('.');
  return `on${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

/** What a listener fires with where there is only one thing to tap. */
const plainTap = (api: string): object => (RESULT_RULES[api as CatalogApi]?.which ? { which: 0 } : {});

/** Sends a value by the first way on which the page listens, and says whether there was one. */
function send(app: SimulatedApp, callback: string, handler: string, value: unknown): boolean {
  if (globalFunction(callback)) return app.fire(callback, value);
  if (!app.hasPageHandler?.(callback)) return app.emit(handler, value);
  app.callHandler!(callback, value);
  return true;
}

export const ownApp: Host = {
  label: 'app',
  systems: ['android', 'ios'],
  start(simulation) {
    const { globals, screen } = simulation;
    const bridge = simulation.bridge as BridgeKind;
    const os = simulation.os as 'android' | 'ios';
    if (NEED_A_PAGE.includes(bridge) && !globals.page.document) refuse(`the bridge '${bridge}' needs a page, or jsdom`);
    globals.ensureLocation();
    globals.setDevice({ userAgent: WEB_VIEWS[os] });

    const rows = rowsOf(simulation, bridge);
    const app = simulateApp({
      bridge,
      os,
      // The test's other handlers are called directly, as a synchronous bridge needs their replies at once.
      handlers: { ...simulation.handlers, ...catalogHandlers(rows, simulation) },
      // `respond` has waited already.
      delayOf: (name) => (name in rows ? 0 : simulation.delay()),
      onMessage: (message) => simulation.log(asHostMessage(message)),
    });
    globals.onRestore(app.restore);

    const tap = (api: string, value: unknown = plainTap(api)): boolean => send(app, callbackOf(api), api, value);
    const menuItem = (content: string, which: number): BarButton => ({
      label: content,
      apis: ['navigator.setRightMenu'],
      which,
      tap: () => tap('navigator.setRightMenu', { which, content }),
    });
    return {
      rows,
      effects: {
        ...effectsOf(simulation, { fire: tap }),
        'navigator.setRightMenu': ({ titleItems }) =>
          screen.bar.set('right', ...textsOf(titleItems).map((content, which) => menuItem(content, which))),
      },
      fire: (name, value) => send(app, name, name, value),
    };
  },
};
