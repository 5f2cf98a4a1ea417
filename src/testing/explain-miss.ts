import { isSecretKey } from '../../middleware/helpers/secrets.js';
import { encodeArgs } from './encode.js';
import { differences, secretsOf } from './match.js';
import type { CallStep, Json } from './tape.js';

function show(api: string, args: Json[]): string {
  const text = JSON.stringify(args).slice(1, -1);
  return `${api}(${text.length > 300 ? `${text.slice(0, 300)}…` : text})`;
}

/** How many characters two names have in common at their start. */
function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Says why a call found no answer among the calls of a tape, and shows the nearest of them. */
export function explainMiss(api: string, args: unknown[], calls: CallStep[]): string {
  const actual = encodeArgs(api, args);
  const ranked = calls
    .map((call) => ({ call, paths: differences(call, actual) }))
    .sort(
      (a, b) =>
        Number(b.call.api === api) - Number(a.call.api === api) ||
        sharedStart(b.call.api, api) - sharedStart(a.call.api, api) ||
        a.paths.length - b.paths.length,
    );
  // Hide here what the tape hides, too: this text goes to the log of a CI run.
  const shown = show(api, encodeArgs(api, args, { isSecret: ranked[0] ? secretsOf(ranked[0].call) : isSecretKey }));

  const times = ranked.filter(({ call, paths }) => call.api === api && !paths.length).length;
  if (times) return `${shown} is on the tape ${times === 1 ? 'once' : `${times} times`}, and this is one call more`;
  if (!ranked[0]) return `${shown} is not on the tape, which holds no call`;
  const { call, paths } = ranked[0];
  const names = paths.slice(0, 5).map(([index, ...keys]) => keys.join('.') || `argument ${Number(index) + 1}`);
  const where = call.api === api ? `, which differs in ${names.join(', ')}` : '';
  return `${shown} is not on the tape; the nearest is ${show(call.api, call.args)}${where}`;
}
