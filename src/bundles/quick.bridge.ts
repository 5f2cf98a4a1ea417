// dist/quick.bridge.js: adds `quick.bridge(options)`, through which a page sets up its app's bridge.
// The adapters are its properties, as in `quick.bridge.dsBridge()`.
import {
  androidInterface,
  bridge,
  dsBridge,
  flutterInAppWebView,
  messageBridge,
  webkitHandlers,
  webViewJavascriptBridge,
  type BridgeOptions,
} from '../../platforms/bridge/index.js';
import { QuickError } from '../core/index.js';
import { addPlatform, findGlobal } from './shared.js';

const quick = findGlobal()!;

if (!('bridge' in quick)) {
  const given = new Set<BridgeOptions>();
  const setUp = (options: BridgeOptions): void => {
    if (given.has(options)) throw new QuickError('invalid-definition', 'quick.bridge has had these options before');
    addPlatform(`app ${given.size}`, bridge(options));
    given.add(options);
  };
  Object.assign(setUp, {
    androidInterface,
    dsBridge,
    flutterInAppWebView,
    messageBridge,
    webkitHandlers,
    webViewJavascriptBridge,
  });
  Object.assign(quick, { bridge: setUp });
}
