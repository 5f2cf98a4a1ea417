import type { ApiDefinition, Params, RunContext } from '../core/index.js';
import { isFunction } from '../core/values.js';

/**
 * A function that takes `success` or `error` out of its first parameter, or hands that to `callInner`:
 * `({ success })`, `options.error`, `options['success']` or `{ success } = options`.
 */
const ANSWERS_LATER =
  /^(?:[^(=]*\(\s*|(?=\S+\s*=>))(?:{[^)]*\b(success|error)\b|([\w$]+)[^]*(callInner|[^\w$]\2\W\W?(success|error)\b|\b(success|error)\b[^}]*}\s*=\s*\2[^\w$]))/;

/** quickhybrid's `runCode(options)` answers through callbacks, where the core would take its return for the answer. */
export function withOldRunCode(definition: ApiDefinition): ApiDefinition {
  const old = definition?.runCode;
  if (!isFunction(old) || old.length > 1 || definition.answers || !ANSWERS_LATER.test(String(old))) return definition;
  return {
    ...definition,
    runCode(this: RunContext, ...args: unknown[]) {
      const answer = old.apply(this, args) ?? this.call.meta.callInner;
      // With no callback to answer through, the call would never end.
      return answer ?? (isFunction((args[0] as Params).success) ? undefined : Promise.resolve());
    },
  };
}
