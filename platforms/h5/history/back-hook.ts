// A page hears of the back key only once the history has moved. So the hook doubles the page's
// entry: the user stands on the upper one, and landing on the lower one is a press of the key.
//
// The Navigation API cannot cancel a step to another document, nor a second one without a tap in
// between, and `CloseWatcher` hears neither a toolbar's button nor a swipe. Neither can replace this.
import { isPlainObject, QuickError, type RunContext } from '../../../src/core/index.js';
import { listen } from '../ui/document.js';
import { lacks } from '../errors.js';

type Hook = RunContext<Record<string, never>>;

/** Two entries of the history that stand for one. */
interface Pair {
  /** Those of the upper entry, which is the one that the page writes to. */
  state: unknown;
  url: string;
  /** Where a user who lands on the lower entry is heading. 0 once the upper one has become a page of its own. */
  step: number;
}

/** Takes a new hook, or a function to run once on the lower entry. */
type Guard = (hook?: Hook, leave?: () => void) => void;

/** A page has one history, so all copies of the library in it share one guard. */
const GUARD = Symbol.for('quick-dispatch.back');

/** A pair's id: as it is in the state of its lower entry, negated in the upper one's, and 0 elsewhere. */
const markOf = (state: unknown): number => (Object(state) as { quickBack?: number }).quickBack || 0;
const mark = (): number => markOf(history.state);

const hasRoom = (state: unknown): boolean => state == null || isPlainObject(state);

export const noRoomForHook = (): string | undefined => lacks('plain object in history.state', hasRoom(history.state));

/** Whether the running code is a reaction to `popstate`, through promises too. */
export const isPopping = (): boolean => self.event instanceof PopStateEvent;

/** A micro-frontend sends a `popstate` of its own after each `pushState`, and clears the listeners of its `self`. */
const onPopState = (listener: () => void): (() => void) =>
  listen(document.defaultView!, 'popstate', (event) => event.isTrusted && listener());

/**
 * Hears a step through the history, with the Navigation API before any router does. Without that API
 * the direction is unknown, and a change of `location.hash` sounds the same.
 */
export function onTraverse(listener: (isBack?: boolean) => void): () => void {
  const { navigation } = self;
  if (!(navigation && navigation.currentEntry)) return onPopState(listener);
  return listen(navigation, 'currententrychange', (event) => {
    const { navigationType, from } = event as NavigationCurrentEntryChangeEvent;
    if (navigationType === 'traverse') listener(navigation.currentEntry!.index < from.index);
  });
}

/** How long a step that the page asked for may take. It never comes if there is no entry to go to. */
const STEP_MS = 1000;

let askedAt: number | undefined;

/** Whether the page has asked for a step through the history, which has not yet been taken. */
export const isStepDue = (): boolean => performance.now() < askedAt! + STEP_MS;

/** No event tells that a step was asked for, and only the order tells `back(); alert()` from `alert(); back()`. */
export function noteSteps(): void {
  if (askedAt !== undefined) return;
  askedAt = -STEP_MS;
  for (const name of ['back', 'go'] as const) {
    const step = history[name];
    history[name] = (delta?: number) => {
      askedAt = performance.now();
      const unlisten = onTraverse(() => {
        askedAt = -STEP_MS;
        unlisten();
      });
      step.call(history, delta);
    };
  }
}

/** Watches the history for as long as the page lives, as an entry cannot be removed when its hook ends. */
function createGuard(): Guard {
  const { pushState, replaceState } = history;
  const pairs: Record<number, Pair | undefined> = {};
  let current: Hook | undefined;
  /** The pair on which `current` waits for a press. */
  let armed: Pair | undefined;
  let isPress = false;
  let leave: (() => void) | undefined;

  const isHooked = (): boolean => !!current && !current.call.signal.aborted;

  function write(method: typeof pushState, state: unknown, quickBack: number, url?: string | URL | null): void {
    // A router may have copied the mark from another entry.
    const isMarked = hasRoom(state) && (quickBack || markOf(state));
    method.call(history, isMarked ? { ...(state as object), quickBack } : state, '', url);
  }

  /** Doubles the entry while there is a hook, and notes what an upper entry holds. */
  function climb(id = mark()): void {
    if (isHooked()) {
      const reason = noRoomForHook();
      if (reason) current!.end(new QuickError('unsupported', reason, current!.call));
      else if (id >= 0) {
        id = -(id || Math.random());
        write(replaceState, history.state, -id);
        write(pushState, history.state, id);
      }
    }
    if (id < 0) armed = pairs[-id] = { state: history.state, url: location.href, step: -1 };
  }

  history.replaceState = (state, _, url) => {
    const id = Math.min(mark(), 0);
    write(replaceState, state, id, url);
    climb(id);
  };

  // The new page takes the place of an upper entry, which leaves the history as it would be without a hook.
  history.pushState = (state, _, url) => {
    const id = mark();
    const pair = pairs[Math.abs(id)];
    write(id < 0 ? replaceState : pushState, state, 0, url);
    if (pair) pair.step = 0;
    climb();
  };

  // A lower entry can be brought up to date only while the user stands on it.
  onTraverse(() => {
    const pair = pairs[mark()];
    if (!pair) return;
    isPress = pair === armed && isHooked();
    // The browser is about to scroll to where the page stood when it was hooked.
    const position = { left: scrollX, top: scrollY, behavior: 'instant' } as const;
    if (isPress) requestAnimationFrame(() => scrollTo(position));
    // The router's listener may have run first, and read the old address.
    const isLate = isPopping() && pair.url !== location.href;
    write(replaceState, pair.state, pair.step && mark(), pair.url);
    if (isLate) dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
  });

  onPopState(() => {
    const pair = pairs[mark()];
    const action = leave;
    armed = leave = undefined;
    if (!pair) return climb();
    pair.step *= -1;
    if (action) return action();
    if (!isPress) return history.go(-pair.step);
    climb();
    current!.emit({});
  });

  return (hook = current, action) => {
    // A router may show a lower entry that the user is only passing through, and its page may hook.
    if (!isHooked()) armed = undefined;
    const last = current;
    current = hook;
    leave = action;
    if (!(isPopping() && pairs[mark()])) climb();
    if (last && last !== hook) last.end();
  };
}

/** Makes a call the one listener of the back key. */
export const guardBack: Guard = (hook, leave) =>
  ((history as { [GUARD]?: Guard })[GUARD] ||= createGuard())(hook, leave);

/** How many entries the hook has put between the user and the page before. It outlasts a reload. */
export const extraEntries = (): number => +(mark() < 0);

/** Runs `leave` on the page's own entry, below any that the hook has added. */
export function fromOwnEntry(leave: () => void): void {
  if (!extraEntries()) return leave();
  guardBack(undefined, leave);
  history.back();
}
