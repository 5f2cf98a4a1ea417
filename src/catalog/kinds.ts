// The kinds of parameter that several modules use.
import * as z from 'zod/mini';
import type { Kind } from './fields.js';
import { hasTag, readList, readText, readTextOrJson, refuse } from './readers.js';

export type Text = string | number | boolean;

export const string = (): z.ZodMiniType<string> => z.string();
export const unknown = <Out>(): z.ZodMiniType<Out> => z.unknown() as z.ZodMiniType<Out>;

/**
 * Tells `z.toJSONSchema` what a reading has made sure of. zod's own ranges, arrays, unions and records would
 * check it once more, and add about 2 kB gzipped to every page.
 */
export function described<Out>(json: z.core.JSONSchema.BaseSchema): z.ZodMiniType<Out> {
  const type = unknown<Out>();
  type._zod.toJSONSchema = () => ({ ...json });
  return type;
}

export const strings = (): z.ZodMiniType<string[]> => described({ type: 'array', items: { type: 'string' } });

export const textsByName = (): z.ZodMiniType<Record<string, string>> =>
  described({ type: 'object', additionalProperties: { type: 'string' } });

export const text: Kind<Text, string> = { read: readText, type: string, takesEmpty: true };

export const isError = (value: unknown): value is Error => value instanceof Error || hasTag(value, /Error|Exception/);

/** Text for the user to read. An error gives its message, so that `.catch(quick.ui.toast)` works. */
export const words: Kind<Text | Error, string> = {
  ...text,
  read: (value) => readText(isError(value) ? value.message : value),
};

export const textOrJson: Kind<unknown, string> = { read: readTextOrJson, type: string };

export const texts: Kind<readonly Text[], string[]> = { read: (value) => readList(value, readText), type: strings };

/** Takes one item for a list of one. */
export const oneOrMore = <In>(read: (item: unknown) => string): Kind<In | readonly In[], string[]> => ({
  read: (value) => (Array.isArray(value) ? readList(value, read) : [read(value)]),
  type: strings,
});

/** A list that cannot be empty, of items that are called `what`. */
export const atLeastOne = <In>({ read, type }: Kind<In, string[]>, what: string): Kind<In, string[]> => ({
  read(value) {
    const list = read(value) as string[];
    return list.length ? list : refuse(`must hold at least one ${what}`);
  },
  type,
});

export type Integer = Kind<number | `${number}`, number>;

/** A whole number. `adjust` may first bring a number to what the hosts make of it. */
export const integer = (
  minimum: number,
  maximum = 2 ** 31 - 1,
  adjust: (number: number) => number = Number,
): Integer => ({
  read(value) {
    const isNumber = typeof value === 'number' || (typeof value === 'string' && /^\s*[+-]?\d+(\.\d*)?\s*$/.test(value));
    const number = isNumber ? adjust(Number(value)) : NaN;
    return Number.isInteger(number) && number >= minimum && number <= maximum
      ? number
      : refuse(`must be a whole number from ${minimum} to ${maximum}`);
  },
  type: () => described({ type: 'integer', minimum, maximum }),
});

/** A time or a size may be the outcome of a sum, so a fraction is rounded. */
export const measure = (min: number, max?: number): Integer => integer(min, max, Math.round);

export const flag: Kind<boolean | 0 | 1 | '0' | '1', 0 | 1> = {
  read(value) {
    const match = /^\s*(?:(1|true)|0|false)\s*$/i.exec(typeof value === 'object' ? '' : String(value));
    return match ? (match[1] ? 1 : 0) : value;
  },
  type: () => z.literal([0, 1], 'must be true, false, 1 or 0'),
};

export const oneOf = <const Choice extends string>(...choices: Choice[]): Kind<Choice, Choice> => ({
  read: (value) => value,
  type: () => z.literal(choices, `must be ${choices.join(' or ')}`),
});
