// Lets equal calls share one run of the inner stages. `dedupe` is this alone, and `cache` also keeps the results.
import type { Call, Next } from '../../src/core/index.js';
import { abortWith, unlessAborted } from './abort.js';
import { clone, keyOf } from './plain.js';
import { comesFrom, joinListeners, LONG_WAIT } from './waiting.js';

/** A copy of a result, taken before any caller could change it. */
export interface Snapshot {
  readonly api: string;
  /** The API as it was defined then. A call to its replacement gets nothing of the old one's. */
  readonly definition: object;
  readonly result: unknown;
}

/** Gets a result that can be copied, unless its run was forgotten. */
type Keep = (snapshot: Snapshot) => void;

interface Run {
  /** The call that started it. */
  readonly call: Call;
  readonly controller: AbortController;
  readonly outcome: Promise<unknown>;
  readonly keep: Keep | undefined;
  /** How many callers have not aborted. */
  callers: number;
  /** Set when it has succeeded with plain data. */
  snapshot?: Snapshot;
}

interface Sharing {
  /** For warnings. */
  readonly stage: string;
  /** What a caller who joined gets for a result that cannot be copied, such as a `File`: that one, or a run of its own. */
  readonly uncopyable: 'share' | 'repeat';
}

/** The same text for equal calls. A listener has none, nor has a call that is aborted or holds more than plain data. */
export function keyOfCall(call: Call): string | undefined {
  return call.isListener || call.signal.aborted ? undefined : keyOf([call.api, call.os, call.args]);
}

/** The runs under way, by the key of their call. */
export class SharedRuns {
  private readonly runs = new Map<string, Run>();

  constructor(private readonly sharing: Sharing) {}

  /** Joins the run of an equal call, or starts one. */
  share(key: string, call: Call, next: Next, keep?: Keep): Promise<unknown> {
    const run = this.runs.get(key);
    if (run?.call.definition !== call.definition) return this.wait(key, this.start(key, call, next, keep), call);
    // The run made this call, and may wait for it. If this one joined, each would wait for the other.
    return comesFrom(call, run.call) ? next() : this.join(key, run, call, next);
  }

  /** These runs go on for their callers, but no new call joins them, and their results are not kept. */
  forget(matches: (api: string) => boolean): void {
    for (const [key, run] of this.runs) if (matches(run.call.api)) this.runs.delete(key);
  }

  /** Whether the run was still there. A newer one may have its key. */
  private remove(key: string, run: Run): boolean {
    return this.runs.get(key) === run && this.runs.delete(key);
  }

  private start(key: string, call: Call, next: Next, keep: Keep | undefined): Run {
    const controller = new AbortController();
    const outcome = next({ signal: controller.signal, detach: true });
    const run: Run = { call, controller, outcome, keep, callers: 0 };
    this.runs.set(key, run);
    run.outcome.then((result) => this.succeed(key, run, result)).catch(() => this.remove(key, run));
    return run;
  }

  private join(key: string, run: Run, call: Call, next: Next): Promise<unknown> {
    const { stage, uncopyable } = this.sharing;
    const warning =
      `${stage}: ${call.api} has waited ${LONG_WAIT / 1000} s for an equal call. If that awaits it, neither will end. ` +
      `To repeat a call, use retry, or call next again in a stage.`;
    const timer = setTimeout(() => call.warn?.(warning), LONG_WAIT);
    const outcome = this.wait(key, run, call).finally(() => clearTimeout(timer));
    joinListeners.get(run.call.meta)?.(call);
    return outcome.then((result) => {
      if (run.snapshot) return clone(run.snapshot.result);
      return run.call.isListener || uncopyable === 'repeat' ? next() : result;
    });
  }

  private succeed(key: string, run: Run, result: unknown): void {
    const { api, definition, isListener, signal } = run.call;
    const wasThere = this.remove(key, run);
    if (isListener) {
      // The `runCode` made this call a listener. That belongs to its one caller, and must end when that one leaves.
      const end = (): void => abortWith(run.controller, signal.reason);
      if (signal.aborted) end();
      else signal.addEventListener('abort', end);
    } else if (keyOf(result)) {
      run.snapshot = { api, definition, result: clone(result) };
      if (wasThere) run.keep?.(run.snapshot);
    }
  }

  /** One caller's wait. The run is aborted when its last caller has left. */
  private wait(key: string, run: Run, { signal }: Call): Promise<unknown> {
    const leave = (): void => {
      // A run that has outlasted one caller's deadline may never end, so later callers start afresh.
      if (signal.reason?.kind === 'timeout') this.remove(key, run);
      run.callers--;
      if (run.callers > 0 || run.snapshot) return;
      this.remove(key, run);
      abortWith(run.controller, signal.reason);
    };
    run.callers++;
    if (signal.aborted) leave();
    else signal.addEventListener('abort', leave);
    return unlessAborted(signal, () => run.outcome).finally(() => signal.removeEventListener('abort', leave));
  }
}
