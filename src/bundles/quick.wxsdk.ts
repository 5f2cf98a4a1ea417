// dist/quick.wxsdk.js: the SDK of WeChat and WeCom, and our driver. quick.wx.js fetches it inside those apps.
import { publishSdkFile } from '../../platforms/shared/vendor/sdk-file.js';

publishSdkFile('quick.wxsdk', {
  loadDriver: () => import('../../platforms/wechat/driver.js'),
  loadSdk: () => import('@wecom/jssdk'),
});
