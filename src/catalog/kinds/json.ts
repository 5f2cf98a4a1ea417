// The parameters that travel as JSON, or as text by name.
import * as z from 'zod/mini';
import { hasTag, isLostInJson, unref } from '../../core/helpers/index.js';
import { issuesOf, type Kind } from './fields.js';
import { aboutPart, isRecord, refuse } from './readers.js';
import { isError, string } from './text.js';

const NOT_JSON = 'must be text, or data that JSON can carry';
const NOT_AN_OBJECT = 'must be an object';

/** Gives `undefined` for a function, a cycle, and data that holds what JSON would lose, such as a `Map`. */
export function toJson(value: unknown, replace = (part: unknown): unknown => part): string | undefined {
  try {
    return JSON.stringify(value, (_key, held: unknown) => {
      const part = replace(unref(held));
      if (isLostInJson(part)) throw new TypeError('JSON would lose this part');
      return part;
    });
  } catch {
    return undefined;
  }
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/**
 * As `toJson`, for the data that one page gives another. A team's own platform may carry an `Error` or an `ArrayBuffer`
 * whole, so of what JSON would lose, only a `Map`, a `Set` and a `Blob` give `undefined`. `lossIn` warns of the rest.
 */
export function toLossyJson(value: unknown): string | undefined {
  const isLetThrough = (part: unknown): boolean => isLostInJson(part) && !hasTag(part, 'Map', 'Set', 'Blob', 'File');
  return toJson(value, (part) => (isLetThrough(part) ? JSON.parse(JSON.stringify(part)) : part));
}

/** A warning for the valid parameter `key`, if it holds what JSON would lose. */
export function lossIn(key: string, value: unknown): string | undefined {
  if (isPrimitive(value) || toJson(value) !== undefined) return undefined;
  return `${key} holds what JSON would lose, such as an Error or an ArrayBuffer, and most hosts send it as JSON`;
}

/** Text as it is, and an object as JSON. `part` names the value in a refusal, if it is only a part of a parameter. */
export function readTextOrJson(given: unknown, part?: string, write: typeof toLossyJson = toJson): string {
  const value = unref(given);
  if (isPrimitive(value)) return String(value);
  return write(value) ?? refuse(part === undefined ? NOT_JSON : aboutPart(part, NOT_JSON));
}

export const textOrJson: Kind<unknown, string> = { read: (value) => readTextOrJson(value), type: string };

/** Anything, for a developer to read. What JSON would lose is named: "TypeError: No network", "[object Promise]". */
export const debugText: Kind<unknown, string> = {
  read(value) {
    if (isPrimitive(value) || isError(value)) return String(value);
    return toJson(value, (part) => (isLostInJson(part) ? String(part) : part)) ?? refuse(NOT_JSON);
  },
  type: string,
};

/** JSON writes `null` for these, or leaves them out. */
export const hasNoJsonForm = (value: unknown): boolean =>
  typeof value === 'function' || typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value));

/**
 * Gives what `JSON.stringify` makes of data that holds a `NaN`, a function or a ref, which some hosts would refuse.
 * Other data stays as it is, also if JSON cannot carry it: a host that is reached in another way may.
 */
function readData(value: unknown): unknown {
  let differs = false;
  try {
    const json = JSON.stringify([value], (_key, held: unknown) => {
      const part = unref(held);
      if (isLostInJson(part)) throw new TypeError('JSON would lose this part');
      differs ||= part !== held || hasNoJsonForm(part);
      return part;
    });
    return differs ? ((JSON.parse(json) as unknown[])[0] ?? undefined) : value;
  } catch {
    return value;
  }
}

export const anyData: Kind<unknown, unknown> = { read: readData, type: z.unknown, takesEmpty: true };

/**
 * Lets `type` judge a value, and passes on the value itself. zod would pass on a copy, which has neither the `toJSON`
 * of an instance nor a key named `__proto__`. `description` stands for the type in a JSON Schema.
 */
function uncopied<Out>(type: z.ZodMiniType<Out>, description: z.core.GlobalMeta): z.ZodMiniType<Out> {
  const judge = z.superRefine((value, { issues }) => void issues.push(...issuesOf(type, value)));
  return z.unknown().check(judge, z.meta(description)) as z.ZodMiniType<Out>;
}

const anyObject = (): z.ZodMiniType<Record<string, unknown>> =>
  uncopied(z.looseObject({}, NOT_AN_OBJECT), { type: 'object' });

export const textsByName = (error = NOT_AN_OBJECT): z.ZodMiniType<Record<string, string>> =>
  uncopied(z.record(z.string(), string(), error), { type: 'object', additionalProperties: { type: 'string' } });

/** These keep their entries out of sight of `Object.entries`. */
function readEntries(value: unknown): unknown {
  if (!hasTag(value, 'URLSearchParams', 'Headers', 'FormData', 'Map')) return value;
  const record: Record<string, unknown> = {};
  (value as FormData).forEach((item, key) => (record[key] = item));
  return record;
}

/** The values for a query. They stay as they are, since each host writes its own query. */
export const queryData: Kind<object, Record<string, unknown>> = {
  read(given) {
    const value = readEntries(given);
    return isPrimitive(value) || toLossyJson(value) !== undefined ? value : refuse(NOT_JSON);
  },
  type: anyObject,
};

/** Fields or headers. An absent value is left out, and one that is an object becomes JSON. */
export const namedTexts: Kind<object, Record<string, string>> = {
  read(given) {
    const value = readEntries(given);
    if (!isRecord(value)) return value;
    if (isLostInJson(value)) refuse(NOT_JSON);
    const texts: Record<string, string> = {};
    for (const [key, item] of Object.entries(value)) {
      if (unref(item) != null) texts[key] = readTextOrJson(item, key);
    }
    return texts;
  },
  type: textsByName,
};

/** A `Date` is an object, but JSON writes it as text. */
function isObjectInJson(value: unknown): boolean {
  try {
    return !isPrimitive(JSON.parse(typeof value === 'string' ? value : toLossyJson(value)!));
  } catch {
    return false;
  }
}

/** An object or an array, or the JSON text of either. Text stays text, so that a long number keeps its digits. */
export const objectOrItsJson: Kind<object | string, Record<string, unknown> | unknown[] | string> = {
  read(value) {
    if (typeof value === 'string') return value.trim();
    if (isPrimitive(value)) return value;
    return toLossyJson(value) === undefined ? refuse(NOT_JSON) : readData(value);
  },
  type() {
    const error = 'must be an object, an array, or the JSON text of one';
    return z.union([anyObject(), z.array(z.unknown()), z.string()], error).check(z.refine(isObjectInJson, error));
  },
};
