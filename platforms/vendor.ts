// What the DingTalk and WeChat platforms are both built from.
import { implement, resolveUrl } from '../src/catalog/index.js';
import type { CatalogApis, Implementations, NetWorkType, Position } from '../src/catalog/index.js';
import { isPlainObject, listApis, QuickError } from '../src/core/index.js';
import type { Call, ErrorKind, Platform, RunContext } from '../src/core/index.js';
import { Fault, Link, raise, type Fields, type Settings, type Vendor } from './vendor-link.js';

/** One client of a vendor, such as DingTalk on Android. */
export interface Client<Sdk> extends Vendor<Sdk> {
  readonly version: string | undefined;
  /** Whether a bridge can be expected at all. If not, every call goes to the fallback. */
  isReachable(): boolean;
  /** The vendor's method for an API that the app has added. */
  methodOf(api: string): string;
  /** Registers such an API as a listener. */
  listen(sdk: Sdk, method: string, params: Fields, ears: Ears): unknown;
  table(host: Host<Sdk>): Implementations;
}

/** What a registered listener hears from the SDK. */
export interface Ears {
  emit: (reply: unknown) => void;
  fail: (failure: unknown) => void;
}

export type Listener = Pick<RunContext, 'call' | 'end'>;

/** Sends the row's method, and gives the fields of the reply. */
type Send = (params?: Fields) => Promise<Fields>;

/** What a platform's table is written with. */
export interface Host<Sdk> {
  readonly link: Link<Sdk>;
  /** A row that exists where the client has `method`, or for `null` in any page. */
  via<Params, Firing, Answer>(
    method: string | null,
    run: (params: Params, send: Send, context: RunContext<Firing>) => Promise<Answer>,
  ): { available(): boolean; runCode(this: RunContext<Firing>, params: Params): Promise<Answer> };
  /** Runs `use` with the SDK, once the client can take `method`. */
  request<T>(call: Call, method: string, use: (sdk: Sdk) => T | Promise<T>): Promise<T>;
  /** Gives a listener a place that only one can have, and returns its `fail`. `release` runs if it has no successor. */
  hold(place: string, context: Listener, release?: () => void): Ears['fail'];
}

function check(settings: unknown, kind: ErrorKind, api: string): asserts settings is Settings {
  const { sign, timeout, jsApiList: list } = Object(settings) as Fields;
  const fault =
    (!isPlainObject(settings) && 'the options must be an object') ||
    (sign != null && typeof sign !== 'function' && 'sign must be a function of the URL') ||
    (timeout != null && !(typeof timeout === 'number' && timeout > 0) && 'timeout must be a number of ms above 0') ||
    (list != null && !(Array.isArray(list) && list.every(isText)) && 'jsApiList must be an array of names');
  if (fault) throw new QuickError(kind, fault, { api });
}

/** Puts the name of the call on the library's own failures. The app's errors pass unchanged. */
function named(where: { api: string; os: string }, error: unknown): unknown {
  if (!(error instanceof Fault)) return error;
  const { kind, message, cause } = error;
  return new QuickError(kind, message, where, kind === 'host' ? { cause, msg: message, result: cause } : { cause });
}

const signOff = <T>(where: { api: string; os: string }, work: Promise<T>): Promise<T> =>
  work.catch((error: unknown) => Promise.reject(named(where, error)));

export function vendorPlatform<Sdk>(
  os: string,
  options: unknown,
  findClient: (userAgent: string) => Client<Sdk>,
): Platform<CatalogApis> {
  check(options, 'invalid-definition', os);
  return {
    install(quick, { userAgent }) {
      const client = findClient(userAgent);
      const isReachable = (): boolean => typeof document === 'object' && client.isReachable();
      const own = new Set<string>();
      const link = new Link(client, () => {
        // The core asks `supports` about just those APIs that this environment's runCode would serve.
        for (const api of listApis(quick)) quick.canIUse(api);
        return [...own].map(client.methodOf);
      });
      link.configure(options);

      const config = async (settings: unknown, api = 'config'): Promise<void> => {
        check(settings, 'invalid-params', api);
        if (typeof document !== 'object') throw new QuickError('unsupported', 'there is no page', { api, os });
        link.configure(settings);
        await signOff({ api, os }, link.authorize());
      };

      const places = new Map<string, Listener>();
      const host: Host<Sdk> = {
        link,
        request: (call, method, use) => link.request(call, method, client.needsSignature(method), use),
        via: (method, run) => ({
          available: () => (!method || client.methods(link.settings).includes(method)) && isReachable(),
          runCode(params) {
            const send: Send = async (fields = {}) =>
              Object(await host.request(this.call, method!, (sdk) => client.send(sdk, method!, fields))) as Fields;
            return signOff(this.call, run(params, send, this));
          },
        }),
        hold(place, context, release) {
          const earlier = places.get(place);
          places.set(place, context);
          earlier?.end();
          context.call.signal.addEventListener('abort', () => {
            if (places.get(place) === context && places.delete(place)) release?.();
          });
          return (failure) => context.end(named(context.call, link.explain(failure)));
        },
      };

      quick.registerEnvironment({
        name: os,
        config,
        ready: () => config({}, 'ready'),
        dispose: () => link.dispose(),
        supports: (api) => isReachable() && !!own.add(api),
        answers: 'return',
        async runCode(params) {
          const { call, api } = this;
          if (!isPlainObject(params)) throw new QuickError('invalid-params', 'it takes an object', call);
          const method = client.methodOf(call.api);
          const use = (sdk: Sdk): unknown => {
            if (!api.isLongCb) return client.send(sdk, method, params);
            return client.listen(sdk, method, params, { emit: this.emit, fail: host.hold(method, this) });
          };
          return signOff(call, link.request(call, method, api.signed !== false, use));
        },
      });

      const { version = '' } = client;
      const table = client.table(host);
      implement(quick, os, {
        ...table,
        auth: { ...table.auth, config: { available: isReachable, runCode: (params) => config(params, 'auth.config') } },
        runtime: { ...table.runtime, getAppVersion: { available: () => !!version, runCode: () => ({ version }) } },
      });
    },
  };
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** For a reply that says success, but cannot be one. */
export const lacking = (what: string, reply: Fields): never => raise('host', `the reply has no ${what}`, reply);

export const backOut = (reply: Fields): never => raise('cancelled', 'the user chose nothing', reply);

/** Clients send numbers as numbers or as text. */
export function numberIn(reply: Fields, key: string): number {
  const number = parseFloat(reply[key] as string);
  return Number.isFinite(number) ? number : lacking(key, reply);
}

export const positionIn = (reply: Fields): Position => ({
  longitude: numberIn(reply, 'longitude'),
  latitude: numberIn(reply, 'latitude'),
});

/** The paths or ids that a chooser gave. */
export function chosen(list: unknown, reply: Fields): [string, ...string[]] {
  if (!Array.isArray(list) || !list.every(isText)) return lacking('list of files', reply);
  return list.length ? (list as [string]) : backOut(reply);
}

/** Where the client cannot name the network, the browser still knows whether there is one. */
export function netWorkTypeOf(name: unknown): NetWorkType {
  if (/wi-?fi/i.test(String(name))) return 1;
  return /^(none|fail)$/i.test(String(name)) || (!/\dg|edge|wwan/i.test(String(name)) && !navigator.onLine) ? -1 : 0;
}

export function absolute(url: string): string {
  try {
    return resolveUrl(url);
  } catch (error) {
    return raise('invalid-params', `${JSON.stringify(url)} is not a URL`, error);
  }
}

/** Both vendors want absolute URLs, and the first image by its URL. */
export function gallery({ urls, current }: { urls: string[]; current: string | number }): Fields {
  const all = urls.map((url) => absolute(url));
  const first = typeof current === 'number' ? all[current] : all.find((url) => url === absolute(current));
  return { urls: all, current: first ?? all[0] };
}

/** For a script-tag file: loads the file of an SDK from beside the script that is running now. */
export function sdkFile(name: string): () => Promise<unknown> {
  const { src, nonce = '' } = (document.currentScript ?? {}) as Partial<HTMLScriptElement>;
  const loaded = (): unknown => Reflect.get(self, Symbol.for(`quick-dispatch.${name}`));
  return async () => {
    if (loaded()) return loaded();
    if (!src) throw new Error(`add a script tag for ${name}.js`);
    const url = src.replace(/[^/?#]*(?=[?#]|$)/, `${name}.js`);
    const script = Object.assign(document.createElement('script'), { src: url, nonce });
    await new Promise((resolve) => (document.head.appendChild(script).onload = script.onerror = resolve));
    script.remove();
    return loaded() ?? Promise.reject(new Error(`${url} is missing or blocked`));
  };
}
