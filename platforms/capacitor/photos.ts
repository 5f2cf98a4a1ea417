// The photos that the Camera plugin gives. They are files of the app, which the page reads from the app's own server.
import { QuickError, type Call } from '../../src/core/index.js';
import { pathOf } from '../shared/chosen-files.js';
import { scaleDown } from '../shared/photos.js';
import type { Host } from './host.js';

/** `path` is the older methods' name for `uri`. `webPath` is where the app's own server offers the file. */
export interface Photo {
  uri?: string;
  path?: string;
  webPath: string;
}

interface ChosenPhotos {
  resultData: string[];
  previews: string[];
  files?: File[];
}

const pathOnDevice = ({ uri, path, webPath }: Photo): string => uri ?? path ?? webPath;

export async function readPhoto(path: string, webPath: string, call: Call): Promise<File> {
  try {
    const response = await fetch(webPath, { signal: call.signal });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const blob = await response.blob();
    return new File([blob], path.split('/').pop()!, { type: blob.type });
  } catch (cause) {
    const reason = `cannot read ${webPath}; the file is gone, or connect-src forbids it`;
    throw new QuickError('host', reason, call, { cause });
  }
}

/** Gives nothing if one cannot be read. The call must not fail for that: a photo just taken may exist nowhere else. */
async function readAll(photos: Photo[], call: Call): Promise<File[] | undefined> {
  try {
    return await Promise.all(photos.map((photo) => readPhoto(pathOnDevice(photo), photo.webPath, call)));
  } catch (error) {
    if (!call.signal.aborted) call.report(error);
    return undefined;
  }
}

/**
 * The result of a chooser. With `maxSide` the page scales the photos itself, as in a browser, so that the outcome does
 * not depend on the plugin's version.
 */
export async function asChosen(
  photos: Photo[],
  scaling: { maxSide?: number; quality?: number },
  { state }: Host,
  call: Call,
): Promise<ChosenPhotos> {
  if (!photos.length) throw new QuickError('cancelled', 'the user chose no image', call);
  const originals = scaling.maxSide ? await readAll(photos, call) : undefined;
  if (originals) {
    const files = await scaleDown(originals, scaling, call);
    const paths = files.map(pathOf);
    return { resultData: paths, previews: [...paths], files };
  }
  // The app's server offers every file of the app, so `upload` takes only those that the user chose.
  for (const photo of photos) state.webPaths.set(pathOnDevice(photo), photo.webPath);
  return { resultData: photos.map(pathOnDevice), previews: photos.map(({ webPath }) => webPath) };
}
