import { QuickError, type Call } from '../../src/core/index.js';
import { postFile } from '../shared/upload.js';
import { forOtherApps, isInApp } from './addresses.js';
import type { Host, PluginRows } from './host.js';
import { findMethod } from './native.js';

/** `path` is the older methods' name for `uri`. `webPath` is where the app's own server offers the file. */
interface Photo {
  uri?: string;
  path?: string;
  webPath: string;
}

// These came with version 8.1 of the Camera plugin.
const CHOOSE_FROM_GALLERY = 'Camera.chooseFromGallery';
const TAKE_PHOTO = 'Camera.takePhoto';

// The plugin's npm wrapper fills these in, and iOS refuses a call without them. They mean: any format, at once, with
// the back camera, in either orientation.
const SCAN = { hint: 17, scanInstructions: ' ', scanButton: false, cameraDirection: 1, scanOrientation: 3 };

/** The app's server offers every file of the app, so `upload` takes only those that the user chose. */
function rememberPhotos(photos: Photo[], { state }: Host, call: Call): { resultData: string[]; previews: string[] } {
  if (!photos.length) throw new QuickError('cancelled', 'the user chose no image', call);
  const resultData = photos.map(({ uri, path, webPath }) => {
    const id = uri ?? path ?? webPath;
    state.webPaths.set(id, webPath);
    return id;
  });
  return { resultData, previews: photos.map(({ webPath }) => webPath) };
}

async function readFile(path: string, webPath: string, call: Call): Promise<File> {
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

export const util: PluginRows<'util'> = {
  scan: {
    methods: ['CapacitorBarcodeScanner.scanBarcode'],
    opensScreen: true,
    async run(_params, { send }) {
      const { ScanResult } = await send<{ ScanResult: string }>(SCAN);
      return { resultData: ScanResult };
    },
  },

  selectImage: {
    methods: [CHOOSE_FROM_GALLERY, 'Camera.pickImages'],
    opensScreen: true,
    async run({ photoCount }, host, { call }) {
      const options = { allowMultipleSelection: photoCount > 1, limit: photoCount };
      const { results, photos } = await host.send<{ results?: Photo[]; photos?: Photo[] }>(options);
      // Older systems ignore the limit.
      return rememberPhotos((results ?? photos ?? []).slice(0, photoCount), host, call);
    },
  },

  cameraImage: {
    methods: [TAKE_PHOTO, 'Camera.getPhoto'],
    opensScreen: true,
    async run({ width, quality }, host, { call }) {
      const options = findMethod(TAKE_PHOTO)
        ? { targetWidth: width, targetHeight: width }
        : { width, height: width, source: 'CAMERA', resultType: 'uri' };
      const photo = await host.send<Photo>({ ...options, quality, correctOrientation: true });
      const { resultData, previews } = rememberPhotos([photo], host, call);
      return { resultData: resultData[0]!, previews };
    },
  },

  upload: {
    methods: [],
    async run(params, { state }, context) {
      const { file } = params;
      const { call } = context;
      if (typeof file !== 'string') return postFile({ ...params, file }, call);
      const webPath = state.webPaths.get(file);
      if (webPath) return postFile({ ...params, file: await readFile(file, webPath, call) }, call);
      // It came from h5's chooser.
      if (file.startsWith('blob:')) return context.fallback();
      throw new QuickError('unsupported', 'no chooser of this page gave that file; pass it as a Blob', call);
    },
  },

  share: {
    methods: ['Share.share'],
    opensScreen: true,
    async run(params, host, { call }) {
      const title = params.title || document.title;
      let url: string | undefined;
      if (params.url) url = forOtherApps(params.url, host, call);
      else if (!isInApp(location.href, host)) url = location.href;
      // The plugin refuses a title alone.
      await host.send({ title, text: params.text || (url ? undefined : title), url });
      return { opened: true };
    },
  },
};
