import { rule } from '../core/helpers/index.js';
import { copyData, matchApi, QuickError, type DispatchEvent, type Quick } from '../core/index.js';
import { checkToolOptions } from './options.js';
import { dispatcherFor } from './stand-in.js';
import { after } from './timer.js';

/** A call as its caller saw it. While it is pending it has neither `result` nor `error`. */
export interface SpiedCall {
  api: string;
  os: string;
  /** As they were passed, before any defaults. */
  params: unknown;
  /** Only when the call has several plain arguments that its API does not name. */
  args?: readonly unknown[];
  result?: unknown;
  error?: unknown;
}

export interface DispatchSpy {
  /** Every event so far. */
  readonly events: readonly DispatchEvent[];
  /** The calls so far in the order of their start: all, or those of `'ui.alert'`, `'ui.*'` or a list of such. */
  calls(api?: string | readonly string[]): SpiedCall[];
  /**
   * Resolves with a call once it has ended, be that before or after now. Each `waitFor` takes another
   * call. It rejects after `timeout` ms of real time, by default 1000.
   */
  waitFor(api: string | readonly string[], options?: { timeout?: number }): Promise<SpiedCall>;
  /** Stops watching. What was seen stays. */
  restore(): void;
}

interface Waiter {
  matches(api: string): boolean;
  resolve(call: SpiedCall): void;
  fail(kind: 'timeout' | 'aborted', when: string): void;
}

/**
 * Notes every call of an instance, and changes none.
 *
 * @example
 * const spy = spyOnDispatch(quick);
 * await quick.ui.toast('Saved');
 * spy.calls('ui.toast')[0].params; // { message: 'Saved' }
 */
export function spyOnDispatch(quick: Pick<Quick, 'events$'>): DispatchSpy {
  dispatcherFor('spyOnDispatch', quick);
  const events: DispatchEvent[] = [];
  const byId = new Map<number, SpiedCall>();
  /** Ended, and not yet given to a `waitFor`. */
  const untaken: SpiedCall[] = [];
  const waiters = new Set<Waiter>();

  const subscription = quick.events$.subscribe((original) => {
    // The result is copied, as its caller is free to change it.
    const event = 'result' in original ? { ...original, result: copyData(original.result) } : original;
    events.push(event);
    if (event.type === 'start') {
      const { api, os, params, args } = event;
      byId.set(event.id, { api, os, params, ...(args && { args }) });
      return;
    }
    const call = byId.get(event.id);
    if (!call || event.type === 'emit') return;
    Object.assign(call, event.type === 'error' ? { error: event.error } : { result: event.result });
    const waiter = [...waiters].find(({ matches }) => matches(call.api));
    if (waiter) waiter.resolve(call);
    else untaken.push(call);
  });
  const giveUp = (): void => waiters.forEach((waiter) => waiter.fail('aborted', 'before the spy stopped'));
  subscription.add(giveUp);

  function calls(api: string | readonly string[] = '*'): SpiedCall[] {
    const matches = matchApi(api);
    return [...byId.values()].filter((call) => matches(call.api));
  }

  function summary(): string {
    const names = calls().map((call) => ('result' in call || 'error' in call ? call.api : `${call.api} (pending)`));
    return names.length ? `the last calls were ${names.slice(-10).join(', ')}` : 'no call was made';
  }

  const waitFor: DispatchSpy['waitFor'] = (api, options = {}) =>
    new Promise((resolve, reject) => {
      checkToolOptions('waitFor', options, { timeout: rule.ms(0) });
      const { timeout = 1000 } = options;
      const matches = matchApi(api);
      const index = untaken.findIndex((call) => matches(call.api));
      if (index >= 0) return resolve(untaken.splice(index, 1)[0]!);

      const cancel = after(timeout, () => waiter.fail('timeout', `within ${timeout} ms`));
      const leave = (): void => {
        cancel();
        waiters.delete(waiter);
      };
      const waiter: Waiter = {
        matches,
        resolve(call) {
          leave();
          resolve(call);
        },
        fail(kind, when) {
          leave();
          reject(new QuickError(kind, `waitFor: no further call of ${String(api)} ended ${when}; ${summary()}`));
        },
      };
      waiters.add(waiter);
      if (subscription.closed) giveUp();
    });

  return { events, calls, waitFor, restore: () => subscription.unsubscribe() };
}
