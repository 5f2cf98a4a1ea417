import { isPlainObject, QuickError } from '../core/index.js';
import type { Json } from './tape.js';

type Fields = Record<string, Json>;

function decodeFields(source: Fields): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...source };
  for (const key of Object.keys(source)) copy[key] = decode(source[key]);
  return copy;
}

const STANDARD_ERRORS = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];

function decodeError(source: Fields): Error {
  const { name, message, ...rest } = decodeFields(source);
  if (name === 'QuickError') return Object.assign(new QuickError('host', String(message)), rest);
  const Standard = STANDARD_ERRORS.find((type) => type.name === name);
  const error = Object.assign(new (Standard ?? Error)(String(message)), rest);
  if (error.name !== name) error.name = String(name);
  return error;
}

const ISO =
  /^([+-]\d{6}|\d{4})-?(\d\d)-?(\d\d)[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|([+-]\d\d):?(\d\d)?)$/i;

/** Engines agree on one spelling of ISO 8601 only, so the others are rewritten to it. */
function decodeDate(text: string): Date {
  const [, year, month, day, hour, minute = '00', second = '00', fraction = '', zoneHour = '+00', zoneMinute = '00'] =
    ISO.exec(text) ?? [];
  const ms = fraction.padEnd(3, '0').slice(0, 3);
  const made = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}.${ms}${zoneHour}:${zoneMinute}`);
  if (year && !isNaN(made.getTime())) return made;
  throw new TypeError(
    `${JSON.stringify({ $type: 'date', value: text })} is not an ISO date and time with a zone, such as 2025-03-01T13:30:00+05:30`,
  );
}

/** Makes a fresh value from what `encode` wrote. Throws on a tag that it cannot read. */
export function decode(json: Json | undefined): unknown {
  if (Array.isArray(json)) return json.map(decode);
  if (typeof json !== 'object' || !json) return json;
  if (!('$type' in json)) return decodeFields(json);

  const { $type, value } = json;
  if ($type === 'undefined') return undefined;
  if ($type === 'redacted') return 0;
  if ($type === 'date' && value === null) return new Date(NaN);
  if (typeof value === 'string') {
    if ($type === 'opaque') return value;
    if ($type === 'date') return decodeDate(value);
    if ($type === 'number' && /^(NaN|-?Infinity)$/.test(value)) return Number(value);
    if ($type === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
  } else if (Array.isArray(value)) {
    if ($type === 'set') return new Set(value.map(decode));
    if ($type === 'map' && value.every(Array.isArray)) return new Map(value.map(decode) as [unknown, unknown][]);
    if (($type === 'bytes' || $type === 'buffer') && value.every(Number.isInteger)) {
      const bytes = new Uint8Array(value as number[]);
      return $type === 'bytes' ? bytes : bytes.buffer;
    }
  } else if (isPlainObject(value)) {
    if ($type === 'object') return decodeFields(value);
    if ($type === 'error' && typeof value.name === 'string' && typeof value.message === 'string')
      return decodeError(value);
  }
  throw new TypeError(`${JSON.stringify(json).slice(0, 80)} is not a tagged value`);
}
