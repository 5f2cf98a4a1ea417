import { checkOptions } from '../src/core/helpers/index.js';
import type { Middleware } from '../src/core/index.js';
import { unlessAborted } from './helpers/abort.js';
import { named } from './helpers/named.js';

/**
 * Runs the calls that reach it one at a time, in order, whether each succeeds or fails. A call that
 * is aborted while it waits never runs. A listener takes its turn for the registration only.
 *
 * @example quick.use(serial(), { only: ['ui.alert', 'ui.confirm', 'ui.prompt'] })
 */
export function serial(): Middleware;
export function serial(options: unknown = {}): Middleware {
  checkOptions('serial', options, {});
  /** Resolves when the last call in line is over. Absent while there is none. */
  let last: Promise<void> | undefined;
  let isStarting = false;

  return named('serial', (call, next) => {
    // A runCode that calls another API would wait for that one, which would wait for it.
    if (isStarting) return next();
    const start = (): Promise<unknown> => {
      isStarting = true;
      const inner = next();
      isStarting = false;
      return inner;
    };
    const run = (): Promise<unknown> => unlessAborted(call.signal, start);
    // With nobody ahead it starts at once, inside the user's tap.
    const turn = last ? last.then(run) : run();
    const leave = (): void => {
      if (last === over) last = undefined;
    };
    const over: Promise<void> = (last = turn.then(leave, leave));
    return unlessAborted(call.signal, () => turn);
  });
}
