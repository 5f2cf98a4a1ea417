// WeChat has no call for a login code. The page makes a trip: it goes to the vendor's consent page, and is loaded again
// with the answer in its address. A page makes one trip at a time, whoever asks, and no failure leaves again by itself.
import type { Call } from '../../../src/core/index.js';
import { on } from '../../shared/on.js';
import { realWindow } from '../../shared/real-window.js';
import { isOfKind, raise, unnamedError } from '../../shared/vendor/errors.js';
import type { WeChatHost } from '../sdk.js';
import { BACKED_OUT, takeArrival } from './arrival.js';
import { leave, planTrip, type TripParams } from './departure.js';
import { awaitTap, loginPage, watchDialogs, type LoginPage } from './page.js';
import { isRepeat, LOOP_SECONDS } from './state.js';
import { changeNotes, recentFailure, type Failure } from './storage.js';

export { withoutLogin } from './arrival.js';

/** A call this soon after the code was given is one of several at load. If it left, it would do so on every return. */
const TOO_SOON_MS = 5000;

/** A page that loads this soon after a failure was sent by a script, as to a login page. A later load starts afresh. */
const FAILURE_LASTS_MS = 10_000;

const CODE_GIVEN: Failure = { kind: 'denied', reason: 'the code works once, and another call has been given it' };

/** Keeps every call from leaving, until the user taps. */
function hold(page: LoginPage, failure: Failure): void {
  page.departure = undefined;
  page.failure = failure;
  awaitTap(page);
  watchDialogs(page);
}

/** Gives the code that the page came back with. If the trip has failed, it holds the page instead. */
function collect(page: LoginPage, call: Call): string | undefined {
  const arrival = takeArrival(page);
  if (!arrival) {
    const ofEarlierPage = page.departure || page.failure ? undefined : recentFailure();
    if (ofEarlierPage) hold(page, ofEarlierPage);
    return undefined;
  }

  if ('code' in arrival) {
    page.givenAt = performance.now();
    page.wasRepeat = isRepeat(arrival.state);
    page.departure = undefined;
    page.failure = undefined;
    awaitTap(page);
    return arrival.code;
  }

  // The user has backed out, and has tapped since: this call is their next try.
  if (arrival.kind === 'cancelled' && page.wasTapped) return undefined;
  // With `interactive: false` the call is `cancelled`, which most pages pass over in silence.
  if (arrival.kind !== 'cancelled') call.warn?.(`${call.api}: ${arrival.reason}`);
  hold(page, arrival);
  changeNotes({ failure: arrival, holdsUntil: Date.now() + FAILURE_LASTS_MS });
  return undefined;
}

function whyNotLeave({ failure, givenAt = -Infinity, wasRepeat, wasTapped }: LoginPage): Failure | undefined {
  // After a repeat, a slow second caller may have sent the page round once already, and would do so for ever.
  const tooSoonMs = wasRepeat && !wasTapped ? LOOP_SECONDS * 1000 : TOO_SOON_MS;
  return performance.now() - givenAt < tooSoonMs ? CODE_GIVEN : failure;
}

function checkMayLeave(page: LoginPage): void {
  const failure = whyNotLeave(page);
  if (failure) raise(failure.kind, failure.reason);
}

/** Rejects if Back brings the page out of the browser's cache, with the calls that were waiting when it left. */
function untilShownAgain(page: LoginPage): Promise<never> {
  return new Promise((_resolve, reject) => {
    const stop = on<PageTransitionEvent>(realWindow<Window>(), 'pageshow', ({ persisted }) => {
      if (!persisted) return;
      stop();
      hold(page, BACKED_OUT);
      reject(unnamedError(BACKED_OUT.kind, BACKED_OUT.reason));
    });
  });
}

/** The call ends with the page, unless the page stays. */
async function waitToBeGone(page: LoginPage, departure: Promise<never>, { deadlines }: WeChatHost): Promise<never> {
  try {
    return await deadlines.within('the consent page did not open', departure);
  } catch (error) {
    if (isOfKind(error, 'timeout') && page.departure === departure)
      hold(page, { kind: 'timeout', reason: error.message });
    throw error;
  }
}

export async function logIn(
  params: TripParams & { interactive?: boolean },
  host: WeChatHost,
  call: Call,
): Promise<{ code: string }> {
  const page = loginPage();
  if (page.isReloading) return host.deadlines.within('the page did not reload', new Promise<never>(() => {}));

  const code = collect(page, call);
  if (code) return { code };
  if (params.interactive === false) raise('cancelled', whyNotLeave(page)?.reason ?? 'the page came back with no code');

  checkMayLeave(page);
  if (page.departure) return waitToBeGone(page, page.departure, host);

  const plan = await planTrip(params, host, call);
  // While `sign` answered, this call may have been aborted, and another may have left, or failed to.
  if (call.signal.aborted) throw call.signal.reason;
  checkMayLeave(page);
  if (!page.departure) {
    leave(page, plan);
    page.departure = untilShownAgain(page);
  }
  return waitToBeGone(page, page.departure, host);
}
