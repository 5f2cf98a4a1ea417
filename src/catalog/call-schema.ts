// The schema that the calls of one instance go through: the contract's own, and the checks that span its parameters.
// Those stay off the contract's schema, as zod refuses to pick from, or to replace a key of, an object that has checks.
import * as z from 'zod/mini';
import type { Params } from '../core/index.js';
import type { Contract } from './contract.js';

export function callSchema(
  api: string,
  { schema, facts }: Contract,
  warn: (message: string) => void,
): Contract['schema'] {
  const { unreadable, warningFor, reconcile } = facts ?? {};
  if (!unreadable && !warningFor && !reconcile) return schema;
  const checkTogether = z.check<Params>((payload) => {
    if (payload.issues.length) return;
    const readable: Record<string, unknown> = { ...payload.value };
    for (const { key, reason } of unreadable?.(payload.value) ?? []) {
      warn(`${api}: ${key} ${reason}, so it counts as absent. An app's own host still gets it as it was given.`);
      delete readable[key];
    }
    const warning = warningFor?.(readable);
    if (warning) warn(`${api}: ${warning}.`);

    const verdict = reconcile?.(readable) ?? { changes: {} };
    if ('changes' in verdict) {
      payload.value = { ...payload.value, ...verdict.changes };
    } else {
      const { key, reason } = verdict;
      payload.issues.push({ code: 'custom', message: reason, path: [key], input: readable[key] });
    }
  });
  return (schema as z.ZodMiniType<Params, never>).check(checkTogether);
}
