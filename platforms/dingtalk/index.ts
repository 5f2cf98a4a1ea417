import type { CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { vendorPlatform } from '../shared/vendor/platform.js';
import { DINGTALK, preferPagesSdk } from './client.js';

export { dingtalkApis } from './apis.js';

/** What the app's server works out for one URL. Further keys, such as `type`, go to DingTalk as they are. */
export interface DingTalkSignature {
  corpId: string;
  agentId?: string | number;
  timeStamp: string | number;
  nonceStr: string;
  signature: string;
}

export interface DingTalkOptions {
  /** The id of the organization, for `auth.getAuthCode`. It may come from `sign` instead. */
  corpId?: string;
  /** The app's Client ID. With it, `auth.getAuthCode` uses the form of login that DingTalk recommends. */
  clientId?: string;
  /** Asks the app's server to sign `url`. It runs when a call first needs a signature. */
  sign?: (url: string) => DingTalkSignature | PromiseLike<DingTalkSignature>;
  /** The longest wait, in ms, for each of the bridge, the SDK, `sign` and DingTalk's verdict. Default 10000. */
  timeout?: number;
  /** Further methods for the signature to cover. Those of the catalogue and of `extendApi` need no listing. */
  jsApiList?: readonly string[];
}

/**
 * The platform for pages inside DingTalk. It loads the peer dependency `dingtalk-jsapi` there, and only there.
 *
 * @example
 * const sign = (url) => fetch(`/dingtalk/sign?url=${encodeURIComponent(url)}`).then((reply) => reply.json());
 * const quick = createQuick({ platforms: [dingtalk({ sign }), h5()] });
 */
export function dingtalk(options: DingTalkOptions = {}): Platform<CatalogApis> {
  return vendorPlatform(DINGTALK, options, {
    loadDriver: () => import('./driver.js'),
    loadSdk: preferPagesSdk(() => import('dingtalk-jsapi/entry/union.js')),
  });
}
