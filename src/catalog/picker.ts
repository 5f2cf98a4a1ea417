// The choices of `ui.popPicker`.
import type * as z from 'zod/mini';
import type { Kind } from './fields.js';
import { described, type Text } from './kinds.js';
import { readList, readRecord, readText, within } from './readers.js';

/** A choice of `ui.popPicker`, as an app writes it. `value` defaults to `text`. */
export type PickerInput = Text | { text: Text; value?: unknown; children?: readonly PickerInput[] | null };

/** A choice of `ui.popPicker`, as a platform gets it. */
export interface PickerItem {
  text: string;
  value: unknown;
  children?: PickerItem[];
}

export const LAYERS = 3;

const jsonSchema = (layers: number): z.core.JSONSchema.BaseSchema => ({
  type: 'array',
  items: {
    type: 'object',
    properties: { text: { type: 'string' }, value: {}, ...(layers > 1 && { children: jsonSchema(layers - 1) }) },
  },
});

/** The choices of the last `layers` layers. Deeper ones could never show, and are left out. */
export const choices = (layers: number): Kind<readonly PickerInput[], PickerItem[]> => ({
  read: (list) =>
    readList(list, (choice) => {
      const { text, value, children } = typeof choice === 'object' && choice ? readRecord(choice) : { text: choice };
      return {
        text: within('text', () => readText(text)),
        value: value ?? text,
        ...(layers > 1 && !!children && { children: within('children', () => choices(layers - 1).read(children)) }),
      };
    }),
  type: () => described(jsonSchema(layers)),
});
