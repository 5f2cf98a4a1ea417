import type { Call } from '../../src/core/index.js';
import { loadFile } from './load-file.js';

const DEFAULT_QUALITY = 70;

/**
 * The photos, with each that is larger than `maxSide` scaled down to it. The code for that is fetched only now, and
 * only if there is a `maxSide`. If it does not load, the photos stay whole and the error goes to `quick.error`: a
 * photo that the user has just taken may exist nowhere else.
 */
export async function scaleDown(
  photos: File[],
  { maxSide, quality = DEFAULT_QUALITY }: { maxSide?: number; quality?: number },
  call: Call,
): Promise<File[]> {
  if (maxSide === undefined) return photos;
  const load = (): Promise<typeof import('./scale-photo/scale-photo.js')> => import('./scale-photo/scale-photo.js');
  const scaling = await loadFile(load, 'the code that scales photos', call).catch((error) => call.report(error));
  if (!scaling) return photos;

  const scaled: File[] = [];
  // One at a time: a decoded photo of 12 megapixels takes 48 MB, and nine of them would crash a phone's tab.
  for (const photo of photos) {
    if (call.signal.aborted) break;
    scaled.push(await scaling.scalePhoto(photo, maxSide, quality));
  }
  // Nobody would get the photos' addresses to revoke them, so they would stay in memory.
  if (call.signal.aborted) throw call.signal.reason;
  return scaled;
}
