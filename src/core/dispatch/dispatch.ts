// The way of one call, top to bottom. Start reading here.
import type { Entry } from '../define/registry.js';
import type { InvokeOptions } from '../types.js';
import { noop } from '../values.js';
import { joinHandOver } from './adapter.js';
import { readArguments } from './arguments.js';
import { StageCall } from './call.js';
import type { Dispatcher } from './dispatcher.js';
import { CallRecord } from './record.js';
import { chooseImplementation } from './route.js';
import { runStages } from './stages.js';

/** Makes one call, and returns its caller's promise. Never throws. */
export function dispatch(
  dispatcher: Dispatcher,
  entry: Entry,
  args: unknown[],
  options?: InvokeOptions,
): Promise<unknown> {
  const record = new CallRecord(dispatcher, dispatcher.route(entry));
  try {
    prepare(record, args);
  } catch (error) {
    // An `available`, a `positional` function or a getter among the parameters threw.
    record.abort(error instanceof Error ? error : 'reading its arguments failed', error);
  }
  const call = new StageCall(record, record, record.params);
  record.start(call, options);
  const outcome = runStages(call, 0);
  if (record.callbacks) joinHandOver(record);
  const promise = finish(record, outcome);
  return dispatcher.wrapPromise?.(promise) ?? promise;
}

/** Chooses the implementation, whose definition says how to read the arguments. */
function prepare(record: CallRecord, args: unknown[]): void {
  const { route } = record;
  try {
    record.implementation = chooseImplementation(route);
  } finally {
    // Even after a throw: the caller's callbacks are among the arguments.
    record.definition = (record.implementation ?? route.implementations[0])?.definition ?? record.definition;
    readArguments(record, args);
  }
}

/** Has the record settle with the outcome of the stages, and returns the caller's promise. */
function finish(record: CallRecord, outcome: Promise<unknown>): Promise<unknown> {
  // The terminal's run, if every stage handed its promise back untouched.
  const run = !record.reason && record.run?.promise === outcome ? record.run : undefined;
  if (run?.state === 'success') {
    record.settle('success', run.value);
    return outcome;
  }

  record.wait();
  // The caller can share the terminal's promise, with two exceptions. A `resolve` would run the caller's callbacks
  // inside `runCode`, and a team's stage may have put a handler on it, which would hide an unhandled rejection.
  if (run?.state === 'running' && run.awaits && record.route.isStandard) record.promise = outcome;
  else settleWith(record, outcome);
  if (record.callbacks) {
    record.promise!.catch(noop);
    // The call failed before it reached the stage that calls back, and nobody else would hear of it.
    outcome.catch((error: unknown) => record.callbacksTaken || record.dispatcher.report(error));
  }
  return record.promise!;
}

/** Gives the caller a promise of its own, which an abort ends even if a stage never returns. */
function settleWith(record: CallRecord, outcome: Promise<unknown>): void {
  let fail!: (error: unknown) => void;
  record.promise = new Promise((resolve, reject) => {
    fail = (error) => {
      reject(error);
      record.settle('error', error);
    };
    outcome.then((result) => {
      resolve(result);
      record.settle('success', result);
    }, fail);
  });
  record.onAbort(fail);
}
