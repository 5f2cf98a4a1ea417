import { named } from '../core/helpers/index.js';
import { normalize } from '../../middleware/normalize.js';
import type { Call, Callbacks, Middleware, QuickError } from '../core/index.js';
import { oldMeta } from './old-meta.js';

/** Where quickhybrid left a callback uncalled in a browser. */
interface Habits {
  /** Its `success` means that the opened page gave a result, which a browser never reports. */
  skipsSuccess?: boolean;
  /** Its `error` means a fault, and does not hear that the user backed out. */
  skipsCancel?: boolean;
}

const BROWSER_HABITS: Record<string, Habits | undefined> = {
  'page.open': { skipsSuccess: true },
  'ui.pickDate': { skipsCancel: true },
  'ui.pickTime': { skipsCancel: true },
  'ui.pickDateTime': { skipsCancel: true },
  'ui.pickMonth': { skipsCancel: true },
  'ui.popPicker': { skipsCancel: true },
  'ui.popWindow': { skipsCancel: true },
};

function withHabits(call: Call, callbacks: Callbacks): Callbacks {
  const { os, schema } = call.definition;
  // A definition with no schema is the page's own, and calls back as the page wrote it.
  if (!schema) return callbacks;
  const isH5 = os[0] === 'h5';
  // The container hands a picker with limits to h5.
  const mayBeH5 = isH5 || os[0] === 'quick';
  const { skipsSuccess, skipsCancel } = BROWSER_HABITS[call.api] ?? {};
  const { success, error = (failure) => call.report(failure) } = callbacks;
  const errorUnlessCancelled: Callbacks['error'] = (failure) => failure.kind === 'cancelled' || error(failure);
  return {
    success: skipsSuccess && isH5 ? undefined : success,
    error: skipsCancel && mayBeH5 ? errorUnlessCancelled : callbacks.error,
  };
}

/** Stands in for the `normalize` stage, and leaves a callback uncalled where quickhybrid did. */
export function oldCallbacks(): Middleware {
  const standard = normalize();
  return named('normalize', (call, next) => {
    const given = call.takeCallbacks();
    if (!given) return next();

    const meta = oldMeta(call);
    meta.callbacks = given.complete ? 'complete' : 'old';
    meta.onFailure = async (failure) => {
      try {
        if (given.error) await given.error(failure as QuickError);
        else call.report(failure);
      } catch (thrown) {
        call.report(thrown);
      }
    };

    // The callbacks can be taken only once, so the standard stage gets a view of the call that gives them again.
    const callbacks = given.complete ? given : withHabits(call, given);
    const view: Call = Object.assign(Object.create(call), { takeCallbacks: () => callbacks });
    return standard(view, next);
  });
}
