// The conventions of a `runCode` that answers through callbacks, as quickhybrid's do. They all end here.
import type { Answers, RunContext } from '../types.js';
import { isPlainObject, isThenable } from '../values.js';
import type { StageCall } from './call.js';
import { guessStyle, warnIfDoubtful } from './guess.js';
import type { CallRecord, Ending } from './record.js';
import type { Implementation } from './route.js';

/** What the adapter needs of the terminal's run. */
export interface AdaptedRun extends RunContext {
  readonly call: StageCall;
  readonly state: Ending | 'running';
  /** Whether it has a promise of the `runCode` to wait for, as opposed to a callback. */
  readonly awaitsPromise: boolean;
  succeed(result?: unknown): void;
  fail(error: unknown): void;
}

interface Settler {
  (value?: unknown): void;
  /** Set on `resolve` and `params.success`. It runs when a `runCode` passes one on, as the `success` of an inner call. */
  handOver?: (inner: CallRecord) => void;
}

/** Runs a `runCode` that says `answers: 'callback'`, or says nothing, and gives the run its answer. */
export function runAdapted(
  run: AdaptedRun,
  { runCode, environment }: Implementation,
  answers: Answers | undefined,
): void {
  const { args, record } = run.call;
  const style = answers ?? guessStyle(runCode, args.length);
  if (style === 'return') return run.succeed(runCode.apply(run, args));

  const resolve: Settler = (value) => run.succeed(value);
  const reject: Settler = (error) => run.fail(error);
  const success: Settler = (value) => {
    if (!run.api.isLongCb) return resolve(value);
    resolve();
    run.emit(value);
  };
  const offersCallbacks = !answers && !!record.callbacks;
  resolve.handOver = success.handOver = (inner) => follow(inner, run, offersCallbacks);

  if (offersCallbacks && isPlainObject(args[0])) {
    // Code that reads `arguments` copies its options, and a copy keeps only enumerable keys. Other code may hand
    // `params` to a host, which must not see these two.
    const enumerable = style !== 'callback' && !environment;
    const params: Record<string, unknown> = { ...args[0] };
    args[0] = params;
    for (const [key, value] of Object.entries({ success, error: reject })) {
      if (params[key] == null)
        Object.defineProperty(params, key, { value, enumerable, writable: true, configurable: true });
    }
  }

  const returned = runCode.apply(run, [...args, resolve, reject]);
  const answer = (value: unknown): void => {
    if (style === 'callback') return;
    // An `async` function gives a promise of `undefined` even when it means to call `resolve` later, so that is no
    // answer. Any other function returns a promise on purpose.
    if (value !== undefined || (style === 'either' && isThenable(returned))) resolve(value);
  };
  if (isThenable(returned)) returned.then(answer, reject);
  else answer(returned);
  if (!answers && run.state === 'running' && !run.awaitsPromise) warnIfDoubtful(run.call, style);
}

/** Ties a call to the `runCode` that handed it its own arguments, if one did. */
export function joinHandOver(inner: CallRecord): void {
  // Among trailing functions only the first counts: `resolve` in the second place stands for a failure.
  for (const { success } of inner.callbacks!) {
    const handOver = (success as Settler | undefined)?.handOver;
    if (handOver) return handOver(inner);
  }
}

/** The outer call ends as the inner one does, listener or not. */
function follow(inner: CallRecord, outer: AdaptedRun, firesThroughParams: boolean): void {
  outer.call.work.onAbort((reason) => inner.abort(reason));
  inner.watch((type, value) => {
    if (inner.isListener) outer.api.isLongCb = true;
    if (type === 'success') outer.succeed(value);
    if (type === 'error') outer.fail(value);
    if (type === 'emit' && !firesThroughParams) outer.emit(value);
    if (type === 'end') outer.end(value);
  });
}
