import { element } from '../dom.js';
import type { Labels, Unit } from '../labels.js';
import { ONE_LINE } from '../parts.js';
import { pad, type DateControls, type DateField, type Range } from './ranges.js';
import { wheel, wheelGroup, type Column } from './wheel.js';

const UNITS: Record<DateField['type'], Unit[]> = {
  date: ['year', 'month', 'day'],
  month: ['year', 'month'],
  time: ['hour', 'minute'],
};

/** The numbers on a wheel that the range does not limit. The last day depends on the month. */
const WHOLE_WHEEL: Record<Unit, { first: number; last: number }> = {
  year: { first: 1, last: 9999 },
  month: { first: 1, last: 12 },
  day: { first: 1, last: 31 },
  hour: { first: 0, last: 23 },
  minute: { first: 0, last: 59 },
};

/** Room for 2024年 among five wheels. */
const YEAR_WHEEL = 'min-width:74px';
const CAPTION = `${ONE_LINE}font-size:14px;color:var(--_muted);`;

/** A wheel of the numbers from `first` to `last`. */
interface NumberWheel {
  readonly unit: Unit;
  readonly column: Column;
  first: number;
  last: number;
  /** What the user last turned it to. So the 31st comes back after the months have rolled past February. */
  wanted: number;
}

const valueOf = ({ first, column }: NumberWheel): number => first + column.selectedIndex;
const numbersOf = (text: string): number[] => text.split(/\D/).map(Number);
const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();

function textOf(type: DateField['type'], wheels: NumberWheel[]): string {
  const parts = wheels.map((each) => pad(valueOf(each), each.unit === 'year' ? 4 : 2));
  return parts.join(type === 'time' ? ':' : '-');
}

/** A group of wheels for each field. A wheel holds only the rows that keep the whole value within the range. */
export function dateWheels(fields: DateField[], range: Range, labels: Labels): DateControls {
  const [min, max, start] = [numbersOf(range.min), numbersOf(range.max), numbersOf(range.start)];

  const wheels: NumberWheel[] = fields
    .flatMap(({ type }) => UNITS[type])
    .map((unit, index) => {
      const column = wheel(labels.units[unit], () => onTurn(index), unit === 'year' ? YEAR_WHEEL : '');
      // It has no rows until it is filled.
      return { unit, column, first: 0, last: -1, wanted: start[index]! };
    });

  /** An end of the range limits a wheel only while all the wheels before it stand at that end. */
  function rowsOf(index: number): { first: number; last: number } {
    const before = wheels.slice(0, index).map(valueOf);
    const standsAt = (end: number[]): boolean => before.every((value, at) => value === end[at]);
    const { unit } = wheels[index]!;
    const [year, month] = before;
    const whole = unit === 'day' ? { first: 1, last: daysIn(year!, month!) } : WHOLE_WHEEL[unit];
    return { first: standsAt(min) ? min[index]! : whole.first, last: standsAt(max) ? max[index]! : whole.last };
  }

  function fill(index: number): void {
    const current = wheels[index]!;
    const { first, last } = rowsOf(index);
    // Filling it again would stop a wheel that is moving.
    if (first === current.first && last === current.last) return;
    Object.assign(current, { first, last });
    const { unit, column, wanted } = current;
    const width = UNITS.time.includes(unit) ? 2 : 1;
    const texts = Array.from({ length: last - first + 1 }, (_, row) => labels.row(pad(first + row, width), unit));
    column.fill(texts, wanted - first);
  }

  function fillFrom(first: number): void {
    for (let index = first; index < wheels.length; index++) fill(index);
  }

  function onTurn(index: number): void {
    const turned = wheels[index]!;
    turned.wanted = valueOf(turned);
    fillFrom(index + 1);
  }

  const wheelsOf = (type: DateField['type']): NumberWheel[] => wheels.filter(({ unit }) => UNITS[type].includes(unit));

  function groupFor({ type, name }: DateField): HTMLElement {
    const columns = wheelsOf(type).map(({ column }) => column);
    const group = wheelGroup(name, columns);
    // Hours stand left of minutes in every script.
    group.dir = 'ltr';
    // Two groups each show their name, and share the width by their number of wheels.
    return fields.length > 1 ? element('label', `${CAPTION}flex:${columns.length}`, {}, name, group) : group;
  }

  fillFrom(0);
  return {
    elements: fields.map(groupFor),
    read: () => fields.map(({ type }) => textOf(type, wheelsOf(type))).join(' '),
  };
}
