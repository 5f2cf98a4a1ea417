// Which names stand for a secret.
import type { Rule } from '../../src/core/helpers/index.js';
import { isPlainObject } from '../../src/core/index.js';

/** More keys to hide, beside the usual secrets: names in any case, a pattern, or a test. */
export type Redact = readonly string[] | RegExp | ((key: string) => boolean);

export type KeyTest = (key: string) => boolean;

export const REDACTED = '[redacted]';

export const REDACT_RULE: Rule = {
  expected: 'a list of keys, a RegExp or a function',
  test: (value) =>
    Array.isArray(value)
      ? value.every((name) => typeof name === 'string')
      : value instanceof RegExp || typeof value === 'function',
};

const SECRET_KEY =
  /token|passw|passphrase|pwd|secret|signature|sign$|authoriz|auth.?code|cookie|credential|ticket|(api|private|access|session).?(key|id)|^(pin|cvv|otp)$/i;

/** Whether a key is one of the usual secrets. */
export const isSecretKey: KeyTest = (key) => SECRET_KEY.test(key);

/** Whether only the API's name shows that its result is secret, as with `auth.getAuthCode`. */
export const isSecretApi = (api: string): boolean => /(token|password|secret|auth.?code|credentials?)$/i.test(api);

/** A plain argument has no key to judge it by, so the API's name decides. */
export const isSecretArg = (api: string, arg: unknown): boolean => isSecretApi(api) && !isPlainObject(arg);

/** The test for the usual secrets and for `more`. */
export function secretKeys(more: Redact = []): KeyTest {
  return (key) => {
    if (isSecretKey(key)) return true;
    if (typeof more === 'function') return more(key);
    // Unlike `test`, `search` does not go on from where a global pattern matched last.
    if (more instanceof RegExp) return key.search(more) >= 0;
    return more.some((name) => name.toLowerCase() === key.toLowerCase());
  };
}
