export { dsBridge } from './adapters/ds-bridge.js';
export { messageBridge } from './adapters/message-bridge.js';
export { webViewJavascriptBridge } from './adapters/web-view-javascript-bridge.js';
export { androidInterface, flutterInAppWebView, webkitHandlers } from './adapters/web-views.js';
export { bridge } from './bridge.js';

export type { BridgeAdapter } from './adapter.js';
export type { MessageBridgeOptions } from './adapters/message-bridge.js';
export type { BridgeMethod, BridgeMethods, BridgeOptions } from './options.js';
