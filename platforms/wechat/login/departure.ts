// Sends the page to the vendor's consent page.
import type { Call } from '../../../src/core/index.js';
import { realWindow } from '../../shared/real-window.js';
import { raise } from '../../shared/vendor/errors.js';
import type { Fields } from '../../shared/vendor/settings.js';
import { absolute, pageUrl } from '../../shared/vendor/urls.js';
import type { WeChatHost } from '../sdk.js';
import { codesIn } from './address.js';
import { CONSENT_ORIGIN, withoutLogin } from './arrival.js';
import { AWAY_NAME, type LoginPage } from './page.js';
import { CONSENT_FRAGMENT } from './start.js';
import { newState } from './state.js';
import { saveTrip } from './storage.js';

const SCOPES = ['snsapi_base', 'snsapi_userinfo', 'snsapi_privateinfo'];

/** A page that loads later than this, with no answer in its address, has nothing to do with the trip. */
const LONGEST_TRIP_MS = 10 * 60_000;

/** How long a login waits for a signature that it can do without. */
const SIGN_WAIT_MS = 3000;

export interface TripParams {
  readonly scope?: string;
  readonly returnTo?: string;
}

/** All that the consent page must be told, but for the state. */
export interface Plan {
  readonly appId: string;
  readonly agentId: string | undefined;
  readonly scope: string;
  readonly returnTo: string;
}

/** Another origin could not check the state, and must not be handed a code. */
function returnAddress(returnTo: string | undefined, call: Call): string {
  if (!returnTo) return location.href;
  const url = new URL(absolute(returnTo));
  if (url.protocol === location.protocol && url.origin === location.origin) return url.href;
  call.warn?.(`${call.api}: returnTo must be an address of ${location.origin}, so the login comes back to this page`);
  return location.href;
}

/**
 * A server may sign only for those who have logged in. Its refusal may even be what started this login, and `sign` may
 * be waiting for that. Neither must stop a login that can do without the signature.
 */
function ifSoon(asking: Promise<Fields>): Promise<Fields | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SIGN_WAIT_MS);
    void asking.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}

/** Each id comes from the options, or else from a signature. */
async function idsOf({ settings, signer, client }: WeChatHost, needsAgentId: boolean): Promise<Fields> {
  const lacksId = !settings.appId || (client.isWeCom && !settings.agentId);
  let signature = signer.granted?.signature;
  if (lacksId && !signature && settings.sign) {
    const asking = signer.ask(pageUrl());
    signature = await (!settings.appId || needsAgentId ? asking : ifSoon(asking));
  }
  return { appId: settings.appId || signature?.appId, agentId: settings.agentId || signature?.agentId };
}

export async function planTrip(params: TripParams, host: WeChatHost, call: Call): Promise<Plan> {
  const { isWeCom } = host.client;
  const scope = params.scope ?? host.settings.oauth?.scope ?? 'snsapi_base';
  if (!SCOPES.includes(scope)) raise('invalid-params', `oauth.scope must be one of ${SCOPES.join(', ')}`);
  const returnTo = withoutLogin(returnAddress(params.returnTo, call));

  const needsAgentId = isWeCom && scope === 'snsapi_privateinfo';
  const { appId, agentId } = await idsOf(host, needsAgentId);
  if (!appId) raise('invalid-params', 'appId is required, or a sign(url)');
  if (needsAgentId && !agentId) raise('invalid-params', `${scope} needs an agentId, as an option or from sign(url)`);
  return { appId: String(appId), agentId: isWeCom && agentId ? String(agentId) : undefined, scope, returnTo };
}

export function leave(page: LoginPage, { appId, agentId, scope, returnTo }: Plan): void {
  const ownCodes = codesIn(returnTo);
  const state = newState(ownCodes.length, page.answers.length > 0 && !page.wasTapped);
  try {
    saveTrip({ state, ownCodes }, { fragment: new URL(returnTo).hash, holdsUntil: Date.now() + LONGEST_TRIP_MS });
  } catch (error) {
    raise('unsupported', 'a login needs sessionStorage, which this page cannot use', error);
  }
  realWindow<Window>().name ||= AWAY_NAME;

  // The vendor accepts the parameters in this order only.
  const query = new URLSearchParams({ appid: appId, redirect_uri: returnTo, response_type: 'code', scope, state });
  if (agentId) query.append('agentid', agentId);
  // Not `assign`: after the login, Back would lead to the page that asked for it.
  location.replace(`${CONSENT_ORIGIN}/connect/oauth2/authorize?${query}${CONSENT_FRAGMENT}`);
}
