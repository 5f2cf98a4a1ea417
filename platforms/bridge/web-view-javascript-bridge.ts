import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import { asOneValue, type BridgeAdapter } from './adapter.js';

type Hear = (reply?: unknown) => void;

interface Library {
  callHandler(handler: string, data: unknown, hear: Hear): void;
  registerHandler(name: string, handler: (data: unknown, respond?: Hear) => void): void;
  /** Android's JsBridge holds all replies until this is called, and throws the second time. */
  init?(defaultHandler: unknown): void;
  _messageHandler?: unknown;
}

interface Page {
  WebViewJavascriptBridge?: Library;
  WVJBCallbacks?: (() => void)[];
  document?: Document;
}

function startedLibrary(): Library {
  const library = realWindow<Page>().WebViewJavascriptBridge!;
  if (library.init && !library._messageHandler) {
    library.init(() => {});
    // The page's own `init` may be yet to come.
    library.init = (handler) => void (library._messageHandler = handler);
  }
  return library;
}

/** An iOS app injects its script when a frame asks for this address. */
function askForScript(page: Page, check: () => void): void {
  const { document } = page;
  if (page.WVJBCallbacks) return void page.WVJBCallbacks.push(check);
  if (!document || !/^Apple|iP(hone|ad)/.test(navigator.vendor + navigator.userAgent)) return;
  page.WVJBCallbacks = [check];
  const frame = document.createElement('iframe');
  frame.style.display = 'none';
  frame.src = 'https://__bridge_loaded__';
  document.documentElement.appendChild(frame);
  setTimeout(() => frame.remove());
}

/** The iOS library WebViewJavascriptBridge, and Android's JsBridge. Neither can tell that a handler is missing. */
export function webViewJavascriptBridge(): BridgeAdapter {
  return {
    name: 'WebViewJavascriptBridge',
    // A newer JsBridge has a Java object under this name before its script comes.
    isPresent: () => !!realWindow<Page>().WebViewJavascriptBridge?.callHandler,
    watch(check) {
      const page = realWindow<Page>();
      askForScript(page, check);
      return on(page.document, 'WebViewJavascriptBridgeReady', check);
    },
    listen: (callback, hear) =>
      startedLibrary().registerHandler(callback, (data, respond) => {
        hear(data);
        respond?.('');
      }),
    // A newer JsBridge fails without data.
    call: (handler, args) =>
      new Promise((resolve) => startedLibrary().callHandler(handler, asOneValue(args) ?? {}, resolve)),
  };
}
