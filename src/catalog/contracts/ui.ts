import * as z from 'zod/mini';
import type { Params } from '../../core/index.js';
import { afterAnyResult } from '../arguments.js';
import { command, named, query, withOneForm } from '../contract.js';
import type { Facts } from '../facts.js';
import { images } from '../kinds/addresses.js';
import { date, dateTime, lastDateTime, month, time, type DateKind } from '../kinds/dates.js';
import { added, optional, type Kind } from '../kinds/fields.js';
import { debugText } from '../kinds/json.js';
import { BEGIN_YEAR, END_YEAR, keepLimits } from '../kinds/limits.js';
import { atLeastOne, texts } from '../kinds/lists.js';
import { atLeast, flag, integer, measure, notInRange } from '../kinds/numbers.js';
import { choices, columnValues, LAYERS } from '../kinds/picker.js';
import { text, words } from '../kinds/text.js';

const milliseconds = measure(0);

const toastTime: Kind<number | `${number}` | 'long' | 'short', number | 'long' | 'short'> = {
  read: (value) =>
    typeof value === 'string' && /^(long|short)$/i.test(value) ? value.toLowerCase() : milliseconds.read(value),
  type: () => z.union([milliseconds.type(), z.literal(['long', 'short'])], notInRange(0)),
};

/** Reads the two words as Android does. */
function durationInMs(params: Params): { duration?: number } {
  if (params.duration === 'short') return { ...params, duration: 2000 };
  if (params.duration === 'long') return { ...params, duration: 3500 };
  return params;
}

const QUESTION: Facts = { answerNeeds: 'which' };

const datePicker = (kind: DateKind): Facts => ({ answerNeeds: 'value', reconcile: keepLimits(kind) });

const blank = optional(text, '');
const message = optional(words, '');
const cancelable = optional(flag, 1);
// No default: each platform has labels in its own language.
const buttonLabels = optional(atLeastOne(texts, 'label'));
const beginYear = optional(integer(1, 9999), BEGIN_YEAR);
const endYear = optional(integer(1, 9999), END_YEAR);

export const ui = named({
  /**
   * Shows a short message that goes away by itself.
   * @example await quick.ui.toast('Saved');
   */
  toast: withOneForm(
    durationInMs,
    command(
      {
        message,
        /** How long it shows: milliseconds, `'long'` or `'short'`. The stock containers keep to their own time. */
        duration: optional(toastTime),
      },
      ['message'],
    ),
  ),
  /**
   * Shows text, or any data as JSON, for a developer to read.
   * @example await quick.ui.showDebugDialog({ debugInfo: { id: 7 } });
   */
  showDebugDialog: command({ debugInfo: optional(debugText, '') }, ['debugInfo']),
  /**
   * Shows a message with one button, and resolves when the user presses it.
   * @example await quick.ui.alert('Your order is on its way.', 'Thank you');
   */
  alert: query<{ which: 0 }>({ defaultResult: { which: 0 } })(
    {
      title: blank,
      message,
      /** The label, by default the platform's own "OK". */
      buttonName: optional(text),
      /** Whether the user may back out. */
      cancelable,
    },
    ['message', 'title', 'buttonName'],
  ),
  /**
   * Asks a question. `which` is the index of the button that was pressed: by default, 0 is Cancel and 1 is OK.
   * @example const { which } = await quick.ui.confirm('Delete this draft?');
   */
  confirm: query<{ which: number }>(QUESTION)(
    {
      title: blank,
      message,
      /** The labels, by default the platform's own "Cancel" and "OK". */
      buttonLabels,
      /** Whether the user may back out. */
      cancelable,
    },
    ['message', 'title', 'buttonLabels'],
  ),
  /**
   * Asks for text. `which` is the index of the button that was pressed, and `content` is what the user typed.
   * @example const { which, content } = await quick.ui.prompt('Your name');
   */
  prompt: query<{ which: number; content: string }>(QUESTION)(
    {
      title: blank,
      /** What shows while the field is empty. */
      hint: blank,
      /** What the field holds at first. */
      text: blank,
      /** The height of the field. */
      lines: optional(atLeast(1), 1),
      /** The most characters, or 0 for no limit. */
      maxLength: optional(atLeast(0), 10000),
      /** The labels, by default the platform's own "Cancel" and "OK". */
      buttonLabels,
      /** Whether the user may back out. */
      cancelable,
    },
    ['title', 'text', 'hint'],
  ),
  /**
   * Offers a list of actions, and gives the index and the text of the chosen one.
   * @example const { which } = await quick.ui.actionSheet(['Edit', 'Delete']);
   */
  actionSheet: query<{ which: number; content?: string }>(QUESTION)(
    {
      title: blank,
      items: optional(texts, []),
      /** Whether the user may back out. */
      cancelable,
    },
    ['items'],
  ),
  /**
   * Opens a small menu under the top right corner, and gives the index and the text of the chosen item.
   * @example const { content } = await quick.ui.popWindow(['Scan', 'Share']);
   */
  popWindow: query<{ which: number; content: string }>(QUESTION)(
    {
      titleItems: optional(texts, []),
      /** The address of an icon for each item. */
      iconItems: optional(images, []),
      /** A colour for the icons, in hex, such as `3399ff`. */
      iconFilterColor: blank,
    },
    ['titleItems'],
  ),
  /**
   * Lets the user pick a day, and gives it as `yyyy-MM-dd`. The picker starts at `datetime`, or else today.
   * @example const { date } = await quick.ui.pickDate('2024-03-05');
   */
  pickDate: query<{ date: string }>(datePicker(date))(
    {
      title: blank,
      datetime: optional(date),
      /** The earliest day that the user can pick. */
      min: added(date),
      /** The latest day that the user can pick. */
      max: added(date),
      beginYear,
      endYear,
    },
    ['datetime'],
  ),
  /**
   * Lets the user pick a time, and gives it as `HH:mm`. The picker starts at `datetime`, or else now.
   * @example const { time } = await quick.ui.pickTime('09:30');
   */
  pickTime: query<{ time: string }>(datePicker(time))(
    {
      title: blank,
      datetime: optional(time),
      /** The earliest time that the user can pick. */
      min: added(time),
      /** The latest time that the user can pick. */
      max: added(time),
    },
    ['datetime'],
  ),
  /**
   * Lets the user pick a day and a time, and gives them as `yyyy-MM-dd HH:mm`.
   * @example const { datetime } = await quick.ui.pickDateTime(new Date());
   */
  pickDateTime: query<{ datetime: string }>(datePicker(dateTime))(
    {
      /** The title for the day. */
      title1: blank,
      /** The title for the time. */
      title2: blank,
      datetime: optional(dateTime),
      /** The earliest moment that the user can pick. */
      min: added(dateTime),
      /** The latest moment that the user can pick. A day without a time means the end of that day. */
      max: added(lastDateTime),
      beginYear,
      endYear,
    },
    ['datetime'],
  ),
  /**
   * Lets the user pick a month, and gives it as `yyyy-MM`.
   * @example const { month } = await quick.ui.pickMonth('2024-03');
   */
  pickMonth: query<{ month: string }>(datePicker(month))(
    {
      title: blank,
      datetime: optional(month),
      /** The earliest month that the user can pick. */
      min: added(month),
      /** The latest month that the user can pick. */
      max: added(month),
      beginYear,
      endYear,
    },
    ['datetime'],
  ),
  /**
   * Lets the user pick one item in each of up to three columns.
   * @example const { items } = await quick.ui.popPicker([{ text: 'Fruit', children: ['Apple', 'Pear'] }], 2);
   */
  popPicker: query<{ items: { text: string; value: unknown }[] }>()(
    {
      title: blank,
      /** The number of columns. */
      layer: optional(integer(1, LAYERS), 1),
      /** The choices, each text or `{ text, value, children }`. The `children` of a choice fill the next column. */
      data: optional(choices, []),
      /** For each column, the `value` to start at. A column that does not have it starts at its first row. */
      value: added(columnValues),
    },
    ['data', 'layer'],
  ),
  /**
   * Shows a spinner until `closeWaiting` is called.
   * @example await quick.ui.showWaiting('Sending');
   */
  showWaiting: command(
    {
      message: optional(words),
      /** In a browser, whether a tap hides the spinner. */
      padlock: optional(flag, 1),
    },
    ['message'],
  ),
  /**
   * Hides the spinner.
   * @example await fetch('/orders').finally(quick.ui.closeWaiting);
   */
  closeWaiting: afterAnyResult(command()),
});
