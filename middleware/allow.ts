import { checkValue, named, type Rule } from '../src/core/helpers/index.js';
import { matchApi, QuickError, type Middleware } from '../src/core/index.js';
import { checkSpelling } from './helpers/patterns.js';
import { ask, type Predicate } from './helpers/predicates.js';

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
  const judge: Predicate = typeof rule === 'function' ? (call) => ask(rule, call) : byPatterns([rule].flat());

  return named('allow', (call, next) => {
    const decide = (verdict: unknown): Promise<unknown> => {
      if (verdict === true) return next();
      throw new QuickError('denied', 'the allow stage does not let this call through', call);
    };
    const verdict = judge(call);
    // A plain verdict is not awaited, so that the `runCode` still starts inside the user's tap.
    return typeof verdict === 'boolean' ? decide(verdict) : Promise.resolve(verdict).then(decide);
  });
}

function byPatterns(patterns: string[]): Predicate {
  const matches = matchApi(patterns);
  let isFirstCall = true;
  return (call) => {
    const isAllowed = matches(call.api);
    // At a refusal too, as the module that was misspelt may have come after the first call.
    if (isFirstCall || !isAllowed) checkSpelling('allow', patterns, call);
    isFirstCall = false;
    return isAllowed;
  };
}
