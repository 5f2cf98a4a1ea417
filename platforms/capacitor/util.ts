import type { Implementations } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { postFile } from '../shared/upload.js';
import { findMethod, findRuntime } from './native.js';
import { forOtherApps, isInApp, type Via } from './rows.js';

/** `path` is the older methods' name for `uri`. `webPath` is where the app's own server offers the file. */
interface Photo {
  uri?: string;
  path?: string;
  webPath: string;
}

// The plugin's npm wrapper fills these in, and iOS refuses a call without them. They mean: any format, at once, with
// the back camera, in either orientation.
const SCAN = { hint: 17, scanInstructions: ' ', scanButton: false, cameraDirection: 1, scanOrientation: 3 };

async function readFile(path: string, webPath: string, call: Call): Promise<File> {
  try {
    const response = await fetch(webPath, { signal: call.signal });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const blob = await response.blob();
    return new File([blob], path.split('/').pop()!, { type: blob.type });
  } catch (cause) {
    throw new QuickError('host', `cannot read ${webPath}; the file is gone, or connect-src forbids it`, call, {
      cause,
    });
  }
}

export function util(viaScreen: Via): Implementations['util'] {
  /** The app's server offers every file of the app, so only those that the user chose may be uploaded. */
  const webPaths = new Map<string, string>();

  function keep(photos: Photo[], call: Call): { resultData: string[]; previews: string[] } {
    if (!photos.length) throw new QuickError('cancelled', 'the user chose no image', call);
    const resultData = photos.map(({ uri, path, webPath }) => {
      const id = uri ?? path ?? webPath;
      webPaths.set(id, webPath);
      return id;
    });
    return { resultData, previews: photos.map(({ webPath }) => webPath) };
  }

  return {
    scan: viaScreen('CapacitorBarcodeScanner.scanBarcode', async (_params, send) => ({
      resultData: (await send<{ ScanResult: string }>(SCAN)).ScanResult,
    })),

    // The first method of each pair came with version 8.1 of the plugin.
    selectImage: viaScreen('Camera.chooseFromGallery or Camera.pickImages', async (params, send, { call }) => {
      const limit = params.photoCount;
      const reply = await send<{ results?: Photo[]; photos?: Photo[] }>({ allowMultipleSelection: limit > 1, limit });
      // Older systems ignore the limit.
      return keep((reply.results ?? reply.photos ?? []).slice(0, limit), call);
    }),

    cameraImage: viaScreen('Camera.takePhoto or Camera.getPhoto', async ({ width, quality }, send, { call }) => {
      const options = findMethod('Camera.takePhoto')
        ? { targetWidth: width, targetHeight: width }
        : { width, height: width, source: 'CAMERA', resultType: 'uri' };
      const { resultData, previews } = keep([await send({ ...options, quality, correctOrientation: true })], call);
      return { resultData: resultData[0]!, previews };
    }),

    upload: {
      available: () => !!findRuntime(),
      async runCode(params) {
        const { file } = params;
        if (typeof file !== 'string') return postFile({ ...params, file }, this.call);
        const webPath = webPaths.get(file);
        if (webPath) return postFile({ ...params, file: await readFile(file, webPath, this.call) }, this.call);
        // It came from h5's chooser.
        if (file.startsWith('blob:')) return this.fallback();
        throw new QuickError('unsupported', 'no chooser of this page gave that file; pass it as a Blob', this.call);
      },
    },

    share: viaScreen('Share.share', async (params, send, { call }) => {
      const title = params.title || document.title;
      // The address of a page inside the app is of no use to anyone else.
      const url = params.url ? forOtherApps(params.url, call) : isInApp(location.href) ? undefined : location.href;
      await send({ title, text: params.text || (url ? undefined : title), url });
      return { opened: true };
    }),
  };
}
