import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { asOneValue, type BridgeAdapter, type BuiltInAdapter } from '../adapter.js';
import { notePageHandlers, registerOwnHandler, start, type Library } from './js-bridge.js';

interface Page {
  WebViewJavascriptBridge?: Library;
  /** The library's script calls these once it has loaded. It throws if the list is missing. */
  WVJBCallbacks?: (() => void)[];
  document?: Document;
}

/** Most of version 5 takes only the second address, in this letter case. 5.0.8, 5.1 and 6.0.0 take only the first. */
const LOAD_ADDRESSES = ['https://__bridge_loaded__', 'wvjbscheme://__BRIDGE_LOADED__'];

const isOnApple = ({ document }: Page): boolean =>
  !!document && /^Apple|iP(hone|ad)/.test(navigator.vendor + navigator.userAgent);

/** A newer JsBridge has a Java object under this name before its script comes. */
const isPresent = (): boolean => !!realWindow<Page>().WebViewJavascriptBridge?.callHandler;

function startedLibrary(): Library {
  const library = realWindow<Page>().WebViewJavascriptBridge!;
  start(library);
  return library;
}

/** The usual set-up code asks for the script only if there is no such list yet. This list asks in its place. */
function listThatAsks(): (() => void)[] {
  const callbacks: (() => void)[] = [];
  function push(...added: (() => void)[]): number {
    askForScript();
    return Array.prototype.push.apply(callbacks, added);
  }
  return Object.defineProperty(callbacks, 'push', { value: push, writable: true, configurable: true });
}

/** An iOS app injects the script when a frame asks for it. The request is lost if the app is not listening yet. */
function askForScript(): void {
  const page = realWindow<Page>();
  if (!isOnApple(page) || isPresent()) return;
  page.WVJBCallbacks ??= listThatAsks();
  for (const address of LOAD_ADDRESSES) {
    const frame = page.document!.createElement('iframe');
    frame.style.display = 'none';
    frame.src = address;
    page.document!.documentElement.appendChild(frame);
    setTimeout(() => frame.remove());
  }
}

/** The iOS library WebViewJavascriptBridge, and Android's JsBridge. Neither can tell that a handler is missing. */
export function webViewJavascriptBridge(): BridgeAdapter {
  const adapter: BuiltInAdapter = {
    name: 'WebViewJavascriptBridge',
    isPresent,
    askForBridge: askForScript,

    watch(check) {
      const page = realWindow<Page>();
      askForScript();
      // Not by `push`, which may ask again.
      page.WVJBCallbacks?.unshift(check);
      function onReady(): void {
        if (isPresent()) notePageHandlers(page.WebViewJavascriptBridge!);
        check();
      }
      // Capturing puts this before the page's own listener, which registers its handlers.
      return on(page.document, 'WebViewJavascriptBridgeReady', onReady, { capture: true });
    },

    listen(callback, hear) {
      registerOwnHandler(startedLibrary(), callback, (data, respond) => {
        hear(data);
        respond?.('');
      });
    },

    // A newer JsBridge fails without data.
    call: (handler, args) =>
      new Promise((resolve) => startedLibrary().callHandler(handler, asOneValue(args) ?? {}, resolve)),
  };
  return adapter;
}
