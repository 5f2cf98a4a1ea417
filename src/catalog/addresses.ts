// The parameters that hold a URL or a path.
import type { Kind } from './fields.js';
import { string, strings, type Text } from './kinds.js';
import { readList, readText, refuse } from './readers.js';

/** Refuses what no host could resolve. Only the app that owns a scheme of its own can judge such an address. */
export function readUrl(value: unknown): string {
  const url = value instanceof URL ? value.href : readText(value);
  try {
    if (!/^\s*(?!https?:)[a-z][a-z\d+.-]*:/i.test(url)) new URL(url, 'http://localhost');
  } catch {
    refuse('must be a URL');
  }
  return url;
}

export function refuseScripts(url: string): string {
  // Browsers skip control characters and spaces in a scheme, and a host may decode it first.
  const bare = url
    .replace(/%([0-7][\da-f])/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^!-~]/g, '');
  return /^(javascript|vbscript|data):/i.test(bare) ? refuse('must not be a javascript:, vbscript: or data: URL') : url;
}

/** An address that the page or the host will go to. */
export const address: Kind<string | URL, string> = {
  read: (value) => refuseScripts(readUrl(value).trim()),
  type: string,
};

/** The address of an image, which may be a `data:` URL. */
export const image: Kind<Text | URL, string> = { read: readUrl, type: string };

export const images: Kind<readonly (Text | URL)[], string[]> = {
  read: (value) => readList(value, readUrl),
  type: strings,
};
