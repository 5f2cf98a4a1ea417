// Makes the limits of a date picker agree with each other and with its start, so that no platform has to.
import type { Reconcile } from '../facts.js';
import { localText, pad, type DateKind } from './dates.js';

export const BEGIN_YEAR = 1900;
export const END_YEAR = 2100;

interface Limits {
  min?: string;
  max?: string;
  beginYear?: number;
  endYear?: number;
}

const later = (a: string, b: string): string => (a > b ? a : b);
const earlier = (a: string, b: string): string => (a < b ? a : b);
const yearOf = (date: string): number => Number(date.slice(0, 4));

/** How many years a picker offers beside a limit that lies beyond the default years. */
const SPARE_YEARS = 100;

/** A default year gives way, or `min: '1850-01-01'` would stop at 1900, and `max: '1850-01-01'` would leave no choice. */
function firstYear({ min, max, beginYear }: Limits): number {
  if (beginYear !== BEGIN_YEAR) return beginYear!;
  if (min) return 1;
  return max && yearOf(max) < BEGIN_YEAR ? Math.max(yearOf(max) - SPARE_YEARS, 1) : BEGIN_YEAR;
}

function lastYear({ min, max, endYear }: Limits): number {
  if (endYear !== END_YEAR) return endYear!;
  if (max) return 9999;
  return min && yearOf(min) > END_YEAR ? Math.min(yearOf(min) + SPARE_YEARS, 9999) : END_YEAR;
}

/** Where a year and a limit bound the same side, the narrower holds, and both then say it. */
function withYears(limits: Limits, { cut }: DateKind): Limits | undefined {
  const { min, max } = limits;
  const yearsStart = cut(`${pad(firstYear(limits), 4)}-01-01 00:00`);
  const yearsEnd = cut(`${pad(lastYear(limits), 4)}-12-31 23:59`);
  const first = later(min ?? yearsStart, yearsStart);
  const last = earlier(max ?? yearsEnd, yearsEnd);
  if (first > last) return undefined;
  return { beginYear: yearOf(first), endYear: yearOf(last), ...(min && { min: first }), ...(max && { max: last }) };
}

export const keepLimits =
  (kind: DateKind): Reconcile =>
  (params) => {
    const given = params as Limits & { datetime?: string };
    if (!given.min && !given.max) return { changes: {} };
    if (given.min && given.max && given.min > given.max) {
      return { key: 'min', reason: `must not be after max ${given.max}` };
    }

    const hasYears = kind.needs !== 'time';
    const changes = hasYears ? withYears(given, kind) : {};
    if (!changes) {
      const reason = `must leave a choice from beginYear ${given.beginYear} to endYear ${given.endYear}`;
      return { key: given.min ? 'min' : 'max', reason };
    }

    const { min, max } = { ...given, ...changes };
    const start = given.datetime ?? kind.cut(localText(new Date()));
    if (min && start < min) return { changes: { ...changes, datetime: min } };
    if (max && start > max) return { changes: { ...changes, datetime: max } };
    return { changes: { ...changes } };
  };
