// The stock iOS container: how it reads a request, and what each of its methods answers.
import { each } from '../fields.js';
import { WEB_VIEWS } from '../user-agents.js';
import { ADDRESS, commonMethods, DEVICE_ID, lengthOf, listener, parseData, silent } from './stock.js';
import type { Data, Method, Reply, System } from './types.js';

const ok = (result?: unknown, msg = ''): Reply => ({ code: 1, msg, result });
const fail = (msg: string): Reply => ({ code: 0, msg });

/** Where the real app is likely to crash, `postMessage` throws. */
function crash(reason: string): never {
  throw new Error(`the simulated iOS app crashed: ${reason}`);
}

const STRINGS =
  /^(message|title[12]?|subTitle|debugInfo|datetime|pageUrl|className|resultData|text|imageUrl|phoneNum|scheme|url)$/;

/** The stock handlers trust the types that they are given. */
function checkTypes(api: string, data: Data): void {
  for (const [key, value] of Object.entries(data)) {
    const wantsString = STRINGS.test(key) || (api === 'ui.toast' && key === 'duration');
    if (value === null || (wantsString && typeof value !== 'string')) crash(`${key} of ${api} has the wrong type`);
  }
  if (data.datetime === '') crash(`datetime of ${api} is empty`);
  if (api === 'navigator.setMultiTitle' && lengthOf(data.titles) < 0) crash(`titles of ${api} is no array`);
}

const stockMethods = (): Record<string, Method> => ({
  ...commonMethods(ok),
  ...each(['navigator.show', 'navigator.hide', 'navigator.showStatusBar', 'navigator.hideStatusBar'], silent),
  ...each(['navigator.hideBackBtn', 'page.reload', 'runtime.clipboard', 'runtime.openUrl'], silent),
  ...each(['device.setOrientation', 'device.callPhone', 'device.sendMsg'], silent),
  ...each(
    [
      'navigator.setTitle',
      'navigator.hookSysBack',
      'navigator.hookBackBtn',
      'navigator.setLeftBtn',
      'navigator.setRightBtn',
    ],
    listener(() => ok()),
  ),
  'navigator.setMultiTitle': listener(() => ok({ which: 0 })),
  'ui.showDebugDialog': ({ debugInfo }) => (debugInfo ? undefined : fail('debugInfo is empty')),
  'ui.confirm': ({ buttonLabels }) =>
    lengthOf(buttonLabels) > 0 ? ok({ which: lengthOf(buttonLabels) - 1 }) : fail('buttonLabels is empty'),
  'ui.actionSheet': ({ items }) => (lengthOf(items) > 0 ? ok({ which: 0 }) : undefined),
  'page.open': () => ok({ resultData: 'done' }),
  'page.openLocal': ({ isOpenExist }) => (Number(isOpenExist) === 1 ? undefined : ok({ resultData: 'done' })),
  'device.getVendorInfo': () =>
    ok({ uaInfo: 'Simulated iOS', pixel: '1170*2532', deviceId: DEVICE_ID, netWorkType: 1 }),
  'runtime.launchApp': ({ scheme }) => (scheme ? ok(undefined, '打开应用成功') : fail('scheme is empty')),
  'runtime.getQuickVersion': () => ok({ version: '1.0.0' }),
  'runtime.clearCache': () => ok('clearCache finish'),
  'runtime.getGeolocation': ({ isShowDetail }) =>
    ok({
      longitude: '116.397470',
      latitude: '39.908692',
      ...(Number(isShowDetail) === 1 && { addressComponent: { status: 0, result: { addressComponent: ADDRESS } } }),
    }),
  'auth.config': ({ jsApiList }) => (lengthOf(jsApiList) < 0 ? fail('jsApiList 参数错误') : ok()),
  'pay.testPay': () => ok('testPay'),
});

function decodeTwice(query: string | undefined): string {
  try {
    if (query !== undefined) return decodeURIComponent(decodeURIComponent(query));
  } catch {
    // A lone %.
  }
  return crash('the data does not outlast two decodings');
}

export function ios(): System {
  const methods = stockMethods();
  return {
    userAgent: `${WEB_VIEWS.ios} QuickHybridJs/1.0.0`,
    methods,
    sharedSlots: [['runtime.getGeolocation'], ['navigator.setTitle', 'navigator.setMultiTitle']],
    read(text) {
      const parts = /^QuickHybridJSBridge:\/\/([^:/?#]*)(?::(\d+))?(\/[^?#]*)?(?:\?([^#]*))?(#|$)/.exec(text);
      if (!parts || /[^!-~]|["{}]/.test(text)) return undefined;
      const [, module = '', id, path = '', query] = parts;
      const method = path.split('/').pop()!;
      const data = parseData(decodeTwice(query)) ?? {};
      const api = `${module}.${method}`;
      if (methods[api]) checkTypes(api, data);
      // The address is encoded once more, with the characters of a query left as they are.
      if (api === 'page.open') data.pageUrl = encodeURI(String(data.pageUrl)).replace(/#/g, '%23');
      return { module, method, id, data };
    },
    refuse: (_request, known) => (!known.module ? '调用模块未注册' : known.method ? undefined : 'API未注册'),
    succeed: ok,
    fail,
    argument: (json) => json,
  };
}
