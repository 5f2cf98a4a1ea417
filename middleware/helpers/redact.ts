import { REDACTED } from './secrets.js';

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
