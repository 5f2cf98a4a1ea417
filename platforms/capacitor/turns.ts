// Native screens take turns. iOS drops a second one without an answer, and the camera plugin keeps only its last call.
import type { Call } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import { findRuntime } from './native.js';

/** Time for a native screen to cover the page. A touch before that may be the second half of a double tap. */
const OPENING_MS = 1000;

/** When the last screen in the queue has closed. It is kept by app, as all instances share the app's one display. */
const lastTurns = /* @__PURE__ */ new WeakMap<object, Promise<void>>();

/** Runs `show` once the screens before it have closed. An abort cannot close a screen, so its turn goes on. */
export async function inTurn<Result>(call: Call, show: () => Promise<Result>): Promise<Result> {
  const app = findRuntime()!;
  const turnBefore = lastTurns.get(app);
  let letNextGo!: () => void;
  const turn = new Promise<void>((resolve) => (letNextGo = resolve));
  lastTurns.set(app, turn);
  // With no screen open the call is sent at once, so that it keeps its order with the page's other calls.
  if (turnBefore) await turnBefore;

  // iOS also drops a screen while the app shows one of its own, which would hold up all later screens.
  // A touch that reaches the page proves that ours is not there.
  const shownAt = Date.now();
  function onTouch(): void {
    if (Date.now() - shownAt > OPENING_MS) endTurn();
  }
  const removeTouchListener = on(realWindow(), 'pointerdown', onTouch, { capture: true });

  function endTurn(): void {
    removeTouchListener();
    if (lastTurns.get(app) === turn) lastTurns.delete(app);
    letNextGo();
  }

  try {
    if (call.signal.aborted) throw call.signal.reason;
    return await show();
  } finally {
    endTurn();
  }
}
