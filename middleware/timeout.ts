import { checkValue, named, rule } from '../src/core/helpers/index.js';
import { QuickError, type Middleware } from '../src/core/index.js';
import { abortWith, unlessAborted } from './helpers/abort.js';

/**
 * Rejects as `timeout` when the inner stages take longer than `ms`, and aborts their `call.signal`.
 * For a listener it bounds the registration only.
 *
 * @example quick.use('runtime.*', timeout(5000))
 */
export function timeout(ms: number): Middleware {
  checkValue('timeout', 'the time', ms, rule.required(rule.ms(1)));
  return named('timeout', (call, next) => {
    const controller = new AbortController();
    const { signal } = controller;
    const expire = (): void => abortWith(controller, new QuickError('timeout', `no answer within ${ms} ms`, call));
    const timer = setTimeout(expire, ms);
    const inTime = (): Promise<unknown> => unlessAborted(signal, () => next({ signal }));
    return unlessAborted(call.signal, inTime).finally(() => clearTimeout(timer));
  });
}
