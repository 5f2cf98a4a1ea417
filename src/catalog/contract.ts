import * as z from 'zod/mini';
import { ADDED_LATER } from '../core/defer.js';
import type { Params } from '../core/index.js';
import { mapArguments } from './arguments.js';
import type { Facts } from './facts.js';
import type { Field } from './kinds/fields.js';
import type { ArgumentLabels } from './labels.js';

/** The result of an API that has nothing to report: `{}`. */
export type Done = Record<string, never>;

/** What all platforms share of one API. With an `os` added, it is a definition. */
export interface Contract<In = never, Out = unknown, Result = unknown, Schema = z.core.$ZodType<Out, In>> {
  readonly namespace: string;
  /** It is built when it is first read. */
  readonly schema: Schema;
  readonly defaultParams?: object;
  readonly isLongCb?: boolean;
  readonly mapArguments?: (args: unknown[]) => unknown[];
  /** What platforms need to know of the API. The core does not read it. */
  readonly facts?: Facts;
  /** Carries the type of the result, or of each firing. It is absent at run time. */
  readonly '~result'?: Result;
  /** Carries the names that an editor shows for plain arguments. It is absent at run time. */
  readonly '~labels'?: ArgumentLabels;
}

type Fields = Record<string, Field>;
type ShapeOf<F extends Fields> = { [K in keyof F]: ReturnType<F[K]['schema']> } & {};

/** The types name no other key, so that a misspelt one is a compile error. At run time, other keys pass. */
type SchemaOf<F extends Fields> = [keyof F] extends [never] ? NoParams : z.ZodMiniObject<ShapeOf<F>>;

/** zod would type an object without keys as one that forbids every key, `success` and `signal` too. */
type NoParams = z.ZodMiniObject<Record<never, never>, { in: { signal?: AbortSignal }; out: { signal?: never } }>;

/** Makes a contract from its fields and the names of its plain arguments. */
export type Builder<Result, Extra = unknown> = <
  F extends Fields = Record<never, never>,
  const Names extends readonly (keyof F & keyof ArgumentLabels)[] = [],
>(
  fields?: F,
  positional?: Names,
) => Contract<z.input<SchemaOf<F>>, z.output<SchemaOf<F>>, Result, SchemaOf<F>> & {
  readonly positional: Names;
} & Extra;

/** Gives `keys` a `schema` that is built when it is first read. */
export function withLazySchema(keys: object, build: () => z.ZodMiniType): object {
  let schema: z.ZodMiniType | undefined;
  return Object.defineProperty(keys, 'schema', { enumerable: true, get: () => (schema ??= build()) });
}

function findUnreadable(fields: Fields, keys: string[], params: Params): { key: string; reason: string }[] {
  const found = [];
  for (const key of keys) {
    const reason = params[key] === undefined ? undefined : fields[key]!.whyUnreadable!(params[key]);
    if (reason) found.push({ key, reason });
  }
  return found;
}

/** What the fields say of themselves: their defaults, and their part of the facts. */
function collect(fields: Fields = {}): { defaultParams?: object; facts: Facts } {
  let defaultParams: Record<string, unknown> | undefined;
  let addresses: Facts['addresses'];
  const gainedKeys: string[] = [];
  for (const [name, { fallback, address, whyUnreadable }] of Object.entries(fields)) {
    if (fallback !== undefined) (defaultParams ??= {})[name] = fallback;
    if (address) addresses = { ...addresses, [name]: address };
    if (whyUnreadable) gainedKeys.push(name);
  }
  if (!gainedKeys.length) return { defaultParams, facts: { addresses } };
  const unreadable: Facts['unreadable'] = (params) => findUnreadable(fields, gainedKeys, params);
  return { defaultParams, facts: { addresses, gainedKeys, unreadable } };
}

function objectOf(fields: Fields = {}): z.ZodMiniType {
  const shape: Record<string, z.ZodMiniType> = {};
  for (const [name, field] of Object.entries(fields)) shape[name] = field.schema();
  return z.looseObject(shape, 'must be an object');
}

function build(stated: Facts, fields?: Fields, names?: readonly string[]): object {
  const { defaultParams, facts } = collect(fields);
  // An API without parameters ignores plain arguments, so that it can follow any promise. One that has
  // parameters but no names leaves a plain argument to the schema, which refuses it.
  const positional = fields ? names : [];
  const keys = { defaultParams, positional, mapArguments, facts: { ...stated, ...facts } };
  return withLazySchema(keys, () => objectOf(fields));
}

/** An API that answers with `Result`. Unless `facts` say otherwise, an empty answer is no result. */
export const query = <Result>(facts: Facts = { answerNeeds: 'value' }): Builder<Result> =>
  ((fields?: Fields, names?: string[]) => build(facts, fields, names)) as Builder<Result>;

/** An API that has nothing to report. */
export const command = query<Done>({});

/** An API that fires `Firing` any number of times. */
export const listener = <Firing>(): Builder<Firing, { readonly isLongCb: true }> =>
  ((fields?: Fields, names?: string[]) => Object.assign(build({}, fields, names), { isLongCb: true })) as Builder<
    Firing,
    { readonly isLongCb: true }
  >;

/** Adds the fact `inOneForm`, and carries the types that it changes, for `ParamsOf`. */
export function withOneForm<C extends Contract<unknown>, Changes extends object>(
  inOneForm: (params: Params) => Changes,
  contract: C,
): C & { readonly '~oneForm'?: Changes } {
  Object.assign(contract.facts!, { inOneForm });
  return contract;
}

/** Marks an API that the first release did not have, so that an app's own definition of its name wins. */
export function addedLater<C extends Contract<unknown>>(contract: C): C {
  Object.assign(contract.facts!, { isAddedLater: true });
  return Object.assign(contract, { [ADDED_LATER]: true });
}

/** Gives each contract its key as its namespace. */
export function named<Contracts extends object>(contracts: Contracts): Contracts {
  for (const [namespace, contract] of Object.entries(contracts)) Object.assign(contract, { namespace });
  return contracts;
}
