// The choices of `ui.popPicker`.
import * as z from 'zod/mini';
import type { Kind } from './fields.js';
import { string, unknown, type Text } from './kinds.js';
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
  type: () =>
    z.array(
      z.looseObject({
        text: string(),
        value: unknown(),
        ...(layers > 1 && { children: z.optional(choices(layers - 1).type()) }),
      }),
    ) as z.ZodMiniType<PickerItem[]>,
});
