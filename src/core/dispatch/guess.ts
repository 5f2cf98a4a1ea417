// How a `runCode` answers when its definition does not say.
import type { Answers } from '../types.js';
import { isPlainObject } from '../values.js';
import type { StageCall } from './call.js';

/**
 * - `either`: it takes `...rest` or reads `arguments`, so it may call `resolve` or return its answer;
 * - `either-async`: the same for an `async` function, whose promise of `undefined` is no answer.
 */
type Style = Answers | 'either' | 'either-async';

const styles = new WeakMap<object, Style>();

/** A parameter beyond the call's arguments is taken for `resolve`. */
export function guessStyle(runCode: CallableFunction, argumentCount: number): Style {
  if (runCode.length > argumentCount) return 'callback';
  let style = styles.get(runCode);
  if (!style) styles.set(runCode, (style = readSource(runCode)));
  return style;
}

/** A wrong guess leaves a call waiting for good, so say what to do once one has waited a while. */
export function warnIfDoubtful(call: StageCall, style: Style): void {
  const { dispatcher, rest, params } = call.record;
  const hasPlainArguments = rest || !isPlainObject(params);
  if (dispatcher.trustsGuess || (style === 'callback' && !hasPlainArguments)) return;
  const advice = `${call.api} has waited 2 s for its runCode to call resolve. Set answers: 'return' or 'callback' in its definition`;
  const timer = setTimeout(() => dispatcher.settings.warn(advice), 2000);
  (timer as { unref?(): void }).unref?.();
  call.watch(() => clearTimeout(timer));
}

// Comments, strings, and the `arguments` that Babel writes for a default parameter.
const NOISE =
  /\/\*[^]*?\*\/|\/\/.*|(["'])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`])*`|arguments\.length ?> ?\d+ ?&&[^?]*\? ?arguments\[\d+]/g;
const TOKENS = /\.\.\.|\.\s*[\w$]+|[{,]\s*arguments\s*:|=>|[\w$]+|[()[\]{}]/g;

/** Reads the style from the source, as no property of a function shows a rest parameter. */
function readSource(runCode: CallableFunction): Style {
  // Not Function.prototype.toString: a sinon spy reads `arguments`, but prints only its name.
  const source = String(runCode as unknown).replace(NOISE, ' ');
  const either = /^async\b/.test(source) ? 'either-async' : 'either';
  let depth = 0;
  let inBody = false;
  // The depth at which a nested function began: `arguments` is its own in there.
  let nested = Infinity;
  for (const token of source.match(TOKENS) ?? []) {
    if (/^[([{]/.test(token)) depth++;
    else if (/^[)\]}]/.test(token)) depth--;

    if (!inBody) {
      if (token === '...' && depth === 1) return either;
      inBody = !depth && (token === ')' || token === '=>');
    } else if (token === 'function') nested = Math.min(nested, depth);
    else if (token === '}' && depth === nested) nested = Infinity;
    else if (token === 'arguments' && nested === Infinity) return either;
  }
  return 'return';
}
