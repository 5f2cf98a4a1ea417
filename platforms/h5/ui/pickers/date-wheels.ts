import type { Labels } from '../labels.js';
import { drum, wheel } from './wheel.js';

export type Kind = 'date' | 'time' | 'month';
export type Years = { beginYear: number; endYear: number };

/** An `<input>`, or wheels that stand in for one. */
export type Field = HTMLElement & { value: string };

export const pad = (number: number, width: number): string => String(number).padStart(width, '0');

/** Wheels whose `value` is that of an `<input>` of this type. It starts at `start`, which lies within the years. */
export function dateWheels(type: Kind, name: string, start: string, labels: Labels, years?: Years): Field {
  // What the user last turned each wheel to. So the 31st is still there after the months have rolled past February.
  const wanted = start.split(/\D/).map(Number);
  const firsts = years ? [years.beginYear, 1, 1] : [0, 0];
  const lasts = years ? [years.endYear, 12] : [23, 59];
  const units = labels.units.slice(years ? 0 : 3);
  const valueOf = (at: number): number => firsts[at]! + wheels[at]!.selectedIndex;

  const wheels = wanted.map((_, at) =>
    wheel(units[at]!, () => {
      wanted[at] = valueOf(at);
      if (type === 'date') fill(2);
    }),
  );

  function fill(at: number): void {
    const first = firsts[at]!;
    const length = (lasts[at] || new Date(Date.UTC(wanted[0]!, wanted[1]!, 0)).getUTCDate()) - first + 1;
    // Filling it again would stop a wheel that is moving.
    if (length === wheels[at]!.children.length) return;
    const textOf = (_: unknown, row: number): string => labels.row(pad(first + row, years ? 1 : 2), units[at]!);
    wheels[at]!.fill(Array.from({ length }, textOf), wanted[at]! - first);
  }

  wheels.forEach((_, at) => fill(at));
  // Room for 2024年 among five wheels.
  if (years) wheels[0]!.style.minWidth = '74px';
  // Hours stand left of minutes in every script.
  const field = drum(name, wheels) as Field;
  field.dir = 'ltr';
  return Object.defineProperty(field, 'value', {
    get: () => wheels.map((_, at) => pad(valueOf(at), years && !at ? 4 : 2)).join(years ? '-' : ':'),
  });
}
