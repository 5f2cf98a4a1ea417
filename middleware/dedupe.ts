import { checkOptions, named } from '../src/core/helpers/index.js';
import type { Middleware } from '../src/core/index.js';
import { keyOfCall, SharedRuns } from './helpers/shared-runs.js';

/**
 * Lets a call share the outcome of an equal one that is under way: the same API, environment and parameters. Nothing is
 * kept. Listeners bypass it, and so do parameters that are not plain data, such as a `File`.
 *
 * @example quick.use('pay.charge', dedupe()) // A double tap pays once.
 */
export function dedupe(): Middleware;
export function dedupe(options: unknown = {}): Middleware {
  checkOptions('dedupe', options, {});
  const runs = new SharedRuns({ stage: 'dedupe', uncopyable: 'share' });
  return named('dedupe', (call, next) => {
    const key = keyOfCall(call);
    return key ? runs.share(key, call, next) : next();
  });
}
