import type { Catalog, Done, ParamsOf, ResultOf } from '../../src/catalog/index.js';
import { isPlainObject, QuickError, type Params } from '../../src/core/index.js';
import { isTimeLimit } from '../shared/time-limit.js';
import type { BridgeAdapter } from './adapter.js';

/** How one API reaches its handler. */
export interface BridgeMethod<Input = Params, Result = unknown> {
  /** The handler. Default: the API's full name. `null` calls none, for an event that the app sends by itself. */
  name?: string | null;
  /** The handler's arguments. Default: the parameters. Put `answer` among them for a handler that takes a function. */
  args?(params: Input, answer: (reply?: unknown) => void): readonly unknown[];
  /**
   * Turns the reply into the result, or throws. `raw` is the reply before it was parsed and unwrapped.
   * Only you know its shape: to read its fields, give the parameter a type, as in `(reply: { ok: boolean })`.
   */
  result?(reply: never, raw: never): Result | PromiseLike<Result>;
  /** The global function through which native code answers. Calls that share one take turns. */
  callback?: string;
  /** The handler never answers, so the call ends once it is sent. */
  silent?: boolean;
  /** After this many ms the answer counts as lost, and the call fails. Default: no limit. */
  timeout?: number;
}

type RowOf<C> = BridgeMethod<ParamsOf<C>, ResultOf<C> extends Done ? Done | void : ResultOf<C>>;

type CatalogRows = {
  [Module in keyof Catalog]: {
    [Name in keyof Catalog[Module] & string]: [`${Module}.${Name}`, RowOf<Catalog[Module][Name]>];
  }[keyof Catalog[Module] & string];
}[keyof Catalog];

/** By API: the name of its handler, or a row. A row of the catalogue is typed by its contract. */
export type BridgeMethods = { readonly [Row in CatalogRows as Row[0]]?: string | Row[1] } & {
  readonly [api: `${string}.${string}`]: string | BridgeMethod | undefined;
};

export interface BridgeOptions {
  /** The bridges that the app may have. The first that the page has is used. */
  via: readonly BridgeAdapter[];
  /** A catalogue API goes to the app only if it is listed here. Your own APIs need a row only to differ from the default. */
  methods?: BridgeMethods;
  /** Takes the app's envelope, such as `{ code, data, msg }`, off every reply, or throws. */
  unwrap?(reply: unknown): unknown;
  /** Whether this is the app. If it is, calls wait for a late bridge. If it is not, no bridge is used. */
  detect?: (userAgent: string) => boolean;
  /** How long, in ms, a call waits for a late bridge. Default 5000; may be `Infinity`. */
  timeout?: number;
}

type Rule = readonly [expected: string, test: (value: unknown) => unknown];

const code: Rule = ['a function', (value) => typeof value === 'function'];
const time: Rule = ['a number of ms below 2^31, or Infinity', isTimeLimit];

const OPTIONS: Record<string, Rule> = {
  via: [
    'a list of adapters, such as [dsBridge()]',
    (value) => Array.isArray(value) && value.length && value.every((item) => item?.isPresent && item.call),
  ],
  methods: ['an object', isPlainObject],
  unwrap: code,
  detect: code,
  timeout: time,
};

const ROW: Record<string, Rule> = {
  name: ["a handler's name", (value) => value === null || (value && typeof value === 'string')],
  args: code,
  result: code,
  callback: [
    "a global function's name, with no dot",
    (value) => typeof value === 'string' && /^[^\s.()]+$/.test(value),
  ],
  silent: ['a boolean', (value) => typeof value === 'boolean'],
  timeout: time,
};

function refuse(reason: string, api = 'bridge'): never {
  throw new QuickError('invalid-definition', reason, { api });
}

function check(given: object, rules: Record<string, Rule>, api?: string): void {
  for (const [key, value] of Object.entries(given)) {
    const [expected, test] = rules[key] ?? refuse(`${key} is not one of ${Object.keys(rules).join(', ')}`, api);
    if (value !== undefined && !test(value)) refuse(`${key} must be ${expected}`, api);
  }
}

/** Checks the options, and gives the rows by API. */
export function readRows(options: BridgeOptions): Map<string, BridgeMethod> {
  check({ ...options, via: options?.via ?? [] }, OPTIONS);
  const rows = new Map<string, BridgeMethod>();
  for (const [api, given] of Object.entries(options.methods ?? {})) {
    if (given === undefined) continue;
    const row = (isPlainObject(given) ? given : { name: given ?? '' }) as BridgeMethod;
    if (!api.includes('.')) refuse("a key of methods is an API's full name, such as ui.toast", api);
    check(row, ROW, api);
    if (row.callback ? row.silent : row.name === null)
      refuse('a silent row takes no callback, and a nameless one needs one', api);
    rows.set(api, row);
  }
  return rows;
}
