// In a browser, an old page calls what only a container has, passes no callback and drops the promise.
// quickhybrid told `quick.error`, with code 1001, and rejected nothing.
import type { Call, QuickError } from '../core/index.js';
import { noop } from '../core/values.js';
import { oldMeta } from './old-meta.js';

/**
 * Calls `onWait` whenever code waits for the promise. `await` never calls a native promise's `then`, but it reads
 * its `constructor`, as `then`, `catch` and `Promise.all` do.
 */
function watchWaiting(promise: Promise<unknown>, onWait: () => void): void {
  const { constructor } = promise;
  const get = (): unknown => {
    onWait();
    return constructor;
  };
  // On the promise itself, this property would make V8 slow down every promise of the page.
  Object.setPrototypeOf(promise, Object.create(Object.getPrototypeOf(promise), { constructor: { get } }));
}

/** Sends an `unsupported` failure to `quick.error` in place of an unhandled rejection, if nobody else hears of it. */
export function reportIfUnheard(promise: Promise<unknown>, call: Call): Promise<unknown> {
  if (oldMeta(call).callbacks) return promise;
  let isAwaited = false;
  let hasSucceeded = false;

  function reportUnlessAwaited(error: unknown): void {
    if (isAwaited) return;
    promise.catch(noop);
    // That `catch` was noted as waiting too, but it tells nobody.
    isAwaited = false;
    // As with an unhandled rejection, the caller has until the end of this task to wait for it.
    setTimeout(() => {
      if (!isAwaited) call.report(error);
    });
  }

  call.watch((type, error) => {
    hasSucceeded = type === 'success';
    if (type === 'error' && (error as QuickError | undefined)?.kind === 'unsupported') reportUnlessAwaited(error);
  });
  // A call that succeeded at once has told its watcher already. `watchWaiting` would make it several times slower.
  if (!hasSucceeded) watchWaiting(promise, () => (isAwaited = true));
  return promise;
}
