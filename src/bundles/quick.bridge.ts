// dist/quick.bridge.js: adds `quick.bridge(options)`, through which a page sets up its app's bridge.
// The adapters are its properties, as in `quick.bridge.dsBridge()`.
import {
  androidInterface,
  bridge,
  dsBridge,
  flutterInAppWebView,
  webkitHandlers,
  webViewJavascriptBridge,
  type BridgeOptions,
} from '../../platforms/bridge/index.js';
import { QuickError } from '../core/index.js';
import { addPlatform, findGlobal } from './shared.js';

const quick = findGlobal()!;

if (!('bridge' in quick)) {
  let isSetUp = false;
  const setUp = (options: BridgeOptions): void => {
    if (isSetUp)
      throw new QuickError('invalid-definition', 'quick.bridge was called before: give all methods in one call');
    addPlatform('app', bridge(options));
    isSetUp = true;
  };
  const adapters = { androidInterface, dsBridge, flutterInAppWebView, webkitHandlers, webViewJavascriptBridge };
  Object.assign(quick, { bridge: Object.assign(setUp, adapters) });
}
