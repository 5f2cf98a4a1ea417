import { realWindow } from '../../shared/real-window.js';
import { readOrigin } from './origin.js';
import { leadingTo, remembered, sharedFor } from '../other-side.js';
import { faultySetUp, nobody, type Transport } from '../transport.js';

/** No event tells of a closed popup or a removed frame. */
const CLOSED_POLL_MS = 500;
/** How many of the latest links a page may still end as it goes away. */
const LINKS_KEPT = 32;

/** Not `Window`, so that a Node project compiles without the DOM's types. */
interface OtherWindow {
  readonly closed: boolean;
  readonly origin: string;
  postMessage(message: unknown, origin: string): void;
}

/** An `<iframe>`. */
interface Frame {
  readonly contentWindow: OtherWindow | null;
  addEventListener(type: 'load', listener: () => void): void;
  removeEventListener(type: 'load', listener: () => void): void;
}

const transports = new WeakMap<object, Map<string, Transport>>();

/**
 * Talks to a frame, a parent, a popup or an opener, while it shows a page of `origin`. A frame may be given as
 * its element or its window, and is followed when it is moved. `null` and this very window, which are the `opener`
 * and `parent` of a page opened by itself, mean that nobody is there.
 *
 * @example channel(windowTransport(parent, { origin: 'https://portal.example.com' }))
 */
export function windowTransport(otherWindow: OtherWindow | Frame | null, options: { origin: string }): Transport {
  const origin = readOrigin('windowTransport', options);
  if (origin === 'file://') {
    throw faultySetUp('windowTransport', 'a file: page has no origin to check; use portTransport');
  }
  // Asked first, as a window of another origin throws for most other names.
  const isWindow = otherWindow === null || typeof (otherWindow as OtherWindow)?.postMessage === 'function';
  if (!isWindow && !('contentWindow' in Object(otherWindow))) {
    throw faultySetUp('windowTransport', 'it takes a window, such as parent or frame.contentWindow, or an <iframe>');
  }
  const other = isWindow ? (otherWindow as OtherWindow | null) : (otherWindow as Frame).contentWindow;
  if (!other || typeof window !== 'object' || other === window || other === realWindow<unknown>()) return nobody();

  return remembered(transports, other, origin, () => {
    const frame = isWindow ? frameOf(other) : (otherWindow as Frame);
    const current = (): OtherWindow | null => (frame ? frame.contentWindow : other);
    const otherSide = { shared: sharedFor(frame ?? other, origin), mayReturn: !!frame, edition: current };
    return leadingTo(otherSide, connect(current, origin, frame));
  });
}

/** The element of a window that is a frame of this page. */
function frameOf(other: OtherWindow): Frame | undefined {
  if (typeof document !== 'object' || (other as Window).parent !== realWindow<unknown>()) return undefined;
  const roots: ParentNode[] = [realWindow<Window>().document];
  for (const root of roots) {
    for (const frame of root.querySelectorAll('iframe')) if (frame.contentWindow === other) return frame;
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
  }
  return undefined;
}

/** A frame that has yet to load is a blank page of this origin, and a message to it only logs an error. */
function isBlank(other: OtherWindow, origin: string): boolean {
  try {
    return other.origin !== origin;
  } catch {
    return false;
  }
}

function connect(current: () => OtherWindow | null, origin: string, frame: Frame | undefined): Transport {
  const page = realWindow<Window>();
  let lastSender: unknown;
  return {
    structured: true,
    send(message) {
      const other = current();
      if (other && (other === lastSender || !isBlank(other, origin))) other.postMessage(message, origin);
    },
    listen(receive, gone, back) {
      const links = new Set<unknown>();
      let known = current();
      let poll: ReturnType<typeof setInterval> | undefined;

      function onMessage({ source, origin: from, data }: MessageEvent): void {
        const { link } = Object(data) as { link?: unknown };
        // What a page sends as it goes away arrives with no source. The link's random name then vouches for it.
        if (from !== origin || (source ? source !== current() : !links.has(link))) return;
        if (source) lastSender = source;
        if (source && source !== known) checkWindow();
        if (link && typeof link === 'string') {
          // Added anew, so that the oldest link is the first in the set.
          links.delete(link);
          links.add(link);
          if (links.size > LINKS_KEPT) links.delete(links.values().next().value);
        }
        receive(data);
      }

      function checkWindow(): void {
        const other = current();
        if (!other || other.closed) {
          // A removed frame may be put back. Only its element then refers to us, so one that never is can be collected.
          if (frame) pause();
          clearInterval(poll);
          frame?.addEventListener('load', resume);
          gone();
        } else if (other !== known) {
          known = other;
          back?.();
        }
      }

      function pause(): void {
        clearInterval(poll);
        page.removeEventListener('message', onMessage);
        frame?.removeEventListener('load', resume);
      }

      function watch(): void {
        poll = setInterval(checkWindow, CLOSED_POLL_MS);
        page.addEventListener('message', onMessage);
      }

      function resume(): void {
        pause();
        watch();
        checkWindow();
      }

      watch();
      return pause;
    },
  };
}
