// Holds an app's handlers to the catalogue, of which they know nothing.
import { catalog, type Implementations } from '../../src/catalog/index.js';
import { isPlainObject } from '../../src/core/index.js';
import { isNothing } from './adapter.js';

/** The catalogue's APIs whose callers need data, so that an empty answer must not pass for a success. */
const QUERIES = /\.(get|pick|pop|select|confirm|prompt|actionSheet|scan|camera|upload)/;

/** Those whose callers tell consent from refusal by `which`. */
const QUESTIONS = /confirm|prompt|actionSheet|popWindow/;

/** What an empty answer means where the result is known beforehand. For the other commands it is `{}`. */
const FOREGONE: Record<string, object | undefined> = { 'ui.alert': { which: 0 }, 'util.share': { opened: true } };

export function isInCatalog(api: string): boolean {
  const [module, name, more] = api.split('.');
  return !more && !!(catalog as Record<string, Record<string, unknown> | undefined>)[module!]?.[name!];
}

/** Leaves the catalogue's APIs among these to the environment's `runCode`. */
export function implementationsOf(apis: Iterable<string>): Implementations {
  const table: Record<string, Record<string, object>> = {};
  for (const api of apis) {
    const [module, name] = api.split('.');
    if (isInCatalog(api)) (table[module!] ??= {})[name!] = {};
  }
  return table;
}

/** The result of a catalogue API, or `undefined` if the answer cannot be one. */
export function toResult(api: string, answer: unknown): object | undefined {
  const data = isPlainObject(answer) ? answer : undefined;
  if (!QUERIES.test(api)) return { ...FOREGONE[api], ...data };
  if (QUESTIONS.test(api)) return typeof data?.which === 'number' ? data : undefined;
  // A row's `result` wraps an empty reply as readily as a real one. Only storage may have nothing to give.
  return api === 'storage.getItem' || !Object.values(data ?? {}).every(isNothing) ? data : undefined;
}
