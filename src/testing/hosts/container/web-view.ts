import { realWindow } from '../../../../platforms/shared/real-window.js';
import type { SimulatorOptions } from './types.js';

/** Makes the globals those of a container's web view, and returns the function that undoes it. */
export function enterWebView(
  os: SimulatorOptions['os'],
  userAgent: string,
  receive: (text: string) => string | null,
): () => void {
  const undo: (() => void)[] = [];
  const replace = (owner: object, key: string, value: unknown): void => {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    Object.defineProperty(owner, key, { value, configurable: true, writable: true });
    undo.unshift(() => (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key)));
  };

  const global = realWindow<Window>();
  const postMessage = (text: string): void => void receive(text);
  replace(
    global,
    'webkit',
    os === 'ios' ? { messageHandlers: { WKWebViewJavascriptBridge: { postMessage } } } : undefined,
  );
  if (os === 'android') replace(global, 'prompt', (text: unknown) => receive(String(text)));
  // Node has no address, and before version 21 no navigator.
  if (!global.location) replace(global, 'location', new URL('https://app.test/app/index.html'));
  if (!global.navigator) replace(global, 'navigator', {});
  replace(global.navigator, 'userAgent', userAgent);
  return () => undo.splice(0).forEach((step) => step());
}

/** Calls the `JSBridge` of the top frame, as a container does. A page without one loses the message. */
export function callPage(argument: unknown): void {
  const global = realWindow<Window>();
  const { JSBridge } = (global.top ?? global) as {
    JSBridge?: { _handleMessageFromNative?(message: unknown): void };
  };
  JSBridge?._handleMessageFromNative?.(argument);
}
