import type { RegisteredDefinition, RunContext } from '../types.js';
import { isThenable } from '../values.js';
import { runAdapted, type AdaptedRun } from './adapter.js';
import type { StageCall } from './call.js';
import { enter, leave } from './lineage.js';
import type { Ending } from './record.js';
import { chooseImplementation, unsupported, type Implementation } from './route.js';

/** The end of the pipeline. It has one rule: the outcome is what `runCode` returns or throws, awaited. Never throws. */
export function runTerminal(call: StageCall, implementation: Implementation | undefined): Promise<unknown> {
  const { record, work } = call;
  if (work.reason) return Promise.reject(work.reason);
  if (!implementation) return Promise.reject(unsupported(record.route, record.dispatcher.environments));

  const answers = implementation.answers ?? record.dispatcher.settings.answers;
  const run = new Run(call, implementation);
  const maker = enter('runCode', record);
  try {
    if (answers === 'return') run.succeed(implementation.runCode.apply(run, call.args));
    else runAdapted(run, implementation, answers);
  } catch (error) {
    run.fail(error);
  } finally {
    leave(maker);
  }
  return run.outcome();
}

/** One run of a `runCode`, and its `this`, whose members are documented on `RunContext`. The first outcome wins. */
class Run implements RunContext, AdaptedRun {
  state: Ending | 'running' = 'running';
  awaitsPromise = false;
  /** The result or the error. */
  private value: unknown;
  /** Settles the promise of a run that did not end at once. */
  private waiting?: Record<Ending, (value: unknown) => void>;
  private ownApi?: RegisteredDefinition;
  private hasEnded = false;

  constructor(
    readonly call: StageCall,
    private readonly implementation: Implementation,
  ) {}

  succeed(result?: unknown): void {
    if (!isThenable(result)) return this.settle('success', result);
    this.awaitsPromise = true;
    Promise.resolve(result).then(
      (value) => this.settle('success', value),
      (error) => this.fail(error),
    );
  }

  /** A listener can still fail after it is registered. */
  fail(error: unknown): void {
    if (this.state === 'success') this.end(error);
    else this.settle('error', error);
  }

  /** The promise of the run, made once `runCode` has returned. */
  outcome(): Promise<unknown> {
    if (this.state === 'error') return Promise.reject(this.value);
    if (this.state === 'success') {
      const promise = Promise.resolve(this.value);
      this.call.record.syncAnswer = { promise, result: this.value };
      return promise;
    }
    return new Promise((success, error) => {
      this.waiting = { success, error };
      this.call.work.onAbort((reason) => this.settle('error', reason));
    });
  }

  get api(): RegisteredDefinition {
    return (this.ownApi ??= { ...this.implementation.definition });
  }

  /** A getter, so that a `runCode` can hand `this.emit` to its host without binding it. */
  get emit(): (value: unknown) => unknown {
    return (value) => {
      const isLive = this.listens() && !this.hasEnded && !this.call.work.reason;
      return isLive ? this.call.record.emit(value) : undefined;
    };
  }

  end(error?: unknown): void {
    const finish = (): void => {
      if (this.state === 'running' && error !== undefined) this.settle('error', error);
      else if (this.listens()) this.call.record.close(error);
    };
    if (!this.awaitsPromise || this.state !== 'running' || error === undefined) return finish();
    // A host may confirm a listener and fail it in one go. The confirmation reaches us through the promise of the
    // `runCode`, a microtask later. If the failure did not wait as long, the listener would seem never to have started.
    this.hasEnded = true;
    void Promise.resolve().then(finish);
  }

  async fallback(): Promise<unknown> {
    return runTerminal(this.call, chooseImplementation(this.call.record.route, this.implementation));
  }

  private listens(): boolean {
    return this.state !== 'error' && !!(this.ownApi ?? this.implementation.definition).isLongCb;
  }

  private settle(state: Ending, value: unknown): void {
    if (this.state !== 'running') return;
    const { record, work } = this.call;
    this.state = state;
    this.value = value;
    if (this.listens()) {
      record.isListener = true;
      work.onAbort(() => record.close());
    }
    this.waiting?.[state](value);
  }
}
