import { checkOptions, named, rule } from '../src/core/helpers/index.js';
import { copyData, type Call, type Middleware, type QuickError } from '../src/core/index.js';
import { unlessAborted } from './helpers/abort.js';

export interface RetryOptions {
  /** How many tries in all, the first included. Default 3. */
  attempts?: number;
  /** The longest first pause, in ms. It doubles with each try, up to 30 s. Default 200. */
  delay?: number;
  /** Whether to try again. Default: after a `host` error, a `timeout`, or an error that is no `QuickError`. */
  when?: (error: unknown, call: Call) => boolean | PromiseLike<boolean>;
}

const LONGEST_PAUSE = 30_000;

/** Whether a failure may be gone at the next try. */
function isTransient(error: unknown): boolean {
  const { name, kind } = Object(error) as Partial<QuickError>;
  return name !== 'QuickError' || kind === 'host' || kind === 'timeout';
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): Promise<void> => new Promise((resolve) => (timer = setTimeout(resolve, ms)));
  return unlessAborted(signal, wait).finally(() => clearTimeout(timer));
}

/**
 * Repeats a failed call, after pauses that double and are cut by up to half at random. An abort
 * stops it. A call that failed may still have had its effect, so keep this to APIs that can run twice.
 *
 * @example quick.use(['auth.getToken', 'device.getNetWorkInfo'], retry({ attempts: 4 }))
 */
export function retry(options: RetryOptions = {}): Middleware {
  checkOptions('retry', options, { attempts: rule.count, delay: rule.ms(0), when: rule.function });
  const { attempts = 3, delay = 200, when = isTransient } = options;

  return named('retry', async (call, next) => {
    let longest = delay;
    for (let attempt = 1; ; attempt++) {
      try {
        // A copy each time: a try that changed its parameters must not change those of the next.
        return await next({ params: copyData(call.params) });
      } catch (error) {
        if (attempt === attempts || call.signal.aborted || !(await when(error, call))) throw error;
      }
      // At random, so that many phones that failed together do not all try again together.
      await pause((longest * (1 + Math.random())) / 2, call.signal);
      longest = Math.min(longest * 2, Math.max(delay, LONGEST_PAUSE));
    }
  });
}
