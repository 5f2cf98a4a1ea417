// The iOS library WebViewJavascriptBridge and Android's JsBridge, each with the script that the app injects.
// A missing or failing handler gives no reply.
import { asData } from '../fields.js';
import { asText } from './text.js';
import type { Bridge } from './types.js';

type Receive = (data: unknown) => void;

/** What the app sends to JsBridge's script: a reply, or a message for a handler of the page. */
interface Message {
  responseId?: string;
  responseData?: unknown;
  handlerName?: string;
  data?: unknown;
}

export const webViewJavascriptBridge: Bridge = ({ app, run, define }) => {
  const registered = new Map<string | undefined, Receive>();
  const library = {
    registerHandler: (name: string, handler: Receive) => void registered.set(name, handler),
    callHandler(name: string, data: unknown, receive?: Receive) {
      if (app.handlers[name]) run(name, [asData(data)], { resolve: (reply) => receive?.(reply ?? null) });
    },
  };
  app.callHandler = (name, data) => registered.get(name)?.(asData(data));
  app.hasPageHandler = (name) => registered.has(name);
  define(globalThis, 'WebViewJavascriptBridge', library);

  const page = globalThis as { WVJBCallbacks?: Receive[] };
  const waiting = page.WVJBCallbacks ?? [];
  delete page.WVJBCallbacks;
  for (const callback of waiting) callback(library);
};

/** Java gets and gives text. The script holds all that the app sends until `init`. */
export const jsBridge: Bridge = ({ app, run, define }) => {
  const registered = new Map<string, Receive>();
  const awaitingReply = new Map<string, Receive | undefined>();
  let held: string[] | undefined = [];
  let lastId = 0;

  function dispatch(text: string): void {
    const { responseId, responseData, handlerName, data } = JSON.parse(text) as Message;
    if (responseId) {
      awaitingReply.get(responseId)?.(responseData);
      awaitingReply.delete(responseId);
    } else {
      // The handler is looked up a moment later, so a page may register it just after `init`. With none, it is lost.
      setTimeout(() => (handlerName ? registered.get(handlerName) : library._messageHandler)?.(data));
    }
  }

  const sendToPage = (message: Message): void => library._handleMessageFromNative(JSON.stringify(message));

  const library = {
    _messageHandler: undefined as Receive | undefined,
    _handleMessageFromNative(text: string): void {
      if (held) held.push(text);
      else dispatch(text);
    },
    init(defaultHandler: Receive): void {
      if (library._messageHandler) throw new Error('WebViewJavascriptBridge.init called twice');
      library._messageHandler = defaultHandler;
      const early = held ?? [];
      held = undefined;
      early.forEach(dispatch);
    },
    registerHandler: (name: string, handler: Receive) => void registered.set(name, handler),
    callHandler(name: string, data: unknown, receive?: Receive): void {
      if (!app.handlers[name]) return;
      const responseId = `cb_${++lastId}`;
      awaitingReply.set(responseId, receive);
      run(name, [asData(data)], { resolve: (reply) => sendToPage({ responseId, responseData: asText(reply) }) });
    },
  };
  app.callHandler = (handlerName, data) => sendToPage({ handlerName, data: asText(data) });
  app.hasPageHandler = (name) => registered.has(name);
  define(globalThis, 'WebViewJavascriptBridge', library);
  globalThis.document?.dispatchEvent(new Event('WebViewJavascriptBridgeReady'));
};
