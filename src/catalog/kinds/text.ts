import * as z from 'zod/mini';
import { unref } from '../../core/helpers/index.js';
import type { Kind } from './fields.js';

export type Text = string | number | boolean;

export const NOT_TEXT = 'must be text';

export const string = (): z.ZodMiniString<string> => z.string(NOT_TEXT);

export function readText(given: unknown): unknown {
  const value = unref(given);
  return typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value) ? String(value) : value;
}

export const text: Kind<Text, string> = { read: readText, type: string, takesEmpty: true };

/** Text that names something, so that `''` counts as absent. */
export const name: Kind<Text, string> = { read: readText, type: string };

/** The web has errors that are no `Error`, such as `GeolocationPositionError`. Their tags tell. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || /Error|Exception/.test(Object.prototype.toString.call(value));

/** Text for the user to read. An error gives its message, so that `.catch(quick.ui.toast)` works. */
export const words: Kind<Text | Error, string> = {
  ...text,
  read: (value) => readText(isError(value) ? value.message : value),
};

export const oneOf = <const Choice extends string>(...choices: Choice[]): Kind<Choice, Choice> => ({
  read: (value) => value,
  type: () => z.literal(choices, `must be ${choices.join(' or ')}`),
  takesPromise: true,
});
