// An address means something only to the page that wrote it, and a host is another page or native code.
import { resolveUrl } from '../../src/catalog/index.js';
import { isPlainObject } from '../../src/core/index.js';
import { contractOf } from './contracts.js';

function absolute(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'string' ? absolute(item) : item));
  try {
    return value && typeof value === 'string' ? resolveUrl(value) : value;
  } catch {
    // A page such as about:srcdoc is no base for a path.
    return value;
  }
}

const startsWithDots = (path: unknown): boolean => /^\.\.?\//.test(String(path));

/** Makes the addresses of a catalogue call absolute. A worker is no page, and leaves them to the host. */
export function withAbsoluteUrls(api: string, params: unknown): unknown {
  const addresses = contractOf(api)?.facts?.addresses;
  if (!addresses || !isPlainObject(params) || typeof document !== 'object') return params;
  const copy = { ...params };
  for (const [key, kind] of Object.entries(addresses)) {
    if (kind === 'url-or-this-page') copy[key] ||= location.href;
    const isDevicePath = kind === 'url-or-device-path' && !startsWithDots(copy[key]);
    if (key in copy && !isDevicePath) copy[key] = absolute(copy[key]);
  }
  return copy;
}
