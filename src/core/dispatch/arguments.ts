import { isRef, unref } from '../helpers/refs.js';
import { hasTag } from '../helpers/tags.js';
import { takeMeta } from '../meta.js';
import type { Callbacks, Params } from '../types.js';
import { copyData, isFunction, isPlainObject } from '../values.js';
import type { CallRecord } from './record.js';

/** What a caller passed beside the parameters. */
export type Controls = Partial<Pick<CallRecord, 'callbacks' | 'callerSignal'>>;

const CALLBACKS = ['success', 'error', 'complete'];
const CONTROLS = [...CALLBACKS, 'signal'];

/** Sorts the arguments of a call into its record. The caller's objects are only read. */
export function readArguments(record: CallRecord, given: unknown[]): void {
  const { positional, defaultParams, mapArguments } = record.definition;
  takeTrailingCallbacks(record, given);
  record.meta = takeMeta(given);
  const mapped = isFunction(mapArguments) ? mapArguments(given, record) : undefined;
  const args = mapped ?? given;
  const wantsNames = !!(positional || defaultParams);
  // Else a Vue ref would be read as an instance of a class, and its private fields would become the parameters.
  if (wantsNames && isRef(args[0])) args[0] = unref(args[0]);
  const first = args[0];
  if (isPlainObject(first)) {
    record.params = readOptions(record, first);
  } else if (wantsNames && hasTag(first, 'Object')) {
    // An instance of a class, where the API plainly wants named parameters.
    record.params = readOptions(record, { ...(first as object) });
  } else if (first == null && args.length < 2) {
    return;
  } else if (isFunction(positional)) {
    record.params = copyData(positional(...args));
  } else if (positional) {
    record.params = copyData(nameArguments(positional as string[], args));
  } else {
    record.params = copyData(first);
  }
  if (!positional && args.length > 1) record.rest = copyData(args.slice(1));
}

function nameArguments(names: string[], args: unknown[]): Params {
  const params: Record<string, unknown> = {};
  for (const [index, name] of names.entries()) {
    if (args[index] !== undefined) params[name] = args[index];
  }
  return params;
}

/** Takes the trailing functions off `args`, with the `undefined` of any optional callback after them. */
function takeTrailingCallbacks(record: CallRecord, args: unknown[]): void {
  let start = args.length;
  while (start > 0 && args[start - 1] === undefined) start--;
  if (!isFunction(args[start - 1])) return;
  while (isFunction(args[start - 1])) start--;
  const [success, error, complete] = args.splice(start);
  record.callbacks = [{ success, error, complete } as Callbacks];
}

/** Moves the callbacks and the signal of an options object to `controls`, and returns a copy of the rest. */
export function readOptions(controls: Controls, options: Params): Params {
  const hasControls = 'success' in options || 'error' in options || 'complete' in options || 'signal' in options;
  if (!hasControls) return copyData(options);
  const callbacks = CALLBACKS.filter((name) => isFunction(options[name]));
  const hasSignal = hasTag(options.signal, 'AbortSignal');
  // These come before the copy, so that they are told if a getter among the parameters throws.
  if (callbacks.length) controls.callbacks = [...(controls.callbacks ?? []), pick(options, callbacks)];
  if (hasSignal) controls.callerSignal = options.signal as AbortSignal;

  const params = { ...options };
  for (const name of CONTROLS) {
    const isTaken = name === 'signal' ? hasSignal : callbacks.includes(name);
    // `undefined` is an optional callback or signal that a wrapper handed on, and is no parameter either.
    if (isTaken || params[name] === undefined) delete params[name];
  }
  return copyData(params);
}

const pick = (from: Params, keys: string[]): Params => keys.reduce((all, key) => ({ ...all, [key]: from[key] }), {});
