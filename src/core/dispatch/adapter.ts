// The conventions of a `runCode` that answers through callbacks, as quickhybrid's do. They all end here.
import type { Answers, RunContext } from '../types.js';
import { isPlainObject, isThenable, noop } from '../values.js';
import type { StageCall } from './call.js';
import { guessStyle, warnIfDoubtful } from './guess.js';
import type { CallRecord, Ending } from './record.js';
import type { Implementation } from './route.js';

type Code = (this: RunContext, ...args: unknown[]) => unknown;
type Settler = (value?: unknown) => void;

/** For each `resolve` and `params.success` that a `runCode` got: what to do when it is another call's callback. */
const handOvers = new WeakMap<object, (inner: CallRecord) => void>();

/** Turns a `runCode` that says `answers: 'callback'`, or says nothing, into one that returns its answer. */
export function adapt(implementation: Implementation, answers: Answers | undefined, call: StageCall): Code {
  const runCode = implementation.runCode as Code;
  const style = answers ?? guessStyle(runCode, call.args.length);
  if (style === 'return') return runCode;

  return function (...args) {
    const { resolve, reject, outcome } = createSettlers(this);
    const success: Settler = (value) => {
      if (!this.api.isLongCb) return resolve(value);
      resolve();
      this.emit(value);
    };
    const handOver = (inner: CallRecord): void => follow(inner, this, resolve, reject);
    handOvers.set(resolve, handOver).set(success, handOver);

    if (!answers && call.record.callbacks && isPlainObject(args[0])) {
      // Only code that copies its options needs these keys enumerable. Other code can hand `params` to a host.
      const enumerable = style !== 'callback' && !implementation.environment;
      const params = (args[0] = { ...args[0] });
      for (const [key, value] of Object.entries({ success, error: reject })) {
        if (params[key] == null)
          Object.defineProperty(params, key, { value, enumerable, writable: true, configurable: true });
      }
    }

    try {
      const returned = runCode.apply(this, [...args, resolve, reject]);
      const answer = (value: unknown): void => {
        if (style !== 'callback' && (value !== undefined || (style === 'either' && returned))) resolve(value);
      };
      if (isThenable(returned)) returned.then(answer, reject);
      else answer(returned);
    } catch (error) {
      reject(error);
    }
    const result = outcome();
    if (!answers && isThenable(result)) warnIfDoubtful(call, style);
    return result;
  };
}

/** `outcome` gives the answer if there is one by now, and else its promise. */
function createSettlers(context: RunContext): { resolve: Settler; reject: Settler; outcome(): unknown } {
  let ending: Ending | undefined;
  let answer: unknown;
  let wake = noop;
  const settler =
    (type: Ending): Settler =>
    (value) => {
      // A listener can still fail after it is registered.
      if (ending === 'success' && type === 'error') endSoon(context, value);
      if (ending) return;
      ending = type;
      answer = value;
      wake();
    };
  function outcome(): unknown {
    if (ending === 'error') throw answer;
    if (ending) return answer;
    return new Promise((resolve, reject) => (wake = () => (ending === 'error' ? reject : resolve)(answer)));
  }
  return { resolve: settler('success'), reject: settler('error'), outcome };
}

/** Lets the terminal take the answer first. */
const endSoon = (context: RunContext, error: unknown): void => void Promise.resolve().then(() => context.end(error));

/** Ties a call to the `runCode` that handed it its own arguments, if one did. */
export function joinHandOver(inner: CallRecord): void {
  const given = inner.callbacks!.flatMap(Object.values) as object[];
  handOvers.get(given.find((callback) => handOvers.has(callback))!)?.(inner);
}

/** The outer call ends as the inner one does, listener or not. */
function follow(inner: CallRecord, outer: RunContext, resolve: Settler, reject: Settler): void {
  const { record, work } = outer.call as StageCall;
  work.onAbort((reason) => inner.abort(reason));
  inner.watch((type, value) => {
    if (inner.isListener) outer.api.isLongCb = true;
    if (type === 'success') resolve(value);
    if (type === 'error') reject(value);
    // A caller with callbacks hears each firing through `params.success`.
    if (type === 'emit' && !record.callbacks) outer.emit(value);
    if (type === 'end') endSoon(outer, value);
  });
}
