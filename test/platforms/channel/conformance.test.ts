import { expect } from 'chai';
import { serve } from '../../../platforms/channel/index.js';
import { implement } from '../../../src/catalog/index.js';
import { conformance, CONTRACTS } from '../../support/conformance.js';
import { flush, setUp } from '../../support/helpers.js';
import { cleanUp, makeGuest, wire } from './link.js';

const choice = { which: 0, content: 'One' };
const chosen = { resultData: '/files/a' };

/** What the stand-in host answers or fires. The rest give nothing, as a host in another language may. */
const ANSWERS = {
  'ui.alert': { which: 0 },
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
  'runtime.getGeolocation': { longitude: 120, latitude: 30 },
  'auth.getToken': { access_token: 'token' },
  'auth.getAuthCode': { code: 'code' },
  'util.scan': { resultData: 'text' },
  'util.selectImage': { resultData: ['/files/a'] },
  'util.selectFile': { ...chosen, paths: ['/files/a'] },
  'util.cameraImage': chosen,
  'util.upload': { status: 200, body: 'ok' },
  'util.share': { opened: true },
  'storage.getItem': { a: 'text', b: null },
};
const LACKING = ['runtime.getQuickVersion', 'page.openLocal'];

for (const structured of [false, true]) {
  conformance(`channel, over ${structured ? 'a structured transport' : 'JSON text'}`, {
    unsupported: LACKING,
    async attempt(api, params, isListener) {
      const table = {};
      const seen = [];
      for (const [name, { isLongCb }] of CONTRACTS.filter(([name]) => !LACKING.includes(name))) {
        const [module, method] = name.split('.');
        (table[module] ??= {})[method] = function (given) {
          seen.push(JSON.stringify(given));
          return isLongCb ? this.emit(ANSWERS[name] ?? {}) : ANSWERS[name];
        };
      }
      const { guestEnd, hostEnd } = wire({ structured });
      const host = implement(setUp().quick, 'h5', table);
      const stop = serve(host, hostEnd, { allow: ['*', 'util.upload'] });
      const { quick } = makeGuest(guestEnd);
      await quick.ready();

      const [module, method] = api.split('.');
      const outcome: any = { canIUse: quick.canIUse(api), firings: [] };
      try {
        const success = isListener ? (value) => outcome.firings.push(value) : undefined;
        outcome.result = await quick[module][method]({ ...params, ...(success && { success }) });
        await flush();
        await host[module][method](params);
      } catch (error) {
        outcome.error = error;
      }
      stop();
      cleanUp();
      // Both sides validate, and doing so twice must change nothing.
      expect(seen[0], "the host's parameters").to.equal(seen[1]);
      return outcome;
    },
  });
}
