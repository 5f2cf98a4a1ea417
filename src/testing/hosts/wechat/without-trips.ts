// WeChat's login in a page whose navigation cannot be cancelled. No trip can be played there, so the simulator sets
// what the platform knows of its login: the page never leaves, and with an entry it is one that has come back.
import { loginPage } from '../../../../platforms/wechat/login/page.js';
import { forgetTrip, saveTrip, type Failure } from '../../../../platforms/wechat/login/storage.js';
import { fieldsOf } from '../fields.js';
import type { Globals } from '../globals.js';
import { returnAddress, unique } from './return-address.js';

/** The platform keeps its login under this name, as a symbol on the window and as a key of `sessionStorage`. */
const LOGIN = 'quick-dispatch.login';

const CANNOT_LEAVE: Failure = {
  kind: 'unsupported',
  reason:
    'without the Navigation API, simulateHost cannot play the consent page. ' +
    "Give it an entry for 'auth.getAuthCode', in results or by answer(), for each login",
};

/** A test runner's next test has the same window, and must not find this login in it. */
function forgetLogin(page: Window): void {
  // The platform would go on taking these answers out of the address.
  loginPage().answers.length = 0;
  Reflect.deleteProperty(page, Symbol.for(LOGIN));
}

/** The platform does not leave while its login has a failure. It clears that at a tap, so this one must come back. */
function keepFromLeaving(): void {
  let failure: Failure | undefined;
  Object.defineProperty(loginPage(), 'failure', {
    get: () => failure ?? CANNOT_LEAVE,
    set: (value: Failure | undefined) => (failure = value),
  });
}

/** Makes this a page that has just come back from a trip, and returns the function that undoes it. */
function arriveWith(code: unknown): () => void {
  const address = location.href;
  const state = unique('simulated-state');
  const arrival = returnAddress({ redirect_uri: address, state }, code);
  saveTrip({ state, ownCodes: new URL(address).searchParams.getAll('code') }, {});
  history.replaceState(history.state, '', arrival);
  return () => {
    forgetTrip();
    sessionStorage.removeItem(LOGIN);
    if (location.href === arrival) history.replaceState(history.state, '', address);
  };
}

/** Keeps the page from leaving until `restore()`. Returns the function that takes each entry of `auth.getAuthCode`. */
export function withoutTrips(globals: Globals): (entry: unknown) => void {
  const { page } = globals;
  // Node has no page that could leave.
  if (!page.history) return () => {};
  // An init script runs in blank frames too, which share the page's storage, and in sandboxed ones, which have none.
  const canArrive = location.protocol.startsWith('http') && page.origin !== 'null';
  let undoArrival: (() => void) | undefined;

  function reset(): void {
    undoArrival?.();
    undoArrival = undefined;
    forgetLogin(page);
  }

  function onEntry(entry: unknown): void {
    reset();
    keepFromLeaving();
    if (entry && canArrive) undoArrival = arriveWith(fieldsOf(entry).code);
  }

  onEntry(undefined);
  globals.onRestore(reset);
  return onEntry;
}
