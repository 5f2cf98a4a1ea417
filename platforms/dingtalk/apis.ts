import type { IsListener } from '../shared/vendor/is-listener.js';
import type { InputOf, SdkApi, UntypedApi } from '../shared/vendor/sdk-types.js';
import { definitionsOf, type LISTENERS } from './definitions.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- Only a doc comment reaches the declaration file. */
/** @ts-ignore The SDK is an optional peer dependency. */
type Installed = typeof import('dingtalk-jsapi/api/apiObj.js').apiObj;

/** Empty if the import failed. Any test but one of its keys would turn the app's whole instance into `any`. */
type Sdk = string extends keyof Installed ? Record<never, never> : Installed;

type FunctionName = { [K in keyof Sdk]: Sdk[K] extends CallableFunction ? K : never }[keyof Sdk] & string;

/** A listener ends by its `signal`, so the SDK's `off` functions are left out. */
type Name = [keyof Sdk] extends [never] ? string : Exclude<FunctionName, `offB${string}`>;

type Listens<N> = IsListener<N, typeof LISTENERS>;

/** The SDK declares many parameters as required that the vendor's docs call optional, so here none is required. */
type Definition<N> = [keyof Sdk] extends [never]
  ? UntypedApi<N, 'dd', Listens<N>>
  : Sdk[N & keyof Sdk] extends (params: infer Given) => infer Returned
    ? [Given] extends [(event: infer Event) => unknown]
      ? SdkApi<N, 'dd', Record<never, never>, Event, true>
      : SdkApi<N, 'dd', Partial<InputOf<Given>>, ResultOf<Awaited<Returned>>, Listens<N>>
    : never;

type ResultOf<Declared> = [Declared] extends [void] ? unknown : Declared;

/**
 * Definitions for any of the SDK's methods, by the names in DingTalk's current docs. They are typed by the SDK, and
 * the signature covers them. The first call loads the whole SDK.
 *
 * @example
 * const quick = createQuick({ platforms: [dingtalk({ sign })] }).extendModule('org', dingtalkApis('complexChoose'));
 * const { users } = await quick.org.complexChoose({ multiple: true });
 */
export function dingtalkApis<const Names extends readonly Name[]>(
  ...names: Names
): { [K in keyof Names]: Definition<Names[K]> } {
  return definitionsOf(names, () => import('dingtalk-jsapi')) as never;
}
