// The types behind `extendModule`: what a definition may be, and what it adds to an instance.
import type { Answers, ApiDefinition, Params, RunCode, RunContext, StandardSchema } from '../types.js';
import type { ApiOf } from './api.js';
import type { Intersect, OutputOf } from './helpers.js';

/** Carries `createQuick({ answers })` in the type of an instance. The key is absent at run time. */
export type Answering<Setting> = [Setting] extends [Answers] ? { readonly '~answers'?: Setting } : unknown;

/**
 * The types below take this, and not the instance's `Apis`. TypeScript would walk all of those again for each new
 * definition, which takes seconds at 200 APIs.
 */
export type SettingOf<Apis> = '~answers' extends keyof Apis ? NonNullable<Apis['~answers']> : undefined;

/** A definition that does not say how it answers takes the instance's setting. */
type WithSetting<D, Setting> = D extends { answers: Answers }
  ? D
  : Setting extends undefined
    ? D
    : D & { answers: Setting };

type Nest<Path, Leaf> = Path extends `${infer Head}.${infer Tail}`
  ? { readonly [K in Head]: Nest<Tail, Leaf> }
  : { readonly [K in Path & string]: Leaf };

/** The members that a union of definitions adds to an instance. */
export type ApisOf<Module extends string, D, Setting> = string extends Module
  ? unknown
  : Intersect<
      D extends { namespace: infer Name extends string }
        ? string extends Name
          ? never
          : Nest<`${Module}.${Name}`, ApiOf<WithSetting<D, Setting>>>
        : never
    >;

type Valid<Schema> = Schema extends StandardSchema ? OutputOf<Schema> : unknown;

type Returning<Input> = (this: RunContext, params: Input, ...more: unknown[]) => unknown;

/** Without a schema, a `runCode` may declare parameters of its own. */
type CodeFor<Input, How> = unknown extends Input
  ? (How extends 'return' ? Returning<Params> : RunCode) | CallableFunction
  : How extends 'return'
    ? (this: RunContext, params: Input) => unknown
    : RunCode<Input>;

/** Types the parameters of a `runCode` from the schema and the `answers` beside it. */
export type TypedBy<Schema, Setting> = Omit<ApiDefinition, 'schema' | 'result' | 'answers' | 'runCode'> & {
  schema?: Schema;
  // `ApiDefinition` has checked it. A second check, against an intersection, fails for zod 3.
  result?: unknown;
} & (
    | { answers: 'return'; runCode?: CodeFor<Valid<Schema>, 'return'> }
    | { answers: 'callback'; runCode?: CodeFor<Valid<Schema>, 'callback'> }
    | { answers?: undefined; runCode?: CodeFor<Valid<Schema>, Setting> }
  );

/** A list of definitions, each of whose `runCode` is typed by `TypedBy`. `Schemas` is inferred, as their list of schemas. */
export type TypedList<Definitions, Schemas, Setting> =
  | (Definitions & { readonly [K in keyof Schemas]: TypedBy<Schemas[K], Setting> })
  // Nothing fits this one. Before 5.7, TypeScript types no `runCode` from inside an intersection.
  | { readonly [K in keyof Schemas]: TypedBy<Schemas[K], Setting> & { namespace: never } };
