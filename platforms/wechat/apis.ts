import type { ApiDefinition, Params } from '../../src/core/index.js';
import { isListener, type IsListener } from '../shared/vendor/is-listener.js';
import type { InputOf, SdkApi, UntypedApi } from '../shared/vendor/sdk-types.js';
import { isMiniProgram } from './client.js';
import { LISTENERS, MINI_PROGRAM_METHODS } from './names.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- Only a doc comment reaches the declaration file. */
/** @ts-ignore The SDK is an optional peer dependency. */
type Installed = typeof import('@wecom/jssdk');

/** Empty if the import failed. Any test but one of its keys would turn the app's whole instance into `any`. */
type Sdk = string extends keyof Installed ? Record<never, never> : Installed;

/** What a web view can ask of its mini-program. The SDK declares none of it. */
interface MiniProgram {
  'miniProgram.navigateTo': { url: string };
  'miniProgram.redirectTo': { url: string };
  'miniProgram.switchTab': { url: string };
  'miniProgram.reLaunch': { url: string };
  'miniProgram.navigateBack': { delta?: number };
  'miniProgram.postMessage': { data: unknown };
}

type Listens<N> = IsListener<N, typeof LISTENERS>;

/** The SDK's functions that call the client, which leaves out its set-up and its frames. */
type IsMethod<N, F> = N extends 'on' | `ensure${string}`
  ? false
  : F extends (first: never) => infer Returned
    ? [Returned, Listens<N>] extends [Promise<unknown>, boolean] | [unknown, true]
      ? N extends 'invoke'
        ? false
        : true
      : false
    : false;

type Name = [keyof Sdk] extends [never]
  ? string
  : keyof MiniProgram | { [K in keyof Sdk]: IsMethod<K, Sdk[K]> extends true ? K : never }[keyof Sdk];

/** What a server has signed may spell its time either way, and a payment's order may name its `appId`. */
type AsServersGive<Input> = Input extends { timestamp: unknown; nonceStr: unknown }
  ? Omit<Input, 'timestamp'> &
      ({ timestamp: string | number } | { timeStamp: string | number }) &
      (Input extends { paySign: unknown } ? { appId?: string } : unknown)
  : Input;

type Declared<N, F> = F extends (params: infer Given) => infer Returned
  ? NonNullable<Given> extends (event: infer Event) => unknown
    ? SdkApi<N, 'wx', Record<never, never>, Event, true>
    : SdkApi<
        N,
        'wx',
        AsServersGive<InputOf<NonNullable<Given>>>,
        Listens<N> extends true ? Params : Awaited<Returned>,
        Listens<N>
      >
  : never;

type Definition<N> = N extends keyof MiniProgram
  ? SdkApi<N, 'wx', MiniProgram[N], Params>
  : [keyof Sdk] extends [never]
    ? UntypedApi<N, 'wx', Listens<N>>
    : Declared<N, Sdk[N & keyof Sdk]>;

const definitionOf = (namespace: string): ApiDefinition => ({
  namespace,
  os: ['wx'],
  isLongCb: isListener(namespace, LISTENERS),
  ...(MINI_PROGRAM_METHODS.includes(namespace) && {
    available: () => typeof document === 'object' && isMiniProgram(navigator.userAgent),
    whyUnavailable: () => 'only in a mini-program',
  }),
});

/**
 * Definitions for any of the SDK's methods, and for `miniProgram.navigateTo` and its like. They are typed by the SDK,
 * and the signature covers them. A name such as `onMenuShareAppMessage` gives a listener.
 *
 * @example
 * const quick = createQuick({ platforms: [wechat({ appId, sign })] }).extendModule('pay', wechatApis('chooseWXPay'));
 * await quick.pay.chooseWXPay(order);
 */
export function wechatApis<const Names extends readonly Name[]>(
  ...names: Names
): { [K in keyof Names]: Definition<Names[K]> } {
  return names.map(definitionOf) as never;
}
