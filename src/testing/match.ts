// Whether a call is the one on the tape, which may have lost its secrets and its largest values.
import { redactText } from '../../middleware/helpers/redact-text.js';
import { REDACTED, secretKeys, type KeyTest } from '../../middleware/helpers/secrets.js';
import { TOO_LARGE } from './encode.js';
import type { CallStep, Json } from './tape.js';

export const isObject = (value: Json | undefined): value is Json[] | Record<string, Json> =>
  typeof value === 'object' && value !== null;

/** Whether the tape hid or left out the value that stood here, so that any value matches. */
export function isWildcard(recorded: Json | undefined): boolean {
  if (!isObject(recorded)) return recorded === REDACTED;
  const { $type, value, redacted } = recorded as Record<string, Json>;
  if ($type === 'bytes' || $type === 'buffer') return redacted === true;
  return $type === 'redacted' || ($type === 'opaque' && String(value).startsWith(TOO_LARGE));
}

/** A key, with the character before it, that a mark follows: in an object, in JSON text or in a query. */
const MARKED_KEY = /["?&#][^"?&#=\\]+(?=\\?":\\?"\[redacted|":\{"\$type":"redacted|=\[redacted)/g;

/** The keys that a recorded value shows to be hidden. A tape from before 0.3 has no other record of them. */
function markedKeys(recorded: Json): Set<string> {
  const found = JSON.stringify(recorded).match(MARKED_KEY) ?? [];
  return new Set(found.map((key) => key.slice(1)));
}

/** The test for all the keys that a recorded call hides. */
export function secretsOf({ args, redacted = [] }: CallStep): KeyTest {
  return secretKeys([...redacted, ...markedKeys(args)]);
}

/** What releases before 0.3 made of a text with secrets. Their tapes hold that, even where it is no longer JSON. */
function redactAsBefore(text: string, keys: Set<string>): string {
  return text
    .replace(/([?&#])([\w-]+)=[^?&#\s]*/g, (field, mark: string, key: string) =>
      keys.has(key) ? `${mark}${key}=${REDACTED}` : field,
    )
    .replace(/"([\w-]+)": ?("[^"\\]*(\\.[^"\\]*)*"?|\d+)/g, (field, key: string) =>
      keys.has(key) ? `"${key}":"${REDACTED}"` : field,
    );
}

/** The paths at which the encoded arguments of a call differ from those of a recorded one. */
export function differences(call: CallStep, args: Json[]): string[][] {
  const isSecret = secretKeys(call.redacted);

  function isSameText(recorded: string, actual: string): boolean {
    if (redactText(actual, isSecret) === recorded) return true;
    return recorded.includes(REDACTED) && redactAsBefore(actual, markedKeys(recorded)) === recorded;
  }

  function compare(recorded: Json | undefined, actual: Json | undefined, path: string[]): string[][] {
    if (recorded === actual || (isWildcard(recorded) && actual !== undefined)) return [];
    if (typeof recorded === 'string' && typeof actual === 'string') return isSameText(recorded, actual) ? [] : [path];
    if (!isObject(recorded) || !isObject(actual) || Array.isArray(recorded) !== Array.isArray(actual)) return [path];
    const left = new Map(Object.entries(recorded));
    const asRecorded = (key: string): string => (left.has(key) ? key : redactText(key, isSecret));
    const right = new Map(Object.entries(actual).map(([key, value]) => [asRecorded(key), value]));
    const keys = [...new Set([...left.keys(), ...right.keys()])];
    return keys.flatMap((key) => compare(left.get(key), right.get(key), [...path, key]));
  }

  return compare(call.args, args, []);
}
