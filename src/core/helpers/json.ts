import { isPlainObject, isThenable } from '../values.js';
import { hasTag } from './tags.js';

/** Whether a class reads its data through getters, as `URLSearchParams` and a class with private fields do. */
function hasGetters(instance: object): boolean {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance));
  return Object.values(members).some((member) => member.get);
}

/**
 * Whether `JSON.stringify` would write this value without its data, as it writes `{}` for a `Map` or an `Error`.
 * Ask it in a replacer, which sees every part, and sees it after any `toJSON`.
 */
export function isLostInJson(value: unknown): boolean {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return false;
  // An iterator passes for a literal, but for its tag.
  if (isPlainObject(value) && hasTag(value, 'Object')) return false;
  // These may have keys of their own, such as an error's `code`, while their content is in none of them.
  if (value instanceof Error || isThenable(value) || hasTag(value, 'Error', 'Map', 'Set', 'Blob', 'File')) return true;
  if (typeof Event === 'function' && value instanceof Event) return true;
  // JSON writes what these wrap, and the numbers of a typed array.
  if (hasTag(value, 'String', 'Number', 'Boolean') || 'BYTES_PER_ELEMENT' in value) return false;
  if (Object.keys(value).length) return false;
  return !hasTag(value, 'Object') || hasGetters(value);
}
