import { apis, vendorConformance } from '../../support/vendor-page.js';

const everywhere = apis({
  navigator: 'setTitle',
  runtime: 'openUrl',
  auth: 'config',
  util: 'previewImage',
});
const free = ['page.close', 'util.share'];
const media = ['device.getNetWorkInfo', 'util.selectImage', 'util.cameraImage', 'util.upload'];
const phone = [...everywhere, ...media, 'runtime.getGeolocation', 'util.scan', 'runtime.getAppVersion'];
const wecom = [...free, 'runtime.clipboard', 'navigator.hookBackBtn', 'navigator.hookSysBack'];

const overrides = { 'util.upload': { file: 'weixin://resourceid/1' } };

describe('WeChat', () => {
  const on = (client, works, options?) => vendorConformance('wechat', client, { works, options, overrides });
  for (const client of ['android', 'ios', 'harmony']) on(client, [...phone, ...free]);
  on('miniProgram', phone);
  on('desktop', [...everywhere, ...media, ...free]);
  on('wecom', [...phone, ...wecom, 'util.openFile', 'util.selectFile'], { agentId: 1001 });
  on('wecomDesktop', [...everywhere, ...wecom, 'runtime.getAppVersion']);
});
