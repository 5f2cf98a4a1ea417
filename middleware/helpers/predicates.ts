// A kept answer reaches no `allow` that stands behind the `cache`. So `allow` notes its predicate here, and `cache` asks it.
import type { Call } from '../../src/core/index.js';

export type Predicate = (call: Call) => boolean | PromiseLike<boolean>;

/** By `call.meta`, which all stages of a call share. */
const asked = /* @__PURE__ */ new WeakMap<object, readonly Predicate[]>();

/** The predicates that have been asked about a call so far, in order. */
export const predicatesOf = (call: Call): readonly Predicate[] => asked.get(call.meta) ?? [];

/** Notes the predicate, and gives its verdict. */
export function ask(predicate: Predicate, call: Call): ReturnType<Predicate> {
  asked.set(call.meta, [...predicatesOf(call), predicate]);
  return predicate(call);
}

/** Whether each predicate gives `true`. One that throws does not. */
export async function isAllowedByAll(predicates: Iterable<Predicate>, call: Call): Promise<boolean> {
  try {
    for (const predicate of predicates) if ((await ask(predicate, call)) !== true) return false;
    return true;
  } catch {
    return false;
  }
}
