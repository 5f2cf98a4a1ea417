import { isPlainObject } from '../../src/core/index.js';
import { checkOption } from './options.js';

/** More keys to hide, beside the usual secrets: names in any case, a pattern, or a test. */
export type Redact = readonly string[] | RegExp | ((key: string) => boolean);

export const REDACTED = '[redacted]';

const SECRET =
  /token|passw|passphrase|pwd|secret|signature|sign$|authoriz|auth.?code|cookie|credential|ticket|(api|private|access|session).?(key|id)|^(pin|cvv|otp)$/i;

/** Whether a key is one of the usual secrets. */
export const isSecretKey = (key: string): boolean => SECRET.test(key);

/** Whether only the API's name shows that its result is secret, as with `auth.getAuthCode`. */
export const isSecretApi = (api: string): boolean => /(token|password|secret|auth.?code|credentials?)$/i.test(api);

/** A plain argument has no key to judge it by, so the API's name decides. */
export const isSecretArg = (api: string, arg: unknown): boolean => isSecretApi(api) && !isPlainObject(arg);

/** A test of whether a key holds a secret. `user` is named if `extra` is faulty. */
export function secretKeys(extra: Redact = [], user?: string): (key: string) => boolean {
  const isNames = Array.isArray(extra) && extra.every((name) => typeof name === 'string');
  const ok = isNames || extra instanceof RegExp || typeof extra === 'function';
  checkOption(ok, `${user}: redact`, 'a list of keys, a RegExp or a function', extra);
  return (key) =>
    isSecretKey(key) ||
    (typeof extra === 'function'
      ? extra(key)
      : extra instanceof RegExp
        ? key.search(extra) >= 0
        : extra.some((name) => name.toLowerCase() === key.toLowerCase()));
}

/** Hides the secrets in the queries and fragments of the URLs in a text, and in JSON text. */
export function redactText(text: string, isSecret: (key: string) => boolean): string {
  return text
    .replace(/([?&#])([\w-]+)=[^?&#\s]*/g, (pair, mark: string, key: string) =>
      isSecret(key) ? `${mark}${key}=${REDACTED}` : pair,
    )
    .replace(/"([\w-]+)": ?("[^"\\]*(\\.[^"\\]*)*"?|\d+)/g, (pair, key: string) =>
      isSecret(key) ? `"${key}":"${REDACTED}"` : pair,
    );
}

/** A plain copy that is safe to print: no secrets, no cycles, and cut short where it is huge. */
export function printable(root: unknown, isSecret: (key: string) => boolean): unknown {
  let budget = 1000;
  const visit = (value: unknown, parents: unknown[]): unknown => {
    if (typeof value === 'string')
      return redactText(value.length > 1000 ? `${value.slice(0, 1000)}…` : value, isSecret);
    if (typeof value === 'bigint' || typeof value === 'function') return `[${typeof value}]`;
    if (typeof value !== 'object' || !value || value instanceof Date) return value;
    if (parents.includes(value)) return '[circular]';
    if (parents.length > 30) return '…';
    const isList = Array.isArray(value);
    const tag = Object.prototype.toString.call(value);
    const source = (value instanceof Error ? { ...value, message: value.message } : value) as Record<string, unknown>;
    if (!isList && source === value && tag !== '[object Object]') return tag;

    const copy = (isList ? [] : {}) as Record<string, unknown>;
    for (const key of Object.keys(source)) {
      if (--budget < 0) {
        copy[key] = '…';
        break;
      }
      copy[key] = isSecret(key) ? REDACTED : visit(source[key], [...parents, value]);
    }
    return copy;
  };
  return visit(root, []);
}
