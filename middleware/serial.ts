import { checkOptions, named } from '../src/core/helpers/index.js';
import type { Call, Middleware } from '../src/core/index.js';
import { unlessAborted } from './helpers/abort.js';

/** Whether `ancestor` made this call, or made one that did. Each stage has its own view of a call, with one `meta`. */
function comesFrom({ parent }: Call, ancestor: Call): boolean {
  return !!parent && (parent.meta === ancestor.meta || comesFrom(parent, ancestor));
}

/**
 * Runs the calls that reach it one at a time, in order, whether each succeeds or fails. A call that
 * is aborted while it waits never runs. A listener takes its turn for the registration only.
 *
 * @example quick.use(['ui.alert', 'ui.confirm', 'ui.prompt'], serial())
 */
export function serial(): Middleware;
export function serial(options: unknown = {}): Middleware {
  checkOptions('serial', options, {});
  /** The call whose turn it is. */
  let current: Call | undefined;
  /** Resolves when the last call in line is over. Absent while there is none. */
  let last: Promise<void> | undefined;

  return named('serial', (call, next) => {
    // The current call's `runCode` made this one, and may wait for it. In line behind that, it would never start.
    if (current && comesFrom(call, current)) return next();

    const run = (): Promise<unknown> => {
      current = call;
      return unlessAborted(call.signal, next);
    };
    const ahead = last;
    let leave!: () => void;
    // Set before the call runs, so that one which is made meanwhile, as by a subscriber, gets in line.
    const over = new Promise<void>((resolve) => {
      leave = () => {
        current = undefined;
        if (last === over) last = undefined;
        resolve();
      };
    });
    last = over;
    // With nobody ahead it starts at once, inside the user's tap.
    const turn = ahead ? ahead.then(run) : run();
    turn.then(leave, leave);
    return unlessAborted(call.signal, () => turn);
  });
}
