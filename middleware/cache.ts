import { checkOptions, rule, type Rule } from '../src/core/helpers/index.js';
import type { Call, Middleware, Next } from '../src/core/index.js';
import { abortWith, unlessAborted } from './helpers/abort.js';
import { named } from './helpers/named.js';
import { clone, keyOf } from './helpers/plain.js';

export interface CacheOptions {
  /** How long a result is kept, in ms from its arrival. With 0, only a call under way is shared. Default 60,000. */
  ttl?: number;
  /** How many are kept. The one unused for longest goes first. Default 100. */
  max?: number;
}

const TTL: Rule = { expected: 'a number of ms, 0 or more', test: (value) => typeof value === 'number' && value >= 0 };

interface Entry {
  /** The API as it was defined then: a result does not outlast its replacement. */
  readonly definition: object;
  readonly controller: AbortController;
  readonly outcome: Promise<unknown>;
  waiting: number;
  /** Set once there is a result that others can be given. */
  kept?: { result: unknown; time: number };
}

/**
 * Answers a call with a copy of an earlier result for the same API, environment and parameters, and
 * lets equal calls share one that is under way. It keeps no failure. Listeners bypass it, and so do
 * parameters and results that are not plain data, such as a `File`.
 *
 * @example quick.use(cache({ ttl: 10_000 }), { only: 'device.getVendorInfo' })
 */
export function cache(options: CacheOptions = {}): Middleware {
  checkOptions('cache', options, { ttl: TTL, max: rule.count });
  const { ttl = 60_000, max = 100 } = options;
  /** In the order of their last use. */
  const entries = new Map<string, Entry>();

  function find(key: string, call: Call): Entry | undefined {
    const entry = entries.get(key);
    if (entry?.definition !== call.definition) return undefined;
    if (!entry.kept) return entry;
    // By the wall clock, which runs on while a phone sleeps, but can also be set back.
    const age = Date.now() - entry.kept.time;
    return age >= 0 && age < ttl ? entry : undefined;
  }

  function drop(key: string, entry: Entry): void {
    if (entries.get(key) === entry) entries.delete(key);
  }

  function begin(key: string, call: Call, next: Next): Entry {
    const controller = new AbortController();
    const outcome = next({ signal: controller.signal, detach: true });
    const entry: Entry = { definition: call.definition, controller, outcome, waiting: 0 };
    const keep = (result: unknown): void => {
      if (!call.isListener && keyOf(result)) entry.kept = { result: clone(result), time: Date.now() };
      else drop(key, entry);
      // Its runCode made it a listener: that belongs to the one caller, and ends with it.
      if (call.isListener) {
        const end = (): void => abortWith(controller, call.signal.reason);
        if (call.signal.aborted) end();
        else call.signal.addEventListener('abort', end);
      }
    };
    outcome.then(keep).catch(() => drop(key, entry));
    return entry;
  }

  /** The shared work is aborted when the last caller has left. */
  function join(key: string, entry: Entry, { signal }: Call): Promise<unknown> {
    const leave = (): void => {
      // Work that has outlasted one deadline may never end, so later callers start afresh.
      if (signal.reason?.kind === 'timeout') drop(key, entry);
      if (--entry.waiting || entry.kept) return;
      drop(key, entry);
      abortWith(entry.controller, signal.reason);
    };
    entry.waiting++;
    if (signal.aborted) leave();
    else signal.addEventListener('abort', leave);
    return unlessAborted(signal, () => entry.outcome).finally(() => signal.removeEventListener('abort', leave));
  }

  return named('cache', (call, next) => {
    const key = call.isListener || call.signal.aborted ? undefined : keyOf([call.api, call.os, call.args]);
    if (!key) return next();
    const found = find(key, call);
    const entry = found ?? begin(key, call, next);
    entries.delete(key);
    entries.set(key, entry);
    if (entries.size > max) entries.delete(entries.keys().next().value!);

    if (entry.kept) return clone(entry.kept.result);
    const outcome = join(key, entry, call);
    return found ? outcome.then(() => (entry.kept ? clone(entry.kept.result) : next())) : outcome;
  });
}
