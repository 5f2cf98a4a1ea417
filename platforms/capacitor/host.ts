// What a row of this platform states, and what it is given to reach the app.
import type { Catalog } from '../../src/catalog/index.js';
import type { RunContext } from '../../src/core/index.js';
import type { Rows } from '../shared/rows.js';

export interface Facts {
  /** The row works where the app has one of these plugin methods. With none listed, it needs no plugin. */
  readonly methods: readonly string[];
  /** It covers the page with a native screen, so it takes turns with the other rows that do. */
  readonly opensScreen?: true;
  /** iOS lists the method too, but cannot do what it says. */
  readonly androidOnly?: true;
}

/** What an instance remembers from one call to the next. */
export interface InstanceState {
  /** For each photo that the user chose, by its path: the address at which the app's own server offers it. */
  readonly webPaths: Map<string, string>;
  /** The listener that has Android's Back key. */
  backHook?: Pick<RunContext, 'end'>;
}

export interface Host {
  /** Calls `method`, which the app must have. The default is the first of the row's `methods` that it has. */
  send<Reply = void>(options?: object, method?: string): Promise<Reply>;
  /** The option of `capacitor()`. */
  readonly hostname?: string;
  readonly state: InstanceState;
}

export type PluginRows<Module extends keyof Catalog> = Rows<Module, Host, Facts>;
