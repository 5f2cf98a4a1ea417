import { checkValue, hasTag } from '../../src/core/helpers/index.js';
import { QuickError } from '../../src/core/index.js';
import { withoutValues } from './issues.js';
import { redactText, setField } from './redact-text.js';
import { holdsSecret, REDACT_RULE, REDACTED, secretKeys, type KeyTest, type Redact } from './secrets.js';

/** How much of one value is copied, so that watching a huge one does not block the page. */
interface Limits {
  /** Fields and list items, in all. */
  readonly items: number;
  /** Characters that are searched for secrets, in all. A text that does not fit is left out: its start may hold one. */
  readonly read: number;
  /** Characters that are kept of each text. */
  readonly kept: number;
}

const FOR_READING: Limits = { items: 1000, read: 200_000, kept: 2000 };
const FOR_REPORTS: Limits = { items: 100_000, read: 2_000_000, kept: Infinity };
const DEEPEST = 30;
const SHORT_KEY = 100;

/**
 * A plain copy of a value without its secrets, by the rules of the log. It is safe for `JSON.stringify`.
 *
 * @param keys More keys to hide, beside tokens, passwords, signatures and the like.
 * @example navigator.sendBeacon('/errors', JSON.stringify(redact({ params, error }, ['idCard'])))
 */
export function redact(value: unknown, keys?: Redact): unknown {
  // `list.map(redact)` passes an index.
  const more = typeof keys === 'number' ? undefined : keys;
  checkValue('redact', 'the keys', more, REDACT_RULE);
  return printable(value, secretKeys(more), FOR_REPORTS);
}

/** A plain copy with no secrets and no cycles, which says where it is cut. Without `isSecret`, nothing is hidden. */
export function printable(root: unknown, isSecret: KeyTest | undefined, limits = FOR_READING): unknown {
  let { items: itemsLeft, read: charactersLeft } = limits;

  function copyText(text: string): string {
    if (text.length > charactersLeft) return `[too large: ${text.length} characters]`;
    charactersLeft -= text.length;
    const redacted = isSecret ? redactText(text, isSecret) : text;
    if (redacted.length <= limits.kept) return redacted;
    return `${redacted.slice(0, limits.kept)}… [cut: ${text.length} characters in all]`;
  }

  /** A key may hold a secret too, or be huge. A short one is kept even past the limit, for the sake of its value. */
  function copyKey(key: string): string {
    if (key.length > SHORT_KEY) return copyText(key);
    return isSecret ? redactText(key, isSecret) : key;
  }

  function copyFields(source: object, parents: object[]): object {
    const isList = Array.isArray(source);
    const copy = isList ? [] : {};
    // Listing the keys of a huge list would take long.
    for (const key of Object.keys(isList ? source.slice(0, itemsLeft + 1) : source)) {
      if (itemsLeft === 0) {
        setField(copy, copyKey(key), `[cut: over ${limits.items} items]`);
        break;
      }
      itemsLeft--;
      const isHidden = isSecret && holdsSecret(source, key, parents[1], isSecret);
      setField(copy, copyKey(key), isHidden ? REDACTED : visit(source[key as keyof object], parents));
    }
    return copy;
  }

  /** `parents` holds the objects that the value is in, the nearest first. */
  function visit(value: unknown, parents: object[]): unknown {
    if (typeof value === 'string') return copyText(value);
    if (typeof value === 'bigint' || typeof value === 'function') return `[${typeof value}]`;
    if (typeof value !== 'object' || !value) return value;
    if (parents.includes(value)) return '[circular]';
    if (parents.length > DEEPEST) return '[too deep]';
    try {
      if (value instanceof Date) return new Date(value);
      if (value instanceof Error) return copyFields(fieldsOf(value), [value, ...parents]);
      if (hasTag(value, 'Object', 'Array')) return copyFields(value, [value, ...parents]);
      return Object.prototype.toString.call(value);
    } catch {
      // A getter threw, or a team's test of keys did.
      return '[unreadable]';
    }
  }

  return visit(root, []);
}

/** A failed validation quotes the values that it received, under no key that would show them to be secret. */
function fieldsOf(error: Error): object {
  const { name, message } = error;
  return { ...error, name, message: error instanceof QuickError ? withoutValues(message) : message };
}
