/** Aborts with a reason that every engine keeps: before Chrome 98, `abort` drops it. */
export function abortWith(controller: AbortController, reason: unknown): void {
  if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}

/**
 * Settles as the work does, or rejects as soon as the signal aborts, even if the work ignores it.
 * With a signal that has already aborted, the work never starts.
 */
export function unlessAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) return abort();
    const free = (): void => signal.removeEventListener('abort', abort);
    signal.addEventListener('abort', abort);
    const outcome = work();
    outcome.then(resolve, reject);
    outcome.then(free, free);
  });
}
