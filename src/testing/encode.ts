import { redactText } from '../../middleware/helpers/redact.js';
import { isSecretArg, REDACTED, type KeyTest } from '../../middleware/helpers/secrets.js';
import type { Json } from './tape.js';

const DEEPEST = 200;

/** What JSON cannot carry stands on a tape as `{ $type, value }`. */
const tagged = ($type: string, value?: Json): Json => (value === undefined ? { $type } : { $type, value });

/**
 * A JSON copy of any value. Never throws. A secret keeps its shape, but loses its texts and numbers.
 *
 * @param isHidden Whether all of the value is secret.
 */
export function encode(root: unknown, isSecret?: KeyTest, isHidden = false): Json {
  const parents = new Set<unknown>();

  function fields(source: object, hidden: boolean): Record<string, Json> {
    // A spread, because assigning would lose a key named __proto__.
    const copy: Record<string, unknown> = { ...source };
    for (const [key, part] of Object.entries(copy)) {
      if (part === undefined) delete copy[key];
      else copy[key] = visit(part, hidden || !!isSecret?.(key));
    }
    for (const symbol of Object.getOwnPropertySymbols(copy)) Reflect.deleteProperty(copy, symbol);
    return copy as Record<string, Json>;
  }

  function object(value: object, hidden: boolean): Json {
    const tag = Object.prototype.toString.call(value);
    if (Array.isArray(value)) return Array.from(value, (part) => visit(part, hidden));
    if (tag === '[object Date]') return tagged('date', (value as Date).toJSON());
    if (value instanceof Error || tag === '[object Error]') {
      const { name, message, code } = value as Error & { code?: unknown };
      const details = fields({ ...value, message: String(message), stack: undefined }, hidden);
      // What tells one error from another stays, even where `name` or `code` is a secret key.
      return tagged('error', { ...details, name: String(name), ...(code != null && { code: visit(code, false) }) });
    }
    if (value instanceof Map)
      return tagged(
        'map',
        [...value].map((pair) => entry(pair, hidden)),
      );
    if (value instanceof Set) return tagged('set', visit([...value], hidden));
    if (tag === '[object ArrayBuffer]' || tag === '[object Uint8Array]') {
      const bytes = hidden ? [] : Array.from(new Uint8Array(value as ArrayBuffer));
      return tagged(tag === '[object ArrayBuffer]' ? 'buffer' : 'bytes', bytes);
    }
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return visit(toJSON.call(value), hidden);
    if (tag !== '[object Object]') return tagged('opaque', tag);
    const copy = fields(value, hidden);
    return '$type' in copy ? tagged('object', copy) : copy;
  }

  function entry([key, part]: [unknown, unknown], hidden: boolean): Json {
    return [visit(key, false), visit(part, hidden || (typeof key === 'string' && !!isSecret?.(key)))];
  }

  function visit(value: unknown, hidden: boolean): Json {
    if (value === undefined) return tagged('undefined');
    if (value === null || typeof value === 'boolean') return value;
    if (typeof value === 'string') return hidden ? REDACTED : isSecret ? redactText(value, isSecret) : value;
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (hidden) return tagged('redacted');
      // Adding 0 turns -0 into the 0 that JSON would make of it.
      return Number.isFinite(value) ? (value as number) + 0 : tagged(typeof value, String(value));
    }
    if (typeof value !== 'object') return tagged('opaque', `[${typeof value}]`);
    if (parents.has(value)) return tagged('opaque', '[circular]');
    if (parents.size >= DEEPEST) return tagged('opaque', '[too deep]');
    parents.add(value);
    try {
      return object(value, hidden);
    } catch {
      // A getter or a toJSON threw.
      return tagged('opaque', '[unreadable]');
    } finally {
      parents.delete(value);
    }
  }

  return visit(root, isHidden && !!isSecret);
}

export function encodeArgs(api: string, args: unknown[], isSecret?: KeyTest): Json[] {
  return args.map((arg) => encode(arg, isSecret, isSecretArg(api, arg)));
}
