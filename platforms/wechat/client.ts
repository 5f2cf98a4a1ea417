// Which WeChat or WeCom client this is, and what it has.
import { realWindow } from '../shared/real-window.js';
import type { Client, Offer } from '../shared/vendor/types.js';

export interface WeChatClient extends Client {
  readonly isWeCom: boolean;
  readonly isPhone: boolean;
  readonly isIos: boolean;
  readonly isAndroid: boolean;
}

interface Globals extends Partial<Window> {
  WeixinJSBridge?: { invoke?: unknown };
  __wxjs_environment?: string;
}

/** On iOS the user agent may not tell, and the global may be set only once the bridge is ready. */
export const isMiniProgram = (userAgent: string): boolean =>
  /miniProgram/i.test(userAgent) || realWindow<Globals>().__wxjs_environment === 'miniprogram';

/** The bar shows the document's title, and reports no tap on it. */
const setTitle: Offer = function ({ title }) {
  document.title = title as string;
  this.end();
};

export function findClient(userAgent: string): WeChatClient {
  const page = realWindow<Globals>();
  const isWeCom = /wxwork/i.test(userAgent);
  const isIos = /iPhone|iPad|iPod/.test(userAgent);
  const isAndroid = /Android/.test(userAgent);
  const isPhone = isIos || isAndroid || /OpenHarmony/.test(userAgent);
  const media = isPhone || !isWeCom;
  // Desktop WeChat puts a fixed number after MicroMessenger, whatever its version.
  const mark = isWeCom ? /wxwork\/(\d[\d.]*)/i : /MicroMessenger\/(\d[\d.]*)(?!.*(Windows|Mac)Wechat)/i;

  return {
    name: isWeCom ? 'WeCom' : 'WeChat',
    version: mark.exec(userAgent)?.[1],
    isWeCom,
    isPhone,
    isIos,
    isAndroid,
    readyEvent: 'WeixinJSBridgeReady',
    isMiniProgram: () => isMiniProgram(userAgent),
    hasBridge: () => !!page.WeixinJSBridge?.invoke,
    offers({ agentId, oauth }) {
      const isFree = !isMiniProgram(userAgent) || 'not in a mini-program';
      return {
        page: { close: isFree },
        navigator: { setTitle, hookSysBack: isWeCom, hookBackBtn: isWeCom },
        // With no network neither the driver nor a signature could be had.
        device: { getNetWorkInfo: media && (page.navigator?.onLine !== false || (() => ({ netWorkType: -1 }))) },
        runtime: { getGeolocation: isPhone, clipboard: isWeCom, openUrl: true },
        auth: { getAuthCode: !!oauth || 'it needs the option oauth' },
        util: {
          scan: isPhone,
          selectImage: media,
          selectFile: isWeCom && isPhone && (!!agentId || 'it needs the option agentId'),
          cameraImage: media,
          openFile: isWeCom && isPhone,
          upload: media,
          share: isFree,
          previewImage: true,
        },
      };
    },
  };
}
