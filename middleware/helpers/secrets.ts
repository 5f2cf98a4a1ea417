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

/**
 * Whether `owner[key]` is a secret: by its key, or by the name beside it. Headers come as `[[name, value]]` and as
 * `{ name, value }`. A pair counts only when its `parent` is a list, as `['token', 'user']` alone is a list of keys.
 */
export function holdsSecret(owner: object, key: string, parent: unknown, isSecret: KeyTest): boolean {
  const isSecretName = (name: unknown): boolean => typeof name === 'string' && !name.includes(' ') && isSecret(name);
  if (Array.isArray(owner)) return key === '1' && owner.length === 2 && Array.isArray(parent) && isSecretName(owner[0]);
  const fields = owner as { name?: unknown; key?: unknown };
  return isSecret(key) || (key === 'value' && isSecretName(fields.name ?? fields.key));
}
