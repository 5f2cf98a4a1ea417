import type { ApiDefinition, Params, RunContext } from '../core/index.js';
import { isFunction, isThenable } from '../core/values.js';

const COMMENTS = /\/\*[^]*?\*\/|(^|\s)\/\/.*/g;

/** The name of a function's first parameter, or the pattern that takes it apart. */
const PARAMETER = /^(?:[^(=]*\(\s*|(?:async )?(?=\S+\s*=>))({[^)]*|[\w$]+)/;

/**
 * Whether a function takes a callback out of its first parameter, or hands that to `callInner` or to another API:
 * `({ success })`, `options.success`, `options['success']`, `{ success } = options` or `quick.ui.alert(options)`.
 */
function usesCallback(source: string, key: string): boolean {
  const [, parameter] = PARAMETER.exec(source) || [];
  if (!parameter) return false;
  if (parameter[0] === '{') return RegExp(`\\b${key}\\b`).test(parameter);
  const name = `${parameter.replace(/\$/g, '\\$')}(?![\\w$])`;
  const ways = [
    `[^\\w$]${name}\\s*\\W\\W?${key}\\b`,
    `\\b${key}\\b[^}]*}\\s*=\\s*${name}`,
    `quick\\.\\w+\\.\\w+\\(${name}`,
  ];
  return RegExp(`callInner|${ways.join('|')}`).test(source);
}

/** quickhybrid's `runCode(options)` answers through callbacks, where the core would take its return for the answer. */
export function withOldRunCode(definition: ApiDefinition): ApiDefinition {
  const old = definition?.runCode;
  if (!isFunction(old) || old.length > 1 || definition.answers) return definition;
  const source = String(old).replace(COMMENTS, ' ');
  const [succeeds, fails] = ['success', 'error'].map((key) => usesCallback(source, key));
  if (!succeeds && !fails) return definition;
  return {
    ...definition,
    runCode(this: RunContext, ...args: unknown[]) {
      const { success, error } = Object(args[0]) as Params;
      const returned = old.apply(this, args) ?? this.call.meta.callInner;
      // With no callback to answer through, the call would never end.
      if (!isFunction(succeeds ? success : error)) return Promise.resolve(returned);
      // A timer's id, or the end of an async function, is no answer from one that calls `success`.
      if (isThenable(returned)) return returned.then((value) => (value === undefined ? new Promise(() => {}) : value));
      return succeeds ? undefined : returned;
    },
  };
}
