import { matchApi, QuickError, type Call, type Middleware } from '../src/core/index.js';
import { named } from './helpers/named.js';
import { checkOption } from './helpers/options.js';

/**
 * Lets through the calls that match the patterns, or for which the predicate gives `true`, and
 * refuses the rest as `denied`. The predicate may be async.
 *
 * @example quick.use(allow(['ui.*', 'device.getNetWorkInfo']))
 */
export function allow(rule: string | readonly string[] | ((call: Call) => boolean | PromiseLike<boolean>)): Middleware {
  const isRule = typeof rule === 'function' || typeof rule === 'string' || Array.isArray(rule);
  checkOption(isRule, 'allow: the rule', 'a pattern, a list of patterns or a function', rule);
  const matches = matchApi(typeof rule === 'function' ? [] : rule);

  return named('allow', (call, next) => {
    const decide = (verdict: unknown): Promise<unknown> => {
      if (verdict === true) return next();
      throw new QuickError('denied', 'the allow stage does not let this call through', call);
    };
    const verdict = typeof rule === 'function' ? rule(call) : matches(call.api);
    return typeof verdict === 'boolean' ? decide(verdict) : Promise.resolve(verdict).then(decide);
  });
}
