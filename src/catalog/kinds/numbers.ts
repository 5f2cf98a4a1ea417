import * as z from 'zod/mini';
import type { Kind } from './fields.js';

export type Integer = Kind<number | `${number}`, number>;

/** The most that a native `int` holds. */
export const LARGEST = 2 ** 31 - 1;

const DECIMAL = /^[+-]?\d+(\.\d*)?$/;

export const notInRange = (minimum: number, maximum = LARGEST): string =>
  `must be a whole number from ${minimum} to ${maximum}`;

/** A whole number. `adjust` may first bring a number to what the hosts make of it. */
export const integer = (minimum: number, maximum = LARGEST, adjust = (number: number): number => number): Integer => ({
  read(value) {
    const isNumber = typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value.trim()));
    return isNumber ? adjust(Number(value)) : value;
  },
  type() {
    const error = notInRange(minimum, maximum);
    // Without `abort`, a number beyond the safe integers would be reported twice.
    return z.int({ error, abort: true }).check(z.gte(minimum, error), z.lte(maximum, error));
  },
});

/** A time or a size may be the outcome of a sum, so a fraction is rounded. */
export const measure = (minimum: number): Integer => integer(minimum, LARGEST, Math.round);

/** The Android container takes any smaller number for `minimum`. */
export const atLeast = (minimum: number): Integer => integer(minimum, LARGEST, (number) => Math.max(minimum, number));

const NOT_A_FLAG = 'must be true, false, 1 or 0';

function readFlag<Out>(value: unknown, yes: Out, no: Out): unknown {
  const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (word === 'true' || word === '1') return yes;
  if (word === 'false' || word === '0') return no;
  return value;
}

/** Yes or no, as the 1 or 0 that the containers read. */
export const flag: Kind<boolean | 0 | 1 | '0' | '1', 0 | 1> = {
  read: (value) => readFlag(value, 1, 0),
  type: () => z.literal([0, 1], NOT_A_FLAG),
  takesPromise: true,
};

/** Yes or no, for a parameter that no container reads. */
export const boolean: Kind<boolean | 0 | 1 | '0' | '1', boolean> = {
  read: (value) => readFlag(value, true, false),
  type: () => z.boolean(NOT_A_FLAG),
};
