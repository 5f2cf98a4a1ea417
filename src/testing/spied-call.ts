// A call as the spy saw it: its type, and how an assertion compares it and prints it.
import { printable } from '../../middleware/helpers/redact.js';
import { isSecretArg, isSecretKey, REDACTED } from '../../middleware/helpers/secrets.js';
import { isPlainObject } from '../core/index.js';
import { encode } from './encode.js';

/** A call as its caller saw it. While it is pending it has neither `result` nor `error`. */
export interface SpiedCall<Name = string, Params = unknown, Result = unknown> {
  api: Name;
  os: string;
  /** As they were passed, before any defaults. */
  params: Params;
  /** Only when the call has several plain arguments that its API does not name. */
  args?: readonly unknown[];
  result?: Result;
  error?: unknown;
}

/** Whether `actual` has all that `expected` has. An object may have more keys, at any depth, but a list no more items. */
export function contains(actual: unknown, expected: unknown): boolean {
  if (actual === expected) return true;
  if (Array.isArray(expected)) {
    const isAsLong = Array.isArray(actual) && actual.length === expected.length;
    return isAsLong && expected.every((item, index) => contains(actual[index], item));
  }
  if (isPlainObject(expected)) {
    if (typeof actual !== 'object' || !actual) return false;
    return Object.entries(expected).every(([key, value]) => contains(actual[key as keyof object], value));
  }
  // Dates, maps and bytes count by their content. What a tape cannot hold, such as a `File`, must be the very same.
  const content = JSON.stringify(encode(expected));
  return !content.includes('"$type":"opaque"') && content === JSON.stringify(encode(actual));
}

/** Without secrets, as the text goes to the log of a CI run. */
export function showParams(api: string, params: unknown): string {
  const text = JSON.stringify(isSecretArg(api, params) ? REDACTED : printable(params, isSecretKey)) ?? 'undefined';
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

const LISTED = 20;

/** One line for each of the last calls. */
export function listCalls(calls: readonly SpiedCall[]): string {
  const lines = calls.slice(-LISTED).map(({ api, params, args = [params] }) => {
    return `\n  ${api}(${args.map((arg) => showParams(api, arg)).join(', ')})`;
  });
  return (calls.length > LISTED ? `\n  (${calls.length - LISTED} earlier calls)` : '') + lines.join('');
}
