import { checkOptions, named, rule, type Rule } from '../src/core/helpers/index.js';
import { matchApi, type Call, type Middleware, type Next } from '../src/core/index.js';
import { checkSpelling } from './helpers/patterns.js';
import { clone } from './helpers/plain.js';
import { isAllowedByAll, predicatesOf, type Predicate } from './helpers/predicates.js';
import { keyOfCall, SharedRuns, type Snapshot } from './helpers/shared-runs.js';

export interface CacheOptions {
  /** How long a result is kept, in ms from its arrival. With 0, only a call under way is shared. Default 60,000. */
  ttl?: number;
  /** How many are kept. The one unused for longest goes first. Default 100. */
  max?: number;
}

/** The stage that `cache` makes. */
export type CacheStage = Middleware & {
  /**
   * Drops the kept results: all, or those of `'user.get'`, `'user.*'` or a list of such. An answer that is on its way
   * still reaches its callers, but is not kept.
   */
  clear(apis?: string | readonly string[]): void;
};

interface Kept extends Snapshot {
  readonly time: number;
  /** Those of the `allow` stages behind this one. */
  readonly predicates: ReadonlySet<Predicate>;
}

const TTL: Rule = { expected: 'a number of ms, 0 or more', test: (value) => typeof value === 'number' && value >= 0 };

/**
 * Answers a call with a copy of an earlier result for the same API, environment and parameters, and
 * lets equal calls share one that is under way, as `dedupe` does. It keeps no failure. Listeners bypass it, and so do
 * parameters and results that are not plain data, such as a `File`.
 *
 * @example quick.use('device.getVendorInfo', cache({ ttl: 10_000 }))
 */
export function cache(options: CacheOptions = {}): CacheStage {
  checkOptions('cache', options, { ttl: TTL, max: rule.count });
  const { ttl = 60_000, max = 100 } = options;
  /** In the order of their last use. */
  const results = new Map<string, Kept>();
  /** The patterns that `clear` got since the last call. */
  const unchecked = new Set<string>();
  const runs = new SharedRuns({ stage: 'cache', uncopyable: 'repeat' });

  function putLast(key: string, kept: Kept): void {
    results.delete(key);
    results.set(key, kept);
    if (results.size > max) results.delete(results.keys().next().value!);
  }

  function isFresh({ definition, time }: Kept, call: Call): boolean {
    // By the wall clock, which runs on while a phone sleeps, but can also be set back.
    const age = Date.now() - time;
    return definition === call.definition && age >= 0 && age < ttl;
  }

  function answer(key: string, kept: Kept): unknown {
    putLast(key, kept);
    return clone(kept.result);
  }

  function runAndKeep(key: string, call: Call, next: Next): Promise<unknown> {
    const askedBefore = predicatesOf(call).length;
    results.delete(key);
    return runs.share(key, call, next, (snapshot) => {
      putLast(key, { ...snapshot, time: Date.now(), predicates: new Set(predicatesOf(call).slice(askedBefore)) });
    });
  }

  function clear(apis: string | readonly string[] = '*'): void {
    const matches = matchApi(apis);
    for (const [key, { api }] of results) if (matches(api)) results.delete(key);
    runs.forget(matches);
    for (const pattern of [apis].flat()) unchecked.add(pattern);
  }

  const stage = named('cache', (call, next) => {
    checkSpelling('cache.clear', unchecked, call);
    unchecked.clear();
    const key = keyOfCall(call);
    if (!key) return next();
    const kept = results.get(key);
    if (!kept || !isFresh(kept, call)) return runAndKeep(key, call, next);
    if (!kept.predicates.size) return answer(key, kept);
    // Only `allow` itself refuses: its predicate may need what a stage between the two adds to the call.
    return isAllowedByAll(kept.predicates, call).then((isAllowed) =>
      isAllowed && results.get(key) === kept ? answer(key, kept) : runAndKeep(key, call, next),
    );
  });
  return Object.assign(stage, { clear });
}
