import * as z from 'zod/mini';
import { mapArguments } from './arguments.js';
import type { Field } from './fields.js';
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

function build(fields?: Fields, names?: readonly string[]): object {
  let defaultParams: Record<string, unknown> | undefined;
  for (const name in fields) {
    const { fallback } = fields[name]!;
    if (fallback !== undefined) (defaultParams ??= {})[name] = fallback;
  }
  // An API without parameters ignores plain arguments, so that it can follow any promise. One that has
  // parameters but no names leaves a plain argument to the schema, which refuses it.
  return withLazySchema({ defaultParams, positional: fields ? names : [], mapArguments }, () => {
    const shape: Record<string, z.ZodMiniType> = {};
    for (const name in fields) shape[name] = fields[name]!.schema();
    return z.looseObject(shape, 'must be an object');
  });
}

/** An API that answers with `Result`. */
export const query = <Result>(): Builder<Result> => build as Builder<Result>;

/** An API that has nothing to report. */
export const command = build as Builder<Done>;

/** An API that fires `Firing` any number of times. */
export const listener = <Firing>(): Builder<Firing, { readonly isLongCb: true }> =>
  ((fields?: Fields, names?: string[]) => Object.assign(build(fields, names), { isLongCb: true })) as Builder<
    Firing,
    { readonly isLongCb: true }
  >;

/** Gives each contract its key as its namespace. */
export function named<Contracts extends object>(contracts: Contracts): Contracts {
  for (const namespace in contracts) (contracts[namespace] as { namespace: string }).namespace = namespace;
  return contracts;
}
