// The kinds of DingTalk client, and what the vendor's docs say that each lacks.
import type { Device } from '../vendor-host.js';

export type DingTalkClient = 'android' | 'ios' | 'harmony' | 'desktop' | 'miniProgram';

const WEBKIT = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const ANDROID = `Mozilla/5.0 (Linux; U; Android 12; zh-CN) ${WEBKIT} Mobile AliApp(DingTalk/7.6.0.11) language/zh-CN`;

export const DINGTALK_CLIENTS: Record<DingTalkClient, Device> = {
  android: { userAgent: ANDROID, platform: 'Linux armv8l', checks: 'entry' },
  ios: {
    userAgent: `Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) ${WEBKIT} AliApp(DingTalk/7.8.1) language/zh-Hans-CN`,
    platform: 'iPhone',
  },
  harmony: {
    userAgent: `Mozilla/5.0 (Phone; OpenHarmony 5.0) ${WEBKIT} ArkWeb/4.1.6.1 Mobile AliApp(DingTalk/7.6.0)`,
    platform: 'Linux aarch64',
  },
  desktop: {
    userAgent: `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${WEBKIT} dingtalk-win/1.0.0 DingTalk(8.1.5-Release.251107001)`,
    platform: 'Win32',
  },
  miniProgram: { userAgent: `${ANDROID} dd-web`, platform: 'Linux armv8l' },
};

const DESKTOP_ONLY = ['biz.navigation.quit', 'biz.util.clearWebStoreCache'];

const PHONES_ONLY = [
  'device.base.getUUID',
  'device.base.getPhoneInfo',
  'device.screen.rotateView',
  'device.screen.resetView',
  'device.connection.getNetworkType',
  'device.geolocation.get',
  'device.launcher.launchApp',
  'device.notification.showPreloader',
  'device.notification.hidePreloader',
  'device.notification.vibrate',
  'biz.util.datepicker',
  'biz.util.timepicker',
  'biz.util.datetimepicker',
  'biz.util.chosen',
  'biz.util.scan',
  'biz.util.chooseImage',
  'biz.telephone.showCallMenu',
  'biz.navigation.close',
  'biz.navigation.replace',
  'biz.navigation.hideBar',
  'biz.navigation.setRight',
  'biz.navigation.setMenu',
];

export const MISSING_METHODS: Record<DingTalkClient, readonly string[]> = {
  android: DESKTOP_ONLY,
  ios: DESKTOP_ONLY,
  harmony: [...DESKTOP_ONLY, 'biz.file.chooseFile', 'biz.telephone.showCallMenu'],
  desktop: PHONES_ONLY,
  miniProgram: DESKTOP_ONLY,
};
