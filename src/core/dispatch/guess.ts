// How a `runCode` answers when its definition does not say.
import type { Answers } from '../types.js';
import { isPlainObject } from '../values.js';
import type { StageCall } from './call.js';
import { tokensOf } from './tokens.js';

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
  if (!style) {
    style = readSource(runCode);
    styles.set(runCode, style);
  }
  return style;
}

/** A wrong guess leaves a call waiting for good, so say what to do once one has waited a while. */
export function warnIfDoubtful(call: StageCall, style: Style): void {
  const { dispatcher, rest, params } = call.record;
  const hasPlainArguments = rest || !isPlainObject(params);
  if (dispatcher.trustsGuess || (style === 'callback' && !hasPlainArguments)) return;
  const advice = `${call.api} has waited 2 s for its runCode to call resolve. Set answers: 'return' or 'callback' in its definition`;
  const timer = setTimeout(() => dispatcher.settings.warn(advice), 2000);
  // In Node, the timer must not keep the process alive.
  (timer as { unref?(): void }).unref?.();
  call.watch(() => clearTimeout(timer));
}

/** What Babel writes for a parameter with a default value, before and after minifying. */
const DEFAULT_PARAMETER = /^arguments\.length>\d+&&[^?]*\?arguments\[\d+\]$/;

/** The length in tokens of Babel's code for a default value, if that starts at `index`. Else 0. */
function lengthOfDefault(tokens: string[], index: number): number {
  const ahead = tokens.slice(index, index + 25);
  const length = ahead.indexOf('?') + ['?', 'arguments', '[', '0', ']'].length;
  return DEFAULT_PARAMETER.test(ahead.slice(0, length).join('')) ? length : 0;
}

/** Reads the style from the source, as no property of a function shows a rest parameter. */
function readSource(runCode: CallableFunction): Style {
  // Not Function.prototype.toString: a sinon spy reads `arguments`, but prints only its name.
  const tokens = tokensOf(String(runCode as unknown));
  const either = tokens[0] === 'async' ? 'either-async' : 'either';
  let depth = 0;
  let inBody = false;
  // The depth at which a nested function began: `arguments` is its own in there.
  let nested = Infinity;
  for (let index = 0; index < tokens.length; index++) {
    const [before, token, after] = [tokens[index - 1], tokens[index]!, tokens[index + 1]];
    if (['(', '[', '{'].includes(token)) depth++;
    if ([')', ']', '}'].includes(token)) depth--;
    const isProperty = before === '.' || ((before === '{' || before === ',') && after === ':');

    if (!inBody) {
      if (token === '...' && depth === 1) return either;
      inBody = depth === 0 && (token === ')' || token === '=>');
    } else if (token === 'function' && !isProperty) {
      nested = Math.min(nested, depth);
    } else if (token === '}' && depth === nested) {
      nested = Infinity;
    } else if (token === 'arguments' && !isProperty && nested === Infinity) {
      const length = lengthOfDefault(tokens, index);
      if (!length) return either;
      index += length - 1;
    }
  }
  return 'return';
}
