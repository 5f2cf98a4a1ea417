import type * as z from 'zod/mini';
import { isPlainObject } from '../core/index.js';
import { mapArguments } from './arguments.js';
import { command, named, query, withLazySchema, type Contract, type Done } from './contract.js';
import { preprocess, required } from './fields.js';
import { oneOrMore, textsByName, type Text } from './kinds.js';
import { readText, readTextOrJson, refuse, within } from './readers.js';

type Values = Record<string, unknown> | object;

type SetItem = Contract<Values, Record<string, string>, Done, z.ZodMiniType<Record<string, string>, Values>> & {
  readonly positional: (key: Text, value: unknown) => object;
};

function readValues(params: unknown): object {
  if (!isPlainObject(params)) refuse('must be a key and a value, or an object of them');
  const copy = { ...params };
  for (const key of Object.keys(copy)) copy[key] = within(key, () => readTextOrJson(copy[key]));
  return copy;
}

/** Anything but a key and a value goes to the schema as it is, to be refused there. */
const keyAndValue = (...args: unknown[]): object =>
  args.length > 1 && args[0] != null && Object(args[0]) !== args[0] ? { [String(args[0])]: args[1] } : args;

const key = required(oneOrMore<Text>(readText));

export const storage = named({
  /**
   * Reads one key or several. The result has the text of each key, or `null` if nothing is stored under it.
   * @example const { theme } = await quick.storage.getItem('theme');
   */
  getItem: query<Record<string, string | null>>()({ key }, ['key']),
  /**
   * Stores one key and its value, or each key of an object. A value that is an object is stored as JSON text.
   * @example await quick.storage.setItem('theme', 'dark');
   */
  setItem: withLazySchema({ positional: keyAndValue, mapArguments }, () =>
    preprocess(readValues, textsByName()),
  ) as SetItem,
  /**
   * Removes one key or several.
   * @example await quick.storage.removeItem(['theme', 'draft']);
   */
  removeItem: command({ key }, ['key']),
});
