// The vendor's consent page. The page's navigation to it is cancelled, and it is sent back as the vendor would send it.
import { fieldsOf, textOf, type Fields } from '../fields.js';
import type { Globals } from '../globals.js';
import type { Row, Simulation } from '../native-side.js';
import type { Question } from '../screen/questions.js';
import { returnAddress, unique } from './return-address.js';
import { withoutTrips } from './without-trips.js';

const CONSENT_PAGE = 'https://open.weixin.qq.com/connect/oauth2/authorize?';

/** Its name in `handlers` and in `messages$`. */
const METHOD = 'oauth2/authorize';

/** The Navigation API, which is the only way to stop `location.replace`. jsdom and older browsers lack it. */
interface Navigating {
  /** It has no `currentEntry` where it sends no events, as in a page with an opaque origin. */
  navigation?: EventTarget & { currentEntry: unknown };
}

/** A code works once, so each trip has a new one. */
const freshCode = (): { code: string } => ({ code: unique('simulated-code') });

const consentQuestion = ({ appid, scope }: Fields): Question<{ code: string }> => ({
  title: 'Log in',
  message: `${appid} asks for your profile (${scope}).`,
  buttons: ['Refuse', 'Agree'],
  read: (which) => (which ? freshCode() : 'cancelled'),
});

/** Timers that are set from now on do nothing if they come due while `isGone()`. */
function dropTimersWhile(isGone: () => boolean, globals: Globals): void {
  const { page } = globals;
  const setTimer = page.setTimeout.bind(page);
  globals.replace(page, 'setTimeout', (run: TimerHandler, ms?: number, ...args: unknown[]) => {
    if (typeof run !== 'function') return setTimer(run, ms);
    return setTimer(() => isGone() || run(...args), ms);
  });
}

/** Plays the consent page from now on, and gives the row of `auth.getAuthCode`. */
export function playConsentPage({ globals, log, respond }: Simulation): Row<{ code: string }> {
  let isUserAsked = false;
  const row: Row<{ code: string }> = {
    method: METHOD,
    ask(query) {
      isUserAsked = query.scope !== 'snsapi_base';
      return isUserAsked ? consentQuestion(query) : undefined;
    },
    reply: ({ code }) => ({ code }),
    cancelReply: {},
    cannot: ['denied', 'host'],
  };
  const { navigation } = globals.page as Navigating;
  if (!navigation?.currentEntry) return { ...row, onEntry: withoutTrips(globals) };

  async function visit(address: string): Promise<void> {
    const query: Fields = {};
    new URL(address).searchParams.forEach((value, name) => (query[name] = value));
    log({ from: 'page', method: METHOD, data: query });
    const reply = fieldsOf(await respond(METHOD, query, freshCode));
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
    // A real page is gone while the user is asked. This one stays, and would time the login out if they were slow.
    dropTimersWhile(() => isUserAsked, globals);
    void visit(url);
  }

  navigation.addEventListener('navigate', onNavigate);
  globals.onRestore(() => {
    isUserAsked = false;
    navigation.removeEventListener('navigate', onNavigate);
  });
  return row;
}
