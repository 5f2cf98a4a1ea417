// Turns a definition into the type of its call. Nothing here exists at run time.
import type { Callbacks, CallOptions, Params, StandardSchema } from '../types.js';
import type { InputOf, Intersect, OutputOf } from './helpers.js';

/**
 * Overloads for each list of arguments: in a union of lists, trailing callbacks would lose their types.
 * `success` cannot be `undefined` before an `error`, which at run time would be taken for it.
 */
type Overloads<Args, Result, Resolved> = Intersect<
  Args extends unknown[]
    ? ((...args: [...Args, success: (result: Result) => void, error?: Callbacks['error']]) => Promise<Resolved>) &
        ((...args: Args) => Promise<Resolved>)
    : never
>;

/** Unlike `object`, this fits a type with an index signature. */
type Empty = Record<never, never>;

/** Unlike `Omit`, this keeps the known keys of a type with an index signature. */
type Without<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] };

type OptionsArgument<Options, Result> = [Options] extends [never]
  ? never
  : [options: Options & CallOptions<Result>] | (Empty extends Options ? [] : never);

/** An API that takes `Options`, or one of the lists of plain arguments `Plain`, and gives `Result`. */
export type Api<Options, Plain, Result, Resolved = Result, Valid = Options> = Overloads<Plain, Result, Resolved> &
  Overloads<OptionsArgument<Options, Result>, Result, Resolved> & {
    /** Carries the types for `observe`, `use` and the testing kit. It is absent at run time. */
    readonly '~types'?: { options: Options; valid: Valid; result: Result; resolved: Resolved };
  };

type Flatten<T> = { [K in keyof T]: T[K] } & {};
type Widen<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : unknown;
type Defaulted<D> = D extends { defaultParams: infer Defaults } ? keyof Defaults : never;
type Loosen<T, Keys> = T extends unknown ? Flatten<Without<T, Keys> & Partial<Pick<T, Keys & keyof T>>> : never;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Declared<D> = D extends { runCode: (...args: infer Args) => unknown } ? Args : unknown[];

/** The parameters of `runCode` that stand before `resolve`. */
type Leading<Args> = Args extends [infer First, ...infer Rest]
  ? First extends CallableFunction
    ? []
    : [First, ...Leading<Rest>]
  : Args;

/** What the first argument must be, or `unknown` when the definition does not say. */
type Input<D> = D extends { schema: infer Schema extends StandardSchema }
  ? InputOf<Schema>
  : Declared<D> extends []
    ? unknown
    : Same<Declared<D>[0], Params> extends true
      ? unknown
      : Declared<D>[0];

type NotOptions = readonly unknown[] | Date | Blob | ArrayBuffer | ArrayBufferView;

type OptionsOf<D> =
  unknown extends Input<D>
    ? (D extends { defaultParams: infer Defaults }
        ? { -readonly [K in keyof Defaults]?: Widen<Defaults[K]> }
        : unknown) &
        // An interface has no index signature, and fits only `object`.
        (Params | object)
    : [Defaulted<D>] extends [never]
      ? Exclude<Extract<Input<D>, object>, NotOptions>
      : Loosen<Exclude<Extract<Input<D>, object>, NotOptions>, Defaulted<D>>;

/** One plain argument, with the label that the definition has for its name, if any. */
type Argument<Labels, Name, Value> = Name extends keyof Labels ? Labelled<Labels[Name], Value> : [Value];
type Labelled<Label, Value> = Extract<{ [Index in keyof Label]: Value }, unknown[]>;
type LabelsOf<D> = '~labels' extends keyof D ? NonNullable<D['~labels']> : unknown;

/** Each leading part of the positional names that leaves no required key out. */
type Prefixes<Options, Labels, Names, Taken extends unknown[] = [], Used = never> = Names extends readonly [
  infer Name,
  ...infer Rest,
]
  ? [
      ...Taken,
      ...Argument<Labels, Name, Name extends keyof Options ? Options[Name] : unknown>,
    ] extends infer Args extends unknown[]
    ? (Empty extends Without<Options, Used | Name> ? Args : never) | Prefixes<Options, Labels, Rest, Args, Used | Name>
    : never
  : never;

type PlainOf<D> = D extends { positional: (...args: infer Args) => object }
  ? Args
  : D extends { positional: infer Names }
    ? Prefixes<OptionsOf<D>, LabelsOf<D>, Names>
    : unknown extends Input<D>
      ? [value: string | number | boolean | bigint | null | NotOptions, ...more: unknown[]]
      : D extends { schema: StandardSchema }
        ? [Exclude<Input<D>, OptionsOf<D> | Params>] extends [never]
          ? never
          : [value: Input<D>]
        : Leading<Declared<D>> extends infer Args extends unknown[]
          ? [OptionsOf<D>, Args['length']] extends [never, number] | [unknown, 2 | 3 | 4 | 5 | 6]
            ? Args
            : Exclude<Input<D>, object | undefined> extends never
              ? never
              : Args
          : never;

type Resolver<Args> = Args extends [infer First, ...infer Rest]
  ? First extends CallableFunction
    ? First
    : Resolver<Rest>
  : never;

/** What a `runCode` with these parameters and this return type answers. */
type Answered<D, Args extends unknown[], Returned> = D extends { answers: 'return' }
  ? Awaited<Returned>
  : [Resolver<Args>] extends [never]
    ? D extends { answers: 'callback' }
      ? unknown
      : number extends Args['length']
        ? unknown
        : Awaited<Returned>
    : Resolver<Args> extends (result: infer Result) => void
      ? Result
      : unknown;

type ResultOf<D> = D extends { result: infer Schema extends StandardSchema }
  ? OutputOf<Schema>
  : '~result' extends keyof D
    ? Exclude<D['~result'], undefined>
    : D extends { isLongCb: true }
      ? unknown
      : D extends { runCode: (...args: infer Args) => infer Returned }
        ? Answered<D, Args, Returned>
        : unknown;

/** What `runCode` gets. */
type ValidOf<D> = D extends { schema: infer Schema extends StandardSchema }
  ? OutputOf<Schema>
  : D extends { positional: unknown }
    ? unknown extends Input<D>
      ? Params
      : Input<D>
    : Input<D>;

/** The function that a definition becomes. */
export type ApiOf<D> = Api<
  OptionsOf<D>,
  PlainOf<D>,
  ResultOf<D>,
  D extends { isLongCb: true } ? void : ResultOf<D>,
  ValidOf<D>
>;
