import { command, named, query } from '../contract.js';
import { address } from '../kinds/addresses.js';
import { added, optional } from '../kinds/fields.js';
import { texts } from '../kinds/lists.js';
import { boolean } from '../kinds/numbers.js';
import { oneOf, text } from '../kinds/text.js';

export const auth = named({
  /**
   * Gives the container's access token.
   * @example const { access_token } = await quick.auth.getToken();
   */
  getToken: query<{ access_token: string }>()(),
  /**
   * Registers the page with the host. Most pages call `quick.config`, which does this and also tells `quick.ready`.
   * @example await quick.auth.config({ jsApiList: ['pay'] });
   */
  config: command({
    /**
     * What else the page will call. In a container these are the app's own native modules, and in DingTalk and WeChat
     * further methods to sign for.
     */
    jsApiList: optional(texts, []),
  }),
  /**
   * Gives a login code that works once. The app's server exchanges it for the user's identity.
   * @example const { code } = await quick.auth.getAuthCode();
   */
  getAuthCode: query<{ code: string }>()(
    {
      /** The id of the organisation in DingTalk. Leave it out if the platform already knows it. */
      corpId: optional(text),
      /** The id of the app in DingTalk. */
      clientId: added(text),
      /**
       * In WeChat and WeCom, whether the call may leave the page. With `false` it gives the code that the page came
       * back with, or rejects as `cancelled`.
       */
      interactive: added(boolean),
      /** In WeChat and WeCom, this trip's `oauth.scope`. */
      scope: added(oneOf('snsapi_base', 'snsapi_userinfo', 'snsapi_privateinfo')),
      /** In WeChat and WeCom, where to come back to. It must be of this origin, and is this page by default. */
      returnTo: added(address),
    },
    ['corpId'],
  ),
});
