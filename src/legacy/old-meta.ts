import type { Call } from '../core/index.js';

/** What the files of this folder tell each other of a call. They are built into two scripts, which share no variable. */
export interface OldMeta {
  /**
   * Absent when the caller passed no callback.
   * - `old`: only `success` or `error`, so the page may count on quickhybrid's habits;
   * - `complete`: also the callback that quickhybrid did not have, so the page wants to hear of every ending.
   */
  callbacks?: 'old' | 'complete';
  /** Takes a failure that does not end the call. Absent when the caller has no callback to hear it. */
  onFailure?(error: unknown): void;
  /** The promise of the request that the call's `runCode` sent through `callInner`. */
  callInner?: Promise<unknown>;
  /** The container's last reply, which its platform puts here. */
  reply?: object;
}

export const oldMeta = (call: Call): OldMeta => call.meta;
