import { withoutValues } from '../../middleware/helpers/issues.js';
import { named } from '../../middleware/helpers/named.js';
import { isSecretKey, redactText } from '../../middleware/helpers/redact.js';
import { QuickError, type Middleware, type Watcher } from '../core/index.js';

/**
 * `logging()` with no options, as a script tag can pass none. It leaves out the code that only the options
 * reach. A test holds the two to the same output.
 */
export function logFailures(): Middleware {
  const log: Watcher = (type, error, { id, api, os }) => {
    if (type !== 'error' && (type !== 'end' || error === undefined)) return;
    const warn = (message: string, fields?: object): void => {
      try {
        console.warn({ id, api, os, ...fields }, redactText(message, isSecretKey));
      } catch {
        // A broken console leaves nowhere to log that.
      }
    };

    if (!(error instanceof QuickError)) {
      const reason = error instanceof Error ? error.message : typeof error === 'string' ? error : 'no message';
      warn(`${api}: failed on ${os}: ${reason}`);
    } else if (error.kind !== 'cancelled') {
      warn(withoutValues(error.message), { kind: error.kind, code: error.code });
    }
  };
  return named('logging', (call, next) => {
    call.watch(log);
    return next();
  });
}
