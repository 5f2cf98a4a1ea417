// Which WeChat or WeCom client this is, and what it has.
import { rule } from '../../src/core/helpers/index.js';
import { realWindow } from '../shared/real-window.js';
import type { Table } from '../shared/rows.js';
import { choosersThatScale } from '../shared/vendor/early-rows.js';
import { optionRule } from '../shared/vendor/settings.js';
import type { Client, EarlyHost, Vendor } from '../shared/vendor/types.js';
import { startLogin } from './login/start.js';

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

const earlyRows: Table<EarlyHost> = {
  navigator: {
    // The bar shows the document's title, and reports no tap on it.
    setTitle: {
      run({ title }, _host, context) {
        document.title = title;
        context.end();
      },
    },
  },
  device: {
    // With no network neither the driver nor a signature could be had.
    getNetWorkInfo: {
      run: (_params, { askDriver }) => (navigator.onLine === false ? { netWorkType: -1 } : askDriver()),
    },
  },
};

function versionIn(userAgent: string, isWeCom: boolean): string | undefined {
  if (isWeCom) return /wxwork\/(\d[\d.]*)/i.exec(userAgent)?.[1];
  // Desktop WeChat puts a fixed number after MicroMessenger, whatever its version.
  return /(Windows|Mac)Wechat/i.test(userAgent) ? undefined : /MicroMessenger\/(\d[\d.]*)/i.exec(userAgent)?.[1];
}

function findClient(userAgent: string): WeChatClient {
  const page = realWindow<Globals>();
  const isWeCom = /wxwork/i.test(userAgent);
  const isIos = /iPhone|iPad|iPod/.test(userAgent);
  const isAndroid = /Android/.test(userAgent);
  const isPhone = isIos || isAndroid || /OpenHarmony/.test(userAgent);
  const hasDeviceApis = isPhone || !isWeCom;
  // Only these are known to hand a chosen image to the page, which can then scale it.
  const readsImages = isWeCom ? isIos : isPhone;

  return {
    name: isWeCom ? 'WeCom' : 'WeChat',
    version: versionIn(userAgent, isWeCom),
    isWeCom,
    isPhone,
    isIos,
    isAndroid,
    readyEvent: 'WeixinJSBridgeReady',
    earlyRows: readsImages ? earlyRows : { ...earlyRows, util: choosersThatScale },
    isMiniProgram: () => isMiniProgram(userAgent),
    hasBridge: () => !!page.WeixinJSBridge?.invoke,
    support({ agentId, oauth }) {
      const outsideMiniProgram = !isMiniProgram(userAgent) || 'not in a mini-program';
      return {
        page: { close: outsideMiniProgram },
        navigator: { setTitle: true, hookSysBack: isWeCom, hookBackBtn: isWeCom },
        device: { getNetWorkInfo: hasDeviceApis },
        runtime: { getGeolocation: isPhone, clipboard: isWeCom, openUrl: true },
        auth: { getAuthCode: !!oauth || 'it needs the option oauth' },
        util: {
          scan: isPhone,
          selectImage: hasDeviceApis,
          selectFile: isWeCom && isPhone && (!!agentId || 'it needs the option agentId'),
          cameraImage: hasDeviceApis,
          openFile: isWeCom && isPhone,
          upload: hasDeviceApis,
          share: outsideMiniProgram,
          previewImage: true,
        },
      };
    },
  };
}

export const WECHAT: Vendor<WeChatClient> = {
  name: 'wechat',
  os: 'wx',
  options: {
    appId: optionRule.id,
    agentId: rule.anything,
    sign: optionRule.sign,
    timeout: optionRule.timeout,
    jsApiList: optionRule.names,
    openTagList: optionRule.names,
    oauth: rule.orNull(rule.object),
  },
  findClient,
  start: startLogin,
};
