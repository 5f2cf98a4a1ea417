// The stock Android container: how it reads a request, and what each of its methods answers.
import { each } from '../fields.js';
import { WEB_VIEWS } from '../user-agents.js';
import { ADDRESS, commonMethods, DEVICE_ID, lengthOf, listener, parseData, picker } from './stock.js';
import type { Method, Reply, System } from './types.js';

const ok = (result: unknown = {}): Reply => ({ code: 1, msg: '', result });
const fail = (msg: string): Reply => ({ code: 0, msg, result: {} });
const badParams = (): Reply => fail('请求参数错误');
const chosen = (resultData: unknown): Reply => ok({ resultCode: -1, resultData });

/** The escapes of one character: a first byte, and as many further bytes as UTF-8 allows after it. */
const CHARACTER =
  /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](%[89ab][\da-f]){1,2}|%f[0-7](%[89ab][\da-f]){1,3}|%[\da-f]{2}/gi;

/** Decodes what is an escape, and leaves any other `%` standing. It needs no `TextDecoder`, which jsdom lacks. */
const percentDecode = (text: string): string =>
  text.replace(CHARACTER, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return '\ufffd';
    }
  });

/** The last button is 1, even when it is the only one. With none, the dialog can only be dismissed. */
const pressLast = (labels: unknown, more?: object): Reply | undefined =>
  lengthOf(labels) > 0 ? ok({ which: 1, ...more }) : undefined;

const methods = (): Record<string, Method> => ({
  ...commonMethods(ok),
  ...each(['navigator.show', 'navigator.hide', 'navigator.showStatusBar', 'navigator.hideStatusBar'], () => ok()),
  ...each(['navigator.hideBackBtn', 'page.reload', 'device.callPhone', 'device.sendMsg'], () => ok()),
  ...each(['runtime.clearCache', 'runtime.clipboard', 'auth.config'], () => ok()),
  ...each(
    ['navigator.hookSysBack', 'navigator.hookBackBtn', 'navigator.setLeftBtn'],
    listener(() => ({ code: 1, msg: '' })),
  ),
  'ui.confirm': ({ message, buttonLabels }) => (message ? pressLast(buttonLabels) : badParams()),
  'ui.prompt': ({ text = '', buttonLabels }) => pressLast(buttonLabels, { content: String(text).trim() }),
  'ui.actionSheet': ({ items }) => (lengthOf(items) < 0 ? badParams() : ok({ which: lengthOf(items) ? 0 : -1 })),
  'ui.popWindow': ({ titleItems, iconItems = titleItems }) =>
    lengthOf(titleItems) < 0 || lengthOf(iconItems) !== lengthOf(titleItems) ? badParams() : ok({ which: 0 }),
  'ui.pickMonth': picker(ok, 'month', '2024-03'),
  ...each(['page.open', 'page.openLocal'], () => chosen('done')),
  'navigator.setTitle': listener(() => ok({ which: 0 })),
  'navigator.setMultiTitle': listener(
    () => ok({ which: 0 }),
    ({ titles }) => (lengthOf(titles) < 0 ? badParams() : undefined),
  ),
  'navigator.setRightBtn': listener(
    ({ which = 0 }) => ok({ which: Number(which) }),
    ({ which = 0 }) => (/^[01]$/.test(String(which)) ? undefined : badParams()),
  ),
  'device.setOrientation': ({ orientation }) =>
    Number(orientation) < -1 || Number(orientation) > 14 ? badParams() : ok(),
  'device.getVendorInfo': () =>
    ok({ uaInfo: 'android Simulated Phone', pixel: '1080*2400', deviceId: DEVICE_ID, netWorkType: 1 }),
  'runtime.launchApp': ({ packageName, actionName, scheme }) =>
    packageName || actionName || scheme ? ok() : badParams(),
  'runtime.getQuickVersion': () => ok({ version: '1.0' }),
  'runtime.getGeolocation': ({ isShowDetail, coordinate }) =>
    ok({
      ...(String(coordinate) === '0'
        ? { longitude: 116.391226, latitude: 39.907289 }
        : { longitude: 116.39747, latitude: 39.908692 }),
      ...(String(isShowDetail) === '1' && { addressComponent: ADDRESS }),
    }),
  'runtime.openUrl': ({ url }) => (url ? undefined : badParams()),
  'util.scan': () => chosen('simulated code'),
  'util.selectImage': ({ photoCount }) => (Number(photoCount) < 1 ? badParams() : chosen(['/sdcard/DCIM/1.jpg'])),
  'util.selectFile': () => chosen('/sdcard/Download/report.pdf'),
  'util.cameraImage': () => chosen('/sdcard/DCIM/photo.jpg'),
  'util.openFile': ({ path }) => (path ? ok() : badParams()),
  'pay.testPay': () => ok({ message: 'pay success' }),
});

export const android = (): System => ({
  userAgent: `${WEB_VIEWS.android} QuickHybridJs/1.0`,
  methods: methods(),
  sharedSlots: [
    ['page.open', 'page.openLocal', 'util.selectFile'],
    ['util.selectImage', 'util.cameraImage'],
    ['util.scan'],
    ['navigator.setTitle', 'navigator.setMultiTitle'],
  ],
  read(whole) {
    const text = whole.slice(0, 10240);
    if (text.includes('#')) return "url不能包涵特殊字符'#'";
    const parts = /^QuickHybridJSBridge:\/\/([^:/?]*):?([^/?]*)([^?]*)\??([^]*)/.exec(text);
    if (!parts) return 'scheme错误';
    const [, module = '', port = '', path = '', query] = parts;
    if (!module) return 'API_Nam为空';
    const id = /^\d+$/.test(port) && Number(port) < 2 ** 31 ? String(Number(port)) : '-1';
    return { module, id, method: path.replace(/\//g, ''), data: parseData(percentDecode(query || '{}')) };
  },
  refuse({ module, method, data }, known) {
    if (!method) return '方法名为空';
    if (!known.module) return `${module}未注册`;
    const isExempt = /^(ui|page|navigator)$/.test(module) || /getQuickVersion|getAppVersion|config/.test(method);
    if (!known.config && !isExempt) return '没有权限';
    if (!known.method) return `${module}.${method}未找到`;
    return data ? undefined : 'org.json.JSONException: the data is not a JSON object';
  },
  succeed: ok,
  fail,
  // The reply is an object literal in a javascript: URL, which the WebView decodes.
  argument: (json) => JSON.parse(percentDecode(json)),
});
