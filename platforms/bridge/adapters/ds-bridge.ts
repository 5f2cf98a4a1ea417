import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { asOneValue, isNothing, type BridgeAdapter, type BuiltInAdapter, type CallOptions } from '../adapter.js';
import { createRetirer, intercept } from '../global-functions.js';

interface Page extends Record<string, unknown> {
  /** Android. */
  _dsbridge?: { call(handler: string, request: string): string };
  /** iOS, which listens to `prompt`. */
  _dswk?: boolean;
  prompt(handler: string, request: string): string | null;
  /** The handlers that the page has given to `registerAsyn` of the `dsbridge` package. */
  _dsaf?: Record<string, unknown>;
}

/** `code` is 0 for success. */
interface Response {
  code?: number;
  data?: unknown;
}

type HandlerKind = 'asyn' | 'syn';

const NO_REASON = "DSBridge gives no reason; see the app's log";

/** Gives nothing where iOS has caught an exception of the handler. */
function send(handler: string, data: unknown = null, callback?: string): Response | undefined {
  const page = realWindow<Page>();
  const request = JSON.stringify({ data, _dscbstub: callback });
  const text = page._dsbridge ? page._dsbridge.call(handler, request) : page.prompt(`_dsbridge=${handler}`, request);
  return text ? (JSON.parse(text) as Response) : undefined;
}

function callSync(handler: string, value: unknown): unknown {
  const response = send(handler, value);
  if (!response || response.code) throw new Error(NO_REASON);
  return response.data;
}

/** Hears the app's `callHandler(name, …)`, which needs the `dsbridge` package on the page. */
function listen(name: string, hear: (reply: unknown) => void): (() => void) | undefined {
  const page = realWindow<Page>();
  const { _dsaf: asyncHandlers } = page;
  if (!asyncHandlers) return undefined;

  // This sees each message before the package looks for a handler. One of ours there would hide the page's own.
  const stopIntercepting = intercept({ holder: page, key: '_handleMessageFromNative' }, ([message]) => {
    const { method, data } = message as { method: string; data: string };
    if (method === name) hear(asOneValue(JSON.parse(data)));
  });

  // With no handler at all, the app would get no reply. The package looks here only after the page's `register`,
  // and `registerAsyn` replaces this. A dotted name gets none, as it would hide a namespace of the page's.
  const replyWithNothing = (...args: unknown[]): void => (args.pop() as () => void)();
  if (!name.includes('.')) asyncHandlers[name] ??= replyWithNothing;

  return () => {
    stopIntercepting();
    if (asyncHandlers[name] === replyWithNothing) Reflect.deleteProperty(asyncHandlers, name);
  };
}

/**
 * DSBridge 3, on Android and iOS. It speaks to the native half itself, because the `dsbridge` package hides native
 * failures. The page may load that package too.
 */
export function dsBridge(): BridgeAdapter {
  const kinds = new Map<string, HandlerKind | undefined>();
  const retire = createRetirer();

  /** Each question blocks the page, so the kind is kept. A missing handler is asked for again, as it may come later. */
  function kindOf(name: string): HandlerKind | undefined {
    const isOfKind = (type: HandlerKind): unknown => send('_dsb.hasNativeMethod', { name, type })?.data;
    const kind = kinds.get(name) ?? (['asyn', 'syn'] as const).find(isOfKind);
    kinds.set(name, kind);
    return kind;
  }

  function callAsync(handler: string, value: unknown, { signal, emit, progress }: CallOptions): Promise<unknown> {
    const page = realWindow<Page>();
    const callback = `quickDs${Math.random().toString(36).slice(2)}`;
    let complete!: (reply: unknown) => void;
    const completed = new Promise((resolve) => (complete = resolve));
    let replies = 0;

    page[callback] = async (reply: unknown): Promise<void> => {
      const position = ++replies;
      // The app's script deletes the callback after the last reply, and nothing else tells that from progress.
      await Promise.resolve();
      const isLast = position === replies && !page[callback];
      if (!isLast) return (emit ?? progress)?.(reply);
      if (emit && !isNothing(reply)) emit(reply);
      complete(emit ? undefined : reply);
    };
    on(signal, 'abort', () => {
      if (page[callback]) retire({ holder: page, key: callback });
    });

    // The code of an asynchronous call is -1 even when all is well, so an exception shows only on iOS.
    if (!send(handler, value, callback)) throw new Error(NO_REASON);
    return completed;
  }

  const adapter: BuiltInAdapter = {
    name: 'DSBridge',
    isPresent: () => !!(realWindow<Page>()._dsbridge || realWindow<Page>()._dswk),
    has: (handler) => !!kindOf(handler),
    listen,
    // iOS does not find a synchronous handler when the request names a callback.
    call: (handler, args, options) =>
      kindOf(handler) === 'syn' ? callSync(handler, asOneValue(args)) : callAsync(handler, asOneValue(args), options),
  };
  return adapter;
}
