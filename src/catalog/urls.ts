import { unref } from '../core/helpers/index.js';
import { readTextOrJson, toLossyJson } from './kinds/json.js';

/**
 * Makes a catalogue API's path absolute. `./x`, `../x`, `/x`, `//host/x`, `?x` and `#x` resolve as in a
 * browser, and a URL with a scheme stays as it is. A bare `x.html` starts from the project's root, the
 * first folder of the page's path, as quickhybrid pages expect. It throws a `TypeError` if that makes no URL.
 */
export function resolveUrl(path: string, pageUrl: string = location.href): string {
  if (/^[a-z][a-z\d+.-]*:/i.test(path)) return path;
  // Dot segments anywhere in the path mean the page's own folder.
  const fromPage = /^[/?#]|^([^?#]*\/)?\.\.?(\/|$)/.test(path);
  try {
    const root = /^\/[^/]+\//.exec(new URL(pageUrl).pathname)?.[0] ?? '/';
    return new URL(path, fromPage ? pageUrl : new URL(root, pageUrl)).href;
  } catch {
    // An engine's own message may be no more than "Invalid URL". The page's query is left out, as it may hold a token.
    const [page] = String(pageUrl).split(/[?#]/, 1);
    throw new TypeError(`resolveUrl: ${JSON.stringify(path)} is not a URL on the page ${page}`);
  }
}

/**
 * Adds `data` to the query of a URL, before its fragment. An array is joined by commas, another object
 * becomes JSON, and `null` and `undefined` are left out.
 */
export function withQuery(url: string, data: Readonly<Record<string, unknown>> = {}): string {
  const query = new URLSearchParams();
  for (const [key, given] of Object.entries(data)) {
    const value = unref(given);
    if (value == null) continue;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    query.append(key, items.map((item) => readTextOrJson(item, key, toLossyJson)).join());
  }
  // Pages read their query with decodeURIComponent, which would leave a + standing.
  const added = String(query).replace(/\+/g, '%20');
  if (!added) return url;
  const [head = ''] = url.split('#', 1);
  const separator = head.includes('?') ? '&' : '?';
  const hasSeparator = head.endsWith('?') || head.endsWith('&');
  return head + (hasSeparator ? '' : separator) + added + url.slice(head.length);
}
