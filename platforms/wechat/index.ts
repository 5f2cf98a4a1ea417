import type { CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { vendorPlatform } from '../shared/vendor/platform.js';
import { WECHAT } from './client.js';

export { wechatApis } from './apis.js';

/** What the app's server works out for one URL. */
export interface WeChatSignature {
  timestamp: string | number;
  nonceStr: string;
  signature: string;
  /** In place of the option of that name. */
  appId?: string;
}

export interface WeChatOptions {
  /** The id of the WeChat account, or in WeCom the corp id. It may come from `sign` instead. */
  appId?: string;
  /** WeCom only: signs as this app rather than as the corp, so `sign` must use the app's ticket. */
  agentId?: string | number;
  /** Asks the app's server to sign `url`. It runs when a call first needs a signature. */
  sign?: (url: string) => WeChatSignature | PromiseLike<WeChatSignature>;
  /** The longest wait, in ms, for each of the bridge, the SDK, `sign` and WeChat's verdict. Default 10000. */
  timeout?: number;
  /** Further methods for the signature to cover. Those of the catalogue and of `extendApi` need no listing. */
  jsApiList?: readonly string[];
  /** The open tags that the page uses, such as `wx-open-launch-weapp`. They work once `quick.ready()` has resolved. */
  openTagList?: readonly string[];
  /** Lets `auth.getAuthCode` leave for the vendor's consent page. The default scope, `snsapi_base`, asks the user nothing. */
  oauth?: { scope?: 'snsapi_base' | 'snsapi_userinfo' | 'snsapi_privateinfo' };
}

/**
 * The platform for pages inside WeChat and WeCom. It loads the peer dependency `@wecom/jssdk` there, and only there.
 *
 * @example
 * const sign = (url) => fetch(`/wechat/sign?url=${encodeURIComponent(url)}`).then((reply) => reply.json());
 * const quick = createQuick({ platforms: [wechat({ appId: 'wx1234', sign }), h5()] });
 */
export function wechat(options: WeChatOptions = {}): Platform<CatalogApis> {
  return vendorPlatform(WECHAT, options, {
    loadDriver: () => import('./driver.js'),
    loadSdk: () => import('@wecom/jssdk'),
  });
}
