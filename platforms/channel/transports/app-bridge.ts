// The page's end of a bridge that a native app puts into its WebView.
import { realWindow } from '../../shared/real-window.js';
import { leadingTo, sharedFor } from '../other-side.js';
import { nobody, type Transport } from '../transport.js';

/** No event tells of a late bridge, so it is polled for: ever less often, as in a plain browser none will come. */
const FIRST_POLL_MS = 25;
const SLOWEST_POLL_MS = 2000;

interface Bridge {
  postMessage(text: string): unknown;
  addEventListener?(type: 'message', listener: (event: { data: unknown }) => void): void;
  removeEventListener?(type: 'message', listener: (event: { data: unknown }) => void): void;
}

interface AppBridge {
  readonly name: string;
  /** The places where it may be, in order. */
  candidates(): unknown[];
  /** Whether to wait for a bridge that is not there yet. */
  isExpected?(): boolean;
  /** What is sent for a message. */
  wrap?(text: string): string;
  /** Listens to the app, with or without a bridge, and returns a function that stops. */
  listen(receive: (message: unknown) => void, back: () => void): () => void;
  /** The same, for what the bridge itself delivers. */
  listenToBridge?(bridge: Bridge, receive: (message: unknown) => void): () => void;
}

/** A frame's name is a global too, and its window has `postMessage`. */
const isBridge = (value: unknown): value is Bridge =>
  typeof (value as Bridge | undefined)?.postMessage === 'function' && (value as Window).window !== value;

export function appTransport(app: AppBridge): Transport {
  const page = realWindow<Window>();
  // Frames get the bridge too, but the app answers the top page. A frame's hello would only cut that one off.
  if (typeof window !== 'object' || (page.top && page.top !== page)) return nobody();
  const find = (): Bridge | undefined => app.candidates().find(isBridge);
  let wasFound = false;

  const transport: Transport = {
    send(text) {
      const bridge = find();
      if (!bridge && wasFound) throw new Error(`${app.name}.postMessage is no longer there`);
      wasFound ||= !!bridge;
      bridge?.postMessage(app.wrap?.(text as string) ?? (text as string));
    },
    listen(receive, gone, back = () => {}) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let stopBridge: (() => void) | undefined;
      let isAttached = false;

      function attach(): boolean {
        const bridge = !isAttached && find();
        if (!bridge) return false;
        clearTimeout(timer);
        stopBridge = app.listenToBridge?.(bridge, receive);
        isAttached = true;
        return true;
      }

      function poll(wait: number): void {
        timer = setTimeout(() => (attach() ? back() : poll(Math.min(wait * 1.5, SLOWEST_POLL_MS))), wait);
        // A server that renders pages may have a `window`, and must still be able to exit.
        (timer as { unref?(): void }).unref?.();
      }

      // If the app speaks first, attach now: the next poll would call `back`, and end the link that has just begun.
      const stop = app.listen((message) => {
        if (attach()) back();
        receive(message);
      }, back);
      if (!attach()) {
        poll(FIRST_POLL_MS);
        if (!app.isExpected?.()) gone();
      }
      return () => {
        clearTimeout(timer);
        stopBridge?.();
        stop();
      };
    },
  };
  return leadingTo({ shared: sharedFor(page, `bridge ${app.name}`) }, transport);
}
