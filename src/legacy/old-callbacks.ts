import { named } from '../../middleware/helpers/named.js';
import { normalize } from '../../middleware/normalize.js';
import type { Call, Middleware, QuickError } from '../core/index.js';

/** What the parts of this folder tell each other in `call.meta`. */
export interface OldMeta {
  /** The caller passed `complete`, which quickhybrid did not have. It wants to hear of every ending. */
  hasComplete?: boolean;
  /** Takes a failure that a long-lived callback outlasts. Absent when the caller has no callback to hear it. */
  onFailure?(error: unknown): void;
  /** The container's last reply, which its platform puts here. */
  reply?: object;
}

/** Stands in for the `normalize` stage, and keeps a callback quiet where quickhybrid never called it. */
export function oldCallbacks(): Middleware {
  const standard = normalize();
  return named('normalize', (call, next) => {
    const callbacks = call.takeCallbacks();
    if (!callbacks) return next();
    const report = (failure: unknown): void => call.report(failure);
    const { error = report, complete } = callbacks;
    const meta: OldMeta = call.meta;
    meta.hasComplete = !!complete;
    meta.onFailure = (failure) => new Promise((resolve) => resolve(error(failure as QuickError))).catch(report);

    const { os, schema } = call.definition;
    if (!complete && schema && os[0] === 'h5') {
      // The `success` of `page.open` means that the opened page gave a result, which a browser never does.
      if (call.api === 'page.open') delete callbacks.success;
      if (/^ui.p(ick|op)/.test(call.api)) callbacks.error = (failure) => failure.kind === 'cancelled' || error(failure);
    }
    return standard(Object.assign(Object.create(call) as Call, { takeCallbacks: () => callbacks }), next);
  });
}
