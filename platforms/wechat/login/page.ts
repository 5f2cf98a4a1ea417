// What a login knows during one load. It is kept on the window, for all instances and all copies of the library.
import { realWindow } from '../../shared/real-window.js';
import { changeNotes, isAway, readNotes, type Failure } from './storage.js';

const PAGE = /* @__PURE__ */ Symbol.for('quick-dispatch.login');

/**
 * A window that had no name bears this one during a trip. It tells of the trip even if storage is cleared.
 * It is JSON, because a page that keeps data in the name would throw on any other text.
 */
export const AWAY_NAME = '{"quick-dispatch":"away"}';

/** FastClick swallows the real `click`, and a screen reader sends nothing else. */
const TAPS = ['click', 'touchend', 'keydown'];

const BROWSER_DIALOGS = ['alert', 'confirm', 'prompt'] as const;

/** What the consent page adds to the address. A refusal has no code. */
export interface Answer {
  readonly state: string;
  readonly code?: string;
}

export interface LoginPage {
  /** Set if the page loaded during a trip, until a call has looked into how that ended. */
  returned?: 'with storage' | 'without storage';
  /** Set while the page is on its way out. It rejects if the page turns out to stay. */
  departure?: Promise<never>;
  /** Whether an instance has run `startLogin`. */
  isStarted?: boolean;
  /** Set if the page is loading itself again, to restore its fragment. */
  isReloading?: boolean;
  /** While this is set, a call fails with it and does not leave. A tap clears it. */
  failure?: Failure;
  /** Whether the user has tapped since the page loaded, or since a call last had a code or a failure. */
  wasTapped?: boolean;
  /** When a call was given the code, by `performance.now()`. */
  givenAt?: number;
  /** Whether that code came from a repeat: see state.ts. */
  wasRepeat?: boolean;
  /** Whether `watchDialogs` has run. */
  watchesDialogs?: boolean;
  /** The answers that have been taken out of the address, and must stay out. */
  readonly answers: Answer[];
}

/** The URL that the page was loaded with, fragment and all, whatever a router has made of it since. */
export const loadedUrl = (): string => performance.getEntriesByType?.('navigation')[0]?.name ?? location.href;

export function loginPage(): LoginPage {
  const globals = realWindow<{ [PAGE]?: LoginPage }>();
  const known = globals[PAGE];
  if (known) return known;

  const page: LoginPage = (globals[PAGE] = { answers: [] });
  const { state, holdsUntil } = readNotes();
  if (isAway()) page.returned = 'with storage';
  if (realWindow<Window>().name === AWAY_NAME) {
    realWindow<Window>().name = '';
    if (!state) page.returned = 'without storage';
  }
  if (holdsUntil || page.returned) awaitTap(page);
  return page;
}

/** A tap shows that the user is there. The trip that follows is then theirs, and no turn of a loop. */
export function awaitTap(page: LoginPage): void {
  page.wasTapped = false;
  for (const type of TAPS) realWindow<Window>().addEventListener(type, onTap, true);
}

/** A tap on one of the browser's own dialogs sends no event, so a page's `confirm('Try again?')` could never leave. */
export function watchDialogs(page: LoginPage): void {
  if (page.watchesDialogs) return;
  page.watchesDialogs = true;
  const globals = realWindow<Record<string, () => unknown>>();
  for (const name of BROWSER_DIALOGS) {
    // A proxy, so that a test's spy on the dialog is still a spy.
    globals[name] = new Proxy(globals[name]!, {
      apply(show, owner, args) {
        const answer: unknown = Reflect.apply(show, owner, args);
        if (page.failure) noteTap(page);
        return answer;
      },
    });
  }
}

/** Tests click by script. Such a click counts only after a call has failed, or one at load would leave at each return. */
function onTap({ isTrusted, type }: Event): void {
  const page = loginPage();
  if (isTrusted || (type === 'click' && page.failure)) noteTap(page);
}

function noteTap(page: LoginPage): void {
  if (page.departure) return;
  for (const type of TAPS) realWindow<Window>().removeEventListener(type, onTap, true);
  page.wasTapped = true;
  page.failure = undefined;
  changeNotes({ holdsUntil: undefined, failure: undefined });
}
