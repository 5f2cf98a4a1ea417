// The two ways to a container, and the one way back.
import type { OsFlags } from '../../src/core/index.js';
import { realWindow } from '../shared/real-window.js';

export type System = 'android' | 'ios';

type Receiver = (message: unknown) => void;

/**
 * What all instances in a web view share, even those of another frame or another copy of the library.
 * That copy may be an older release, so these keys and the symbol never change.
 */
export interface WebView {
  /** Each gets every message. */
  readonly receivers: Set<Receiver>;
  lastId: number;
  /** The requests that hold a slot. Each is told the slot of every later request. */
  holders: Set<(slot: unknown) => void>;
}

const WEB_VIEW = /* @__PURE__ */ Symbol.for('quick-dispatch.line');

/** Under Android's limit of 2³¹ - 1. quickhybrid pages count their own ids down from that. */
const MAX_ID = 2e9;

interface Page {
  top?: Page | null;
  prompt?(text: string, answer: string): string | null;
  webkit?: { messageHandlers?: { WKWebViewJavascriptBridge?: { postMessage(text: string): void } } };
  JSBridge?: { _handleMessageFromNative?: Receiver; [WEB_VIEW]?: WebView };
}

const page = realWindow<Page>;

const iosHandler = (): { postMessage(text: string): void } | undefined =>
  page().webkit?.messageHandlers?.WKWebViewJavascriptBridge;

/** Containers answer in the top frame, which is out of reach from a frame of another origin. */
function topFrame(): Page | undefined {
  try {
    const top = page().top || page();
    return top.prompt || iosHandler() ? top : undefined;
  } catch {
    return undefined;
  }
}

/** The container that can be reached. An iPad may pose as a Mac, so the message handler decides. */
export function findSystem(os: OsFlags): System | undefined {
  if (!os.quick || !topFrame()) return undefined;
  if (iosHandler()) return 'ios';
  // On iOS a prompt is a dialog that the user would see.
  return os.ios ? undefined : 'android';
}

export function post(system: System, request: string): void {
  if (system === 'ios') iosHandler()!.postMessage(request);
  else page().prompt!(request, '');
}

/** Makes sure of the global `JSBridge`, which containers call. What stood there still gets every message. */
export function joinWebView(): WebView {
  const frame = topFrame() || page();
  frame.JSBridge ||= {};
  const bridge = frame.JSBridge;
  if (!bridge[WEB_VIEW]) {
    const receivers = new Set<Receiver>();
    const earlier = bridge._handleMessageFromNative;
    // A container keeps ids across page loads, so a count from 1 could get a reply that was meant for the page before.
    // No page uses 100 ids in a millisecond, so this starts past them.
    bridge[WEB_VIEW] = { receivers, lastId: Date.now() * 100, holders: new Set() };
    bridge._handleMessageFromNative = (message) => {
      for (const receive of receivers) receive(message);
      earlier?.call(bridge, message);
    };
  }
  // A copy of version 0.1 makes none.
  bridge[WEB_VIEW].holders ??= new Set();
  return bridge[WEB_VIEW];
}

export function nextId(webView: WebView): number {
  webView.lastId = (webView.lastId % MAX_ID) + 1;
  return webView.lastId;
}
