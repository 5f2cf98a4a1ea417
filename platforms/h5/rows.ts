// What the rows of this platform are given, and what holds for all of them.
import type { Catalog } from '../../src/catalog/index.js';
import type { Row, RowRunner, Rows } from '../shared/rows.js';
import type { Detectors } from './detector.js';
import { toQuickError } from './errors.js';
import type { Overlays } from './ui/overlays.js';
import type { Views } from './ui/views.js';

/** The `host` of a row: what an instance keeps in the page. For all else, a row uses the browser's globals. */
export interface Browser {
  readonly overlays: Overlays;
  readonly views: Views;
  readonly detectors: Detectors;
}

export interface Facts {
  /** Names what this browser lacks for the API. A row without it works in every page. */
  whyUnavailable?(host: Browser): string | undefined;
}

export type BrowserRow<Contract> = Row<Contract, Browser, Facts>;
export type BrowserRows<Module extends keyof Catalog> = Rows<Module, Browser, Facts>;

/** Whether the page is that of jsdom or happy-dom. */
export const isTestDom = (): boolean => /jsdom|HappyDOM/.test(self.navigator.userAgent);

/** Every row needs a page, and what the browser throws in it becomes a `QuickError`. */
export const runnerFor = (host: Browser): RowRunner<Browser, Facts> => ({
  whyUnavailable(row) {
    if (typeof document !== 'object') return 'there is no page here';
    const reason = row.whyUnavailable?.(host);
    return reason && isTestDom() ? `${reason}; in a test, use stubApi from quick-dispatch/testing` : reason;
  },

  // Not `async`: the callbacks of a row that answers at once, such as `page.open`, must run before the page is gone.
  run(row, params, context) {
    const fail = (error: unknown): never => {
      throw toQuickError(error, context.call);
    };
    try {
      const result = row.run(params, host, context) as Partial<Promise<unknown>> | undefined;
      return typeof result?.catch === 'function' ? result.catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  },
});
