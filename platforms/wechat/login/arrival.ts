// Works out how the last trip ended, from the address and from what the tab remembers.
import { answerTo, anyAnswerIn, withoutAnswers } from './address.js';
import { keepOut } from './history.js';
import { loadedUrl, loginPage, type Answer, type LoginPage } from './page.js';
import { isRecentRepeat } from './state.js';
import { changeNotes, forgetTrip, isAway, readNotes, readTrip, type Failure } from './storage.js';

export const CONSENT_ORIGIN = 'https://open.weixin.qq.com';

export const BACKED_OUT: Failure = {
  kind: 'cancelled',
  reason: 'the user came back without answering the consent page',
};
const REFUSED: Failure = { kind: 'cancelled', reason: 'the user did not consent' };
const QUERY_LOST: Failure = {
  kind: 'denied',
  reason: 'the page came back from the login without its code and state; a redirect may have dropped the query',
};
const STORAGE_LOST: Failure = {
  kind: 'denied',
  reason: 'sessionStorage was cleared during the login, or it ended in another tab, so its state cannot be checked',
};

export type Arrival = { readonly code: string; readonly state: string } | Failure;

/** The loaded URL comes first, since a router may have dropped or rewritten the query by now. */
const addresses = (): string[] => [loadedUrl(), location.href];

function takeOwnAnswer(page: LoginPage): Answer | undefined {
  const trip = readTrip();
  const answer = trip && addresses().flatMap((url) => answerTo(trip, url) ?? [])[0];
  if (!answer) return undefined;
  forgetTrip();
  changeNotes({ state: answer.state, holdsUntil: undefined, failure: undefined });
  keepOut(page, answer);
  return answer;
}

/** Takes out the answers to trips that this tab is not waiting for, and gives their states. */
function takeOtherAnswers(page: LoginPage): string[] {
  return addresses().flatMap((url) => {
    const answer = anyAnswerIn(withoutAnswers(url, page.answers));
    if (answer) keepOut(page, answer);
    return answer?.state ?? [];
  });
}

/** An unknown state is most often from someone else's link, which a fresh login puts right. These signs say otherwise. */
const isOfForgottenTrip = (state: string): boolean =>
  state !== readNotes().state && (document.referrer.startsWith(`${CONSENT_ORIGIN}/`) || isRecentRepeat(state));

/** As opposed to Back, Forward or a reload. */
const wasSentHere = (): boolean =>
  (performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'navigate';

/** Gives a code at most once. It gives nothing if no trip has ended since the last call. */
export function takeArrival(page: LoginPage): Arrival | undefined {
  const { returned } = page;
  page.returned = undefined;

  const answer = takeOwnAnswer(page);
  if (answer) return answer.code && answer.code !== 'authdeny' ? { code: answer.code, state: answer.state } : REFUSED;

  const otherStates = takeOtherAnswers(page);
  if (returned === 'without storage' || otherStates.some(isOfForgottenTrip)) return STORAGE_LOST;
  if (returned && !readTrip()) return STORAGE_LOST;
  if (returned) return wasSentHere() ? QUERY_LOST : BACKED_OUT;
  // Back can bring this page out of the browser's cache, after a later page has begun a trip.
  return isAway() && !page.departure && !page.failure ? BACKED_OUT : undefined;
}

/** An address for others to open, or for a trip to come back to. It has no answer, be it used, waiting or another's. */
export function withoutLogin(url: string): string {
  const trip = readTrip();
  const waiting = trip && answerTo(trip, url);
  const cleaned = withoutAnswers(url, [...loginPage().answers, ...(waiting ? [waiting] : [])]);
  const other = anyAnswerIn(cleaned);
  return other ? withoutAnswers(cleaned, [other]) : cleaned;
}
