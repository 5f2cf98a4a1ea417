import { demand } from '../errors.js';
import type { CallChanges } from '../types.js';
import { isFunction, noop } from '../values.js';
import { Abortable } from './abortable.js';
import { StageCall } from './call.js';
import { runTerminal } from './terminal.js';

/** Runs the stages from `index` on, and then the terminal. Never throws. */
export function runStages(call: StageCall, index: number): Promise<unknown> {
  const stage = call.record.route.stages[index];
  if (!stage) return runTerminal(call, call.record.implementation);

  // A stage may drop any promise that `next` gave it, and that must not be an unhandled rejection.
  let inner: Promise<unknown> | undefined;
  let returned = false;
  let result: unknown;
  try {
    result = stage(call, (changes) => {
      inner?.catch(noop);
      inner = changes ? runChanged(call, changes, index + 1) : runStages(call, index + 1);
      if (returned) inner.catch(noop);
      return inner;
    });
    if (!inner) refuseFactory(result);
  } catch (error) {
    result = Promise.reject(error);
  }
  returned = true;
  // A stage that only passes the call on adds no promise, and no turn of the event loop.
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
  inner.then(
    () => record.isListener || part.release(),
    () => part.release(),
  );
  return inner;
}

/** After `use(retry)` for `use(retry())`, every call would resolve with a stage, and never run. */
function refuseFactory(result: unknown): void {
  if (!isFunction(result) || result.length !== 2) return;
  const name = result.name || 'factory';
  demand(false, `${name} makes a stage: write use(${name}()), not use(${name})`);
}
