import { checkOptions, nearMissOfPattern, rule } from '../core/helpers/index.js';
import { copyData, listApis, matchApi, QuickError } from '../core/index.js';
import type { DispatchEvent, Quick, QuickMembers } from '../core/index.js';
import { contains, listCalls, showParams, type SpiedCall } from './spied-call.js';
import type { DispatchSpy, Patterns } from './spy-types.js';
import { dispatcherFor } from './stand-in.js';
import { after } from './timer.js';

/** Test runners show an error of this name as a failed test, and not as a crash. */
const assertionError = (message: string): Error => Object.assign(new Error(message), { name: 'AssertionError' });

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
 * spy.assertCalled('ui.toast', { message: 'Saved' });
 */
export function spyOnDispatch<Apis>(quick: QuickMembers<Apis>): DispatchSpy<Apis>;
export function spyOnDispatch(quick: Pick<Quick, 'events$'>): DispatchSpy;
export function spyOnDispatch(quick: Pick<Quick, 'events$'>): DispatchSpy {
  dispatcherFor('spyOnDispatch', quick);
  const events: DispatchEvent[] = [];
  const byId = new Map<number, SpiedCall>();
  /** Ended, and not yet given to a `waitFor`. */
  const untaken: SpiedCall[] = [];
  const waiters = new Set<Waiter>();
  const warnedOf = new Set<string>();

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

  /** Straight to the console: tests often silence the log, and the typo would then pass unseen. */
  function matchWithWarning(owner: string, api: Patterns): (name: string) => boolean {
    const matches = matchApi(api);
    for (const pattern of [api].flat()) {
      const meant = nearMissOfPattern(pattern, listApis(quick));
      if (!meant || warnedOf.has(pattern)) continue;
      warnedOf.add(pattern);
      console.warn(`${owner}: "${pattern}" matches no API. Did you mean "${meant}"?`);
    }
    return matches;
  }

  function calls(api: Patterns = '*'): SpiedCall[] {
    const matches = matchWithWarning('spy.calls', api);
    return [...byId.values()].filter((call) => matches(call.api));
  }

  /** With a wrong name, a test that nothing was asked would always pass. */
  function callsToKnown(owner: string, api: Patterns): SpiedCall[] {
    const names = listApis(quick);
    for (const pattern of [api].flat()) {
      if (names.some(matchApi(pattern))) continue;
      const meant = nearMissOfPattern(pattern, names);
      const advice = meant ? `Did you mean "${meant}"?` : 'Add its platform or its module first.';
      throw new QuickError('invalid-definition', `${owner}: "${pattern}" matches no API. ${advice}`);
    }
    return calls(api);
  }

  function assertCalled(api: Patterns, params?: unknown): void {
    const made = callsToKnown('assertCalled', api);
    if (made.some((call) => params === undefined || contains(call.params, params))) return;
    const wanted = params === undefined ? '' : ` with ${showParams(String(api), params)}`;
    const others = made.length ? made : calls();
    const seen = others.length ? `The calls were:${listCalls(others)}` : 'No call was made.';
    throw assertionError(`Expected a call of ${String(api)}${wanted}. ${seen}`);
  }

  function assertNotCalled(api: Patterns): void {
    const made = callsToKnown('assertNotCalled', api);
    if (made.length) throw assertionError(`Expected no call of ${String(api)}. The calls were:${listCalls(made)}`);
  }

  function summary(): string {
    const names = calls().map((call) => ('result' in call || 'error' in call ? call.api : `${call.api} (pending)`));
    return names.length ? `the last calls were ${names.slice(-10).join(', ')}` : 'no call was made';
  }

  const waitFor = (api: Patterns, options: { timeout?: number } = {}): Promise<SpiedCall> =>
    new Promise((resolve, reject) => {
      checkOptions('waitFor', options, { timeout: rule.ms(0) }, { nonObject: 'warn' });
      const { timeout = 1000 } = options;
      const matches = matchWithWarning('spy.waitFor', api);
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

  const restore = (): void => subscription.unsubscribe();
  return { events, calls, waitFor, assertCalled, assertNotCalled, restore } as DispatchSpy;
}
