import { secretKeys, type Redact } from '../../middleware/helpers/redact.js';

export type KeyTest = (key: string) => boolean;

/** The test for the keys to hide. With `false` there is none, and nothing is hidden. */
export const readRedact = (user: string, redact?: Redact | false): KeyTest | undefined =>
  redact === false ? undefined : secretKeys(redact, user);
