// Holds an app's handlers to the catalogue, of which they know nothing.
import { catalog, resolveUrl, type Implementations } from '../../src/catalog/index.js';
import { isPlainObject, type Params } from '../../src/core/index.js';

/** The catalogue's APIs whose callers need data, so that an empty answer must not pass for a success. */
const QUERIES = /\.(get|pick|pop|select|confirm|prompt|actionSheet|scan|camera|upload)/;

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
  return QUERIES.test(api) ? data : { ...FOREGONE[api], ...data };
}

/** Native code does not know the page's address, so it gets whole ones. */
export function withAbsoluteUrls(api: string, params: Params): Params {
  if (typeof location !== 'object') return params;
  const absolute = (value: unknown): unknown => {
    try {
      return Array.isArray(value)
        ? value.map(absolute)
        : value && typeof value === 'string'
          ? resolveUrl(value)
          : value;
    } catch {
      // A page such as about:blank is no base for a path.
      return value;
    }
  };
  const copy = { ...params };
  if (api === 'util.share') copy.url ||= location.href;
  // The keys of storage.setItem are the caller's own.
  if (api !== 'storage.setItem') {
    for (const key in copy) if (/^(urls?|current|iconItems)$|Url$/.test(key)) copy[key] = absolute(copy[key]);
  }
  return copy;
}
