// Which DingTalk client this is, and what the vendor's docs say that it has.
import { rule } from '../../src/core/helpers/index.js';
import { realWindow } from '../shared/real-window.js';
import { choosersThatScale } from '../shared/vendor/early-rows.js';
import { optionRule } from '../shared/vendor/settings.js';
import type { Client, Vendor } from '../shared/vendor/types.js';

export type System = 'android' | 'ios' | 'harmony' | 'desktop';

export interface DingTalkClient extends Client {
  readonly system: System;
  readonly userAgent: string;
  /** Whether the client has at least the version for its kind. */
  since(phone: string, desktop?: string): boolean;
}

interface Globals extends Window {
  dd?: { _invoke?: unknown };
  nuva?: { isReady?: boolean };
  WebViewJavascriptBridge?: object;
  DingTalkJSBridge?: object;
  AlipayJSBridge?: object;
  dingtalk?: { platform?: { invokeAPI?: unknown } };
  dd_bridge_config?: string;
}

/** A copy of the SDK that the page already has is shared, as a second one would initialize the bridge again. */
export const preferPagesSdk = (load: () => Promise<unknown>) => async (): Promise<unknown> => {
  const { dd } = self as Globals;
  return dd?._invoke ? dd : load();
};

/** By the SDK's own rules, so that we wait for the bridge that it will use. */
function systemOf(userAgent: string): System {
  if (/iPhone|iPad|iPod|iOS/i.test(userAgent)) return 'ios';
  if (/OpenHarmony/i.test(userAgent) && /ArkWeb/i.test(userAgent)) return 'harmony';
  return /Android/i.test(userAgent) ? 'android' : 'desktop';
}

/** Pads each part with zeros, so that versions compare as text. */
const sortable = (version: string): string => version.replace(/\d+/g, (part) => part.padStart(6, '0'));

function findClient(userAgent: string): DingTalkClient {
  const page = realWindow<Globals>();
  const system = systemOf(userAgent);
  const phone = system !== 'desktop';
  const isMiniProgram = /dd-web/i.test(userAgent);
  const version = /DingTalk[/(](\d[\d.]*)/i.exec(userAgent)?.[1];
  // A client that does not tell its version is taken for a recent one.
  const since = (onPhone: string, onDesktop = onPhone): boolean =>
    !version || sortable(version) >= sortable(phone ? onPhone : onDesktop);
  const images = phone && since('6.5.35');

  // Versions below 6 are older than the web views that we run in.
  const support = {
    ui: {
      toast: true,
      showDebugDialog: true,
      alert: true,
      confirm: true,
      prompt: true,
      actionSheet: true,
      pickDate: phone,
      pickTime: phone,
      pickDateTime: phone,
      popPicker: phone,
      showWaiting: phone,
      closeWaiting: phone,
    },
    // On desktop `open` would start the system's browser, where the page has no DingTalk.
    page: { open: phone, replace: phone, close: true },
    navigator: {
      setTitle: true,
      show: phone,
      hide: phone,
      hideBackButton: true,
      hideBackBtn: true,
      hookSysBack: system === 'android',
      hookBackBtn: true,
      setRightBtn: phone,
      setLeftBtn: true,
      setRightMenu: phone,
    },
    device: {
      setOrientation: phone,
      getDeviceId: phone,
      getNetWorkInfo: phone,
      getVendorInfo: phone,
      callPhone: phone && system !== 'harmony',
      vibrate: phone,
    },
    runtime: {
      launchApp: phone,
      clearCache: !phone && since('6.0.22'),
      getGeolocation: phone,
      clipboard: phone || since('6.5.60'),
      openUrl: true,
    },
    auth: { getAuthCode: true },
    util: {
      scan: phone,
      selectImage: images,
      selectFile: system !== 'harmony' && since('7.1.5', '7.1.10'),
      cameraImage: images,
      openFile: since(system === 'harmony' ? '7' : '7.0.10'),
      upload: since('6.5.35', '7.0.10'),
      share: true,
      previewImage: true,
    },
  };

  /** The desktop client leaves its address in `window.name`. Without it the SDK's calls would go nowhere. */
  function knowsDesktop(): boolean {
    const address = page.dd_bridge_config || page.name;
    return /"containerId"/.test(address) && /"hostOrigin"/.test(address);
  }

  return {
    name: 'DingTalk',
    version,
    system,
    userAgent,
    since,
    support: () => support,
    earlyRows: { util: choosersThatScale },
    isMiniProgram: () => isMiniProgram,
    whyUnreachable() {
      if (/TaurusApp/.test(userAgent)) return 'the government edition has another SDK';
      return phone || knowsDesktop() ? undefined : "window.name lacks the client's address";
    },
    hasBridge() {
      if (!phone) return knowsDesktop() && (page !== page.top || !!page.dingtalk?.platform?.invokeAPI);
      if (isMiniProgram) return !!page.AlipayJSBridge;
      if (system === 'android') return !!page.nuva && (page.nuva.isReady ?? true);
      return !!(system === 'ios' ? page.WebViewJavascriptBridge : page.DingTalkJSBridge);
    },
  };
}

export const DINGTALK: Vendor<DingTalkClient> = {
  name: 'dingtalk',
  os: 'dd',
  options: {
    corpId: optionRule.id,
    clientId: optionRule.id,
    agentId: rule.anything,
    sign: optionRule.sign,
    timeout: optionRule.timeout,
    jsApiList: optionRule.names,
  },
  findClient,
};
