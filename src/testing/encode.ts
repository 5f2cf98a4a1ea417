import { redactKeys, redactText } from '../../middleware/helpers/redact-text.js';
import { holdsSecret, isSecretArg, REDACTED, type KeyTest } from '../../middleware/helpers/secrets.js';
import { hasTag } from '../core/helpers/index.js';
import type { Json } from './tape.js';

const DEEPEST = 200;

/** About how many characters of JSON one field or list item takes, and one byte. */
const ITEM_SIZE = 16;
const BYTE_SIZE = 4;

/** A text this short is kept even past the limit, so that a large field does not cost its neighbours. */
const SHORT_TEXT = 100;

/** Opens the description that stands for a value past the limit. */
export const TOO_LARGE = '[too large';

export interface Encoding {
  /** Without it, nothing is hidden. */
  readonly isSecret?: KeyTest;
  /** About how many characters of JSON are kept of one value. Default: all. */
  readonly maxSize?: number;
}

/** What JSON cannot carry stands on a tape as `{ $type, value }`. */
const tagged = ($type: string, value?: Json): Json => (value === undefined ? { $type } : { $type, value });

/**
 * A JSON copy of any value. Never throws. A secret keeps its shape, but loses its texts and numbers.
 *
 * @param isAllSecret Whether the whole value is a secret, whatever its keys.
 */
export function encode(root: unknown, { isSecret, maxSize = Infinity }: Encoding = {}, isAllSecret = false): Json {
  /** The objects that the current value is in, the nearest last. */
  const parents: object[] = [];
  let room = maxSize;

  const tooLarge = (size: string): Json => tagged('opaque', `${TOO_LARGE}: ${size}, and maxSize is ${maxSize}]`);

  function visitField(owner: object, key: string, value: unknown, isHidden: boolean): Json {
    const parent = parents[parents.length - 2];
    return visit(value, isHidden || (!!isSecret && holdsSecret(owner, key, parent, isSecret)));
  }

  function encodeFields(source: object, isHidden: boolean): Record<string, Json> {
    // A spread, because assigning would lose a key named __proto__.
    const copy: Record<string, unknown> = { ...source };
    for (const [key, value] of Object.entries(copy)) {
      if (value === undefined) delete copy[key];
      else copy[key] = visitField(source, key, value, isHidden);
    }
    for (const symbol of Object.getOwnPropertySymbols(copy)) Reflect.deleteProperty(copy, symbol);
    const fields = copy as Record<string, Json>;
    return isSecret ? redactKeys(fields, (key) => redactText(key, isSecret)) : fields;
  }

  function encodeError(error: Error & { code?: unknown }, isHidden: boolean): Json {
    const { name, message, code } = error;
    const fields = encodeFields({ ...error, message: String(message), stack: undefined }, isHidden);
    // The name and the code tell one error from another, so they stay even if a team's `redact` lists them.
    return tagged('error', { ...fields, name: String(name), ...(code != null && { code: visit(code, false) }) });
  }

  function encodeBytes(source: ArrayBuffer | Uint8Array, isHidden: boolean): Json {
    const $type = hasTag(source, 'ArrayBuffer') ? 'buffer' : 'bytes';
    if (isHidden) return { $type, value: [], redacted: true };
    if (source.byteLength * BYTE_SIZE > room) return tooLarge(`${source.byteLength} bytes`);
    room -= source.byteLength * BYTE_SIZE;
    return tagged($type, Array.from(new Uint8Array(source)));
  }

  function encodeText(text: string): Json {
    if (text.length > Math.max(room, SHORT_TEXT)) return tooLarge(`${text.length} characters`);
    room -= text.length;
    return isSecret ? redactText(text, isSecret) : text;
  }

  function encodeItems(value: object, isHidden: boolean): Json {
    if (Array.isArray(value)) return Array.from(value, (item, at) => visitField(value, String(at), item, isHidden));
    if (value instanceof Set) {
      const items = Array.from(value, (item) => visit(item, isHidden));
      return tagged('set', items);
    }
    if (value instanceof Map) {
      const hides = (key: unknown): boolean => isHidden || (typeof key === 'string' && !!isSecret?.(key));
      const pairs = Array.from(value, ([key, item]) => [visit(key, false), visit(item, hides(key))]);
      return tagged('map', pairs);
    }
    const fields = encodeFields(value, isHidden);
    return '$type' in fields ? tagged('object', fields) : fields;
  }

  function encodeObject(value: object, isHidden: boolean): Json {
    if (hasTag(value, 'Date')) return tagged('date', (value as Date).toJSON());
    if (value instanceof Error || hasTag(value, 'Error')) return encodeError(value as Error, isHidden);
    if (hasTag(value, 'ArrayBuffer', 'Uint8Array')) return encodeBytes(value as Uint8Array, isHidden);
    const count = countOf(value);
    if (count === undefined) {
      const { toJSON } = value as { toJSON?: unknown };
      if (typeof toJSON === 'function') return visit(toJSON.call(value), isHidden);
      return tagged('opaque', Object.prototype.toString.call(value));
    }
    room -= count * ITEM_SIZE;
    if (room < 0) return tooLarge(`${count} items`);
    const keysSize = hasTag(value, 'Object') ? sizeOfLongKeys(value) : 0;
    if (keysSize > room) return tooLarge(`keys of ${keysSize} characters`);
    room -= keysSize;
    const json = encodeItems(value, isHidden);
    // If the room ran out among its items, one description is shorter than one for each. The outermost object stays,
    // for its other fields.
    const isKept = room >= 0 || (parents.length === 1 && hasTag(value, 'Object'));
    return isKept ? json : tooLarge(`${count} items`);
  }

  function visit(value: unknown, isHidden: boolean): Json {
    if (value === undefined) return tagged('undefined');
    if (value === null || typeof value === 'boolean') return value;
    if (typeof value === 'string') return isHidden ? REDACTED : encodeText(value);
    if (typeof value === 'number' || typeof value === 'bigint') return encodeNumber(value, isHidden);
    if (typeof value !== 'object') return tagged('opaque', `[${typeof value}]`);
    if (parents.includes(value)) return tagged('opaque', '[circular]');
    if (parents.length >= DEEPEST) return tagged('opaque', '[too deep]');
    parents.push(value);
    try {
      return encodeObject(value, isHidden);
    } catch {
      // A getter, a toJSON or a team's test of keys threw.
      return tagged('opaque', '[unreadable]');
    } finally {
      parents.pop();
    }
  }

  return visit(root, isAllSecret && !!isSecret);
}

/** How many items a list, a set, a map or a plain object has. Anything else has no count. */
function countOf(value: object): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  const hasToJson = typeof (value as { toJSON?: unknown }).toJSON === 'function';
  return hasTag(value, 'Object') && !hasToJson ? Object.keys(value).length : undefined;
}

/** `ITEM_SIZE` allows for a short key only. */
const sizeOfLongKeys = (value: object): number =>
  Object.keys(value).reduce((size, { length }) => (length > SHORT_TEXT ? size + length : size), 0);

function encodeNumber(value: number | bigint, isHidden: boolean): Json {
  if (isHidden) return tagged('redacted');
  if (!Number.isFinite(value)) return tagged(typeof value, String(value));
  // JSON writes -0 as 0.
  return value === 0 ? 0 : (value as number);
}

export function encodeArgs(api: string, args: unknown[], encoding?: Encoding): Json[] {
  return args.map((arg) => encode(arg, encoding, isSecretArg(api, arg)));
}
