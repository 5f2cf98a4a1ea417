// The kinds of bridge that the simulated app can have.
import { dsBridgeOnAndroid, dsBridgeOnIos } from './ds-bridge.js';
import { flutterChannel, namedCallback, promptBridge, replyByEvent, replyById, urlScheme } from './home-made.js';
import type { Bridge } from './types.js';
import { jsBridge, webViewJavascriptBridge } from './web-view-javascript-bridge.js';
import { androidInterface, flutterInAppWebView, webkitHandlers } from './web-views.js';

/** Those for which the bridge platform has a ready-made adapter. */
export const BRIDGES = {
  'dsbridge-android': dsBridgeOnAndroid,
  'dsbridge-ios': dsBridgeOnIos,
  'wvjb-ios': webViewJavascriptBridge,
  'jsbridge-android': jsBridge,
  flutter: flutterInAppWebView,
  webkit: webkitHandlers,
  android: androidInterface,
};

/** Those that a team makes itself. Their names and messages are the ones in the manual's samples. */
const HOME_MADE = {
  'reply-by-id': replyById,
  'reply-by-event': replyByEvent,
  'named-callback': namedCallback,
  'flutter-channel': flutterChannel,
  'url-scheme': urlScheme,
  prompt: promptBridge,
};

/** The libraries that have a native half for each system. */
const BY_SYSTEM = {
  dsbridge: { android: dsBridgeOnAndroid, ios: dsBridgeOnIos },
  wvjb: { android: jsBridge, ios: webViewJavascriptBridge },
};

export type BridgeKind = keyof typeof BRIDGES | keyof typeof HOME_MADE | keyof typeof BY_SYSTEM;

export const BRIDGE_KINDS = /* @__PURE__ */ [BY_SYSTEM, BRIDGES, HOME_MADE].flatMap(
  Object.keys,
) as readonly BridgeKind[];

/** Those that tell the page nothing when a handler fails after it has returned. */
export const DROP_EXCEPTIONS: readonly BridgeKind[] = [
  'dsbridge',
  'dsbridge-android',
  'dsbridge-ios',
  'wvjb',
  'wvjb-ios',
  'jsbridge-android',
  'named-callback',
];

/** Those that work through the DOM. */
export const NEED_A_PAGE: readonly BridgeKind[] = ['reply-by-event', 'url-scheme'];

export function bridgeOf(kind: BridgeKind, os: 'android' | 'ios'): Bridge {
  return kind === 'dsbridge' || kind === 'wvjb' ? BY_SYSTEM[kind][os] : { ...BRIDGES, ...HOME_MADE }[kind];
}
