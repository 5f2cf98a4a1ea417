// The vendor's consent page. The page's navigation to it is cancelled, and it is sent back as the vendor would send it.
import { changeNotes, forgetTrip, saveTrip } from '../../../../platforms/wechat/login/storage.js';
import { fieldsOf, textOf, type Fields } from '../fields.js';
import type { Globals } from '../globals.js';
import type { Row, Simulation } from '../native-side.js';

const CONSENT_PAGE = 'https://open.weixin.qq.com/connect/oauth2/authorize?';

/** Its name in `handlers` and in `messages$`. */
const METHOD = 'oauth2/authorize';

/** The Navigation API, which is the only way to stop `location.replace`. jsdom and older browsers lack it. */
interface Navigating {
  navigation?: EventTarget;
}

const randomText = (): string => Math.random().toString(36).slice(2, 10);

/** A code works once, so each trip has a new one. */
const freshCode = (): string => `simulated-code-${randomText()}`;

/** Whatever the page's address holds already, the vendor adds its parameters last. A refusal has no code. */
function returnAddress({ redirect_uri: address, state }: Fields, code: unknown): string {
  const url = new URL(textOf(address));
  const added = new URLSearchParams({ ...(!!code && { code: textOf(code) }), state: textOf(state) });
  url.search += `${url.search ? '&' : ''}${added}`;
  return url.href;
}

const consentRow = (): Row<{ code: string }> => ({
  method: METHOD,
  // `snsapi_base` asks the user nothing.
  ask: ({ appid, scope }) =>
    scope === 'snsapi_base'
      ? undefined
      : {
          title: 'Log in',
          message: `${appid} asks for your profile (${scope}).`,
          buttons: ['Refuse', 'Agree'],
          read: (which) => (which ? { code: freshCode() } : 'cancelled'),
        },
  reply: ({ code }) => ({ code }),
  cancelReply: {},
  cannot: ['denied', 'host'],
});

/** What the login keeps on the window for one load. */
const LOGIN_PAGE = /* @__PURE__ */ Symbol.for('quick-dispatch.login');

/** Where a trip cannot be played, an entry makes this a page that has just come back from one. */
function arriveWith(globals: Globals): Row<{ code: string }>['prepare'] {
  const { page } = globals;
  let undo: (() => void) | undefined;
  globals.onRestore(() => undo?.());
  return (entry) => {
    undo?.();
    undo = undefined;
    if (!entry || !page.history) return;
    const address = location.href;
    const state = `simulated-state-${randomText()}`;
    const arrival = returnAddress({ redirect_uri: address, state }, fieldsOf(entry).code);
    Reflect.deleteProperty(page, LOGIN_PAGE);
    saveTrip({ state, ownCodes: new URL(address).searchParams.getAll('code') }, {});
    history.replaceState(history.state, '', arrival);
    undo = () => {
      // A test runner's next test has the same window, and must not find this login in it.
      Reflect.deleteProperty(page, LOGIN_PAGE);
      forgetTrip();
      changeNotes({ holdsUntil: undefined, failure: undefined });
      if (location.href === arrival) history.replaceState(history.state, '', address);
    };
  };
}

/** Plays the consent page from now on, and gives the row of `auth.getAuthCode`. */
export function playConsentPage({ globals, log, respond }: Simulation): Row<{ code: string }> {
  const { navigation } = globals.page as Navigating;
  if (!navigation) return { ...consentRow(), prepare: arriveWith(globals) };

  async function visit(address: string): Promise<void> {
    const query: Fields = {};
    new URL(address).searchParams.forEach((value, name) => (query[name] = value));
    log({ from: 'page', method: METHOD, data: query });
    const reply = fieldsOf(await respond(METHOD, query, () => ({ code: freshCode() })));
    const url = textOf(reply.url ?? returnAddress(query, reply.code));
    log({ from: 'host', method: METHOD, data: { url } });
    const isSameDocument = url.split('#')[0] === location.href.split('#')[0] && url.includes('#');
    location.replace(url);
    // A real trip loads the page anew, and an address that differs only by its fragment would not.
    if (isSameDocument) location.reload();
  }

  function onNavigate(event: Event): void {
    const { url } = (event as Event & { destination: { url: string } }).destination;
    if (!url.startsWith(CONSENT_PAGE)) return;
    event.preventDefault();
    void visit(url);
  }

  navigation.addEventListener('navigate', onNavigate);
  globals.onRestore(() => navigation.removeEventListener('navigate', onNavigate));
  return consentRow();
}
