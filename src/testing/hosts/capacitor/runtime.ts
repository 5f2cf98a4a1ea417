// A stand-in for Capacitor's native-bridge.js, for a project that has no Capacitor package. It speaks the same wire,
// and has the members that this library and @capacitor/core use.
import { asData, type Fields } from '../fields.js';

/** One call, from the page to native code. */
export interface Request {
  /** `'-1'` if nobody waits for an answer. */
  callbackId: string;
  pluginId: string;
  methodName: string;
  options: Fields;
}

interface Response {
  callbackId: string;
  success: boolean;
  data?: unknown;
  error?: Fields;
  /** Whether more answers may follow. */
  save: boolean;
}

/** What the native side puts on the window, before the script runs. */
export interface WebView {
  Capacitor: Fields;
  WEBVIEW_SERVER_URL: string;
  CapacitorNativeConfig?: Fields;
  androidBridge?: { postMessage(text: string): void; onmessage?(event: { data: string }): void };
  webkit?: { messageHandlers: { bridge: { postMessage(request: Request): void } } };
}

type Callback = (data: unknown, error?: Error) => void;

/** Adds the runtime to `Capacitor`. */
export function installRuntime({ Capacitor, WEBVIEW_SERVER_URL: serverUrl, androidBridge, webkit }: WebView): void {
  const callbacks = new Map<unknown, Callback>();
  let lastId = 0;

  function nativeCallback(pluginId: string, methodName: string, options: Fields = {}, callback?: Callback): string {
    if (methodName === 'removeListener') callbacks.delete(options.callbackId);
    const isAwaited = !!callback && methodName !== 'removeListener';
    const callbackId = isAwaited ? String(++lastId) : '-1';
    if (isAwaited) callbacks.set(callbackId, callback);
    const request = { callbackId, pluginId, methodName, options: options ?? {} };
    if (androidBridge) androidBridge.postMessage(JSON.stringify(request));
    else webkit!.messageHandlers.bridge.postMessage(asData(request));
    return callbackId;
  }

  const nativePromise = (pluginId: string, methodName: string, options?: Fields): Promise<unknown> =>
    new Promise((resolve, reject) => {
      nativeCallback(pluginId, methodName, options, (data, error) => (error ? reject(error) : resolve(data)));
    });

  function fromNative({ callbackId, success, data, error, save }: Response): void {
    const callback = callbacks.get(callbackId);
    if (!save) callbacks.delete(callbackId);
    if (success) callback?.(data);
    else callback?.(null, Object.assign(new Error(), error));
  }

  function addListener(pluginId: string, eventName: string, callback: Callback): { remove(): Promise<void> } {
    const callbackId = nativeCallback(pluginId, 'addListener', { eventName }, callback);
    return { remove: async () => void nativeCallback(pluginId, 'removeListener', { callbackId, eventName }) };
  }

  if (androidBridge) androidBridge.onmessage = ({ data }) => fromNative(JSON.parse(data));
  Object.assign(Capacitor, {
    nativeCallback,
    nativePromise,
    fromNative,
    addListener,
    getPlatform: () => (androidBridge ? 'android' : 'ios'),
    isNativePlatform: () => true,
    isPluginAvailable: (plugin: string) => (Capacitor.PluginHeaders as Fields[]).some(({ name }) => name === plugin),
    getServerUrl: () => serverUrl,
    convertFileSrc: (path: string) => path.replace(/^(file:\/\/)?\//, `${serverUrl}/_capacitor_file_/`),
  });
}
