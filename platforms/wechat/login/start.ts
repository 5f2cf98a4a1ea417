// The part of a login that runs as the platform is installed, because it cannot wait for a call.
import { loadedUrl, loginPage, type LoginPage } from './page.js';
import { changeNotes, readNotes, readTrip } from './storage.js';

/** The fragment of the consent page's address. A browser carries it over a redirect that has none. */
export const CONSENT_FRAGMENT = '#wechat_redirect';

/** The consent page can drop the fragment, which is a hash router's route. The wrong route may never make a call. */
function restoreFragment(page: LoginPage): void {
  const { state, fragment = '' } = readNotes();
  const loaded = loadedUrl();
  const { hash } = new URL(loaded);
  const hasAnswer = !!state && state === readTrip()?.state && loaded.includes(`state=${state}`);
  const isDropped = hash !== fragment && (hash === CONSENT_FRAGMENT || (hasAnswer && !hash));
  if (!isDropped) return;

  const restored = loaded.split('#')[0] + fragment;
  const hasRouterStarted = history.state !== null || location.href !== loaded;
  changeNotes({ fragment: undefined });
  if (!hasRouterStarted) {
    history.replaceState(null, '', restored);
    dispatchEvent(new HashChangeEvent('hashchange', { oldURL: loaded, newURL: restored }));
  } else if (hasAnswer) {
    // The router is on its way to the wrong route, and would write that over ours. The code waits for the next load.
    page.isReloading = true;
    history.replaceState(null, '', restored);
    location.reload();
  }
}

export function startLogin(): void {
  const page = loginPage();
  if (!page.isStarted && (page.returned || readTrip())) restoreFragment(page);
  page.isStarted = true;
}
