import { checkValue, type Rule } from '../../../src/core/helpers/index.js';
import { realWindow } from '../../shared/real-window.js';
import { appTransport } from './app-bridge.js';
import { pageWide } from '../other-side.js';
import type { Transport } from '../transport.js';

type Receive = (message: unknown) => void;

const NAME: Rule = {
  expected: "the name of the app's object, as text",
  test: (name) => name && typeof name === 'string',
};

interface Page {
  [name: string]: unknown;
  webkit?: { messageHandlers?: Record<string, unknown> };
  chrome?: { webview?: unknown };
  quickReceive?: unknown;
}

/** One `quickReceive` passes each text to every guest on the page, and to a function that had the name before. */
function receiversOf(page: Page): Set<Receive> {
  return pageWide(page, 'quickReceive', () => {
    const receivers = new Set<Receive>();
    const earlier = page.quickReceive;
    page.quickReceive = (text: unknown): void => {
      for (const receive of [...receivers]) receive(text);
      if (typeof earlier === 'function') earlier(text);
    };
    return receivers;
  });
}

/**
 * The page's end of a native app that speaks the wire format. It sends through `window[name].postMessage`,
 * `webkit.messageHandlers[name]` or `chrome.webview`, and hears `message` events on that object and calls of the
 * global function `quickReceive(text)`. In a plain browser, and in a frame, nobody is there.
 *
 * @example createQuick({ platforms: [channel(nativeTransport()), h5()] })
 */
export function nativeTransport(name = 'quickHost'): Transport {
  checkValue('nativeTransport', 'name', name, NAME);
  const page = realWindow<Page>();
  return appTransport({
    name,
    candidates: () => [page[name], page.webkit?.messageHandlers?.[name], page.chrome?.webview],
    listen(receive) {
      const receivers = receiversOf(page).add(receive);
      return () => void receivers.delete(receive);
    },
    listenToBridge(bridge, receive) {
      const onMessage = ({ data }: { data: unknown }): void => receive(data);
      bridge.addEventListener?.('message', onMessage);
      return () => bridge.removeEventListener?.('message', onMessage);
    },
  });
}
