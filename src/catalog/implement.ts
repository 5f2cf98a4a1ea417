import type { output } from 'zod/v4/core';
import { ADDED_LATER, deferring, warnerOf } from '../core/defer.js';
import { listApis, QuickError, type ApiDefinition, type Params, type Quick, type RunContext } from '../core/index.js';
import { callSchema } from './call-schema.js';
import { catalog, type Catalog, type CatalogApis } from './catalog.js';
import type { Contract, Done } from './contract.js';

type With<Given, Changes> = { [Key in keyof Given]: Key extends keyof Changes ? Changes[Key] : Given[Key] };

type InOneForm<C, Valid> = '~oneForm' extends keyof C ? With<Valid, NonNullable<C['~oneForm']>> : Valid;

/** The parameters of a contract after validation, as an implementation gets them. */
export type ParamsOf<C> = C extends { schema: infer Schema } ? InOneForm<C, output<Schema>> : never;

/** The result of a contract, or each firing of a listener. */
export type ResultOf<C> = C extends { '~result'?: infer Result } ? Result : never;

type Answer<C> = C extends { isLongCb: true } ? unknown : Done extends ResultOf<C> ? ResultOf<C> | void : ResultOf<C>;

type Code<C> = (this: RunContext<ResultOf<C>>, params: ParamsOf<C>) => Answer<C> | PromiseLike<Answer<C>>;

/** A function that returns the result, or an object: `{}` leaves the API to the environment's `runCode`. */
export type Implementation<C> =
  Code<C> | { available?: () => boolean; whyUnavailable?: (api: string) => string | undefined; runCode?: Code<C> };

/** Implementations of any part of the catalogue, by module and name. */
export type Implementations = {
  [Module in keyof Catalog]?: { [Name in keyof Catalog[Module]]?: Implementation<Catalog[Module][Name]> };
};

type LooseCode = (this: RunContext, params: Params) => unknown;
type Loose = LooseCode | { runCode?: LooseCode };
type AnyContract = Contract & Pick<ApiDefinition, 'positional'>;
type Table<Cell> = Record<string, Record<string, Cell> | undefined>;

/** An environment that is never current: an API listed for it alone exists, and is `unsupported`. */
const NOWHERE = 'nowhere';

/** Makes a command that returns nothing give `{}`, and a listener's registration give nothing. */
function shaped(code: LooseCode, { facts, isLongCb }: Contract): LooseCode {
  const shape = (result: unknown): unknown => (isLongCb ? undefined : (result ?? {}));
  return function (params) {
    const result = code.call(this, facts?.inOneForm?.(params) ?? params) as Partial<PromiseLike<unknown>> | undefined;
    return typeof result?.then === 'function' ? result.then(shape) : shape(result);
  };
}

/** Anything else is registered at once, so that a fault in it shows at once. */
function holdsOnlyFunctions(given: object | undefined): boolean {
  return Object.values(given ?? {}).every((value) => value === undefined || typeof value === 'function');
}

/** Spreading the contract would build its schema, so its keys are named. */
function define(
  contract: AnyContract,
  os: string,
  given: Loose,
  buildSchema: () => Contract['schema'],
): ApiDefinition & Pick<Contract, 'facts'> {
  const { namespace, defaultParams, positional, mapArguments, isLongCb, facts } = contract;
  const own = typeof given === 'function' ? { runCode: given } : given;
  const { runCode } = own;
  let schema: Contract['schema'] | undefined;
  return {
    namespace,
    defaultParams,
    positional,
    mapArguments,
    isLongCb,
    facts,
    ...(facts?.isAddedLater && { [ADDED_LATER]: true }),
    get schema() {
      return (schema ??= buildSchema());
    },
    ...own,
    os: [os],
    ...(runCode && { runCode: shaped(runCode, contract), answers: 'return' }),
  };
}

/**
 * Implements catalogue APIs for an environment, and makes every other catalogue name exist.
 *
 * @example
 * implement(quick, 'tv', { ui: { toast: ({ message }) => tv.banner(message) } });
 */
export function implement<Apis>(
  quick: Quick<Apis>,
  os: string,
  implementations: Implementations,
): Quick<CatalogApis & Apis> {
  const contracts = catalog as unknown as Table<AnyContract>;
  const table = implementations as Table<Loose | undefined>;
  for (const [module, names] of Object.entries(table)) {
    for (const name of Object.keys(names ?? {})) {
      if (!contracts[module]?.[name]?.namespace) {
        throw new QuickError('invalid-definition', 'it is not in the catalogue; use extendApi', {
          api: `${module}.${name}`,
        });
      }
    }
  }

  const known = new Set(listApis(quick));
  const defer = deferring(quick, os);
  const warn = warnerOf(quick);
  for (const [module, ofModule] of Object.entries(contracts)) {
    for (const [name, contract] of Object.entries(ofModule!)) {
      const api = `${module}.${name}`;
      const given = table[module]?.[name];
      if (!given && known.has(api)) continue;
      const make = (): ApiDefinition =>
        define(contract, given ? os : NOWHERE, given || {}, () => callSchema(api, contract, warn));
      if (holdsOnlyFunctions(given)) defer(module, name, make);
      else quick.extendApi(module, make() as never);
    }
  }
  return quick as Quick<CatalogApis & Apis>;
}
