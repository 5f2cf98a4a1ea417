import { checkValue, type Rule } from '../src/core/helpers/index.js';
import { matchApi, QuickError, type Call, type Middleware } from '../src/core/index.js';
import { named } from './helpers/named.js';

type Predicate = (call: Call) => boolean | PromiseLike<boolean>;

const ALLOWED: Rule = {
  expected: 'a pattern, a list of patterns or a function',
  test: (value) => typeof value === 'function' || typeof value === 'string' || Array.isArray(value),
  required: true,
};

/**
 * Lets through the calls that match the patterns, or for which the predicate gives `true`, and
 * refuses the rest as `denied`. The predicate may be async.
 *
 * @example quick.use(allow(['ui.*', 'device.getNetWorkInfo']))
 */
export function allow(rule: string | readonly string[] | Predicate): Middleware {
  checkValue('allow', 'the rule', rule, ALLOWED);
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
