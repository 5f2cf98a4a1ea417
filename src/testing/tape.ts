import type { Call } from '../core/index.js';
import type { StageCall } from '../core/dispatch/call.js';

export const FORMAT = 'quick-dispatch-tape';
export const VERSION = 1;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A call reached the terminal. `args` are its caller's: as a rule, one object of parameters. */
export interface CallStep {
  type: 'call';
  id: number;
  api: string;
  os: string;
  args: Json[];
  listener?: boolean;
  /** The keys in `args` that the `redact` option hid, beside the usual secrets. */
  redacted?: string[];
}

/** What the host did about the call with that `id`. A `value` that was `undefined` is left out. */
export interface HostStep {
  type: 'result' | 'error' | 'emit' | 'end';
  id: number;
  value?: Json;
}

/** What a host was asked and what it answered, in order. It is plain JSON. */
export interface Tape {
  format: typeof FORMAT;
  version: number;
  /** The APIs for which `canIUse` was false. */
  unsupported?: string[];
  steps: (CallStep | HostStep)[];
}

/** A tape knows a call by what its caller passed, which a token or a nonce that a stage adds cannot change. */
export function callerArgs(call: Call): unknown[] {
  const { params, rest = [] } = (call as StageCall).record;
  return [params, ...rest];
}
