import { BRIDGES } from '../../../src/testing/hosts/app/index.js';
import * as adapters from '../../../platforms/bridge/index.js';
import { invoke } from '../../../src/core/index.js';
import { ANSWERS, conformance, CONTRACTS } from '../../support/conformance.js';
import { flush, setUp } from '../../support/helpers.js';
import { appOptions, SAMPLE_TAPS } from './sample-app.js';
import { cleanUp, startApp } from './support.js';

async function attempt(app, options, api, params, isListener, fire) {
  const { quick } = setUp({ platforms: [adapters.bridge(options)] });
  const outcome: any = { canIUse: quick.canIUse(api), firings: [] };
  try {
    const success = isListener ? (value) => outcome.firings.push(value) : undefined;
    outcome.result = await invoke(quick, api, [{ ...params, ...(success && { success }) }]);
    if (isListener) fire(app);
    await flush();
  } catch (error) {
    outcome.error = error;
  }
  quick.dispose();
  cleanUp();
  return outcome;
}

const APIS = CONTRACTS.map(([api]) => api);
const tap = (api) => (app) => SAMPLE_TAPS[api] && app.fire(SAMPLE_TAPS[api].callback, SAMPLE_TAPS[api].data);

for (const kind of Object.keys(BRIDGES)) {
  conformance(`a team's app, over a simulated ${kind}`, {
    unsupported: APIS.filter((api) => !appOptions().methods[api]),
    silent: ['navigator.setTitle'],
    attempt: (api, ...rest: [any, any]) => attempt(startApp(kind), appOptions(), api, ...rest, tap(api)),
  });
}

conformance('an app with a handler for the whole catalogue', {
  unsupported: [],
  attempt(api, params, isListener) {
    const answer = ANSWERS[api] ?? 'ok';
    const app = startApp('android', { [api]: () => answer });
    const options = { via: appOptions().via, methods: { [api]: isListener ? { callback: 'onTap' } : {} } };
    return attempt(app, options, api, params, isListener, () => app.fire('onTap', answer));
  },
});
