// dist/quick.ddsdk.js: the core of DingTalk's SDK, and our driver. quick.dd.js fetches it inside DingTalk.
import { publishSdkFile } from '../../platforms/shared/vendor/sdk-file.js';

publishSdkFile('quick.ddsdk', {
  loadDriver: () => import('../../platforms/dingtalk/driver.js'),
  loadSdk: () => import('dingtalk-jsapi/entry/union.js'),
});
