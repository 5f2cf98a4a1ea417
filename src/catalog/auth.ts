import { command, named, query } from './contract.js';
import { added, optional } from './fields.js';
import { text, texts } from './kinds.js';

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
    /** In a container, the app's own native modules. In DingTalk and WeChat, further methods to sign for. */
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
    },
    ['corpId'],
  ),
});
