import type { Done, Implementations } from '../../src/catalog/index.js';
import type { RunContext } from '../../src/core/index.js';
import { lacking, netWorkTypeOf, positionIn } from '../shared/vendor/replies.js';
import type { Fields } from '../shared/vendor/settings.js';
import { gallery, isInPage } from '../shared/vendor/urls.js';
import { LocalFiles, READ_FILE, READ_IMAGE } from './files.js';
import { login } from './login.js';
import { imagesIn, networkIn, scannedIn } from './replies.js';
import type { WeChat } from './sdk.js';

const MOMENTS = 'updateTimelineShareData';

/** WeCom previews a file only if it is told the size. */
const sizeOf = (url: string, signal: AbortSignal): Promise<number> =>
  fetch(url, { method: 'HEAD', signal }).then(
    ({ ok, headers }) => (ok ? Number(headers.get('content-length')) : 0),
    () => 0,
  );

export function table(host: WeChat): Implementations {
  const { via, request, hold, absolute, postFile } = host;
  const { isWeCom, isPhone, isIos } = host.client;
  const files = new LocalFiles(host);
  const logIn = login(host);

  /** WeCom has one event for the back key and the back button, so both hooks hear it. */
  const backHooks = new Set<RunContext<Done>>();
  const hookBack = via('onHistoryBack', (_params: unknown, _send, context: RunContext<Done>) =>
    request(context.call, 'onHistoryBack', (sdk) => {
      backHooks.add(context);
      hold(context.call.api, context);
      context.call.signal.addEventListener('abort', () => backHooks.delete(context));
      return sdk.on('historyBack', () => {
        const hooks = [...backHooks];
        for (const hook of hooks) hook.emit({});
        return !hooks.length;
      });
    }),
  );

  return {
    device: {
      getNetWorkInfo: via('getNetworkType', async (_params, _send, { call }) => {
        // Not the SDK's function, which turns every failure into the same one.
        const reply = await request(call, 'getNetworkType', (sdk) =>
          sdk.invoke('getNetworkType', {}).catch((odd: Fields) => (networkIn(odd) ? odd : Promise.reject(odd))),
        );
        return { netWorkType: netWorkTypeOf(networkIn(reply) ?? lacking('network type', reply)) };
      }),
    },
    navigator: {
      hookBackBtn: hookBack,
      hookSysBack: hookBack,
    },
    page: { close: via('closeWindow', async (_params, send) => void (await send())) },
    auth: { getAuthCode: via([], (_params, _send, { call }) => logIn(call)) },
    runtime: {
      getGeolocation: via('getLocation', async ({ coordinate }, send) =>
        positionIn(await send({ type: coordinate ? 'gcj02' : 'wgs84' })),
      ),
      clipboard: via('setClipboardData', async ({ text }, send) => void (await send({ data: text }))),
      // Other clients have no way out, and no second window.
      openUrl:
        isWeCom && !isPhone
          ? via('openDefaultBrowser', async ({ url }, send) => void (await send({ url: absolute(url) })))
          : via([], async ({ url }) => location.assign(absolute(url))),
    },
    util: {
      scan: via('scanQRCode', async (_params, _send, { call }) => {
        // Not the SDK's function, which on iOS drops a text that came unwrapped.
        const params = { needResult: 1, scanType: ['qrCode', 'barCode'] };
        const reply = await request(call, 'scanQRCode', (sdk) => sdk.invoke('scanQRCode', params));
        return { resultData: scannedIn(reply, isIos) };
      }),
      selectImage: via(['chooseImage', READ_IMAGE], async ({ photoCount, showCamera }, send, { call }) => {
        const sourceType = showCamera ? ['album', 'camera'] : ['album'];
        const ids = imagesIn(await send({ count: Math.min(photoCount, 9), sourceType }));
        return { resultData: ids, ...(await files.previewsOf(ids, call)) };
      }),
      cameraImage: via(['chooseImage', READ_IMAGE], async (_params, send, { call }) => {
        const [id] = imagesIn(await send({ count: 1, sourceType: ['camera'] }));
        return { resultData: id, ...(await files.previewsOf([id], call)) };
      }),
      selectFile: via(['chooseMessageFile', READ_FILE], async ({ count }, send) => {
        const paths = files.idsIn(await send({ count, type: 'file' }));
        return { resultData: paths[0], paths };
      }),
      upload: via(READ_IMAGE, async (params, _send, context) => {
        const { file } = params;
        if (typeof file === 'string' && isInPage(file)) return context.fallback();
        const blob = typeof file === 'string' ? await files.fileOf(file, context.call) : file;
        return postFile({ ...params, file: blob }, context.call);
      }),
      openFile: via('previewFile', async ({ path, name, size: givenSize }, send, context) => {
        if (isInPage(path)) return context.fallback();
        const url = absolute(path);
        const size = givenSize || (await sizeOf(url, context.call.signal));
        if (!size) return context.fallback();
        await send({ url, size, ...(name && { name }) });
      }),
      share: via(
        isWeCom ? 'shareAppMessage' : ['updateAppMessageShareData', MOMENTS],
        async (params, send, { call }) => {
          const card = {
            title: params.title || document.title,
            link: absolute(params.url || location.href),
            imgUrl: params.imageUrl && absolute(params.imageUrl),
          };
          await send({ ...card, desc: params.text });
          if (!isWeCom) await request(call, MOMENTS, (sdk) => sdk.invoke(MOMENTS, card));
          return { opened: isWeCom };
        },
      ),
      previewImage: via('previewImage', async (params, send) => void (await send(gallery(params, absolute)))),
    },
  };
}
