export { bridge } from './bridge.js';
export { dsBridge } from './ds-bridge.js';
export { webViewJavascriptBridge } from './web-view-javascript-bridge.js';
export { androidInterface, flutterInAppWebView, webkitHandlers } from './web-views.js';

export type { BridgeAdapter } from './adapter.js';
export type { BridgeMethod, BridgeMethods, BridgeOptions } from './options.js';
