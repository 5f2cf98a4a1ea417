import { hasTag } from '../helpers/index.js';
import type { Callbacks, Params } from '../types.js';
import { copyData, isFunction, isPlainObject } from '../values.js';
import type { CallRecord } from './record.js';

/** What a caller passed beside the parameters. */
export type Controls = Partial<Pick<CallRecord, 'callbacks' | 'callerSignal'>>;

/** Sorts the arguments of a call into its record. The caller's objects are only read. */
export function readArguments(record: CallRecord, given: unknown[]): void {
  const { positional, defaultParams, mapArguments } = record.definition;
  takeTrailingCallbacks(record, given);
  const args = mapArguments?.(given, record) ?? given;
  const first = args[0];
  if (isPlainObject(first)) {
    record.params = readOptions(record, first);
  } else if ((positional || defaultParams) && hasTag(first, 'Object')) {
    // An instance of a class, where the API plainly wants named parameters.
    record.params = readOptions(record, { ...(first as object) });
  } else if (first == null && args.length < 2) {
    return;
  } else if (isFunction(positional)) {
    record.params = copyData(positional(...args));
  } else if (positional) {
    const params: Record<string, unknown> = {};
    (positional as string[]).forEach((name, index) => args[index] === undefined || (params[name] = args[index]));
    record.params = copyData(params);
  } else {
    record.params = copyData(first);
  }
  if (!positional && args.length > 1) record.rest = copyData(args.slice(1));
}

/** Takes the trailing functions off `args`, with the `undefined` of any optional callback after them. */
function takeTrailingCallbacks(record: CallRecord, args: unknown[]): void {
  let first = args.length;
  while (first && args[first - 1] === undefined) first--;
  if (!isFunction(args[first - 1])) return;
  while (isFunction(args[first - 1])) first--;
  const [success, error, complete] = args.splice(first);
  record.callbacks = [{ success, error, complete } as Callbacks];
}

/** Moves the callbacks and the signal of an options object to `controls`, and returns a copy of the rest. */
export function readOptions(controls: Controls, options: Params): Params {
  if (!('success' in options || 'error' in options || 'complete' in options || 'signal' in options))
    return copyData(options);
  const names = ['success', 'error', 'complete'].filter((name) => isFunction(options[name]));
  const callbacks: Record<string, unknown> = {};
  for (const name of names) callbacks[name] = options[name];
  if (names.length) (controls.callbacks ??= []).push(callbacks);
  // By its tag, so that the signal of another frame counts.
  if (hasTag(options.signal, 'AbortSignal')) {
    controls.callerSignal = options.signal as AbortSignal;
    names.push('signal');
  }
  const params = { ...options };
  for (const name of ['success', 'error', 'complete', 'signal']) {
    // An optional callback or signal that a wrapper handed on is no parameter either.
    if (names.includes(name) || params[name] === undefined) delete params[name];
  }
  return copyData(params);
}
