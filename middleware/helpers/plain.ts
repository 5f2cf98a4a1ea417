// Compares and copies plain data, for `dedupe` and `cache`.
import { isPlainObject } from '../../src/core/index.js';

const isDate = (value: unknown): value is Date => value instanceof Date;

/** Throws on what is not plain data. */
function spell(value: unknown, parents: Set<unknown>): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isDate(value)) return `Date(${value.getTime()})`;
  if (Object(value) !== value && typeof value !== 'symbol') return `${typeof value}(${String(value)})`;
  const isList = Array.isArray(value);
  if (parents.has(value) || !(isList || isPlainObject(value)) || Object.getOwnPropertySymbols(value).length) {
    throw new TypeError('not plain data');
  }
  parents.add(value);
  const parts = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => JSON.stringify(key) + spell(part, parents));
  parents.delete(value);
  // The length tells a list from an object, and `[undefined]` from `[]`.
  return `${isList ? value.length : ''}{${parts.sort().join()}}`;
}

/**
 * A text that is the same for equal data, whatever its key order. There is none for a value that
 * holds anything but primitives, dates, arrays and plain objects, is cyclic, or overflows the stack.
 */
export function keyOf(value: unknown): string | undefined {
  try {
    return spell(value, new Set());
  } catch {
    return undefined;
  }
}

/** A copy of a value that has a key. Unlike `copyData`, it shares no `Date`. */
export function clone(value: unknown): unknown {
  if (isDate(value)) return new Date(value.getTime());
  if (Array.isArray(value)) return value.map(clone);
  if (!isPlainObject(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) copy[key] = clone(copy[key]);
  return copy;
}
