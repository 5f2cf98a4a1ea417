import type { Done } from '../../src/catalog/index.js';
import type { RunContext } from '../../src/core/index.js';
import { chosenFile } from '../shared/chosen-files.js';
import type { Table } from '../shared/rows.js';
import { postFile } from '../shared/upload.js';
import type { VendorFacts } from '../shared/vendor/driver.js';
import { Places } from '../shared/vendor/places.js';
import { previewImageBy } from '../shared/vendor/preview-image.js';
import { lacking, netWorkTypeOf, positionIn } from '../shared/vendor/replies.js';
import type { Fields } from '../shared/vendor/settings.js';
import { absolute, isInPage } from '../shared/vendor/urls.js';
import type { WeChatClient } from './client.js';
import { LocalFiles, READ_FILE, READ_IMAGE } from './files.js';
import { listen } from './listeners.js';
import { logIn, withoutLogin } from './login/index.js';
import { imagesIn, networkIn, scannedIn } from './replies.js';
import type { WeChatHost } from './sdk.js';

const BACK = 'onHistoryBack';
const MOMENTS = 'updateTimelineShareData';

/** WeCom previews a file only if it is told the size. */
const sizeOf = (url: string, signal: AbortSignal): Promise<number> =>
  fetch(url, { method: 'HEAD', signal }).then(
    ({ ok, headers }) => (ok ? Number(headers.get('content-length')) : 0),
    () => 0,
  );

export function rowsOf({ isWeCom, isPhone, isIos }: WeChatClient): Table<WeChatHost, VendorFacts> {
  const files = new LocalFiles();
  const instancePlaces = new Places();

  /** WeCom has one event for the back key and the back button. A hook replaces its instance's earlier one of that API. */
  function hookBack(host: WeChatHost, context: RunContext<Done>): Promise<unknown> {
    const listener = host.listener(BACK, () => {
      context.emit({});
      return false;
    });
    return host.request(BACK, (sdk) => {
      instancePlaces.join(context.call.api, listener, { replaces: true }).accept();
      return listen(sdk, BACK, {}, listener);
    });
  }

  return {
    device: {
      getNetWorkInfo: {
        methods: ['getNetworkType'],
        async run(_params, { request }) {
          // Not the SDK's function, which turns every failure into the same one.
          const reply = await request('getNetworkType', (sdk) =>
            sdk.invoke('getNetworkType', {}).catch((odd: Fields) => (networkIn(odd) ? odd : Promise.reject(odd))),
          );
          return { netWorkType: netWorkTypeOf(networkIn(reply) ?? lacking('network type', reply)) };
        },
      },
    },
    navigator: {
      hookBackBtn: { methods: [BACK], run: (_params, host, context) => hookBack(host, context) },
      hookSysBack: { methods: [BACK], run: (_params, host, context) => hookBack(host, context) },
    },
    page: {
      close: { methods: ['closeWindow'], run: async (_params, { send }) => void (await send()) },
    },
    auth: {
      getAuthCode: { methods: [], run: (params, host, context) => logIn(params, host, context.call) },
    },
    runtime: {
      getGeolocation: {
        methods: ['getLocation'],
        run: async ({ coordinate }, { send }) => positionIn(await send({ type: coordinate ? 'gcj02' : 'wgs84' })),
      },
      clipboard: {
        methods: ['setClipboardData'],
        run: async ({ text }, { send }) => void (await send({ data: text })),
      },
      // Only WeCom on desktop can open the system's browser. Other clients have no second window.
      openUrl:
        isWeCom && !isPhone
          ? {
              methods: ['openDefaultBrowser'],
              run: async ({ url }, { send }) => void (await send({ url: absolute(url) })),
            }
          : { methods: [], run: ({ url }) => location.assign(absolute(url)) },
    },
    util: {
      scan: {
        methods: ['scanQRCode'],
        async run(_params, { request }) {
          // Not the SDK's function, which on iOS drops a text that came unwrapped.
          const params = { needResult: 1, scanType: ['qrCode', 'barCode'] };
          const reply = await request('scanQRCode', (sdk) => sdk.invoke('scanQRCode', params));
          return { resultData: scannedIn(reply, isIos) };
        },
      },
      selectImage: {
        methods: ['chooseImage', READ_IMAGE],
        async run(params, host, { call }) {
          const sourceType = params.showCamera ? ['album', 'camera'] : ['album'];
          const ids = imagesIn(await host.send({ count: Math.min(params.photoCount, 9), sourceType }));
          return files.imagesOf(ids, params, host, call);
        },
      },
      cameraImage: {
        methods: ['chooseImage', READ_IMAGE],
        async run(params, host, { call }) {
          const [id] = imagesIn(await host.send({ count: 1, sourceType: ['camera'] }));
          const images = await files.imagesOf([id], params, host, call);
          return { ...images, resultData: images.resultData[0]! };
        },
      },
      selectFile: {
        methods: ['chooseMessageFile', READ_FILE],
        async run({ count }, { send }) {
          const paths = files.idsIn(await send({ count, type: 'file' }));
          return { resultData: paths[0], paths };
        },
      },
      upload: {
        methods: [READ_IMAGE],
        async run(params, host, context) {
          const file = typeof params.file === 'string' ? (chosenFile(params.file) ?? params.file) : params.file;
          if (typeof file === 'string' && isInPage(file)) return context.fallback();
          const blob = typeof file === 'string' ? await files.fileOf(file, host) : file;
          return postFile({ ...params, file: blob }, context.call);
        },
      },
      openFile: {
        methods: ['previewFile'],
        async run({ path, name, size: givenSize }, { send }, context) {
          if (isInPage(path)) return context.fallback();
          const url = absolute(path);
          const size = givenSize || (await sizeOf(url, context.call.signal));
          if (!size) return context.fallback();
          await send({ url, size, ...(name && { name }) });
        },
      },
      share: {
        methods: isWeCom ? ['shareAppMessage'] : ['updateAppMessageShareData', MOMENTS],
        async run(params, { send, request }) {
          const card = {
            title: params.title || document.title,
            link: withoutLogin(absolute(params.url || location.href)),
            imgUrl: params.imageUrl && absolute(params.imageUrl),
          };
          await send({ ...card, desc: params.text });
          if (!isWeCom) await request(MOMENTS, (sdk) => sdk.invoke(MOMENTS, card));
          return { opened: isWeCom };
        },
      },
      previewImage: previewImageBy('previewImage'),
    },
  };
}
