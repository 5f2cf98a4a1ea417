import { QuickError } from '../../src/core/index.js';

/** Refuses a faulty option when the stage is made, rather than at its first call. */
export function checkOption(ok: boolean, name: string, expected: string, value: unknown): void {
  if (ok) return;
  const received =
    typeof value === 'string' ? `"${value}"` : Object(value) === value ? `a value of type ${typeof value}` : value;
  throw new QuickError('invalid-definition', `${name} must be ${expected}, received ${String(received)}`);
}

/** A timer set for longer than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function checkDelay(name: string, ms: number, least: number): void {
  const ok = typeof ms === 'number' && ms >= least && ms <= LONGEST_TIMER;
  checkOption(ok, name, `a number of ms from ${least} to ${LONGEST_TIMER}`, ms);
}

export function checkCount(name: string, count: number): void {
  checkOption(Number.isInteger(count) && count > 0, name, 'a whole number of at least 1', count);
}

/** Catches `retry(3)`. */
export function checkOptions(name: string, options: unknown): void {
  checkOption(typeof options === 'object' && !!options, `the options of ${name}`, 'an object', options);
}
