// `postMessage` cannot copy a proxy, and a proxy cannot be told from its target. So all data is copied first.

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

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

/** Copies objects, arrays, maps and sets as plain ones. Check the data first: a cycle or great depth is not met here. */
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
    if (tag === 'Array') return Array.prototype.map.call(value, copyOf);
    if (tag === 'Set') return new Set(Array.from(value as Set<unknown>, copyOf));
    if (tag === 'Map') return new Map(Array.from(value as Map<unknown, unknown>, ([k, v]) => [copyOf(k), copyOf(v)]));
    if (tag !== 'Object') return value;
    const copy: Record<string, unknown> = {};
    for (const [key, child] of Object.entries(value)) {
      // Assigning to this key would set the prototype.
      if (key === '__proto__') Object.defineProperty(copy, key, { value: copyOf(child), enumerable: true });
      else copy[key] = copyOf(child);
    }
    return copy;
  }

  return copyOf(data) as T;
}
