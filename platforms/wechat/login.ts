// WeChat has no call for a login code. The page goes to the vendor's consent page, and comes back with the code.
import type { Call } from '../../src/core/index.js';
import { raise } from '../shared/vendor/errors.js';
import { entryUrl, pageUrl } from '../shared/vendor/urls.js';
import type { WeChatHost } from './sdk.js';

const CONSENT_PAGE = 'https://open.weixin.qq.com/connect/oauth2/authorize';
const SCOPES = ['snsapi_base', 'snsapi_userinfo', 'snsapi_privateinfo'];
const STATE_KEY = 'quick-dispatch.oauth-state';

/** A second login this soon is a mistake of the page's, which it would make again on every return. */
const TOO_SOON_MS = 5000;

const allIn = (url: string, name: string): string[] => new URL(url).searchParams.getAll(name);

/** The vendor adds its parameters last, so earlier ones of the same name are the page's own. */
const lastIn = (url: string, name: string): string | undefined => allIn(url, name).pop();

/** Takes parameters out of the address. `URLSearchParams` would spell the others anew, and change the signed URL. */
function strip(names: string[]): void {
  const pairs = location.search.slice(1).split('&');
  for (const name of names) {
    const index = pairs.map((pair) => pair.split('=')[0]).lastIndexOf(name);
    if (index >= 0) pairs.splice(index, 1);
  }
  const query = pairs.join('&');
  history.replaceState(history.state, '', location.origin + location.pathname + (query && `?${query}`) + location.hash);
}

function withStorage<T>(use: (storage: Storage) => T): T {
  try {
    return use(sessionStorage);
  } catch (error) {
    return raise('unsupported', 'a login needs sessionStorage, which this page cannot use', error);
  }
}

/** What a login keeps while it is away: its `state`, and each `code` that the page's address already had. */
type Departure = [state?: string, ...ownCodes: string[]];

/** The code that the page came back with, or `undefined` if it has not been away. */
function takeCode(): string | undefined {
  const [state, ...ownCodes] = withStorage((storage) => JSON.parse(storage.getItem(STATE_KEY) ?? '[]') as Departure);
  // A router may have dropped the query by now.
  const url = state && [location.href, entryUrl()].find((candidate) => lastIn(candidate, 'state') === state);
  if (!url) {
    if (!lastIn(location.href, 'code') || lastIn(location.href, 'state') === undefined) return undefined;
    strip(['code', 'state']);
    // Leaving at once could go round for ever in a web view that loses its storage on the way.
    raise('denied', 'the state in the address is not of a login that began in this tab; call again to log in');
  }
  withStorage((storage) => storage.removeItem(STATE_KEY));
  // A refusal adds no code. One that a link put in the address must not pass for the user's.
  const code = allIn(url, 'code')
    .filter((found) => !ownCodes.includes(found))
    .pop();
  if (url === location.href) strip(code === undefined ? ['state'] : ['code', 'state']);
  return code && code !== 'authdeny' ? code : raise('cancelled', 'the user did not consent');
}

async function leave({ settings, signer, client, deadlines }: WeChatHost, call: Call): Promise<never> {
  const { scope = SCOPES[0]! } = settings.oauth!;
  if (!SCOPES.includes(scope)) raise('invalid-params', `oauth.scope must be one of ${SCOPES.join(', ')}`);
  const known = settings.appId ? settings : signer.granted?.signature;
  const { appId, agentId } = known ?? (settings.sign ? await signer.ask(pageUrl()) : settings);
  if (!appId) raise('invalid-params', 'appId is required, or a sign(url)');
  if (call.signal.aborted) throw call.signal.reason;

  const random = crypto.getRandomValues(new Uint8Array(16));
  const state = Array.from(random, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const departure: Departure = [state, ...allIn(location.href, 'code')];
  withStorage((storage) => storage.setItem(STATE_KEY, JSON.stringify(departure)));
  // The vendor accepts the parameters in this order only.
  const query = new URLSearchParams({
    appid: String(appId),
    redirect_uri: location.href,
    response_type: 'code',
    scope,
    state,
  });
  if (client.isWeCom && agentId) query.append('agentid', String(agentId));
  // Not `assign`: going back would come to this page, which would leave again.
  location.replace(`${CONSENT_PAGE}?${query}#wechat_redirect`);
  return deadlines.within('the consent page did not open', new Promise<never>(() => {}));
}

export function login(): (host: WeChatHost, call: Call) => Promise<{ code: string }> {
  let givenAt = -Infinity;
  return async (host, call) => {
    if (performance.now() - givenAt < TOO_SOON_MS)
      raise('denied', 'the code works once, and another call has just been given it');
    const code = takeCode();
    if (code === undefined) return leave(host, call);
    givenAt = performance.now();
    return { code };
  };
}
