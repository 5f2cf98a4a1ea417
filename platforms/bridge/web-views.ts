// The ways to native code that a web view brings with it.
import { QuickError } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import { asOneValue, type BridgeAdapter, type CommonAdapter } from './adapter.js';

type ByName<Value> = Record<string, Value | undefined>;

interface Page extends EventTarget {
  flutter_inappwebview?: { callHandler?(handler: string, ...args: unknown[]): Promise<unknown> };
  webkit?: { messageHandlers?: ByName<{ postMessage?(value: unknown): unknown }> };
}

/** The handlers of the Flutter package `flutter_inappwebview`. A missing one answers `null`. */
export function flutterInAppWebView(): BridgeAdapter {
  const page = (): Page => realWindow();
  return {
    name: 'flutter_inappwebview',
    isPresent: () => !!page().flutter_inappwebview?.callHandler,
    watch: (check) => on(page(), 'flutterInAppWebViewPlatformReady', check),
    call: (handler, args) => page().flutter_inappwebview!.callHandler!(handler, ...args),
  };
}

/** The script message handlers of a WKWebView, with or without a reply. */
export function webkitHandlers(): BridgeAdapter {
  const handlers = (): NonNullable<Page['webkit']>['messageHandlers'] => realWindow<Page>().webkit?.messageHandlers;
  const adapter: CommonAdapter = {
    name: 'webkit.messageHandlers',
    isCommon: true,
    isPresent: () => !!handlers(),
    has: (handler) => !!handlers()?.[handler]?.postMessage,
    call: (handler, args) => handlers()![handler]!.postMessage!(asOneValue(args) ?? null),
  };
  return adapter;
}

/** Java takes only primitives and flat arrays, and would get `null` for anything else. */
function forJava(value: unknown): unknown {
  const isObject = (item: unknown): boolean => typeof item === 'object' && !!item;
  return (Array.isArray(value) ? value.some(isObject) : isObject(value)) ? JSON.stringify(value) : value;
}

/**
 * The methods of `window[name]`: an object of Android's `addJavascriptInterface`, or of HarmonyOS's `javaScriptProxy`.
 * An argument that is an object travels as JSON text.
 */
export function androidInterface(name: string): BridgeAdapter {
  if (!name || typeof name !== 'string') {
    throw new QuickError('invalid-definition', "androidInterface takes the object's name: androidInterface('Native')");
  }
  const object = (): ByName<(...args: unknown[]) => unknown> | undefined => realWindow<ByName<never>>()[name];
  return {
    name: `window.${name}`,
    // An element with this id is on the window too.
    isPresent: () => !!object() && !object()!.nodeType,
    has: (handler) => typeof object()?.[handler] === 'function',
    call(handler, args) {
      const values = args.map(forJava);
      try {
        return object()![handler]!(...values);
      } catch (error) {
        // Java finds a method by its number of arguments, and with no parameters to send it may take none.
        if (values.length === 1 && values[0] === '{}' && /Method not found/.test(String(error)))
          return object()![handler]!();
        throw error;
      }
    },
  };
}
