// A stand-in for the native side of WeChat and WeCom. The vendor's real SDK runs on top of it.
import { fieldsOf } from '../fields.js';
import { VendorHost, type VendorOptions } from '../vendor-host.js';
import { traitsOf, WECHAT_CLIENTS, type WeChatClient } from './clients.js';
import { needsSignature, stockAnswers, stockFiles } from './methods.js';

export { WECHAT_CLIENTS };

interface WeChatOptions extends VendorOptions {
  client?: WeChatClient;
}

type Callback = (data: unknown) => unknown;

const failures = {
  cancel: (method: string) => ({ err_msg: `${method}:cancel` }),
  denied: () => ({ err_msg: 'system:access_denied' }),
  missing: () => ({ err_msg: 'system:function_not_exist' }),
  error: (method: string) => ({ err_msg: `${method}:fail` }),
};

export class WeChatHost extends VendorHost {
  /** By event, the page's one handler. */
  readonly handlers = new Map<string, Callback>();
  /** Told of each event that the page begins to listen to. */
  onListen?: (event: string) => void;

  constructor({ client = 'android', ...options }: WeChatOptions) {
    const answers = stockAnswers(traitsOf(client));
    const identity = { appId: 'wx-app' };
    super({ ...WECHAT_CLIENTS[client], answers, failures, identity, files: stockFiles(), ...options });
  }

  attach(): void {
    const WeixinJSBridge = {
      invoke: (method: string, params: unknown, reply?: Callback) => void this.invoke(method, params, reply),
      on: (event: string, handler: Callback) => {
        this.handlers.set(event, handler);
        this.onListen?.(event);
      },
    };
    this.globals.set({ WeixinJSBridge });
    this.globals.page.document?.dispatchEvent(new Event('WeixinJSBridgeReady'));
  }

  /** Sends an event of the client's, by its name on the wire, and gives what the page's handler returns. */
  tap(event: string, data: unknown = {}): unknown {
    return this.handlers.get(event)?.(this.log('event', event, data));
  }

  /** Goes back in WeCom, and says whether the page would be left. */
  back(): boolean {
    return this.tap('historyBack') !== false;
  }

  private async invoke(method: string, params: unknown, reply?: Callback): Promise<void> {
    const { ok, data } = await this.receive(method, params, needsSignature(method));
    const fields = fieldsOf(data);
    const sent = this.log('reply', method, ok && !fields.errMsg ? { err_msg: `${method}:ok`, ...fields } : data);
    reply?.(sent);
  }
}

/** Makes this page look like one inside WeChat or WeCom. Call it before `createQuick` or the script-tag files. */
export function simulateWeChat(options: WeChatOptions = {}): WeChatHost {
  const host = new WeChatHost(options);
  if (options.attached !== false) host.attach();
  return host;
}
