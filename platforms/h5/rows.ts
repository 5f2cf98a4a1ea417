import type { Implementations } from '../../src/catalog/index.js';
import type { Params, RunContext } from '../../src/core/index.js';
import { translate } from './errors.js';

/** The implementations of one module. */
export type Module<Name extends keyof Implementations> = NonNullable<Implementations[Name]>;

type Code = (this: RunContext, params: Params) => unknown;
type Cell = { available?: () => boolean; whyUnavailable?: () => string | undefined; runCode: Code };

/** Whether the page is that of jsdom or happy-dom. */
export const isTestDom = (): boolean => /jsdom|HappyDOM/.test(self.navigator.userAgent);

function guarded({ whyUnavailable, runCode }: Cell): Cell {
  const why = (): string | undefined => {
    if (typeof document !== 'object') return 'there is no page here';
    const reason = whyUnavailable?.();
    return reason && isTestDom() ? `${reason}; in a test, use stubApi from quick-dispatch/testing` : reason;
  };
  return {
    available: () => !why(),
    whyUnavailable: why,
    runCode(params) {
      const fail = (error: unknown): never => {
        throw translate(error, this.call);
      };
      try {
        const result = runCode.call(this, params) as Partial<Promise<unknown>> | undefined;
        return result && result.catch ? result.catch(fail) : result;
      } catch (error) {
        return fail(error);
      }
    },
  };
}

/**
 * Adds what holds for every API: it needs a page, it is available unless its `whyUnavailable` gives a
 * reason, and what the browser throws becomes a `QuickError`.
 */
export function inPage(implementations: Implementations): Implementations {
  const table: Record<string, Record<string, Cell>> = {};
  for (const [module, cells] of Object.entries(implementations as Record<string, Record<string, Cell | Code>>)) {
    table[module] = {};
    for (const [name, cell] of Object.entries(cells)) {
      table[module][name] = guarded(typeof cell === 'function' ? { runCode: cell } : cell);
    }
  }
  return table;
}
