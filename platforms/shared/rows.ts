// The one shape of a platform: a table from catalogue API to row. A row states the facts of its API on that host,
// and its `run` makes the call.
import {
  implement,
  type Catalog,
  type Done,
  type Implementations,
  type ParamsOf,
  type ResultOf,
} from '../../src/catalog/index.js';
import type { Params, Quick, RunContext } from '../../src/core/index.js';
import { withoutUnreadable } from './contracts.js';

/** A listener's registration gives nothing, and a command may give nothing. */
type Answer<Contract> = Contract extends { isLongCb: true }
  ? unknown
  : Done extends ResultOf<Contract>
    ? ResultOf<Contract> | void
    : ResultOf<Contract>;

/**
 * One API on one host. `Host` is the platform's way to reach its host, such as `{ send }`, and `Facts` is what the
 * platform must know of a row without running it, such as the native methods that it needs.
 */
export type Row<Contract, Host, Facts = unknown> = Facts & {
  run(
    params: ParamsOf<Contract>,
    host: Host,
    context: RunContext<ResultOf<Contract>>,
  ): Answer<Contract> | PromiseLike<Answer<Contract>>;
};

/** The rows of one module. An API that has none goes to the fallback. */
export type Rows<Module extends keyof Catalog, Host, Facts = unknown> = {
  [Name in keyof Catalog[Module]]?: Row<Catalog[Module][Name], Host, Facts>;
};

export type Table<Host, Facts = unknown> = { [Module in keyof Catalog]?: Rows<Module, Host, Facts> };

/** A row as the code that serves every row sees it. */
export type AnyRow<Host, Facts = unknown> = Facts & { run(params: Params, host: Host, context: RunContext): unknown };

/** What a platform does alike for all of its rows. */
export interface RowRunner<Host, Facts = unknown> {
  /** Asked at each call. While it gives a reason, calls go to the fallback. */
  whyUnavailable(row: AnyRow<Host, Facts>, api: string): string | undefined;
  /** Makes the `host` of this call, and runs the row with it. */
  run(row: AnyRow<Host, Facts>, params: Params, context: RunContext): unknown;
}

/** Implements the APIs of a table for the environment `os`. */
export function implementRows<Host, Facts = unknown>(
  quick: Quick,
  os: string,
  table: Table<Host, Facts>,
  runner: RowRunner<Host, Facts>,
): void {
  const implementations: Record<string, Record<string, object>> = {};
  for (const [module, rows] of Object.entries(table as Record<string, Record<string, AnyRow<Host, Facts>>>)) {
    implementations[module] = {};
    for (const [name, row] of Object.entries(rows)) {
      const whyUnavailable = (): string | undefined => runner.whyUnavailable(row, `${module}.${name}`);
      implementations[module][name] = {
        available: () => !whyUnavailable(),
        whyUnavailable,
        runCode(this: RunContext, params: Params) {
          return runner.run(row, withoutUnreadable(`${module}.${name}`, params), this);
        },
      };
    }
  }
  implement(quick, os, implementations as Implementations);
}
