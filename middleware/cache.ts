import { checkOptions, named, rule, type Rule } from '../src/core/helpers/index.js';
import { matchApi, type Call, type Middleware } from '../src/core/index.js';
import { passedCache } from './helpers/passed-cache.js';
import { checkSpelling } from './helpers/patterns.js';
import { clone } from './helpers/plain.js';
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
  const runs = new SharedRuns({
    uncopyable: 'repeat',
    keep: (key, snapshot) => putLast(key, { ...snapshot, time: Date.now() }),
  });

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
    if (kept && isFresh(kept, call)) {
      putLast(key, kept);
      return clone(kept.result);
    }
    results.delete(key);
    if (ttl > 0) passedCache.add(call.meta);
    return runs.share(key, call, next);
  });
  return Object.assign(stage, { clear });
}
