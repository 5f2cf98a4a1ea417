// `postMessage` cannot copy a proxy, and a proxy cannot be told from its target. So all data is copied first.
import { tagOf } from '../../../src/core/helpers/index.js';

interface Box {
  __v_isRef?: boolean;
  value?: unknown;
  isMobXObservableValue?: boolean;
  isMobXComputedValue?: boolean;
  get?(): unknown;
}

/** What a ref of Vue or a box of MobX holds. Their own fields are the framework's bookkeeping. */
export function unboxed(value: unknown): unknown {
  if (typeof value !== 'object' || !value || value.constructor === Object) return value;
  const box = value as Box;
  if (box.__v_isRef === true) return box.value;
  return (box.isMobXObservableValue || box.isMobXComputedValue) && typeof box.get === 'function' ? box.get() : value;
}

/** Copies objects, arrays, maps and sets as plain ones. Run `checkData` first: a cycle would overflow the stack. */
export function snapshot<T>(data: T, structured: boolean | undefined): T {
  const copies = new Map<object, unknown>();

  function copyOf(given: unknown): unknown {
    const value = unboxed(given);
    if (typeof value !== 'object' || !value) return value;
    if (!structured && typeof (value as Date).toJSON === 'function') return value;
    if (!copies.has(value)) copies.set(value, build(value));
    return copies.get(value);
  }

  function build(value: object): unknown {
    const tag = tagOf(value);
    if (tag === 'Set') return new Set(Array.from(value as Set<unknown>, copyOf));
    if (tag === 'Map') return new Map(Array.from(value as Map<unknown, unknown>, ([k, v]) => [copyOf(k), copyOf(v)]));
    if (tag !== 'Object' && tag !== 'Array') return value;
    const source = value as Record<string, unknown>;
    // By its keys, an array keeps its holes and its named members, as it does in `postMessage`.
    const copy = (tag === 'Array' ? new Array(source.length as number) : {}) as Record<string, unknown>;
    for (const key of Object.keys(source)) {
      const child = copyOf(source[key]);
      // Assigning to this key would set the prototype.
      if (key === '__proto__') Object.defineProperty(copy, key, { value: child, enumerable: true });
      else copy[key] = child;
    }
    return copy;
  }

  return copyOf(data) as T;
}
