import { isPlainObject } from '../../../src/core/index.js';
import { pathOf } from '../../shared/chosen-files.js';

/** A browser host's object URLs do not load in another origin, so the chosen files get URLs of this one. */
export function withOwnObjectUrls(result: unknown): unknown {
  if (!isPlainObject(result) || !Array.isArray(result.files)) return result;
  const files: unknown[] = result.files;
  const urls: string[] = [];
  const own = (url: unknown, index = 0): unknown => {
    const file = files[index];
    const isObjectUrl = typeof url === 'string' && url.startsWith('blob:') && file instanceof Blob;
    // A service worker cannot make one.
    return isObjectUrl && 'createObjectURL' in URL ? (urls[index] ??= pathOf(file)) : url;
  };
  const copy = { ...result };
  for (const key of ['resultData', 'paths', 'previews']) {
    const given = copy[key];
    if (given) copy[key] = Array.isArray(given) ? given.map(own) : own(given);
  }
  return copy;
}
