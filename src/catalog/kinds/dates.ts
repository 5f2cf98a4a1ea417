// The parameters that hold a day or a time. Each becomes a part of `yyyy-MM-dd HH:mm`, which sorts as text.
import { hasTag } from '../../core/helpers/index.js';
import type { Kind } from './fields.js';
import { refuse } from './readers.js';
import { string } from './text.js';

const DATE = /^(\d{4}) ?[-/.年] ?(\d\d?)(?: ?[-/.月] ?(\d\d?)(?!:|\d) ?[日号]?| ?月)?/;
const TIME = /^[T ]*(\d\d?) ?[:时点] ?(\d\d?)分?(?::([0-5]?\d|60)(?:[.,]\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

type Needs = 'month' | 'day' | 'time';

const EXAMPLES = { month: '2024-03', day: '2024-03-05', time: '14:30' };

/** No date has more characters. `normalize` takes quadratic time over a run of accents, so it gets no long text. */
const LONGEST = 200;

export const pad = (number: number, width = 2): string => String(number).padStart(width, '0');

/** `yyyy-MM-dd HH:mm`, on the device's clock. */
export function localText(date: Date): string {
  const hasFourDigitYear = date.getFullYear() >= 0 && date.getFullYear() <= 9999;
  if (!hasFourDigitYear) refuse('must be a valid date');
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

/**
 * Reads a written date as `yyyy-MM-dd HH:mm`. Only one that names its zone is converted: any other
 * never meets `Date`, whose parser would move it by a day west of Greenwich.
 */
function readWritten(written: string, needs: Needs, timeIfAbsent: string): string {
  if (/^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(written)) refuse('is ambiguous: write the year first, as in 2024-03-05');
  const [date = '', ...dateParts] = DATE.exec(written) || [];
  const rest = written.slice(date.length);
  const [time, hourText, minuteText, , zone] = TIME.exec(rest) || [];
  const found = { month: date, day: dateParts[2], time };
  if (!found[needs] || (rest && !time)) refuse(`must be written like ${EXAMPLES[needs]}`);

  const [year = 2000, month = 1, day = 1] = dateParts.filter(Boolean).map(Number);
  const [hour, minute] = [Number(hourText || 0), Number(minuteText || 0)];
  if (month < 1 || month > 12) refuse(`is no real date: there is no month ${month}`);
  const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day < 1 || day > days) refuse(`is no real date: ${year}-${pad(month)} has ${days} days`);
  if (hour > 23 || minute > 59) refuse('is no real time: a day runs from 00:00 to 23:59');

  const clock = time ? `${pad(hour)}:${pad(minute)}` : timeIfAbsent;
  const plain = `${pad(year, 4)}-${pad(month)}-${pad(day)} ${clock}`;
  if (!zone) return plain;
  if (!date) refuse('must have a date, as it names a time zone');
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_zone, hours, minutes = '00') => `${hours}:${minutes}`);
  return localText(new Date(plain.replace(' ', 'T') + offset));
}

/** A month, a day, a time, or a day with a time. */
export interface DateKind extends Kind<string | Date, string> {
  /** The smallest unit that must be written. */
  readonly needs: Needs;
  /** Takes this kind's part of `yyyy-MM-dd HH:mm`. */
  readonly cut: (whole: string) => string;
}

function dateKind(needs: Needs, cut: DateKind['cut'], timeIfAbsent = '00:00'): DateKind {
  return {
    read(value) {
      if (hasTag(value, 'Date')) return cut(localText(value as Date));
      if (typeof value !== 'string') refuse('must be text or a Date');
      const spaced = value.trim().replace(/\s+/g, ' ');
      if (spaced.length > LONGEST) refuse(`must be written like ${EXAMPLES[needs]}`);
      // NFKC turns the full-width digits and signs of a Chinese keyboard into ASCII.
      const written = spaced.normalize('NFKC');
      return written ? cut(readWritten(written, needs, timeIfAbsent)) : undefined;
    },
    type: string,
    needs,
    cut,
  };
}

export const month = dateKind('month', (whole) => whole.slice(0, 'yyyy-MM'.length));
export const date = dateKind('day', (whole) => whole.slice(0, 'yyyy-MM-dd'.length));
export const time = dateKind('time', (whole) => whole.slice('yyyy-MM-dd '.length));
export const dateTime = dateKind('day', (whole) => whole);

/** For an upper limit: a day without a time includes all of that day. */
export const lastDateTime = dateKind('day', (whole) => whole, '23:59');
