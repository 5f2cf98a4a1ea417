// An address means something only to the page that wrote it, and a host is another page or native code.
import { resolveUrl } from '../../src/catalog/index.js';
import { isPlainObject } from '../../src/core/index.js';

const ADDRESSES: Record<string, readonly string[] | undefined> = {
  'ui.popWindow': ['iconItems'],
  'page.open': ['pageUrl'],
  'page.replace': ['pageUrl'],
  'navigator.setRightBtn': ['imageUrl'],
  'navigator.setLeftBtn': ['imageUrl'],
  'navigator.setRightMenu': ['imageUrl', 'iconItems'],
  'runtime.openUrl': ['url'],
  'util.openFile': ['path'],
  'util.upload': ['url'],
  'util.share': ['url', 'imageUrl'],
  'util.previewImage': ['urls', 'current'],
};

function absolute(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'string' ? absolute(item) : item));
  try {
    return value && typeof value === 'string' ? resolveUrl(value) : value;
  } catch {
    // A page such as about:srcdoc is no base for a path.
    return value;
  }
}

/** Makes the addresses of a catalogue call absolute. A worker is no page, and leaves them to the host. */
export function withAbsoluteUrls(api: string, params: unknown): unknown {
  const keys = ADDRESSES[api];
  if (!keys || !isPlainObject(params) || typeof document !== 'object') return params;
  const copy = { ...params };
  if (api === 'util.share') copy.url ||= location.href;
  // Unless it starts with a dot, this may be a path on the device that the host gave out.
  if (api === 'util.openFile' && !/^\.\.?\//.test(String(copy.path))) return params;
  for (const key of keys) if (key in copy) copy[key] = absolute(copy[key]);
  return copy;
}
