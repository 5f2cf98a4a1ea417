import { command, named, query } from './contract.js';
import { optional, text, texts } from './fields.js';

export const auth = named({
  /** The container's access token. */
  getToken: query<{ access_token: string }>()(),
  /** Registers with the host; `quick.config` does this, and also tells `quick.ready`. */
  config: command({ jsApiList: optional(texts, []) }),
  /** A single-use login code, for the app's server to exchange. */
  getAuthCode: query<{ code: string }>()({ corpId: optional(text), clientId: optional(text) }, ['corpId']),
});
