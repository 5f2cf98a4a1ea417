// The choices of `ui.popPicker`.
import * as z from 'zod/mini';
import { unref } from '../../core/helpers/index.js';
import type { Kind } from './fields.js';
import { namingWrongItem, NOT_A_LIST, readList } from './lists.js';
import { isRecord } from './readers.js';
import { readText, string, type Text } from './text.js';

/** A choice of `ui.popPicker`, as an app writes it. `value` defaults to `text`. */
export type PickerInput = Text | { text: Text; value?: unknown; children?: readonly PickerInput[] | null };

/** A choice of `ui.popPicker`, as a platform gets it. */
export interface PickerItem {
  text: string;
  value: unknown;
  children?: PickerItem[];
}

export const LAYERS = 3;

/** Reads the choices of `layers` columns. Deeper ones could never show, and are left out. */
function readChoices(list: unknown, layers: number): unknown {
  return readList(list, (choice) => {
    if (Array.isArray(choice)) return choice;
    const { text, value, children }: Record<string, unknown> = isRecord(choice) ? choice : { text: choice };
    const item = { text: readText(text), value: unref(value) ?? unref(text) };
    return layers > 1 && unref(children) ? { ...item, children: readChoices(unref(children), layers - 1) } : item;
  });
}

function choicesType(layers: number): z.ZodMiniType<PickerItem[]> {
  const item = { text: string(), value: z.unknown() };
  const shape = layers > 1 ? { ...item, children: z.optional(choicesType(layers - 1)) } : item;
  return z.array(z.object(shape, 'must be an object'), NOT_A_LIST);
}

export const choices: Kind<readonly PickerInput[], PickerItem[]> = {
  read: (list) => readChoices(list, LAYERS),
  type: () => namingWrongItem(choicesType(LAYERS)),
};

/** One value for each column. A picker of one column may be given its text or number alone. */
export const columnValues: Kind<Text | readonly unknown[], unknown[]> = {
  read: (value) => (typeof readText(value) === 'string' ? [value] : readList(value, (item) => item)),
  type: () => z.array(z.unknown(), NOT_A_LIST),
};
