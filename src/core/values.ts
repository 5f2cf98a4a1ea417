import type { Params } from './types.js';

export const noop = (): void => {};

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

/** Whether a value is an object literal, of this frame or another. */
export function isPlainObject(value: unknown): value is Params {
  if (typeof value !== 'object' || !value) return false;
  // Also true of an object whose prototype is a literal.
  if (value.constructor === Object) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** In engines without the `Iterator` class, an iterator passes for a literal. A copy of it would be empty. */
const isIterator = (value: object): boolean => Symbol.iterator in value && Symbol.toStringTag in value;

const isData = (value: unknown): value is object =>
  typeof value === 'object' && (Array.isArray(value) || (isPlainObject(value) && !isIterator(value)));

const shallowCopy = (value: object): Record<string, unknown> =>
  (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;

// Here and below, a list is walked by its own methods: its keys would be a string for each item, which takes seconds
// for a few million.
function isFlat(data: Record<string, unknown>): boolean {
  if (Array.isArray(data)) return !data.some(isData);
  for (const key in data) if (isData(data[key])) return false;
  return true;
}

/**
 * Copies arrays and plain objects at every depth, and shares all else (a `File`, a `Date`).
 * Cycles are kept, and depth cannot overflow the stack.
 */
export function copyData<T>(value: T): T {
  if (!isData(value)) return value;
  const copy = shallowCopy(value);
  return (isFlat(copy) ? copy : copyDataWith(value, (part) => part)) as T;
}

/** `copyData`, where the value and each part of it first go through `read`. */
export function copyDataWith(value: unknown, read: (part: unknown) => unknown): unknown {
  const copies = new Map<object, Record<string, unknown>>();
  function copyOf(given: unknown): unknown {
    const part = read(given);
    if (!isData(part)) return part;
    if (!copies.has(part)) copies.set(part, shallowCopy(part));
    return copies.get(part);
  }

  const root = copyOf(value);
  // A Map visits the entries that are added while it is walked, so it is the work list too.
  for (const copy of copies.values()) {
    if (Array.isArray(copy)) copy.forEach((item, index) => (copy[index] = copyOf(item)));
    else for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  }
  return root;
}
