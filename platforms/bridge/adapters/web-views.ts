// The ways to native code that a web view brings with it.
import { checkValue, type Rule } from '../../../src/core/helpers/index.js';
import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { asOneValue, type BridgeAdapter, type BuiltInAdapter } from '../adapter.js';

type ByName<Value> = Record<string, Value | undefined>;

interface Page extends EventTarget {
  flutter_inappwebview?: { callHandler?(handler: string, ...args: unknown[]): Promise<unknown> };
  webkit?: { messageHandlers?: ByName<{ postMessage?(value: unknown): unknown }> };
}

/** The handlers of the Flutter package `flutter_inappwebview`. A missing one answers `null`. */
export function flutterInAppWebView(): BridgeAdapter {
  const page = (): Page => realWindow();
  const adapter: BuiltInAdapter = {
    name: 'flutter_inappwebview',
    answersNullIfMissing: true,
    isPresent: () => !!page().flutter_inappwebview?.callHandler,
    watch: (check) => on(page(), 'flutterInAppWebViewPlatformReady', check),
    call: (handler, args) => page().flutter_inappwebview!.callHandler!(handler, ...args),
  };
  return adapter;
}

/** The script message handlers of a WKWebView, with or without a reply. */
export function webkitHandlers(): BridgeAdapter {
  const handlers = (): NonNullable<Page['webkit']>['messageHandlers'] => realWindow<Page>().webkit?.messageHandlers;
  const adapter: BuiltInAdapter = {
    name: 'webkit.messageHandlers',
    isCommon: true,
    isPresent: () => !!handlers(),
    has: (handler) => !!handlers()?.[handler]?.postMessage,
    call: (handler, args) => handlers()![handler]!.postMessage!(asOneValue(args) ?? null),
  };
  return adapter;
}

const OBJECT_NAME: Rule = {
  expected: "text, as in androidInterface('Native')",
  test: (value) => typeof value === 'string' && value,
  required: true,
};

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
  checkValue('androidInterface', "the object's name", name, OBJECT_NAME);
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
        if (values.length === 1 && values[0] === '{}' && /Method not found/.test(String(error))) {
          return object()![handler]!();
        }
        throw error;
      }
    },
  };
}
