// What a date or time picker lets the user choose. Dates and times are text of a fixed width, so `<` compares them.

/** Both ends are included, and `start` lies between them. */
export interface Range {
  min: string;
  max: string;
  start: string;
}

/** An `<input>` of this type, or the wheels that stand in for one. */
export interface DateField {
  type: 'date' | 'month' | 'time';
  name: string;
}

/** The elements for a picker's fields, and the way to read their value as one text. */
export interface DateControls {
  elements: HTMLElement[];
  read(): string;
}

interface Limits {
  datetime?: string;
  min?: string;
  max?: string;
}

interface Years {
  beginYear: number;
  endYear: number;
}

export const pad = (number: number, width: number): string => String(number).padStart(width, '0');

/** On the device's clock. */
function now(): { month: string; date: string; time: string } {
  const moment = new Date();
  const month = `${pad(moment.getFullYear(), 4)}-${pad(moment.getMonth() + 1, 2)}`;
  const time = `${pad(moment.getHours(), 2)}:${pad(moment.getMinutes(), 2)}`;
  return { month, date: `${month}-${pad(moment.getDate(), 2)}`, time };
}

/** A start outside the range moves to its nearer end. */
function range(min: string, max: string, start: string): Range {
  if (start < min) return { min, max, start: min };
  if (start > max) return { min, max, start: max };
  return { min, max, start };
}

// The catalogue has already narrowed `min` and `max` to the years, so a year counts only on a side that has no limit.

export const monthRange = ({ min, max, datetime, beginYear, endYear }: Limits & Years): Range =>
  range(min ?? `${pad(beginYear, 4)}-01`, max ?? `${pad(endYear, 4)}-12`, datetime ?? now().month);

export const dateRange = ({ min, max, datetime, beginYear, endYear }: Limits & Years): Range =>
  range(min ?? `${pad(beginYear, 4)}-01-01`, max ?? `${pad(endYear, 4)}-12-31`, datetime ?? now().date);

export const timeRange = ({ min, max, datetime }: Limits): Range =>
  range(min ?? '00:00', max ?? '23:59', datetime ?? now().time);

export function dateTimeRange({ min, max, datetime, beginYear, endYear }: Limits & Years): Range {
  const [date, time = now().time] = datetime?.split(' ') ?? [];
  // A start outside the years moves to the nearer day, and keeps its time.
  const days = dateRange({ datetime: date, beginYear, endYear });
  return range(min ?? `${days.min} 00:00`, max ?? `${days.max} 23:59`, `${days.start} ${time}`);
}
