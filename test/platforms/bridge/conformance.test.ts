import { appOptions, BRIDGES } from '../../../src/testing/hosts/app/index.js';
import * as adapters from '../../../platforms/bridge/index.js';
import { invoke, QuickError } from '../../../src/core/index.js';
import { ANSWERS, conformance, CONTRACTS } from '../../support/conformance.js';
import { flush, setUp } from '../../support/helpers.js';
import { cleanUp, startApp } from './support.js';

async function attempt(app, options, api, params, isListener, tap) {
  const { quick } = setUp({ platforms: [adapters.bridge(options)] });
  const outcome: any = { canIUse: quick.canIUse(api), firings: [] };
  try {
    const success = isListener ? (value) => outcome.firings.push(value) : undefined;
    outcome.result = await invoke(quick, api, [{ ...params, ...(success && { success }) }]);
    if (isListener) tap(app);
    await flush();
  } catch (error) {
    outcome.error = error;
  }
  quick.dispose();
  cleanUp();
  return outcome;
}

const APIS = CONTRACTS.map(([api]) => api);
const teamOptions = () => appOptions(adapters, QuickError);

for (const kind of Object.keys(BRIDGES)) {
  conformance(`a team's app, over a simulated ${kind}`, {
    unsupported: APIS.filter((api) => !teamOptions().methods[api]),
    silent: ['navigator.setTitle'],
    attempt: (api, ...rest: [any, any]) => attempt(startApp(kind), teamOptions(), api, ...rest, (app) => app.tap(api)),
  });
}

conformance('an app with a handler for the whole catalogue', {
  unsupported: [],
  attempt(api, params, isListener) {
    const answer = ANSWERS[api] ?? 'ok';
    const app = startApp('android', { [api]: () => answer });
    const options = { via: teamOptions().via, methods: { [api]: isListener ? { callback: 'onTap' } : {} } };
    return attempt(app, options, api, params, isListener, () => app.fire('onTap', answer));
  },
});
