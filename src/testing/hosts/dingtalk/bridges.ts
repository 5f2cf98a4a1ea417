// The bridge that each DingTalk client puts on the page for the SDK.
import type { Fields } from '../fields.js';
import type { Globals } from '../globals.js';
import type { DingTalkClient } from './clients.js';

export type Reply = (ok: boolean, data: unknown) => void;

/** The native side, as a bridge sees it. */
export interface Receiver {
  /** `repeats` says that this bridge fires a listener by replying to its call again. */
  take(method: string, params: Fields, reply: Reply, repeats: boolean): void;
  /** Tells how to fire the listener of a method. */
  listen(method: string, fire: (data: unknown) => void): void;
}

// The SDK chooses its bridge once, as it loads, and a test runner keeps it loaded from one simulation to the next.
// So every bridge talks to the newest native side, and each kind that the SDK may have chosen is put back.
let native: Receiver;
let simulated: DingTalkClient;
const usedClients = new Set<DingTalkClient>();
/** On desktop the SDK opens one message for all events, once, and it is never answered. */
let sendDesktopEvent: ((fields: Fields) => void) | undefined;

const DESKTOP_ORIGIN = 'https://desktop.dingtalk.com';

type Callback = (data: unknown) => void;

/** Takes a call that came over the bridge of the client `via`, which is not always the one that is simulated now. */
function take(via: DingTalkClient, method: string, params: Fields, reply: Reply): void {
  const repeats = via !== 'ios' && via !== 'desktop';
  // Only a listener, which has `watch`, is handled differently by each bridge.
  if (via === simulated || !params.watch) return native.take(method, params, reply, repeats);
  if (via === 'desktop' || simulated === 'desktop') {
    const errorMessage = `the SDK was loaded on ${via}, and cannot listen on ${simulated}. Give this test a file of its own`;
    // The desktop SDK is not ready for a reply inside its own call.
    return queueMicrotask(() => reply(false, { errorCode: '3', errorMessage }));
  }
  if (simulated !== 'ios') return native.take(method, params, reply, repeats);
  // On iOS the platform takes each call of `onSuccess` for a tap, so the acknowledgement must not go there.
  native.listen(method, params.onSuccess as Callback);
  delete params.onSuccess;
  native.take(method, params, reply, false);
}

const methodOf = (service: unknown, action: unknown): string => [service, action].filter(Boolean).join('.');

function android(globals: Globals): void {
  const call = (onOk: Callback, onFail: Callback, service: string, action: string, params: Fields): void =>
    take('android', methodOf(service, action), params, (ok, data) => (ok ? onOk : onFail)(data));
  globals.set({ nuva: { require: () => call } });
}

function ios(globals: Globals): void {
  const WebViewJavascriptBridge = {
    init() {},
    registerHandler: (method: string, handler: (data: unknown, acknowledge: Callback) => void) =>
      native.listen(method, (data) => handler(data, () => {})),
    callHandler: (method: string, params: Fields, reply: Callback) =>
      take('ios', method, params, (ok, data) => reply(ok ? { errorCode: '0', result: data } : data)),
  };
  globals.set({ WebViewJavascriptBridge });
}

function harmony(globals: Globals): void {
  const call = (method: string, params: Fields, reply: Callback): void =>
    take('harmony', method, params, (success, body) => reply({ success, body }));
  globals.set({ DingTalkJSBridge: { init() {}, call } });
}

function miniProgram(globals: Globals): void {
  function call(_name: string, { serviceName, actionName, args }: Fields, reply: Callback): void {
    const asText: Reply = (success, data) => reply({ success, content: JSON.stringify(data) });
    take('miniProgram', methodOf(serviceName, actionName), args as Fields, asText);
  }
  globals.set({ AlipayJSBridge: { call } });
}

function desktop(globals: Globals): void {
  const { page } = globals;
  const post = page.postMessage?.bind(page) as (...args: unknown[]) => void;

  function postMessage(message: { msgId: unknown; methodName: string; body: Fields }, ...rest: unknown[]): void {
    if (rest[0] !== DESKTOP_ORIGIN) return post(message, ...rest);
    const send = (fields: Fields): void => {
      const data = { msgId: message.msgId, ...fields };
      page.dispatchEvent(new MessageEvent('message', { origin: DESKTOP_ORIGIN, data }));
    };
    if (message.methodName === 'SYS_openAPIContainerInitEvent') sendDesktopEvent = send;
    else
      take('desktop', message.methodName, message.body, (success, body) => send({ type: 'response', success, body }));
  }

  globals.set({ postMessage, dingtalk: { platform: { invokeAPI() {} } } });
  native.listen('biz.navigation.setLeft', (body) =>
    sendDesktopEvent?.({ type: 'event', eventName: 'leftBtnClick', body }),
  );
}

const BRIDGES: Record<DingTalkClient, { install(globals: Globals): void; readyEvent?: string }> = {
  android: { install: android, readyEvent: 'runtimeready' },
  ios: { install: ios, readyEvent: 'WebViewJavascriptBridgeReady' },
  harmony: { install: harmony, readyEvent: 'DingTalkJSBridgeReady' },
  miniProgram: { install: miniProgram, readyEvent: 'AlipayJSBridgeReady' },
  desktop: { install: desktop },
};

/** The desktop client leaves its address in `window.name`. `corsIframe` has the SDK talk to this window even in a frame. */
export const DESKTOP_ADDRESS = `{"containerId":1,"hostOrigin":"${DESKTOP_ORIGIN}","corsIframe":true}`;

/** Puts a client's bridge on the page, and announces it. */
export function attachBridge(client: DingTalkClient, side: Receiver, globals: Globals): void {
  native = side;
  simulated = client;
  for (const used of usedClients.add(client)) BRIDGES[used].install(globals);
  const { readyEvent } = BRIDGES[client];
  if (readyEvent) globals.page.document?.dispatchEvent(new Event(readyEvent));
}
