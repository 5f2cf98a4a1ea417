// A page hears of the back key only once the history has moved. So the hook makes a pair of the page's entry: the
// user stands on the upper one, and landing on the lower one is a press of the key.
//
// The Navigation API cannot cancel a step to another document, nor a second one without a tap in
// between, and `CloseWatcher` hears neither a toolbar's button nor a swipe. Neither can replace this.
import { isPlainObject, QuickError, type RunContext } from '../../../src/core/index.js';
import { lacks } from '../errors.js';
import { isInPopState, onPopState, onStep } from './steps.js';

type Hook = RunContext<Record<string, never>>;

/** Two entries of the history that stand for one page. */
interface Pair {
  /** The state and the address of the upper entry, which is the one that the page writes to. */
  state: unknown;
  url: string;
  /** Where a user who next lands on the lower entry is heading: -1 is back, and 1 is forward. */
  direction: number;
  /** A new page has taken the place of the upper entry, so the lower one is an ordinary entry again. */
  isSplit: boolean;
}

/**
 * Takes a new hook, or a function to run once the user is on the lower entry. Other versions of the library in the
 * same page call it too, so its arguments must stay as they are.
 */
type Guard = (hook?: Hook, onLowerEntry?: () => void) => void;

/** A page has one history, so all copies of the library in it share one guard. */
const GUARD = Symbol.for('quick-dispatch.back');

// An entry's mark is `quickBack` in its state: a pair's id in the lower entry, and the negated id in the upper one.
const NO_MARK = 0;
const markOf = (state: unknown): number => (state as { quickBack?: number } | null)?.quickBack || NO_MARK;
const currentMark = (): number => markOf(history.state);
const isUpper = (mark: number): boolean => mark < 0;

const canHoldMark = (state: unknown): boolean => state == null || isPlainObject(state);

export const whyCannotHook = (): string | undefined =>
  lacks('plain object in history.state', canHoldMark(history.state));

/** Watches the history for as long as the page lives, as an entry cannot be removed when its hook ends. */
function createGuard(): Guard {
  const { pushState, replaceState } = history;
  const pairs = new Map<number, Pair>();
  let hook: Hook | undefined;
  /** The pair on which `hook` waits for a press. */
  let hookedPair: Pair | undefined;
  /** Whether the step that is being taken is a press of the hooked key. */
  let isPress = false;
  let onLowerEntry: (() => void) | undefined;

  const isHooked = (): boolean => hook !== undefined && !hook.call.signal.aborted;

  /** The pair on whose lower entry the user stands, if any. */
  const pairLandedOn = (): Pair | undefined => pairs.get(currentMark());

  function write(method: typeof pushState, state: unknown, mark: number, url?: string | URL | null): void {
    // A router may have copied the state of a marked entry. That mark must be overwritten, even with none.
    const needsMark = canHoldMark(state) && (mark !== NO_MARK || markOf(state) !== NO_MARK);
    method.call(history, needsMark ? { ...(state as object), quickBack: mark } : state, '', url);
  }

  function notePair(id: number): void {
    hookedPair = { state: history.state, url: location.href, direction: -1, isSplit: false };
    pairs.set(id, hookedPair);
  }

  /** While there is a hook, puts the user on an upper entry. On an upper entry, notes what it holds. */
  function keepOnUpperEntry(mark = currentMark()): void {
    const reason = isHooked() && whyCannotHook();
    if (reason) hook!.end(new QuickError('unsupported', reason, hook!.call));

    if (isUpper(mark)) {
      notePair(-mark);
    } else if (!reason && isHooked()) {
      const id = mark || Math.random();
      write(replaceState, history.state, id);
      write(pushState, history.state, -id);
      notePair(id);
    }
  }

  history.replaceState = (state, _title, url) => {
    const mark = isUpper(currentMark()) ? currentMark() : NO_MARK;
    write(replaceState, state, mark, url);
    keepOnUpperEntry(mark);
  };

  // The new page takes the place of an upper entry, which leaves the history as it would be without a hook.
  history.pushState = (state, _title, url) => {
    const mark = currentMark();
    const pair = pairs.get(Math.abs(mark));
    write(isUpper(mark) ? replaceState : pushState, state, NO_MARK, url);
    if (pair) pair.isSplit = true;
    keepOnUpperEntry();
  };

  // The lower entry still has the state and the address from when it was hooked, and a router would show that old
  // route. An entry can be rewritten only while the user stands on it.
  onStep(() => {
    const pair = pairLandedOn();
    if (!pair) return;
    isPress = pair === hookedPair && isHooked();
    if (isPress) keepScrollPosition();
    // Without the Navigation API, the router's `popstate` listener may have run first, and read the old address.
    const isRouterMisled = isInPopState() && pair.url !== location.href;
    write(replaceState, pair.state, pair.isSplit ? NO_MARK : currentMark(), pair.url);
    if (isRouterMisled) dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
  });

  onPopState(() => {
    const pair = pairLandedOn();
    const action = onLowerEntry;
    hookedPair = undefined;
    onLowerEntry = undefined;
    if (!pair) return keepOnUpperEntry();

    const { direction } = pair;
    // Whoever passes through this entry now can only come back to it from the other side.
    pair.direction = -direction;
    if (action) {
      action();
    } else if (isPress) {
      keepOnUpperEntry();
      hook!.emit({});
    } else {
      history.go(direction);
    }
  });

  return (newHook = hook, action) => {
    if (!isHooked()) hookedPair = undefined;
    const oldHook = hook;
    hook = newHook;
    onLowerEntry = action;
    // A router may show the page of a lower entry that the user is only passing through. If that page hooked here,
    // the user would be held on it.
    const isPassingThrough = isInPopState() && pairLandedOn();
    if (!isPassingThrough) keepOnUpperEntry();
    if (oldHook && oldHook !== newHook) oldHook.end();
  };
}

/** After a step, the browser scrolls to where the page stood when it was hooked. This undoes that. */
function keepScrollPosition(): void {
  const position = { left: scrollX, top: scrollY, behavior: 'instant' } as const;
  requestAnimationFrame(() => scrollTo(position));
}

function sharedGuard(): Guard {
  const owner = history as { [GUARD]?: Guard };
  owner[GUARD] ??= createGuard();
  return owner[GUARD];
}

/** Makes a call the one listener of the back key, and ends the one before it. */
export const hookBack = (hook: Hook): void => sharedGuard()(hook);

/** How many entries a hook has put between the user and the page before. Such an entry outlasts a reload. */
export const addedEntries = (): number => (isUpper(currentMark()) ? 1 : 0);

/** Runs `leave` on the page's own entry, below any that a hook has added. */
export function fromOwnEntry(leave: () => void): void {
  if (!addedEntries()) return leave();
  sharedGuard()(undefined, leave);
  history.back();
}
