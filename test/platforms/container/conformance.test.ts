import { invoke } from '../../../src/index.js';
import { conformance } from '../../support/conformance.js';
import { flush } from '../../support/helpers.js';
import { configured, leaveContainer, SYSTEMS } from './support.js';

const NEITHER =
  'ui.popPicker util.upload device.sendMail auth.getAuthCode util.share util.previewImage storage.getItem storage.setItem storage.removeItem';
const LACKS = {
  android: 'ui.showDebugDialog',
  ios: 'page.replace ui.prompt ui.popWindow ui.pickMonth util.scan util.selectImage util.selectFile util.cameraImage util.openFile',
};

describe('container', () => {
  afterEach(leaveContainer);

  for (const os of SYSTEMS) {
    conformance(`the simulated ${os} container`, {
      unsupported: `${NEITHER} ${LACKS[os]}`.split(' '),
      async attempt(api, params, isListener) {
        const { quick, native, sent, reported } = await configured(os);
        const canIUse = quick.canIUse(api);
        const firings = [];
        try {
          const result = await invoke(quick, api, [{ ...params, success: (value) => firings.push(value), error() {} }]);
          if (isListener) native.fire(sent[0].api);
          await flush();
          return { canIUse, result, firings, error: reported[0] };
        } catch (error) {
          return { canIUse, error };
        }
      },
    });
  }
});
