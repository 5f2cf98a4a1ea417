import { realWindow } from '../../../../platforms/shared/real-window.js';
import { Globals } from '../globals.js';
import type { SimulatorOptions } from './types.js';

/** Makes the globals those of a container's web view, and returns the function that undoes it. */
export function enterWebView(
  os: SimulatorOptions['os'],
  userAgent: string,
  receive: (text: string) => string | null,
): () => void {
  const globals = new Globals();
  const postMessage = (text: string): void => void receive(text);
  if (os === 'ios') globals.set({ webkit: { messageHandlers: { WKWebViewJavascriptBridge: { postMessage } } } });
  else globals.set({ webkit: undefined, prompt: (text: unknown) => receive(String(text)) });
  globals.ensureLocation();
  globals.setDevice({ userAgent });
  return () => globals.restore();
}

/** Calls the `JSBridge` of the top frame, as a container does. A page without one loses the message. */
export function callPage(argument: unknown): void {
  const global = realWindow<Window>();
  const { JSBridge } = (global.top ?? global) as {
    JSBridge?: { _handleMessageFromNative?(message: unknown): void };
  };
  JSBridge?._handleMessageFromNative?.(argument);
}
