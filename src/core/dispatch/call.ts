import type { QuickError } from '../errors.js';
import type { Call, Callbacks, CallMeta, Params, RegisteredDefinition, Watcher } from '../types.js';
import type { Abortable } from './abortable.js';
import { DISPATCHER, type Dispatcher } from './dispatcher.js';
import type { CallRecord } from './record.js';
import { unsupported } from './route.js';

/**
 * The `call` that a stage gets: the record, read-only, with the parameters and the signal that the
 * stages outside it have passed on. Its members are documented on `Call`.
 */
export class StageCall implements Call {
  constructor(
    readonly record: CallRecord,
    /** The record itself, unless an outer stage passed a signal to `next`. */
    readonly work: Abortable,
    private readonly firstArgument: unknown,
  ) {}

  get id(): number {
    return this.record.id;
  }
  get api(): string {
    return this.record.api;
  }
  get os(): string {
    return this.record.os;
  }
  get params(): Params {
    return this.firstArgument as Params;
  }
  get args(): unknown[] {
    const { rest } = this.record;
    return rest ? [this.firstArgument, ...rest] : [this.firstArgument];
  }
  get signal(): AbortSignal {
    return this.work.signal;
  }
  get definition(): RegisteredDefinition {
    return this.record.definition;
  }
  get parent(): Call | undefined {
    return this.record.parent;
  }
  get meta(): CallMeta {
    return this.record.meta;
  }
  get isListener(): boolean {
    return this.record.isListener;
  }
  get unsupported(): QuickError | undefined {
    const { implementation, route, dispatcher } = this.record;
    return implementation ? undefined : unsupported(route, dispatcher.environments);
  }

  watch(watcher: Watcher): void {
    this.record.watch(watcher);
  }

  takeCallbacks(): Callbacks | undefined {
    const { record } = this;
    if (!record.callbacks || record.callbacksTaken) return undefined;
    record.callbacksTaken = true;
    const callbacks = record.callbacks.reduce(mergeCallbacks, {});
    const { success } = callbacks;
    if (success) callbacks.success = (result) => (record.successReturned = success(result));
    return callbacks;
  }

  report(error: unknown): void {
    this.record.dispatcher.report(error);
  }

  warn(message: string): void {
    this.record.dispatcher.settings.warn(message);
  }

  /** So that a stage, which has no instance, can give its call to `listApis`. */
  get [DISPATCHER](): Dispatcher {
    return this.record.dispatcher;
  }
}

type Callback = (...args: unknown[]) => unknown;

/** A caller may pass one callback both at the end and in the options. Both run, and a rejection of either is passed on. */
function mergeCallbacks(merged: Callbacks, more: Callbacks): Callbacks {
  const all = { ...merged } as Record<string, Callback | undefined>;
  for (const [name, callback] of Object.entries(more) as [string, Callback?][]) {
    const earlier = all[name];
    if (callback) all[name] = earlier ? (...args) => Promise.all([earlier(...args), callback(...args)]) : callback;
  }
  return all;
}
