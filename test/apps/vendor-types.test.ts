// `wechatApis` and `dingtalkApis` take their types from SDKs that an app may not have.
import { cp, mkdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/browser.js';
import { inApp, run, tool } from './install.js';

const APP = `
import { createQuick } from 'quick-dispatch';
import { dingtalk, dingtalkApis } from 'quick-dispatch/platforms/dingtalk';
import { wechat, wechatApis } from 'quick-dispatch/platforms/wechat';

const quick = createQuick({ platforms: [dingtalk({ clientId: 'c' }), wechat({ oauth: { scope: 'snsapi_base' } })] })
  .extendModule('dd', dingtalkApis('complexChoose', 'onRecordEnd', 'closePage', 'onBluetoothDeviceFound', 'subscribe'))
  .extendModule('wx', wechatApis('chooseWXPay', 'selectEnterpriseContact', 'closeWindow', 'miniProgram.navigateTo'))
  .extendModule('wx', wechatApis('onMenuShareAppMessage', 'onNetworkStatusChange', 'openEnterpriseRedPacket'));
const order = { timestamp: 1, nonceStr: 'n', package: 'p', signType: 'RSA', paySign: 's' };

export async function main() {
  const chosen = await quick.dd.complexChoose({ multiple: true, signal: new AbortController().signal });
  const contacts = await quick.wx.selectEnterpriseContact({ fromDepartmentId: -1, mode: 'multi', type: ['user'] });
  await quick.wx.chooseWXPay(order);
  await quick.wx.chooseWXPay({ appId: 'wx1', timeStamp: '1', nonceStr: 'n', package: 'p', signType: 'RSA', paySign: 's' });
  await quick.wx.openEnterpriseRedPacket({ timeStamp: '1', nonceStr: 'n', package: 'p', signType: 'MD5', paySign: 's' });
  (await quick.dd.subscribe({ eventName: 'e' })) satisfies void;
  await Promise.all([quick.wx.closeWindow(), quick.dd.closePage(), quick.wx.miniProgram.navigateTo({ url: '/a' })]);
  const registered: void[] = [await quick.wx.onMenuShareAppMessage({ title: 'A' }), await quick.dd.onRecordEnd()];
  // @ts-expect-error The url is missing.
  await quick.wx.miniProgram.navigateTo({});
  // @ts-expect-error It was not asked for.
  await quick.dd.chooseChat();
  return { chosen, contacts, registered };
}
`;

const TYPED = `${APP}
export async function typed() {
  const { chosen, contacts } = await main();
  const names: string[] = [chosen.users[0].name, contacts.result.userList[0].name];
  await quick.wx.onNetworkStatusChange({ success: ({ isConnected }) => isConnected satisfies boolean });
  await quick.dd.onBluetoothDeviceFound({ success: ({ deviceId }) => deviceId satisfies string });
  // @ts-expect-error The result is not \`any\`.
  chosen.users[0].name satisfies number;
  // @ts-expect-error Nor is this one.
  contacts.result.userList satisfies string;
  // @ts-expect-error A parameter of the wrong type.
  await quick.dd.complexChoose({ multiple: 'yes' });
  // @ts-expect-error No member of the enum.
  await quick.wx.selectEnterpriseContact({ fromDepartmentId: -1, mode: 'many', type: ['user'] });
  // @ts-expect-error The order has no signature.
  await quick.wx.chooseWXPay({ timestamp: 1, nonceStr: 'n', package: 'p', signType: 'RSA' });
  // @ts-expect-error Nor has this one a time.
  await quick.wx.chooseWXPay({ nonceStr: 'n', package: 'p', signType: 'RSA', paySign: 's' });
  // @ts-expect-error No method of the SDK's.
  dingtalkApis('complexChose');
  // @ts-expect-error A function of the SDK's, but no method of the client's.
  wechatApis('register');
  return names;
}
`;

const SETTINGS = {
  'ES and CommonJS modules in Node': ['--module', 'node16', 'app.mts', 'app.cts'],
  'a bundler': ['--module', 'esnext', '--moduleResolution', 'bundler', 'app.mts'],
};

/** What tsc says of the code. It checks the declaration files too, as nothing sets `skipLibCheck`. */
async function faultsOf(folder, code, flags) {
  for (const file of ['app.mts', 'app.cts']) await writeFile(join(folder, file), code);
  return run(folder, tool('tsc'), '--ignoreConfig', '--noEmit', '--strict', '--target', 'es2022', ...flags);
}

describe("the types of the vendors' other methods", () => {
  for (const [setting, flags] of Object.entries(SETTINGS)) {
    it(`are the SDKs' own under ${setting}`, async () => {
      // The package looks for its peers beside itself, so this app has its own copy.
      const folder = await inApp();
      const modules = join(folder, 'node_modules');
      await mkdir(join(modules, '@wecom'), { recursive: true });
      await cp(join(folder, '../node_modules/quick-dispatch'), join(modules, 'quick-dispatch'), { recursive: true });
      for (const sdk of ['dingtalk-jsapi', '@wecom/jssdk']) {
        await symlink(join(ROOT, 'node_modules', sdk), join(modules, sdk), 'junction');
      }
      expect(await faultsOf(folder, TYPED, flags)).to.equal('');
    });

    it(`are loose, and no error, with no SDK installed under ${setting}`, async () => {
      const code = `${APP}\ndingtalkApis('anyName');\nwechatApis('anyName');`;
      expect(await faultsOf(await inApp(), code, flags)).to.equal('');
    });
  }
});
