import { command, named, query } from './contract.js';
import { date, dateTime, month, time } from './dates.js';
import {
  flag,
  integer,
  listOf,
  milliseconds,
  optional,
  record,
  refuse,
  text,
  textOrJson,
  texts,
  within,
  type Reader,
  type Text,
} from './fields.js';

/** A choice of `ui.popPicker`, as an app writes it. `value` defaults to `text`. */
export type PickerInput = Text | { text: Text; value?: unknown; children?: readonly PickerInput[] | null };

/** A choice of `ui.popPicker`, as a platform gets it. */
export interface PickerItem {
  text: string;
  value: unknown;
  children?: PickerItem[];
}

const LAYERS = 3;

const pickerItems = (layer: number): Reader<readonly PickerInput[], PickerItem[]> =>
  listOf<PickerInput, PickerItem>((value) => {
    const source = typeof value === 'object' && value ? record(value) : { text: value };
    const item: PickerItem = { text: within('text', () => text(source.text)), value: source.value ?? source.text };
    if (source.children != null && layer < LAYERS)
      item.children = within('children', () => pickerItems(layer + 1)(source.children));
    return item;
  });

const labels: Reader<readonly Text[], string[]> = (value) => {
  const list = texts(value);
  return list.length ? list : refuse('must hold at least one label');
};

const toastTime: Reader<number | `${number}` | 'long' | 'short', number | 'long' | 'short'> = (value) =>
  value === 'long' || value === 'short' ? value : milliseconds(value);

const title = optional(text, '');
const message = optional(text, '');
const cancelable = optional(flag, 1);
// No default: each platform has labels in its own language.
const buttonLabels = optional(labels);
const years = { beginYear: optional(integer(1, 9999), 1900), endYear: optional(integer(1, 9999), 2100) };

export const ui = named({
  /** Shows a short message that goes away by itself after `duration` ms. */
  toast: command({ message, duration: optional(toastTime) }, ['message']),
  /** Shows text, or any data as JSON, for a developer to read. */
  showDebugDialog: command({ debugInfo: optional(textOrJson, '') }, ['debugInfo']),
  /** Shows a message with one button, and resolves when it is pressed. */
  alert: query<{ which: 0 }>()({ title, message, buttonName: optional(text), cancelable }, [
    'message',
    'title',
    'buttonName',
  ]),
  /** Asks a question; `which` is the index of the button, by default 0 for cancel and 1 for OK. */
  confirm: query<{ which: number }>()({ title, message, buttonLabels, cancelable }, [
    'message',
    'title',
    'buttonLabels',
  ]),
  /** Asks for text, starting from `text`; `which` is the index of the button and `content` what was typed. */
  prompt: query<{ which: number; content: string }>()(
    {
      title,
      hint: optional(text, ''),
      text: optional(text, ''),
      lines: optional(integer(1), 1),
      maxLength: optional(integer(0), 10000),
      buttonLabels,
      cancelable,
    },
    ['title', 'text', 'hint'],
  ),
  /** Offers a list of actions; backing out resolves `{ which: -1 }`. */
  actionSheet: query<{ which: number; content?: string }>()({ title, items: optional(texts, []), cancelable }, [
    'items',
  ]),
  /** Opens a small menu under the top right corner. */
  popWindow: query<{ which: number; content: string }>()(
    { titleItems: optional(texts, []), iconItems: optional(texts, []), iconFilterColor: optional(text, '') },
    ['titleItems'],
  ),
  /** Picks a day, as `yyyy-MM-dd`, starting from `datetime` or today. */
  pickDate: query<{ date: string }>()({ title, datetime: optional(date), ...years }, ['datetime']),
  /** Picks a time, as `HH:mm`, starting from `datetime` or now. */
  pickTime: query<{ time: string }>()({ title, datetime: optional(time) }, ['datetime']),
  /** Picks a day and a time, as `yyyy-MM-dd HH:mm`; `title1` names the day and `title2` the time. */
  pickDateTime: query<{ datetime: string }>()(
    { title1: title, title2: title, datetime: optional(dateTime), ...years },
    ['datetime'],
  ),
  /** Picks a month, as `yyyy-MM`. */
  pickMonth: query<{ month: string }>()({ title, datetime: optional(month), ...years }, ['datetime']),
  /** Picks one item in each of 1 to 3 cascading layers. */
  popPicker: query<{ items: { text: string; value: unknown }[] }>()(
    { title, layer: optional(integer(1, LAYERS), 1), data: optional(pickerItems(1), []) },
    ['data', 'layer'],
  ),
  /** Shows a spinner until `closeWaiting`; in a browser, `padlock` lets a tap hide it. */
  showWaiting: command({ message: optional(text), padlock: optional(flag, 1) }, ['message']),
  /** Hides the spinner. */
  closeWaiting: command(),
});
