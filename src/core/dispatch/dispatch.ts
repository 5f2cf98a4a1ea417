// The way of one call, top to bottom. Start reading here.
import type { Entry } from '../define/registry.js';
import { withoutRefs } from '../helpers/refs.js';
import type { InvokeOptions } from '../types.js';
import { noop } from '../values.js';
import { joinHandOver } from './adapter.js';
import { readArguments } from './arguments.js';
import { StageCall } from './call.js';
import type { Dispatcher } from './dispatcher.js';
import { currentMaker, isObserver, lineageFrom } from './lineage.js';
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
  dispatcher.checkSpelling();
  const route = dispatcher.route(entry);
  const maker = currentMaker();
  const lineage = lineageFrom(maker);
  const loopError = dispatcher.loops.check(route, maker, lineage);
  if (loopError) return refuse(loopError);

  const record = new CallRecord(dispatcher, route, lineage);
  if (maker && !isObserver(maker.code)) record.parent = maker.record.call;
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

  const isAnswered = !record.reason && record.syncAnswer?.promise === outcome;
  const promise = isAnswered ? settleAtOnce(record) : settleLater(record, outcome);
  return dispatcher.wrapPromise?.(promise, call) ?? promise;
}

/** A call of a loop reaches no stage and no subscriber, as that would feed the loop. `quick.error` has heard of it. */
function refuse(error: Error): Promise<never> {
  const promise = Promise.reject(error);
  promise.catch(noop);
  return promise;
}

/** Chooses the implementation, whose definition says how to read the arguments. */
function prepare(record: CallRecord, args: unknown[]): void {
  const { route } = record;
  try {
    record.implementation = chooseImplementation(route);
  } finally {
    // Even after a throw: the caller's callbacks are among the arguments, and must hear of it.
    record.definition = (record.implementation ?? route.implementations[0])?.definition ?? record.definition;
    readArguments(record, args);
  }
  // A host would get the private fields of a Vue ref. A team's own `runCode` gets the ref, and may write to it.
  if (record.implementation?.environment) {
    record.params = withoutRefs(record.params);
    record.rest = withoutRefs(record.rest) as unknown[] | undefined;
  }
}

/**
 * For a `runCode` that has answered already, behind stages that all passed its answer on. The caller's `success`
 * then runs before the call returns. Pages rely on that, as when they read `storage.getItem` on the next line.
 */
function settleAtOnce(record: CallRecord): Promise<unknown> {
  const { promise, result } = record.syncAnswer!;
  record.settle('success', result);
  return promise;
}

/** For every other call. The caller gets a promise of its own, which an abort ends even if a stage never returns. */
function settleLater(record: CallRecord, outcome: Promise<unknown>): Promise<unknown> {
  const promise = new Promise((resolve, reject) => {
    const succeed = (result: unknown): void => {
      resolve(result);
      record.settle('success', result);
    };
    const fail = (error: unknown): void => {
      reject(error);
      record.settle('error', error);
    };
    outcome.then(succeed, fail);
    record.onAbort(fail);
  });
  record.wait(promise);

  if (record.callbacks) {
    // A caller with callbacks does not await the promise, so its rejection is not an unhandled one.
    promise.catch(noop);
    // If the call fails before it reaches the stage that calls back, nobody else would hear of it.
    outcome.catch((error: unknown) => {
      if (!record.callbacksTaken) record.dispatcher.report(error);
    });
  }
  return promise;
}
