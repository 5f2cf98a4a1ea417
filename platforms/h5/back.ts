// A page hears of the back key only once the history has moved. So the hook doubles the page's
// entry: the user stands on the upper one, and landing on the lower one is a press of the key.
//
// The Navigation API cannot cancel a step to another document, nor a second one without a tap in
// between, and `CloseWatcher` hears neither a toolbar's button nor a swipe. Neither can replace this.
import { isPlainObject, QuickError, type RunContext } from '../../src/core/index.js';
import { realWindow } from '../real-window.js';
import { listen } from './dom.js';
import { lacks } from './errors.js';

type Hook = RunContext<Record<string, never>>;

/** Two entries of the history that stand for one. */
interface Pair {
  /** Those of the upper entry, which is the one that the page writes to. */
  state: unknown;
  url: string;
  /** Where the user is heading when they land on the lower entry. 0 once the upper one has become a page of its own. */
  step: number;
  hook: Hook | undefined;
  /** Runs on the lower entry, in place of a press. */
  leave?: () => void;
}

interface Guard {
  hook(listener: Hook): void;
  descend(leave: () => void): void;
}

/** The key in `history.state` that holds a pair's id: as it is in the lower entry, and negated in the upper one. */
const MARK = 'quickBack';

/** A page has one history, so all copies of the library in it share one guard. */
const GUARD = Symbol.for('quick-dispatch.back');

const markOf = (state: unknown = history.state): number => (state as Record<string, number> | null)?.[MARK] ?? 0;
const hasRoom = (state: unknown): boolean => isPlainObject(state ?? {});

export const noRoomForHook = (): string | undefined => lacks('plain object in history.state', hasRoom(history.state));

/** The `popstate` that the running code is a reaction to, through promises too. */
export const currentPop = (): Event | undefined => (self.event?.type === 'popstate' ? self.event : undefined);

/**
 * Hears the user or the page step through the history, with the Navigation API before any router
 * does. Without that API, a change of `location.hash` sounds the same.
 */
export function onTraverse(listener: (event: Event) => void): () => void {
  const page = realWindow<Window & { navigation?: EventTarget & { currentEntry?: unknown } }>();
  const navigation = page.navigation?.currentEntry ? page.navigation : undefined;
  return listen(navigation ?? page, navigation ? 'currententrychange' : 'popstate', (event) => {
    // Micro-frontends send a `popstate` of their own after each `pushState`.
    if (navigation ? (event as { navigationType?: string }).navigationType === 'traverse' : event.isTrusted)
      listener(event);
  });
}

/** Watches the history for as long as the page lives, as an entry cannot be removed when its hook ends. */
function createGuard(): Guard {
  const { pushState, replaceState } = history;
  const pairs: Record<number, Pair | undefined> = {};
  let newest: Pair | undefined;
  let current: Hook | undefined;

  const isLive = (hook: Hook | undefined): hook is Hook => hook?.call.signal.aborted === false;

  function write(method: typeof pushState, state: unknown, mark: number, url?: string | URL | null): void {
    // A router may have copied the mark from another entry.
    const isMarked = hasRoom(state) && (mark || markOf(state ?? null));
    method.call(history, isMarked ? { ...(state as object), [MARK]: mark } : state, '', url);
  }

  /** Doubles the entry while there is a hook, and notes what an upper entry holds. */
  function climb(mark = markOf()): void {
    if (isLive(current)) {
      const reason = noRoomForHook();
      if (reason) current.end(new QuickError('unsupported', reason, current.call));
      else if (mark >= 0) {
        mark = -(mark || Math.random());
        write(replaceState, history.state, -mark);
        write(pushState, history.state, mark);
      }
    }
    if (mark < 0) newest = pairs[-mark] = { state: history.state, url: location.href, step: -1, hook: current };
  }

  history.replaceState = (state, _, url) => {
    const mark = Math.min(markOf(), 0);
    write(replaceState, state, mark, url);
    climb(mark);
  };

  // The new page takes the place of an upper entry, which leaves the history as it would be without a hook.
  history.pushState = (state, _, url) => {
    const mark = markOf();
    write(mark < 0 ? replaceState : pushState, state, 0, url);
    const pair = pairs[Math.abs(mark)];
    if (pair) pair.step = 0;
    climb();
  };

  // A lower entry can be brought up to date only while the user stands on it.
  onTraverse(() => {
    const mark = markOf();
    const pair = pairs[mark];
    if (!pair) return;
    const isStale = pair.url !== location.href;
    write(replaceState, pair.state, pair.step && mark, pair.url);
    // The router's listener may have run first, and read the old address.
    if (isStale && currentPop()) dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
  });

  listen(realWindow<Window>(), 'popstate', (event) => {
    if (!event.isTrusted) return;
    const pair = pairs[markOf()];
    if (!pair) return climb();
    const { step, hook, leave } = pair;
    pair.step = -step;
    pair.hook = pair.leave = undefined;
    if (leave) return leave();
    if (pair !== newest || !isLive(hook)) return history.go(step);
    climb();
    hook.emit({});
  });

  return {
    hook(listener) {
      const last = current;
      current = listener;
      // A router may show a lower entry that the user is only passing through.
      if (!(currentPop() && pairs[markOf()])) climb();
      last?.end();
    },
    descend(leave) {
      climb();
      newest!.leave = leave;
      history.back();
    },
  };
}

const guard = (): Guard => ((history as { [GUARD]?: Guard })[GUARD] ??= createGuard());

/** Makes a call the one listener of the back key. */
export const hookBack = (listener: Hook): void => guard().hook(listener);

/** How many entries the hook has put between the user and the page before. It outlasts a reload. */
export const extraEntries = (): number => +(markOf() < 0);

/** Runs `leave` on the page's own entry, below any that the hook has added. */
export const fromOwnEntry = (leave: () => void): void => (extraEntries() ? guard().descend(leave) : leave());
