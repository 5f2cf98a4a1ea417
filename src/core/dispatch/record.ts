import { isCancel } from '../errors.js';
import type { Call, Callbacks, CallMeta, InvokeOptions, RegisteredDefinition, Watcher } from '../types.js';
import { copyData, noop } from '../values.js';
import { Abortable } from './abortable.js';
import { DISPOSED, type Dispatcher } from './dispatcher.js';
import { enter, leave, type Lineage } from './lineage.js';
import type { Implementation, Route } from './route.js';

export type Ending = 'success' | 'error';

/** All that is known of one call, from its start to its ending. It settles once, and tells `events$` and the watchers. */
export class CallRecord extends Abortable {
  readonly id: number;
  /** Absent where nothing can serve the call. */
  implementation?: Implementation;
  definition: RegisteredDefinition;

  /** A copy of the caller's parameters. */
  params: unknown = {};
  /** The arguments after the first, for an API without `positional`. */
  rest?: unknown[];
  /** Those that trail the arguments, and those in the options. */
  callbacks?: Callbacks[];
  callbacksTaken = false;
  /** What the caller's `success` last returned. */
  successReturned: unknown;
  callerSignal?: AbortSignal;
  /** Whether the caller passed a watcher to `invoke`, which then hears what callbacks would. */
  private hasCallersWatcher = false;
  private readonly isMadeByErrorHandler: boolean;

  /** The call as the outermost stage sees it. */
  call?: Call;
  parent?: Call;
  meta: CallMeta = {};
  isListener = false;
  /** Set when a `runCode` has succeeded by the time that it returns. */
  syncAnswer?: { promise: Promise<unknown>; result: unknown };
  /** The caller's promise, if the call did not end at once. */
  private promise?: Promise<unknown>;

  private readonly watchers: Watcher[] = [];
  private startedAt?: number;
  private ending?: Ending;
  /** The result or the error. */
  private value: unknown;
  /** Set when a listener was told to end. */
  private closing?: { error: unknown };

  constructor(
    readonly dispatcher: Dispatcher,
    readonly route: Route,
    readonly lineage: Lineage,
  ) {
    super(route.entry.api, route.os);
    this.id = ++dispatcher.lastId;
    this.definition = route.entry.latest;
    this.isMadeByErrorHandler = dispatcher.isReporting;
  }

  start(call: Call, options?: InvokeOptions): void {
    const { dispatcher } = this;
    this.call = call;
    this.isListener = !!this.definition.isLongCb;
    if (options?.signal) this.callerSignal = options.signal;
    if (options?.watcher) {
      this.hasCallersWatcher = true;
      this.watch(options.watcher);
    }
    if (dispatcher.events.observed) {
      this.startedAt = performance.now();
      // A copy, so that a subscriber cannot change the call, nor the call a recorded event.
      const args = copyData(call.args);
      dispatcher.events.send(this, { type: 'start', params: args[0], ...(this.rest && { args }) });
    }
    if (dispatcher.disposed) this.abort(DISPOSED);
    else if (this.callerSignal) this.follow(this.callerSignal);
  }

  /** The call did not end at once, and its caller gets this promise. */
  wait(promise: Promise<unknown>): void {
    this.promise = promise;
    if (this.ending) return this.excuseCancel();
    this.startedAt ??= performance.now();
    this.dispatcher.hold(this);
  }

  watch(watcher: Watcher): void {
    if (this.watchers.includes(watcher)) return;
    this.watchers.push(watcher);
    if (this.ending) this.tell(this.ending, this.value, [watcher]);
  }

  /** The first ending wins. `events$` hears it first, then the watchers, and then the caller resumes. */
  settle(type: Ending, value: unknown): void {
    if (this.ending) return;
    this.ending = type;
    this.value = value;
    this.parent = undefined;
    const { events } = this.dispatcher;
    if (!this.isListener) this.release();
    if (type === 'error') this.excuseCancel();
    if (events.observed) {
      const now = performance.now();
      const duration = now - (this.startedAt ?? now);
      events.send(this, type === 'success' ? { type, result: value, duration } : { type, error: value, duration });
    }
    this.tell(type, value);
    if (this.isListener) this.listen();
  }

  /** Returns what the caller's `success` returns for this firing. */
  emit(result: unknown): unknown {
    if (this.reason || this.closing) return undefined;
    const { events } = this.dispatcher;
    if (events.observed) events.send(this, { type: 'emit', result });
    this.successReturned = undefined;
    this.tell('emit', result);
    return this.successReturned;
  }

  /** Ends a listener. One that is not yet registered resolves first. */
  close(error?: unknown): void {
    this.closing ??= { error };
    if (this.ending) this.abort('the listener ended');
  }

  /**
   * For what a subscriber or a watcher throws on hearing of this call. If the error handler made the call, as to show a
   * toast, it would make another for this error, without end.
   */
  report(error: unknown): void {
    if (this.isMadeByErrorHandler) console.error(error);
    else this.dispatcher.report(error);
  }

  private get isCallerWatching(): boolean {
    return !!this.callbacks || this.hasCallersWatcher;
  }

  /** When the user backs out of a dialog that nobody awaits, the page has no fault, and gets no unhandled rejection. */
  private excuseCancel(): void {
    if (isCancel(this.value)) this.promise?.catch(noop);
  }

  /** Keeps a registered listener alive until it is aborted or closed. */
  private listen(): void {
    if (this.ending === 'error') return this.close();
    this.dispatcher.hold(this);
    this.onAbort(() => {
      const error = this.closing?.error;
      if (error !== undefined && !this.isCallerWatching) this.dispatcher.report(error);
      this.tell('end', error);
    });
    if (this.closing) this.close();
  }

  private tell(type: Parameters<Watcher>[0], value: unknown, watchers = this.watchers): void {
    for (const watcher of watchers) {
      // A caller's callbacks are run by a watcher too, and what they call is the app's own doing.
      const maker = this.isCallerWatching ? undefined : enter('watcher', this);
      try {
        watcher(type, value, this.call!);
      } catch (error) {
        this.report(error);
      } finally {
        if (maker) leave(maker);
      }
    }
  }
}
