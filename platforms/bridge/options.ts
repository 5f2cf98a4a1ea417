import type { Catalog, Done, ParamsOf, ResultOf } from '../../src/catalog/index.js';
import { checkOptions, rule, type Rule, type Rules } from '../../src/core/helpers/index.js';
import { isPlainObject, QuickError, type Params } from '../../src/core/index.js';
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
  /** The global function, such as `onScan` or `native.onScan`, that answers. Calls that share one take turns. */
  callback?: string;
  /** The handler never answers, so the call ends once it is sent. */
  silent?: boolean;
  /** After this many ms the answer counts as lost, and the call fails. Default: no limit. */
  timeout?: number;
  /** Takes the first reply of a DSBridge handler, though the app does not mark it as complete. */
  firstReply?: boolean;
  /**
   * Parameters that the handler ignores, such as `['min', 'max']`. A call that gives one goes to h5.
   * Without this key, the first call with a limit, a start value or the like gets a warning. `[]` turns that off.
   */
  lacks?: readonly (keyof Input & string)[];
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

/** `window.onScan` and `onScan` would be two names for one function, whose calls would not take turns. */
export const GLOBAL_NAME: Rule = {
  expected: 'the name of a global function, such as onScan or native.onScan, with no dot at an end and no "window."',
  test(value) {
    const path = typeof value === 'string' ? value.split('.') : [''];
    return path[0] !== 'window' && path.every((name) => /^[^\s()]+$/.test(name) && name !== '__proto__');
  },
};

const OPTIONS: Rules<BridgeOptions> = {
  via: {
    expected: 'a list of adapters, such as [dsBridge()]',
    test: (value) => Array.isArray(value) && value.length && value.every((item) => item?.isPresent && item.call),
    required: true,
  },
  methods: rule.object,
  unwrap: rule.function,
  detect: rule.function,
  timeout: rule.timeLimit,
};

const ROW: Rules<BridgeMethod> = {
  name: { expected: "a handler's name", test: (value) => value === null || (typeof value === 'string' && value) },
  args: rule.function,
  result: rule.function,
  callback: GLOBAL_NAME,
  silent: rule.boolean,
  timeout: rule.timeLimit,
  firstReply: rule.boolean,
  lacks: {
    expected: "a list of parameters' names",
    test: (value) => Array.isArray(value) && value.every(rule.text.test),
  },
};

function readMethod(api: string, given: unknown): BridgeMethod {
  function refuse(reason: string): never {
    throw new QuickError('invalid-definition', reason, { api });
  }
  if (!api.includes('.')) refuse("a key of methods is an API's full name, such as ui.toast");
  // A bare `null` is more likely a mistake than `{ name: null }`, so it fails as an empty name.
  const method = (isPlainObject(given) ? given : { name: given ?? '' }) as BridgeMethod;
  checkOptions(api, method, ROW, { otherKeys: 'refuse' });
  if (method.silent && method.callback) refuse('a silent row takes no callback');
  if (method.name === null && !method.callback) refuse('this row has no callback, and a nameless one needs one');
  return method;
}

/** Checks the options, and gives their `methods` by API. */
export function readMethods(options: BridgeOptions): Map<string, BridgeMethod> {
  checkOptions('bridge', options ?? {}, OPTIONS, { otherKeys: 'refuse' });
  const methods = new Map<string, BridgeMethod>();
  for (const [api, given] of Object.entries(options.methods ?? {})) {
    if (given !== undefined) methods.set(api, readMethod(api, given));
  }
  return methods;
}
