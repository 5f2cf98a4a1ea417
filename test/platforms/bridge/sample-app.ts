// A sample team: its app's handlers, and the rows that its page has for them.
import * as adapters from '../../../platforms/bridge/index.js';
import { QuickError } from '../../../src/core/index.js';
import type { Handler } from '../../../src/testing/hosts/app/index.js';

/** The envelope around each reply. */
interface Envelope {
  code: number;
  data?: unknown;
  msg?: string;
}

const ok = (data?: unknown): Envelope => ({ code: 0, data });

/** A user who agrees to everything. The names and the envelope are the team's, and not the catalogue's. */
export const SAMPLE_HANDLERS: Record<string, Handler> = {
  showToast() {},
  showDialog: ({ buttons }: { buttons: string[] }) => ok({ index: buttons.length - 1 }),
  setTitle() {},
  setRightButton() {},
  interceptBack() {},
  openPage: () => ok(),
  closePage() {},
  copyText: () => ok(),
  getDeviceId: () => ok('simulated-device'),
  getVersion: () => ok('4.2.0'),
  getToken: () => ok({ token: 'simulated-token' }),
  // It answers through a global function, as an app does once the user has acted.
  scan: (_params, app) => app.fire('onScan', JSON.stringify(ok('https://example.com/scanned'))),
};

/** What a tap sends, for each listener API. */
export const SAMPLE_TAPS: Record<string, { callback: string; data: Envelope } | undefined> = {
  'navigator.setRightBtn': { callback: 'onRightButton', data: { code: 0, data: { which: 0 } } },
  'navigator.hookSysBack': { callback: 'onBack', data: { code: 0 } },
};

/** What the team's page gives to `bridge()`. */
export function appOptions(): adapters.BridgeOptions {
  const { dsBridge, webViewJavascriptBridge, flutterInAppWebView, webkitHandlers, androidInterface } = adapters;
  return {
    via: [dsBridge(), webViewJavascriptBridge(), flutterInAppWebView(), webkitHandlers(), androidInterface('Native')],
    unwrap({ code, data, msg = '' }: Envelope) {
      if (code !== 0) throw new QuickError('host', msg, {}, { code, msg });
      return data;
    },
    methods: {
      'ui.toast': { name: 'showToast', silent: true },
      'ui.alert': {
        name: 'showDialog',
        args: ({ title, message, buttonName = 'OK' }) => [{ title, message, buttons: [buttonName] }],
        result: () => ({ which: 0 }),
      },
      'ui.confirm': {
        name: 'showDialog',
        args: ({ title, message, buttonLabels = ['Cancel', 'OK'] }) => [{ title, message, buttons: buttonLabels }],
        result: ({ index }: { index: number }) => ({ which: index }),
      },
      'navigator.setTitle': { name: 'setTitle', silent: true },
      'navigator.setRightBtn': { name: 'setRightButton', callback: 'onRightButton' },
      'navigator.hookSysBack': { name: 'interceptBack', callback: 'onBack' },
      'page.open': 'openPage',
      'page.close': { name: 'closePage', silent: true },
      'runtime.clipboard': 'copyText',
      'device.getDeviceId': { name: 'getDeviceId', result: (deviceId) => ({ deviceId }) },
      'runtime.getAppVersion': { name: 'getVersion', result: (version) => ({ version }) },
      'auth.getToken': { name: 'getToken', result: ({ token }: { token: string }) => ({ access_token: token }) },
      'util.scan': { name: 'scan', callback: 'onScan', result: (text) => ({ resultData: text }) },
    },
  };
}
