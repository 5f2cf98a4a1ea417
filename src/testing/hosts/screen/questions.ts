// The native dialogs and pickers, each with the way from the user's answer to the catalogue's result.
import { textOf, textsOf } from '../fields.js';

export interface Field {
  type: 'text' | 'date' | 'time' | 'datetime-local' | 'month' | 'select';
  /** What it holds at first. For `select`, the index of an option. */
  value: string;
  hint?: string;
  options?: string[];
}

export interface Question<Result> {
  title?: string;
  message?: string;
  field?: Field;
  buttons: string[];
  /** The buttons are a list of choices, one below the other. */
  isList?: boolean;
  /** What Escape gives. Without it the dialog stays until a button is pressed. */
  dismissed?: Result | 'cancelled';
  /** The result of pressing the button `which` while the field holds `value`. */
  read(which: number, value: string): Result | 'cancelled';
}

/** A user who agrees takes the first choice of a list, or else the last button, and leaves the field as it is. */
export const agree = <Result>(question: Question<Result>): Result | 'cancelled' =>
  question.read(question.isList ? 0 : question.buttons.length - 1, question.field?.value ?? '');

/** What a host's method was sent, under the catalogue's names. */
interface Sent {
  title?: unknown;
  message?: unknown;
  /** Whether the user may back out. */
  cancelable?: unknown;
}

const CANCEL_AND_OK = ['Cancel', 'OK'];

const heading = ({ title, message, cancelable }: Sent): Pick<Question<never>, 'title' | 'message' | 'dismissed'> => ({
  title: textOf(title),
  message: textOf(message),
  dismissed: cancelable ? 'cancelled' : undefined,
});

const labels = (given: unknown): string[] => (textsOf(given).length ? textsOf(given) : CANCEL_AND_OK);

export const alert = (sent: Sent, label: unknown): Question<{ which: 0 }> => ({
  ...heading(sent),
  buttons: [textOf(label) || 'OK'],
  read: () => ({ which: 0 }),
});

export const confirm = (sent: Sent, buttons: unknown): Question<{ which: number }> => ({
  ...heading(sent),
  buttons: labels(buttons),
  read: (which) => ({ which }),
});

export const prompt = (
  sent: Sent & { text: unknown; hint: unknown },
  buttons: unknown,
): Question<{ which: number; content: string }> => ({
  ...heading(sent),
  field: { type: 'text', value: textOf(sent.text), hint: textOf(sent.hint) },
  buttons: labels(buttons),
  read: (which, content) => ({ which, content }),
});

/** An action sheet or a menu. If the user may back out, a button for that follows the items. */
export function menu(sent: Sent, given: unknown, cancelLabel?: unknown): Question<{ which: number; content: string }> {
  const items = textsOf(given);
  const canCancel = sent.cancelable || !items.length;
  return {
    ...heading(sent),
    buttons: canCancel ? [...items, textOf(cancelLabel) || 'Cancel'] : items,
    isList: true,
    read: (which) => (which in items ? { which, content: items[which]! } : 'cancelled'),
  };
}

function picker<Result>(title: unknown, field: Field, read: (value: string) => Result): Question<Result> {
  return {
    ...heading({ title, cancelable: true }),
    field,
    buttons: CANCEL_AND_OK,
    read: (which, value) => (which ? read(value) : 'cancelled'),
  };
}

/** The device's clock, as `yyyy-MM-ddTHH:mm`. */
function now(): string {
  const date = new Date();
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export const pickDate = (title: unknown, start: unknown): Question<{ date: string }> =>
  picker(title || 'Date', { type: 'date', value: textOf(start) || now().slice(0, 10) }, (date) => ({ date }));

export const pickTime = (title: unknown, start: unknown): Question<{ time: string }> =>
  picker(title || 'Time', { type: 'time', value: textOf(start) || now().slice(11) }, (time) => ({ time }));

export const pickMonth = (title: unknown, start: unknown): Question<{ month: string }> =>
  picker(title || 'Month', { type: 'month', value: textOf(start) || now().slice(0, 7) }, (month) => ({ month }));

export function pickDateTime(title: unknown, start: unknown): Question<{ datetime: string }> {
  const field: Field = { type: 'datetime-local', value: textOf(start).replace(' ', 'T') || now() };
  return picker(title || 'Date and time', field, (value) => ({ datetime: value.replace('T', ' ') }));
}

/** A picker of one column, which starts at the item with the index `start`. */
export function pickItem<Item extends { text: string }>(
  title: unknown,
  items: Item[],
  start: number,
): Question<{ items: Item[] }> {
  const field: Field = { type: 'select', value: String(Math.max(start, 0)), options: items.map(({ text }) => text) };
  return picker(title || 'Choose', field, (index) => ({ items: [items[Number(index)]!] }));
}
