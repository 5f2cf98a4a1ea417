import type { Call } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';

/** Time for a native screen to cover the page. A touch before that may be the second half of a double tap. */
const OPENING_MS = 1000;

export type InTurn = <Result>(call: Call, show: () => Promise<Result>) => Promise<Result>;

/**
 * Makes native screens take turns. iOS drops a second one without an answer, and the camera plugin keeps only its
 * last call. An abort cannot close a screen, so its turn lasts until the user does.
 */
export function takeTurns(): InTurn {
  let last: Promise<void> | undefined;
  return async (call, show) => {
    const before = last;
    let pass!: () => void;
    const turn = (last = new Promise((resolve) => (pass = resolve)));
    // The first in line is sent at once, so that it keeps its order with the page's other calls.
    if (before) await before;

    // iOS also drops a screen while the app shows one of its own. A touch that reaches the page proves that ours is
    // not there, so that one lost answer cannot hold up all later screens.
    const shownAt = Date.now();
    const onTouch = (): unknown => Date.now() - shownAt > OPENING_MS && finish();
    const unlisten = on(realWindow(), 'pointerdown', onTouch, { capture: true });
    function finish(): void {
      unlisten();
      if (last === turn) last = undefined;
      pass();
    }
    try {
      if (call.signal.aborted) throw call.signal.reason;
      return await show();
    } finally {
      finish();
    }
  };
}
