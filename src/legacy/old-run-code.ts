// quickhybrid's `runCode(options)` answers through `options.success`, where the core would take its return for the
// answer. Newer code of the same shape does answer by its return. So a call waits only if a callback may yet be called.
import type { ApiDefinition, RunContext } from '../core/index.js';
import { isFunction, isThenable } from '../core/values.js';
import { callbackUses, type CallbackName, type Uses } from './callback-uses.js';
import { oldMeta } from './old-meta.js';

/** Returns a function that tells whether the callback has been read from `options` since. */
function watchReads(options: Record<string, unknown>, name: CallbackName): () => boolean {
  // Reads of an inherited or frozen callback cannot be seen, so one is assumed.
  if (!Object.getOwnPropertyDescriptor(options, name)?.configurable) return () => true;
  let callback = options[name];
  let wasRead = false;
  Object.defineProperty(options, name, {
    get() {
      wasRead = true;
      return callback;
    },
    set(replacement) {
      callback = replacement;
    },
  });
  return () => wasRead;
}

/** Returns a function that tells, once the `runCode` has ended, whether it may yet call a callback. */
function watchCallbacks(options: Record<string, unknown>, uses: Uses): () => boolean {
  const checks = (['success', 'error'] as const).map((name) => {
    if (uses[name].includes('later')) return () => true;
    return uses[name].includes('kept') ? watchReads(options, name) : () => false;
  });
  return () => checks.some((check) => check());
}

/** The definition, or a copy whose `runCode` waits for the callbacks that the given one uses. */
export function withOldRunCode(definition: ApiDefinition): ApiDefinition {
  const old = definition.runCode;
  const saysHowItAnswers = definition.answers === 'return' || definition.answers === 'callback';
  if (!isFunction(old) || old.length > 1 || saysHowItAnswers) return definition;
  const uses = callbackUses(String(old));
  const usesSuccess = uses.success.length > 0;
  if (!usesSuccess && !uses.error.length) return definition;

  return {
    ...definition,
    // For a rest parameter, the core puts the callbacks into the options. If this returns `undefined`, the call then
    // waits for one of them. To answer with `undefined`, it returns a promise of that.
    runCode(this: RunContext, ...args: unknown[]) {
      const run = (): unknown => old.apply(this, args) ?? oldMeta(this.call).callInner;
      const options = Object(args[0]);
      // With no callback to answer through, waiting would never end.
      if (!isFunction(usesSuccess ? options.success : options.error)) return Promise.resolve(run());

      const mayYetCallBack = watchCallbacks(options, uses);
      const returned = run();
      if (isThenable(returned)) {
        // The end of an async function is no answer, but a value that it gives is one.
        return returned.then((value) => (value === undefined && mayYetCallBack() ? new Promise(() => {}) : value));
      }
      if (!mayYetCallBack()) return returned === undefined ? Promise.resolve() : returned;
      // A function that will call `success` may return something that is no answer, such as a timer's id.
      return usesSuccess ? undefined : returned;
    },
  };
}
