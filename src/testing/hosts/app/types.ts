/** A native handler. It returns its reply or a promise of it, and what it throws is a native exception. */
export type Handler = (params: never, app: SimulatedApp, progress: (reply: unknown) => void) => unknown;

/** One message on the wire. An `error` is a script of the app's that found no function to call. */
export interface AppMessage {
  direction: 'call' | 'reply' | 'event' | 'error';
  method: string;
  data: unknown;
}

export interface SimulatedApp {
  readonly handlers: Record<string, Handler | undefined>;
  /** Adds a handler, or replaces one. */
  answer(name: string, handler: Handler): void;
  /** Runs `callback(...args)` in the page now. The name may have dots. */
  evaluate(callback: string, ...args: unknown[]): unknown;
  /** Sends an answer or an event to a global function, and says whether the page has that function. */
  fire(callback: string, data?: unknown): boolean;
  /** Sends a further reply to the latest call to a handler, and says whether the bridge could. */
  emit(name: string, reply?: unknown): boolean;
  /** Calls a handler that the page has registered with WebViewJavascriptBridge or JsBridge. */
  callHandler?(name: string | undefined, data: unknown): void;
  hasPageHandler?(name: string): boolean;
  /** Gives the page its bridge. */
  attach(): void;
  /** Takes the bridge away, and drops the answers that are on their way. */
  restore(): void;
}

/** Where the outcome of a handler goes. */
export interface Caller {
  resolve(reply: unknown): void;
  reject?(error: Error): void;
  /** Takes a further reply, where the bridge can carry more than one. */
  progress?(reply: unknown): void;
  /** No reply can follow the one that the handler returns. */
  endsWithReply?: boolean;
}

/** What the native half of a bridge works with. */
export interface NativeHalf {
  readonly app: SimulatedApp;
  /** Runs a handler and returns its reply, as a synchronous bridge does. */
  runNow(name: string, args: unknown[]): unknown;
  /** Runs a handler, and carries its outcome to the page later. */
  run(name: string, args: unknown[], caller: Caller): void;
  /** Sets a property until `restore`. */
  define(holder: object, key: string, value: unknown): void;
  /** An object with a member for each handler, also for those that are added later. */
  byHandler<Member>(make: (name: string) => Member): Record<string, Member>;
  onRestore(undo: () => void): void;
}

/** Puts one kind of bridge on the window. */
export type Bridge = (native: NativeHalf) => void;
