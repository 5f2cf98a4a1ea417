import type { RegisteredDefinition, RunContext } from '../types.js';
import { isThenable } from '../values.js';
import { adapt } from './adapter.js';
import type { StageCall } from './call.js';
import type { Answer, Ending } from './record.js';
import { chooseImplementation, unsupported, type Implementation } from './route.js';

/** The end of the pipeline. It has one rule: the outcome is what `runCode` returns or throws, awaited. Never throws. */
export function runTerminal(call: StageCall, implementation: Implementation | undefined): Promise<unknown> {
  const { record, work } = call;
  if (work.reason) return Promise.reject(work.reason);
  if (!implementation) return Promise.reject(unsupported(record.route, record.dispatcher.environments));

  const answers = implementation.answers ?? record.dispatcher.settings.answers;
  const runCode = answers === 'return' ? implementation.runCode : adapt(implementation, answers, call);
  const run = new Run(call, implementation);
  const promise = run.start(runCode as (...args: unknown[]) => unknown);
  record.answer = run;
  return promise;
}

/** One run of a `runCode`, and its `this`, whose members are documented on `RunContext`. The first outcome wins. */
class Run implements RunContext, Answer {
  promise: Promise<unknown> | undefined = undefined;
  state: Answer['state'] = 'running';
  value: unknown = undefined;
  /** Settle the promise of a run that did not end at once. */
  private resolve: ((result: unknown) => void) | undefined = undefined;
  private reject: ((error: unknown) => void) | undefined = undefined;
  declare private ownApi?: RegisteredDefinition;
  declare private hasEnded?: boolean;

  constructor(
    readonly call: StageCall,
    private readonly implementation: Implementation,
  ) {}

  start(runCode: (...args: unknown[]) => unknown): Promise<unknown> {
    const fail = (error: unknown): void => this.settle('error', error);
    try {
      const result = runCode.apply(this, this.call.args);
      if (isThenable(result)) Promise.resolve(result).then((value) => this.settle('success', value), fail);
      else this.settle('success', result);
    } catch (error) {
      fail(error);
    }
    if (this.state === 'running') this.call.work.onAbort(fail);
    if (this.state === 'success') return (this.promise = Promise.resolve(this.value));
    if (this.state === 'error') return (this.promise = Promise.reject(this.value));
    return (this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    }));
  }

  get api(): RegisteredDefinition {
    return (this.ownApi ??= { ...this.implementation.definition });
  }

  get emit(): (value: unknown) => void {
    return (value) => {
      if (this.listens() && !this.hasEnded && !this.call.work.reason) this.call.record.emit(value);
    };
  }

  end(error?: unknown): void {
    const finish = (): void => {
      if (this.state === 'running' && error !== undefined) this.settle('error', error);
      else if (this.listens()) this.call.record.close(error);
    };
    this.hasEnded ||= error !== undefined;
    // An answer that was given just before this is still on its way, and comes first.
    if (this.promise && this.state === 'running' && error !== undefined) void Promise.resolve().then(finish);
    else finish();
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
    (state === 'success' ? this.resolve : this.reject)?.(value);
    // The caller holds this very promise, so there is nobody in between to settle the record.
    if (this.promise && this.promise === record.promise) record.settle(state, value);
  }
}
