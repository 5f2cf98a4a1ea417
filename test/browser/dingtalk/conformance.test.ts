import { apis, vendorConformance } from '../../support/vendor-page.js';

const everywhere = apis({
  ui: 'toast showDebugDialog alert confirm prompt actionSheet',
  page: 'close',
  navigator: 'setTitle hideBackButton hideBackBtn hookBackBtn setLeftBtn',
  runtime: 'getAppVersion clipboard openUrl',
  auth: 'config getAuthCode',
  util: 'upload openFile share previewImage',
});
const phones = everywhere.concat(
  apis({
    ui: 'pickDate pickTime pickDateTime popPicker showWaiting closeWaiting',
    page: 'open replace',
    navigator: 'show hide setRightBtn setRightMenu',
    device: 'setOrientation getNetWorkInfo getVendorInfo getDeviceId vibrate',
    runtime: 'launchApp getGeolocation',
    util: 'scan selectImage cameraImage',
  }),
);

const notOnHarmony = ['util.selectFile', 'device.callPhone'];
const overrides = { 'util.upload': { file: '/images/1.jpg' } };

describe('DingTalk', () => {
  for (const [client, works] of Object.entries({
    android: [...phones, ...notOnHarmony, 'navigator.hookSysBack'],
    ios: [...phones, ...notOnHarmony],
    harmony: phones,
    desktop: [...everywhere, 'util.selectFile', 'runtime.clearCache'],
  })) {
    vendorConformance('dingtalk', client, { works, overrides });
  }
});
