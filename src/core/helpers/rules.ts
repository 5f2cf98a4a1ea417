import { isFunction, isPlainObject } from '../values.js';

/** What one option may be. An option that is `undefined` is absent, and passes unless it is `required`. */
export interface Rule {
  /** Continues "<option> must be". */
  readonly expected: string;
  test(value: unknown): unknown;
  readonly required?: boolean;
  /** For a check that is newer than its option: a program that worked without it gets a warning, and no error. */
  readonly onlyWarns?: boolean;
}

/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const ms = (least: number): Rule => ({
  expected: `a number of ms from ${least} to ${LONGEST_TIMER}`,
  test: (value) => typeof value === 'number' && value >= least && value <= LONGEST_TIMER,
});

/** The rules that several options share. */
export const rule = {
  anything: { expected: 'anything', test: () => true } as Rule,
  boolean: { expected: 'a boolean', test: (value) => typeof value === 'boolean' } as Rule,
  text: { expected: 'text', test: (value) => typeof value === 'string' } as Rule,
  function: { expected: 'a function', test: isFunction } as Rule,
  object: { expected: 'an object', test: isPlainObject } as Rule,
  array: { expected: 'an array', test: Array.isArray } as Rule,
  count: {
    expected: 'a whole number of at least 1',
    test: (value) => Number.isInteger(value) && (value as number) > 0,
  } as Rule,
  ms,
  timeLimit: {
    expected: 'a number of ms below 2^31, or Infinity',
    test: (value) => value === Infinity || ms(0).test(value),
  } as Rule,
  oneOf: (...choices: string[]): Rule => ({
    expected: choices.map((choice) => `'${choice}'`).join(' or '),
    test: (value) => choices.includes(value as string),
  }),

  required: (inner: Rule): Rule => ({ ...inner, required: true }),
  orNull: (inner: Rule): Rule => ({ ...inner, test: (value) => value === null || inner.test(value) }),
  onlyWarns: (inner: Rule): Rule => ({ ...inner, onlyWarns: true }),
};
