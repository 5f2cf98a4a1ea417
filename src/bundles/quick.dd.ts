// dist/quick.dd.js: adds DingTalk to the global `quick`. The page gives its options to `quick.config`.
import { DINGTALK, preferPagesSdk, type DingTalkClient } from '../../platforms/dingtalk/client.js';
import { definitionsOf } from '../../platforms/dingtalk/definitions.js';
import { vendorPlatform } from '../../platforms/shared/vendor/platform.js';
import { sdkFile } from '../../platforms/shared/vendor/sdk-file.js';
import { addPlatform, findGlobal } from './shared.js';

const { loadDriver, loadSdk } = sdkFile<DingTalkClient>('quick.ddsdk');
addPlatform('dd', vendorPlatform(DINGTALK, {}, { loadDriver, loadSdk: preferPagesSdk(loadSdk) }));

// quick.ddsdk.js holds the core of the SDK only. The whole is over three times its size.
const lacksFunctions = (): Promise<never> =>
  Promise.reject(new Error("dingtalkApis needs a script tag for the vendor's dingtalk.open.js"));
Object.assign(findGlobal()!, { dingtalkApis: (...names: string[]) => definitionsOf(names, lacksFunctions) });
