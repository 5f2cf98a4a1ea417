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

/** `user.pin` and `user[pin]` are secret as `pin` is. */
export function isSecretPath(path: string, isSecret: KeyTest): boolean {
  if (isSecret(path)) return true;
  const parts = path.split(/[.:[\]]/);
  return parts.length > 1 && parts.some((part) => part && isSecret(part));
}

/** The names that show a header, where nothing else does. `token` is not one: it is also a word, and a key in a list. */
export const HEADER_NAME = 'authorization|cookie|[a-z]+-[\\w-]+';

const WHOLE_HEADER_NAME = /* @__PURE__ */ new RegExp(`^(?:${HEADER_NAME})$`, 'i');

/** The name of the header whose value is `list[index]`, in `[[name, value]]` or in `[name, value, name, value]`. */
function headerBefore(list: unknown[], index: number, parent: unknown): unknown {
  if (index % 2 === 0) return undefined;
  const name = list[index - 1];
  const { headers, rawHeaders } = Object(parent) as Record<string, unknown>;
  const isHeaders = list === headers || list === rawHeaders || (Array.isArray(parent) && list.length === 2);
  return isHeaders || (typeof name === 'string' && WHOLE_HEADER_NAME.test(name)) ? name : undefined;
}

/** Whether `owner[key]` is a secret: by its key, or by the name beside it, as in `{ name, value }` or a list of headers. */
export function holdsSecret(owner: object, key: string, parent: unknown, isSecret: KeyTest): boolean {
  // With a space it is a title, such as "Secret Garden".
  const isSecretName = (name: unknown): boolean => typeof name === 'string' && !name.includes(' ') && isSecret(name);
  if (Array.isArray(owner)) return isSecretName(headerBefore(owner, Number(key), parent));
  const fields = owner as { name?: unknown; key?: unknown };
  return isSecretPath(key, isSecret) || (key === 'value' && [fields.name, fields.key].some(isSecretName));
}
