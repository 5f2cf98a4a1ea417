// `serial`, `dedupe` and `cache` make one call wait for another. If that one waits for it too, neither ends.
import type { Call } from '../../src/core/index.js';

/** A call that is made after an `await` has no `parent`. If it waits for its maker, only a wait this long shows it. */
export const LONG_WAIT = 10_000;

/** Whether `ancestor` made this call, or made one that did. Each stage has its own view of a call, with one `meta`. */
export function comesFrom({ parent }: Call, ancestor: Call): boolean {
  return !!parent && (parent.meta === ancestor.meta || comesFrom(parent, ancestor));
}

/** By the `meta` of a call that waits in the line of a `serial`: what to tell when an equal call joins it. */
export const joinListeners = /* @__PURE__ */ new WeakMap<object, (joiner: Call) => void>();
