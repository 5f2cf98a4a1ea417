// What the options of `record`, `replay`, `waitFor` and `mountInspector` have in common.
import { REDACT_RULE, secretKeys, type KeyTest, type Redact } from '../../middleware/helpers/secrets.js';
import { checkOptions, checkValue, rule, type Rule, type Rules } from '../core/helpers/index.js';

/** As `checkOptions`. These functions have always taken options that are no object for none, so that only warns. */
export function checkToolOptions(owner: string, options: unknown, rules: Rules): void {
  if (typeof options === 'object') checkOptions(owner, options, rules);
  else checkValue(owner, 'the options', options, rule.onlyWarns(rule.object));
}

export const REDACT_OR_FALSE: Rule = {
  expected: `${REDACT_RULE.expected}, or false`,
  test: (value) => value === false || REDACT_RULE.test(value),
};

export const MAX_SIZE: Rule = {
  expected: 'a number of characters above 0, or Infinity',
  test: (value) => typeof value === 'number' && value > 0,
};

/** The test for the keys to hide. With `false` there is none, and nothing is hidden. */
export const readRedact = (redact?: Redact | false): KeyTest | undefined =>
  redact === false ? undefined : secretKeys(redact);
