// dist/quick.wx.js: adds WeChat and WeCom to the global `quick`. The page gives its options to `quick.config`.
import { vendorPlatform } from '../../platforms/shared/vendor/platform.js';
import { sdkFile } from '../../platforms/shared/vendor/sdk-file.js';
import { wechatApis } from '../../platforms/wechat/apis.js';
import { WECHAT } from '../../platforms/wechat/client.js';
import { addPlatform, findGlobal } from './shared.js';

addPlatform('wx', vendorPlatform(WECHAT, {}, sdkFile('quick.wxsdk')));
Object.assign(findGlobal()!, { wechatApis });
