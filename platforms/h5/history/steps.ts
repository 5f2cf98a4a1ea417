// Hears of steps through the history: Back, Forward, and `history.go`.
import { listen } from '../ui/document.js';

/** Whether the running code is a reaction to `popstate`, through promises too. */
export const isInPopState = (): boolean => self.event instanceof PopStateEvent;

/**
 * Hears the browser's own `popstate` only: a micro-frontend's router sends one after each `pushState`. It listens on
 * the real window, as a micro-frontend's sandbox removes the listeners of its `self` when the app unmounts.
 */
export const onPopState = (listener: () => void): (() => void) =>
  listen(document.defaultView!, 'popstate', (event) => {
    if (event.isTrusted) listener();
  });

/**
 * Hears a step through the history, with the Navigation API before any router does. Without that API
 * the direction is unknown, and a change of `location.hash` counts as a step too.
 */
export function onStep(listener: (isBack?: boolean) => void): () => void {
  const { navigation } = self;
  if (!navigation?.currentEntry) return onPopState(listener);
  return listen(navigation, 'currententrychange', (event) => {
    const { navigationType, from } = event as NavigationCurrentEntryChangeEvent;
    if (navigationType === 'traverse') listener(navigation.currentEntry!.index < from.index);
  });
}

/** How long a step that the page asked for may take. It never comes if there is no entry to go to. */
const STEP_TIMEOUT_MS = 1000;

let isWatching = false;
/** When the page asked for a step that has not yet been taken. */
let requestedAt: number | undefined;

const isStepRequested = (): boolean => requestedAt !== undefined && performance.now() < requestedAt + STEP_TIMEOUT_MS;

/**
 * Wraps `history.back` and `history.go`. The step comes later than the request, and no event tells of the request.
 * Without this, the step of `back(); alert()` would close the alert, as that of `alert(); back()` must.
 */
export function watchStepRequests(): void {
  if (isWatching) return;
  isWatching = true;
  for (const name of ['back', 'go'] as const) {
    const original = history[name];
    history[name] = (delta?: number) => {
      requestedAt = performance.now();
      const unlisten = onStep(() => {
        requestedAt = undefined;
        unlisten();
      });
      original.call(history, delta);
    };
  }
}

/** Hears the user leave, by a step through the history, the page that a dialog opens on now. Returns the remover. */
export function onLeave(listener: () => void): () => void {
  // A route guard that refuses Back steps forward again. That step must not close the dialog that says why.
  let mayBeUndoingBack = isInPopState();
  // A dialog that opens just after `history.back()` is meant for the page that the step leads to.
  let isAwaitingStep = isStepRequested();
  return onStep((isBack) => {
    const isExpected = isAwaitingStep || (mayBeUndoingBack && !isBack);
    mayBeUndoingBack = false;
    isAwaitingStep = false;
    if (!isExpected) listener();
  });
}
