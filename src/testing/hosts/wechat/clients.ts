// The kinds of WeChat and WeCom client.
import type { Device } from '../vendor-host.js';

const ANDROID = 'Mozilla/5.0 (Linux; Android 11; wv) AppleWebKit/537.36 (KHTML, like Gecko) Mobile';
const IOS =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/537.36 (KHTML, like Gecko) Mobile/15E148';
const HARMONY = 'Mozilla/5.0 (Phone; OpenHarmony 5.1) AppleWebKit/537.36 (KHTML, like Gecko) ArkWeb/4.1.6.1 Mobile';
const WINDOWS = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko)';

const WECHAT = 'MicroMessenger/8.0.45.2521(0x28002D3D)';
const WECOM = 'wxwork/4.1.20 MicroMessenger/7.0.1';

export const WECHAT_CLIENTS = {
  android: { userAgent: `${ANDROID} ${WECHAT} Language/zh_CN`, platform: 'Linux armv8l' },
  ios: { userAgent: `${IOS} MicroMessenger/8.0.40(0x18002831) Language/zh_CN`, platform: 'iPhone', checks: 'entry' },
  harmony: { userAgent: `${HARMONY} MicroMessenger/8.0.10.41(0xf3100a29)`, platform: 'Linux aarch64' },
  desktop: {
    userAgent: `${WINDOWS} MicroMessenger/7.0.20.1781(0x6700143B) WindowsWechat(0x63090a13)`,
    platform: 'Win32',
  },
  miniProgram: { userAgent: `${ANDROID} ${WECHAT} miniProgram/wx0123456789abcdef`, platform: 'Linux armv8l' },
  wecom: { userAgent: `${IOS} ${WECOM} Language/zh`, platform: 'iPhone' },
  wecomAndroid: { userAgent: `${ANDROID} ${WECOM} Language/zh`, platform: 'Linux armv8l' },
  wecomHarmony: { userAgent: `${HARMONY} ${WECOM} Language/zh`, platform: 'Linux aarch64' },
  wecomDesktop: { userAgent: `${WINDOWS} ${WECOM} WindowsWechat`, platform: 'Win32' },
} satisfies Record<string, Device>;

export type WeChatClient = keyof typeof WECHAT_CLIENTS;

/** What decides which methods a client has, and how it writes their replies. */
export interface Traits {
  isWeCom: boolean;
  isIos: boolean;
  isPhone: boolean;
  isMiniProgram: boolean;
}

export function traitsOf(client: WeChatClient): Traits {
  const { platform } = WECHAT_CLIENTS[client];
  return {
    isWeCom: client.startsWith('wecom'),
    isIos: platform === 'iPhone',
    isPhone: platform !== 'Win32',
    isMiniProgram: client === 'miniProgram',
  };
}
