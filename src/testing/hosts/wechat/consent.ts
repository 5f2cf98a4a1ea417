// The vendor's consent page. The page's navigation to it is cancelled, and it is sent back as the vendor would send it.
import { fieldsOf, textOf, type Fields } from '../fields.js';
import type { Row, Simulation } from '../native-side.js';

const CONSENT_PAGE = 'https://open.weixin.qq.com/connect/oauth2/authorize?';

/** Its name in `handlers` and in `messages$`. */
const METHOD = 'oauth2/authorize';

/** The Navigation API, which is the only way to stop `location.replace`. jsdom and older browsers lack it. */
interface Navigating {
  navigation?: EventTarget;
}

/** A code works once, so each trip has a new one. */
const freshCode = (): string => `simulated-code-${Math.random().toString(36).slice(2, 10)}`;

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

/** Plays the consent page from now on, and gives the row of `auth.getAuthCode`, or `false` where it cannot. */
export function playConsentPage({ globals, log, respond }: Simulation): Row<{ code: string }> | false {
  const { navigation } = globals.page as Navigating;
  if (!navigation) return false;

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
