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

const isData = (value: unknown): value is object =>
  typeof value === 'object' && (Array.isArray(value) || isPlainObject(value));

const shallowCopy = (value: object): Record<string, unknown> =>
  (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;

/**
 * Copies arrays and plain objects at every depth, and shares all else (a `File`, a `Date`).
 * Cycles are kept, and depth cannot overflow the stack.
 */
export function copyData<T>(value: T): T {
  if (!isData(value)) return value;
  const root = shallowCopy(value);
  if (!Object.values(root).some(isData)) return root as T;

  // A Map visits the entries added while it is walked, so it is the work list too.
  const copies = new Map<object, Record<string, unknown>>([[value, root]]);
  for (const copy of copies.values()) {
    for (const key of Object.keys(copy)) {
      const child = copy[key];
      if (!isData(child)) continue;
      if (!copies.has(child)) copies.set(child, shallowCopy(child));
      copy[key] = copies.get(child);
    }
  }
  return root as T;
}
