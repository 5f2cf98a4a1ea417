// What the options of `record` and `mountInspector` have in common.
import { REDACT_RULE, secretKeys, type KeyTest, type Redact } from '../../middleware/helpers/secrets.js';
import type { Rule } from '../core/helpers/index.js';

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
