import { QuickError } from '../../src/core/index.js';
import { chosenFile } from '../shared/chosen-files.js';
import { postFile } from '../shared/upload.js';
import { forOtherApps, isInApp } from './addresses.js';
import type { PluginRows } from './host.js';
import { findMethod } from './native.js';
import { asChosen, readPhoto, type Photo } from './photos.js';

// These came with version 8.1 of the Camera plugin.
const CHOOSE_FROM_GALLERY = 'Camera.chooseFromGallery';
const TAKE_PHOTO = 'Camera.takePhoto';

// The plugin's npm wrapper fills these in, and iOS refuses a call without them. They mean: any format, at once, with
// the back camera, in either orientation.
const SCAN = { hint: 17, scanInstructions: ' ', scanButton: false, cameraDirection: 1, scanOrientation: 3 };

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
    async run(params, host, { call }) {
      const { photoCount } = params;
      const options = { allowMultipleSelection: photoCount > 1, limit: photoCount };
      const { results, photos } = await host.send<{ results?: Photo[]; photos?: Photo[] }>(options);
      // Older systems ignore the limit.
      return asChosen((results ?? photos ?? []).slice(0, photoCount), params, host, call);
    },
  },

  cameraImage: {
    methods: [TAKE_PHOTO, 'Camera.getPhoto'],
    opensScreen: true,
    async run(params, host, { call }) {
      // `width` has a default, which would make the photo smaller than `maxSide` allows.
      const side = params.maxSide ? undefined : params.width;
      const options = findMethod(TAKE_PHOTO)
        ? { targetWidth: side, targetHeight: side }
        : { width: side, height: side, source: 'CAMERA', resultType: 'uri' };
      const photo = await host.send<Photo>({ ...options, quality: params.quality, correctOrientation: true });
      const chosen = await asChosen([photo], params, host, call);
      return { ...chosen, resultData: chosen.resultData[0]! };
    },
  },

  upload: {
    methods: [],
    async run(params, { state }, context) {
      const { call } = context;
      const file = typeof params.file === 'string' ? (chosenFile(params.file) ?? params.file) : params.file;
      if (typeof file !== 'string') return postFile({ ...params, file }, call);
      const webPath = state.webPaths.get(file);
      if (webPath) return postFile({ ...params, file: await readPhoto(file, webPath, call) }, call);
      // With script tags, h5's file keeps its own list of what its chooser gave.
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
