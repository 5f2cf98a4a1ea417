import { raise } from '../shared/vendor/errors.js';
import type { OwnCall, Protocol, Spelling } from '../shared/vendor/protocol.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DriverSetup } from '../shared/vendor/types.js';
import type { DingTalkClient } from './client.js';
import type { SdkDefinition } from './definitions.js';
import { endListenersStoppedBy, listen, listenToEvent, rowOf, setSilentButton } from './listen.js';
import { EVENTS } from './listener-rows.js';
import { longName } from './names.js';
import { exportsOf, type Sdk } from './sdk.js';

/** The methods of the rows that wait for a signature. Any other gets one only if the client asks for it. */
const SIGNED = [
  'biz.clipboardData.setData',
  'biz.telephone.showCallMenu',
  'biz.util.chooseImage',
  'device.base.getUUID',
  'device.geolocation.get',
  'device.launcher.launchApp',
];

const CHOOSE_IMAGE = 'biz.util.chooseImage';
const PICKERS = ['biz.util.datepicker', 'biz.util.timepicker', 'biz.util.datetimepicker'];
const LOCATING = ['get', 'start', 'stop', 'status', 'checkPermission'].map((name) => `device.geolocation.${name}`);

const FAILURES: Spelling[] = [
  { kind: 'cancelled', text: /\(code-1\)|cancel|取消/i },
  // The docs also give this code to a domain that is not on the app's list.
  { kind: 'denied', text: /^(?=.*\(code11\)).*(域名|domain)/i, methods: [CHOOSE_IMAGE] },
  { kind: 'cancelled', text: /\(code11\)/, methods: [CHOOSE_IMAGE, ...PICKERS] },
  { kind: 'cancelled', text: /\(code10\)/, methods: ['biz.util.scan'] },
  { kind: 'denied', text: /\(code11\)/, methods: LOCATING },
  { kind: 'unsigned', text: /\(code7\)|apinotauth|nopermissionforaction|api(接口)?(未授权|无权限)/i },
  { kind: 'denied', text: /denied|notauth|nopermission|未授权|鉴权|权限|拒绝/i },
  { kind: 'unsupported', text: /\(code(1|40[456]0)\)|ERROR4040|notsupport|(api|method)notexist|不支持/i },
];

/** Clients name the code and the message in several ways. */
function describe(failure: Fields): string {
  const code = failure.code ?? failure.errorCode ?? failure.error;
  const message = String(failure.message ?? failure.errorMessage ?? '');
  return (code == null ? message : `${message} (code ${String(code)})`).trim();
}

export function protocolOf({ client, deadlines }: DriverSetup<DingTalkClient>): Protocol<Sdk> {
  const { system } = client;
  const isDesktop = system === 'desktop';

  /** A definition from `dingtalkApis` goes through the SDK's function, which renames some of the parameters. */
  async function senderOf(sdk: Sdk, { method, definition }: OwnCall): Promise<(params: Fields) => unknown> {
    const { namespace, loadFunctions } = definition as SdkDefinition;
    if (!loadFunctions) return (params) => sdk._invoke(method, params);
    const isPagesOwn = sdk === Reflect.get(self, 'dd');
    const functions = isPagesOwn ? sdk : exportsOf(await deadlines.download(client.name, loadFunctions()));
    const found = functions[namespace];
    if (typeof found !== 'function') raise('unsupported', `this copy of dingtalk-jsapi has no function ${namespace}`);
    return (params) => found(params);
  }

  async function sendOwn(sdk: Sdk, call: OwnCall): Promise<unknown> {
    const { method, params, signal, listener } = call;
    const event = EVENTS.get(method);
    if (listener && event) return listenToEvent(sdk, event, listener);

    const send = await senderOf(sdk, call);
    // A call that was aborted while the SDK's functions loaded must not reach the client.
    if (signal.aborted) throw signal.reason;
    if (!listener) {
      const result = await send(params);
      endListenersStoppedBy(method, params);
      return result;
    }

    const registration = { method, params, listener, send };
    // `dingtalkApis` makes a listener of a button before it knows the parameters. One that cannot fire is a plain call.
    const isPlainCall = 'loadFunctions' in call.definition && rowOf(method).firesWith?.(params) === false;
    if (!isPlainCall) return listen(sdk, client, registration);
    const result = (await setSilentButton(sdk, client, registration)) ?? {};
    listener.emit(result);
    listener.end();
    return result;
  }

  return {
    checksEntryUrl: system === 'android',
    fields: ['corpId', 'timestamp', 'nonceStr', 'signature'],
    failures: FAILURES,
    describe,
    needsSignature: (method) => SIGNED.includes(method),
    methodOf(api) {
      // `org.chooseChat` ends in a short name, and `biz.contact.choose` is a long one.
      const name = api.slice(api.indexOf('.') + 1);
      if (EVENTS.has(name)) return { method: name, signed: false };
      return { method: longName(name) === name ? api : longName(name), signed: true };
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
    sendOwn,
  };
}
