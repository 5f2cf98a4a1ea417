// The one way to check options, so that a fault shows where it was written and not at the first call.
import { QuickError, type ErrorKind } from '../errors.js';
import { isPlainObject } from '../values.js';
import { nearMiss } from './near-miss.js';
import type { Rule } from './rules.js';

/** A rule for every key of `Options`. A key that is not here is unknown. */
export type Rules<Options = Record<string, unknown>> = { readonly [Key in keyof Options]-?: Rule };

export interface Checking {
  /** Of the error. Default `invalid-definition`. */
  kind?: ErrorKind;
  /**
   * What a key without a rule gets.
   * - `warn`, the default: a warning;
   * - `refuse`: an error;
   * - `allow`: a warning only if it is a near miss of a known key that is absent, as people may add keys of their own.
   */
  otherKeys?: 'warn' | 'refuse' | 'allow';
  /** What options that are no object get. Default `refuse`; `warn` is for a function that was released ignoring them. */
  nonObject?: 'refuse' | 'warn';
  /** Default `console.warn`. Code that has an instance passes its `warn`, which the log level can silence. */
  warn?: (message: string) => void;
}

const warnInConsole = (message: string): void => console.warn(message);

/** An object is named by its type alone, as it may be large or hold a secret. */
function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return 'an array';
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

/**
 * Checks one value that was given to `owner`, a function or an API.
 *
 * @example checkValue('timeout', 'ms', ms, rule.required(rule.ms(1)))
 */
export function checkValue(owner: string, name: string, value: unknown, rule: Rule, checking: Checking = {}): void {
  if (value === undefined ? !rule.required : rule.test(value)) return;
  const { kind = 'invalid-definition', warn = warnInConsole } = checking;
  const reason = `${name} must be ${rule.expected}, received ${describe(value)}`;
  if (rule.onlyWarns) warn(`${owner}: ${reason}`);
  else throw new QuickError(kind, reason, { api: owner });
}

/** Checks the keys of an object for a misspelling, and reads none of its values. */
export function checkKeys(owner: string, given: object, known: readonly string[], checking: Checking = {}): void {
  const { kind = 'invalid-definition', otherKeys = 'warn', warn = warnInConsole } = checking;
  for (const key of Object.keys(given)) {
    if (known.includes(key)) continue;
    const meant = nearMiss(key, otherKeys === 'allow' ? known.filter((name) => !(name in given)) : known);
    const advice = meant ? `Did you mean "${meant}"?` : `It takes ${known.join(', ') || 'no options'}.`;
    if (otherKeys === 'refuse') throw new QuickError(kind, `"${key}" is not an option. ${advice}`, { api: owner });
    if (meant || otherKeys === 'warn') warn(`${owner}: "${key}" is ignored. ${advice}`);
  }
}

const OPTIONS: Rule = { expected: 'an object', test: (value) => typeof value === 'object' && value, required: true };

/**
 * Checks an object of options that was given to `owner`: each value by its rule, and each key for a misspelling.
 *
 * @example checkOptions('retry', options, { attempts: rule.count, when: rule.function })
 */
export function checkOptions(owner: string, options: unknown, rules: Rules, checking: Checking = {}): void {
  checkValue(owner, 'the options', options, { ...OPTIONS, onlyWarns: checking.nonObject === 'warn' }, checking);
  if (!OPTIONS.test(options)) return;
  const given = options as Record<string, unknown>;
  // The fields of a class are its own business.
  if (isPlainObject(given)) checkKeys(owner, given, Object.keys(rules), checking);
  for (const [key, rule] of Object.entries(rules)) checkValue(owner, key, given[key], rule, checking);
}
