// One call of `bridge()`, as an instance sees it. An instance may have several, such as Android's and iOS's.
import type { BuiltInAdapter } from './adapter.js';
import type { BridgeMethod, BridgeOptions } from './options.js';

export interface Setup extends Pick<BridgeOptions, 'unwrap'> {
  readonly via: readonly BuiltInAdapter[];
  readonly methods: ReadonlyMap<string, BridgeMethod>;
  readonly timeout: number;
  /** `detect` says that this is its app. */
  readonly isExpected: boolean;
  /** `detect` says that this is not its app, or the page is in a known host. */
  readonly isRuledOut: boolean;
  /** The first of `via` that the page was seen to have. It stays. */
  adapter?: BuiltInAdapter;
}

/** `null` for an event that the app sends by itself. */
export function handlerOf({ methods }: Setup, api: string): string | null {
  const { name = api } = methods.get(api) ?? {};
  return name;
}

/** Names the handler in messages. */
export const labelOf = (setup: Setup, api: string): string =>
  `the handler "${handlerOf(setup, api) ?? setup.methods.get(api)!.callback}"`;

/** False only where the bridge can tell that the handler is missing. */
export function mayHaveHandler(setup: Setup, api: string, adapter = setup.adapter): boolean {
  const handler = handlerOf(setup, api);
  return !handler || (adapter?.has?.(handler) ?? true);
}
