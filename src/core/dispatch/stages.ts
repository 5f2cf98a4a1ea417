import { demand } from '../errors.js';
import { isNamedStage } from '../helpers/named.js';
import type { CallChanges, Next } from '../types.js';
import { isFunction, noop } from '../values.js';
import { Abortable } from './abortable.js';
import { StageCall } from './call.js';
import { enter, leave } from './lineage.js';
import { runTerminal } from './terminal.js';

/** Runs the stages from `index` on, and then the terminal. Never throws. */
export function runStages(call: StageCall, index: number): Promise<unknown> {
  const stage = call.record.route.stages[index];
  if (!stage) return runTerminal(call, call.record.implementation);

  /** The outcome of the latest `next`. */
  let inner: Promise<unknown> | undefined;
  let hasReturned = false;
  // A stage may drop any promise that `next` gave it, and that must not be an unhandled rejection.
  const next: Next = (changes) => {
    inner?.catch(noop);
    inner = changes ? runChanged(call, changes, index + 1) : runStages(call, index + 1);
    if (hasReturned) inner.catch(noop);
    return inner;
  };
  let result: unknown;
  const maker = enter(stage, call.record);
  try {
    result = stage(call, next);
    if (!inner) checkForFactory(call, result);
  } catch (error) {
    result = Promise.reject(error);
  } finally {
    leave(maker);
  }
  hasReturned = true;
  // A stage that only passes the call on adds no promise, so that a call which is answered at once still settles at once.
  if (inner && (result === inner || result === undefined)) return inner;
  inner?.catch(noop);
  return Promise.resolve(result).then((value) => (value === undefined ? inner : value));
}

/** Runs the inner stages with the parameters or the signal that a stage passed to `next`. */
function runChanged({ record, work, params }: StageCall, changes: CallChanges, index: number): Promise<unknown> {
  const changed = changes.params === undefined ? params : changes.params;
  if (!changes.signal) return runStages(new StageCall(record, work, changed), index);

  const part = new Abortable(record.api, record.os);
  part.follow(changes.signal);
  record.dispatcher.hold(part);
  if (!changes.detach) work.onAbort((reason) => part.abort(reason));
  const inner = runStages(new StageCall(record, part, changed), index);
  const releaseUnlessListening = (): void => {
    if (!record.isListener) part.release();
  };
  inner.then(releaseUnlessListening, () => part.release());
  return inner;
}

/**
 * After `use(retry)` for `use(retry())`, every call would resolve with a stage, and never run. Another function of two
 * parameters may be a team's stage or a true result, so it only gets a warning.
 */
function checkForFactory(call: StageCall, result: unknown): void {
  if (!isFunction(result) || result.length !== 2) return;
  const { name } = result;
  demand(!isNamedStage(result), `${name} makes a stage: write use(${name}()), not use(${name})`);
  call.warn(
    `${call.api}: a stage gave a function as the result. If it makes a stage, write use(make()), not use(make)`,
  );
}
