import { appOptions, BRIDGES } from '../../../examples/hosts/app.js';
import * as adapters from '../../../platforms/bridge/index.js';
import { invoke, QuickError } from '../../../src/core/index.js';
import { conformance, CONTRACTS } from '../../support/conformance.js';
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

const choice = { which: 0, content: 'One' };
const chosen = { resultData: '/files/a' };

/** What a handler answers or fires. The rest say only `"ok"`. */
const ANSWERS = {
  'ui.confirm': { which: 1 },
  'ui.prompt': choice,
  'ui.actionSheet': choice,
  'ui.popWindow': choice,
  'ui.pickDate': { date: '2024-03-05' },
  'ui.pickTime': { time: '09:05' },
  'ui.pickDateTime': { datetime: '2024-03-05 09:05' },
  'ui.pickMonth': { month: '2024-03' },
  'ui.popPicker': { items: [{ text: 'One', value: 1 }] },
  'navigator.setTitle': { which: 0 },
  'navigator.setMultiTitle': { which: 1 },
  'navigator.setRightBtn': { which: 0 },
  'navigator.setRightMenu': choice,
  'device.getDeviceId': { deviceId: 'device' },
  'device.getNetWorkInfo': { netWorkType: 1 },
  'device.getVendorInfo': { uaInfo: 'Phone', pixel: '390*844', netWorkType: 1 },
  'runtime.getAppVersion': { version: '1.0' },
  'runtime.getQuickVersion': { version: '1.0' },
  'runtime.getGeolocation': { longitude: 120, latitude: 30 },
  'auth.getToken': { access_token: 'token' },
  'auth.getAuthCode': { code: 'code' },
  'util.scan': { resultData: 'text' },
  'util.selectImage': { resultData: ['/files/a'] },
  'util.selectFile': { ...chosen, paths: ['/files/a'] },
  'util.cameraImage': chosen,
  'util.upload': { status: 200, body: '' },
  'storage.getItem': { a: 'text', b: null },
};

conformance('an app with a handler for the whole catalogue', {
  unsupported: [],
  attempt(api, params, isListener) {
    const answer = ANSWERS[api] ?? 'ok';
    const app = startApp('android', { [api]: () => answer });
    const options = { via: teamOptions().via, methods: { [api]: isListener ? { callback: 'onTap' } : {} } };
    return attempt(app, options, api, params, isListener, () => app.fire('onTap', answer));
  },
});
