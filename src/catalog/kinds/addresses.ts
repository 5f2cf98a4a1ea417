// The parameters that hold a URL or a path.
import * as z from 'zod/mini';
import { hasTag } from '../../core/helpers/index.js';
import type { Kind } from './fields.js';
import { listOf } from './lists.js';
import { readText, string, type Text } from './text.js';

const readUrl = (value: unknown): unknown => (hasTag(value, 'URL') ? (value as URL).href : readText(value));

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** A scheme other than the web's. Only the app that owns it can judge the rest of such an address. */
const OWN_SCHEME = /^(?!https?:)[a-z][a-z\d+.-]*:/i;

function canResolve(url: string): boolean {
  try {
    return OWN_SCHEME.test(url.trim()) || !!new URL(url, 'http://localhost');
  } catch {
    return false;
  }
}

function runsScript(url: string): boolean {
  // Browsers skip control characters and spaces in a scheme, and a host may decode it first.
  const bare = url
    .replace(/%([0-7][\da-f])/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^!-~]/g, '');
  return /^(javascript|vbscript|data):/i.test(bare);
}

const NO_SCRIPT = 'must not be a javascript:, vbscript: or data: URL';

const url = (): z.ZodMiniString<string> => string().check(z.refine(canResolve, 'must be a URL'));

/** An address that the page or the host will go to. */
export const address: Kind<string | URL, string> = {
  read: (value) => trimmed(readUrl(value)),
  type: () => url().check(z.refine((value) => !runsScript(value), NO_SCRIPT)),
  address: 'url',
};

/** The address of an image, which may be a `data:` URL. */
export const image: Kind<Text | URL, string> = { read: readUrl, type: url, address: 'url' };

export const images: Kind<readonly (Text | URL)[], string[]> = listOf(image);

/** The scheme of another app. Hosts add the colon themselves, so `javascript` is as bad as `javascript:`. */
export const scheme: Kind<string, string> = {
  read: (value) => trimmed(readText(value)),
  type: () => string().check(z.refine((value) => !runsScript(`${value}:`), NO_SCRIPT)),
};
