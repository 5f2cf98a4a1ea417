import { raise } from '../shared/vendor/faults.js';
import type { OwnCall, Protocol } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { Session } from '../shared/vendor/types.js';
import type { DingTalkClient } from './client.js';
import type { SdkDefinition } from './definitions.js';
import { isEvent, longName } from './names.js';
import { exportsOf, listen, watch, type Sdk } from './sdk.js';

/** The methods of the table that wait for a signature. Any other gets one only if the client asks for it. */
const SIGNED = [
  'biz.clipboardData.setData',
  'biz.telephone.showCallMenu',
  'biz.util.chooseImage',
  'device.base.getUUID',
  'device.geolocation.get',
  'device.launcher.launchApp',
];

export function protocolOf({ client, loaded }: Session<DingTalkClient>): Protocol<Sdk> {
  const { system } = client;
  const isDesktop = system === 'desktop';

  /** For `dingtalkApis`. The SDK's functions rename some parameters, so only they fit its types. */
  async function callFunction(sdk: Sdk, { method, params, definition, signal, ears }: OwnCall): Promise<unknown> {
    const { namespace, loadFunctions } = definition as SdkDefinition;
    const isPagesOwn = sdk === Reflect.get(self, 'dd');
    const functions = isPagesOwn ? sdk : exportsOf(await loaded(client.name, loadFunctions!()));
    const run = functions[namespace];
    if (typeof run !== 'function') raise('unsupported', `this copy of dingtalk-jsapi has no function ${namespace}`);
    // The call may have ended while the functions loaded.
    if (signal.aborted) throw signal.reason;
    if (!ears) return run(params);

    // A function such as `onBluetoothDeviceFound`, which has an `off` to match, takes the handler itself.
    const off = isEvent(namespace) && functions[namespace.replace('on', 'off')];
    if (typeof off !== 'function') return listen(system, method, ears, (onSuccess) => run({ ...params, onSuccess }));
    signal.addEventListener('abort', () => off(ears.emit));
    return run(ears.emit);
  }

  return {
    checksEntryUrl: system === 'android',
    fields: ['corpId', 'timestamp', 'nonceStr', 'signature'],
    failures: [
      ['cancelled', /\(code-1\)|cancel|取消/i],
      // The docs also give this code to a domain that is not on the app's list.
      ['denied', /(域名|domain).*\(code11\)/i, /chooseImage$/],
      ['cancelled', /\(code11\)/, /(chooseImage|picker)$/],
      ['cancelled', /\(code10\)/, /\.scan$/],
      ['denied', /\(code11\)/, /geolocation/],
      ['unsigned', /\(code7\)|apinotauth|nopermissionforaction|api(接口)?(未授权|无权限)/i],
      ['denied', /denied|notauth|nopermission|未授权|鉴权|权限|拒绝/i],
      ['unsupported', /\(code(1|40[456]0)\)|ERROR4040|notsupport|(api|method)notexist|不支持/i],
    ],
    describe({ errorCode, error, code = errorCode ?? error, errorMessage, message = errorMessage }: Fields) {
      return `${String(message ?? '')}${code == null ? '' : ` (code ${String(code)})`}`.trim();
    },
    needsSignature: (method) => SIGNED.includes(method),
    methodOf(api) {
      // `org.chooseChat` ends in a short name, and `biz.contact.choose` is a long one.
      const name = api.slice(api.indexOf('.') + 1);
      if (isEvent(name)) return { method: name, isFree: true };
      return { method: longName(name) === name ? api : longName(name) };
    },
    sdkIn: (module) => exportsOf(module) as Sdk,
    // The message that `dd.config` sends. That function ignores every call but its first, even after a failure.
    verify: (sdk, { signature: { timestamp, ...fields }, methods, url }) =>
      sdk._invoke(isDesktop ? 'config' : 'runtime.permission.requestJsApis', {
        ...fields,
        timeStamp: timestamp,
        jsApiList: [...new Set(methods.map(longName))],
        ...(isDesktop && { url }),
      }),
    send: (sdk, method, params) => sdk._invoke(method, params),
    sendOwn(sdk, call) {
      const { method, params, definition, ears } = call;
      if ('loadFunctions' in definition) return callFunction(sdk, call);
      return ears ? watch(sdk, system, method, params, ears) : sdk._invoke(method, params);
    },
  };
}
