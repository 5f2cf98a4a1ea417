import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import { asOneValue, isNothing, type BridgeAdapter } from './adapter.js';
import { intercept } from './callbacks.js';

interface Page extends Record<string, unknown> {
  /** Android. */
  _dsbridge?: { call(handler: string, request: string): string };
  /** iOS, which listens to `prompt`. */
  _dswk?: boolean;
  prompt(handler: string, request: string): string | null;
  /** What the page has registered with the `dsbridge` package. */
  _dsf?: Record<string, unknown>;
}

/** How many callbacks that nobody waits for stay on the window, so that the app's late script finds a function. */
const RETIRED = 100;

const ignore = (): void => {};

/** `code` is 0 for success. */
function send(handler: string, data: unknown = null, _dscbstub?: string): { code?: number; data?: unknown } {
  const page = realWindow<Page>();
  const request = JSON.stringify({ data, _dscbstub });
  const text = page._dsbridge ? page._dsbridge.call(handler, request) : page.prompt(`_dsbridge=${handler}`, request);
  return JSON.parse(text || '{"code":-1}');
}

function callNow(handler: string, value: unknown): unknown {
  const { code, data } = send(handler, value);
  if (code) throw new Error("DSBridge gives no reason; see the app's log");
  return data;
}

/**
 * DSBridge 3, on Android and iOS. It speaks to the native half itself, because the `dsbridge` package hides native
 * failures. The page may load that package too.
 */
export function dsBridge(): BridgeAdapter {
  // Each question blocks the page. A missing handler is asked for again, as the app may add it later.
  const kinds = new Map<string, string | undefined>();
  const retired: string[] = [];

  function kindOf(name: string): string | undefined {
    const kind = kinds.get(name) ?? ['asyn', 'syn'].find((type) => send('_dsb.hasNativeMethod', { name, type }).data);
    kinds.set(name, kind);
    return kind;
  }

  return {
    name: 'DSBridge',
    isPresent: () => !!(realWindow<Page>()._dsbridge || realWindow<Page>()._dswk),
    has: (handler) => !!kindOf(handler),
    listen(callback, hear) {
      const { _dsf } = realWindow<Page>();
      return _dsf && intercept(_dsf, callback, hear);
    },
    call(handler, args, { signal, emit }) {
      // iOS does not find a synchronous handler when the request names a callback.
      if (kindOf(handler) === 'syn') return callNow(handler, asOneValue(args));

      const page = realWindow<Page>();
      const stub = `quickDs${Math.random().toString(36).slice(2)}`;
      let complete!: (reply: unknown) => void;
      const completed = new Promise((resolve) => (complete = resolve));
      let count = 0;
      page[stub] = (reply: unknown): void => {
        const number = ++count;
        // The app's script deletes the callback after the last reply, which is all that tells it from progress.
        void Promise.resolve().then(() => {
          const isLast = number === count && !page[stub];
          if (!(isLast && isNothing(reply))) emit?.(reply);
          if (isLast) complete(emit ? undefined : reply);
        });
      };
      on(signal, 'abort', () => {
        if (!page[stub]) return;
        page[stub] = ignore;
        if (retired.push(stub) > RETIRED) delete page[retired.shift()!];
      });

      // Here the code is -1 even when all is well, so it cannot tell of an exception.
      send(handler, asOneValue(args), stub);
      return completed;
    },
  };
}
