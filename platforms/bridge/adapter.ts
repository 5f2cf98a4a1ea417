/** How to reach the handlers of one kind of bridge. */
export interface BridgeAdapter {
  /** Names the bridge in error messages. */
  readonly name: string;
  /** Whether the page has this bridge, ready for calls. It is asked often, so it must be cheap. */
  isPresent(): boolean;
  /** Calls a handler with JSON values, and returns its reply or a promise of it. What it throws is a `host` error. */
  call(
    handler: string,
    args: readonly unknown[],
    options: {
      /** Aborts when nobody waits for the reply any more. */
      readonly signal: AbortSignal;
      /** Given for a listener, which then lasts until the returned promise settles. */
      readonly emit?: (reply: unknown) => void;
    },
  ): unknown;
  /** Whether the app has a handler. Leave it out if the bridge cannot tell. */
  has?(handler: string): boolean;
  /** Calls `check` when a late bridge may have come. Returns a function that stops it. */
  watch?(check: () => void): () => void;
  /** Calls `hear` with what the app sends to a row's `callback` through the bridge. May return a function that stops it. */
  listen?(callback: string, hear: (reply: unknown) => void): (() => void) | void;
}

type PublicCallOptions = Parameters<BridgeAdapter['call']>[2];

export interface CallOptions extends PublicCallOptions {
  /** Given for a call that is no listener. It takes each reply that the bridge marks as not the last. */
  readonly progress?: (reply: unknown) => void;
}

/** What the ready-made adapters say beyond `BridgeAdapter`. The package does not export it. */
export interface BuiltInAdapter extends BridgeAdapter {
  call(handler: string, args: readonly unknown[], options: CallOptions): unknown;
  /** Other apps have such a bridge too, so it counts only where it `has` a handler that the page uses. */
  readonly isCommon?: true;
  /** A missing handler answers `null`, as one that returns nothing does. */
  readonly answersNullIfMissing?: true;
  /** Asks the app for a bridge that has not come. It is called again and again while calls wait. */
  askForBridge?(): void;
}

/** For a bridge that carries one value: several arguments travel as an array. */
export const asOneValue = (args: readonly unknown[]): unknown => (args.length > 1 ? args : args[0]);

/** Each bridge has its own way to say that a handler gave nothing. */
export const isNothing = (reply: unknown): boolean => reply == null || reply === '';
