import { named } from '../src/core/helpers/index.js';
import { QuickError, type Call, type Callbacks, type Middleware } from '../src/core/index.js';

/**
 * Gives a caller who passed `success`, `error` or `complete` the same single outcome as the promise.
 * A failure with no `error` callback goes to `quick.error`, unless the user cancelled; so does
 * whatever a callback throws.
 *
 * @example createQuick({ pipeline: [normalize(), validate()] })
 */
export function normalize(): Middleware {
  return named('normalize', (call, next) => {
    const callbacks = call.takeCallbacks();
    if (callbacks) callBack(call, callbacks);
    return next();
  });
}

function callBack(call: Call, { success, error, complete }: Callbacks): void {
  const report = (failure: unknown): void => call.report(failure);
  const safely = (run: () => unknown): void => {
    try {
      Promise.resolve(run()).catch(report);
    } catch (failure) {
      report(failure);
    }
  };
  // This watches the call and does not await `next`. Else a failure that an outer stage retries would reach the
  // caller, and an abort would not.
  call.watch((type, value) => {
    if (type === 'success' && call.isListener) return;
    if (type === 'success' || type === 'emit') {
      safely(() => success?.(value));
    } else if (type === 'error' || value !== undefined) {
      if (error) safely(() => error(value as QuickError));
      else if (!(value instanceof QuickError && value.kind === 'cancelled')) report(value);
    }
    if (type !== 'emit') safely(() => complete?.());
  });
}
