import { redactText } from '../../middleware/helpers/redact.js';
import { REDACTED, secretKeys } from '../../middleware/helpers/secrets.js';
import { encodeArgs } from './encode.js';
import type { CallStep, Json } from './tape.js';

type Fields = Record<string, Json | undefined>;

const isObject = (value: Json | undefined): value is Json[] | Record<string, Json> => Object(value) === value;

/** The paths at which a value differs from a recorded one. What was redacted matches any value. */
export function differences(recorded: Json | undefined, actual: Json | undefined, path: string[] = []): string[][] {
  const isBlank = recorded === REDACTED || (isObject(recorded) && (recorded as Fields).$type === 'redacted');
  if (recorded === actual || (isBlank && actual !== undefined)) return [];
  if (typeof recorded === 'string' && typeof actual === 'string') {
    const wasHidden = (key: string): boolean =>
      [`${key}=${REDACTED}`, `"${key}":"${REDACTED}"`].some((mark) => recorded.includes(mark));
    return redactText(actual, wasHidden) === recorded ? [] : [path];
  }
  if (!isObject(recorded) || !isObject(actual) || Array.isArray(recorded) !== Array.isArray(actual)) return [path];
  const [left, right] = [new Map(Object.entries(recorded)), new Map(Object.entries(actual))];
  const keys = [...new Set([...left.keys(), ...right.keys()])];
  return keys.flatMap((key) => differences(left.get(key), right.get(key), [...path, key]));
}

function show(api: string, args: Json[]): string {
  const text = JSON.stringify(args).slice(1, -1);
  return `${api}(${text.length > 300 ? `${text.slice(0, 300)}…` : text})`;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Says why a call found no answer among the calls of a tape, and shows the nearest of them. */
export function explainMiss(api: string, args: unknown[], calls: CallStep[]): string {
  const actual = encodeArgs(api, args);
  const ranked = calls
    .map((call) => ({ call, paths: differences(call.args, actual) }))
    .sort(
      (a, b) =>
        Number(b.call.api === api) - Number(a.call.api === api) ||
        sharedStart(b.call.api, api) - sharedStart(a.call.api, api) ||
        a.paths.length - b.paths.length,
    );
  // Hide here what the tape hides, too: this text goes to the log of a CI run.
  const hidden = JSON.stringify(ranked[0]?.call.args ?? []);
  const wasHidden = (key: string): boolean =>
    [`"${key}":"${REDACTED}"`, `"${key}":{"$type":"redacted"}`, `${key}=${REDACTED}`].some((mark) =>
      hidden.includes(mark),
    );
  const shown = show(api, encodeArgs(api, args, secretKeys(wasHidden)));

  const times = ranked.filter(({ call, paths }) => call.api === api && !paths.length).length;
  if (times) return `${shown} is on the tape ${times === 1 ? 'once' : `${times} times`}, and this is one call more`;
  if (!ranked[0]) return `${shown} is not on the tape, which holds no call`;
  const { call, paths } = ranked[0];
  const names = paths.slice(0, 5).map(([index, ...keys]) => keys.join('.') || `argument ${Number(index) + 1}`);
  const where = call.api === api ? `, which differs in ${names.join(', ')}` : '';
  return `${shown} is not on the tape; the nearest is ${show(call.api, call.args)}${where}`;
}
