import type * as z from 'zod/mini';
import { isPlainObject } from '../../core/index.js';
import { mapArguments } from '../arguments.js';
import { command, named, query, withLazySchema, type Contract, type Done } from '../contract.js';
import { preprocess, required } from '../kinds/fields.js';
import { readTextOrJson, textsByName } from '../kinds/json.js';
import { oneOrMore } from '../kinds/lists.js';
import { text, type Text } from '../kinds/text.js';

type Values = Record<string, unknown> | object;

type SetItem = Contract<Values, Record<string, string>, Done, z.ZodMiniType<Record<string, string>, Values>> & {
  readonly positional: (key: Text, value: unknown) => object;
};

function readValues(params: unknown): unknown {
  if (!isPlainObject(params)) return params;
  // A spread keeps a key named `__proto__`, which an assignment to a new object would lose.
  const copy = { ...params };
  for (const key of Object.keys(copy)) copy[key] = readTextOrJson(copy[key], key);
  return copy;
}

/** Anything but a key and a value goes to the schema as it is, to be refused there. */
function keyAndValue(...args: unknown[]): object {
  const [key, value] = args;
  const isKey = key !== undefined && typeof key !== 'object' && typeof key !== 'function';
  return isKey && args.length > 1 ? { [String(key)]: value } : args;
}

const key = required(oneOrMore(text));

export const storage = named({
  /**
   * Reads one key or several. The result has the text of each key, or `null` if nothing is stored under it.
   * @example const { theme } = await quick.storage.getItem('theme');
   */
  getItem: query<Record<string, string | null>>({ answerNeeds: 'object' })({ key }, ['key']),
  /**
   * Stores one key and its value, or each key of an object. A value that is an object is stored as JSON text.
   * @example await quick.storage.setItem('theme', 'dark');
   */
  setItem: withLazySchema({ positional: keyAndValue, mapArguments, facts: {} }, () =>
    preprocess(readValues, textsByName('must be a key and a value, or an object of them')),
  ) as SetItem,
  /**
   * Removes one key or several.
   * @example await quick.storage.removeItem(['theme', 'draft']);
   */
  removeItem: command({ key }, ['key']),
});
