// The lenient readings that several kinds of parameter share.

export class Refusal extends Error {}

/** @param reason Continues the name of the field: "must be a number". */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Names the part of a value that a refusal is about. */
export function within<Out>(part: string, read: () => Out): Out {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(`is not valid: ${part} ${error.message.replace(/^is not valid: /, '')}`)
      : error;
  }
}

/** By its tag, so that a value of another frame counts. */
export const hasTag = (value: unknown, tag: RegExp): boolean => tag.test({}.toString.call(value).slice(8, -1));

/** A Vue ref stands for its value, as it does in a template. */
export function unref(value: unknown): unknown {
  const ref = value as { __v_isRef?: boolean; value: unknown } | undefined;
  return ref?.__v_isRef ? ref.value : value;
}

export function readText(given: unknown): string {
  const value = unref(given);
  return /string|boolean|bigint/.test(typeof value) || Number.isFinite(value) ? String(value) : refuse('must be text');
}

export const readList = <Out>(value: unknown, read: (item: unknown) => Out): Out[] =>
  Array.isArray(value)
    ? Array.from(value, (item, index) => within(`item ${index}`, () => read(unref(item))))
    : refuse('must be an array');

export function readRecord(value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value)) refuse('must be an object');
  if (!hasTag(value, /URLSearchParams|Headers|FormData/)) return value as Record<string, unknown>;
  // These keep their entries out of sight of `Object.entries`.
  const record: Record<string, unknown> = {};
  (value as FormData).forEach((item, key) => (record[key] = item));
  return record;
}

/** Text as it is, and an object as JSON. */
export function readTextOrJson(given: unknown): string {
  const value = unref(given);
  if (Object(value) !== value) return String(value);
  try {
    return JSON.stringify(value, (_key, held: unknown) => {
      const part = unref(held);
      // JSON would write these as {} or drop them, and the data would be lost without a word.
      if (part instanceof Map || part instanceof Set || part instanceof Blob || typeof value === 'function') throw part;
      return part;
    });
  } catch {
    return refuse('must be text, or data that JSON can carry');
  }
}
