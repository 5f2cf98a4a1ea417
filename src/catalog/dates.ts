import type { Kind } from './fields.js';
import { string } from './kinds.js';
import { hasTag, refuse } from './readers.js';

const DATE = /^(\d{4}) ?[-/.年] ?(\d\d?)(?: ?[-/.月] ?(\d\d?)(?!:|\d) ?[日号]?| ?月)?/;
const TIME = /^[T ]*(\d\d?) ?[:时点] ?(\d\d?)分?(?::([0-5]?\d|60)(?:[.,]\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

const pad = (number: number, width = 2): string => String(number).padStart(width, '0');

/** `yyyy-MM-dd HH:mm`, on the device's clock. */
function localText(date: Date): string {
  if (Number.isNaN(date.getTime())) refuse('must be a valid date');
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}`;
}

/**
 * Reads a written date as `yyyy-MM-dd HH:mm`. Only one that names its zone is converted: any other
 * never meets `Date`, whose parser would move it by a day west of Greenwich.
 */
function readText(written: string, needs: 'month' | 'day' | 'time'): string {
  if (/^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(written)) refuse('is ambiguous: write the year first, as in 2024-03-05');
  const [date = '', ...dateParts] = DATE.exec(written) || [];
  const rest = written.slice(date.length);
  const [time, hourText, minuteText, , zone] = TIME.exec(rest) || [];
  const complete = needs === 'time' ? time : needs === 'day' ? dateParts[2] : date;
  if (!complete || (rest && !time)) {
    refuse(`must be written like ${{ month: '2024-03', day: '2024-03-05', time: '14:30' }[needs]}`);
  }

  const [year = 2000, month = 1, day = 1] = dateParts.filter(Boolean).map(Number);
  const [hour, minute] = [Number(hourText || 0), Number(minuteText || 0)];
  if (month < 1 || month > 12) refuse(`is no real date: there is no month ${month}`);
  const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day < 1 || day > days) refuse(`is no real date: ${year}-${pad(month)} has ${days} days`);
  if (hour > 23 || minute > 59) refuse('is no real time: a day runs from 00:00 to 23:59');

  const plain = `${pad(year, 4)}-${pad(month)}-${pad(day)} ${pad(hour)}:${pad(minute)}`;
  if (!zone) return plain;
  if (!date) refuse('must have a date, as it names a time zone');
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_zone, hours, minutes = '00') => `${hours}:${minutes}`);
  return localText(new Date(plain.replace(' ', 'T') + offset));
}

/** An empty text means now, and gives `undefined`. */
const kind = (needs: 'month' | 'day' | 'time', start: number, end: number): Kind<string | Date, string> => ({
  read(value) {
    if (hasTag(value, /^Date$/)) return localText(value as Date).slice(start, end);
    if (typeof value !== 'string') refuse('must be text or a Date');
    // NFKC turns the full-width digits and signs of a Chinese keyboard into ASCII.
    const written = value.normalize('NFKC').trim().replace(/\s+/g, ' ');
    return written ? readText(written, needs).slice(start, end) : undefined;
  },
  type: string,
});

export const month = kind('month', 0, 7);
export const date = kind('day', 0, 10);
export const dateTime = kind('day', 0, 16);
export const time = kind('time', 11, 16);
