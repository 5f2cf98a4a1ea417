// Finds APIs by their dotted names in the type of an instance.

/** The dotted names of a tree of APIs. */
export type ApiName<Apis> = {
  [K in keyof Apis & string]: K extends '~answers'
    ? never
    : Apis[K] extends CallableFunction
      ? K
      : `${K}.${ApiName<Apis[K]>}`;
}[keyof Apis & string];

/** `'a.b.c'` gives `'a.*'` and `'a.b.*'`. */
type Wildcards<Name> = Name extends `${infer Head}.${infer Tail}` ? `${Head}.*` | `${Head}.${Wildcards<Tail>}` : never;

/** The patterns that match some API of a tree. */
export type ApiPattern<Apis> = '*' | ApiName<Apis> | Wildcards<ApiName<Apis>>;

/** The names that a union of patterns matches. `'*'` on an instance of unknown APIs gives `string`. */
export type Selected<Apis, Pattern> = Pattern extends `${infer Start}*`
  ? [ApiName<Apis>] extends [never]
    ? string
    : Extract<ApiName<Apis>, `${Start}${string}`>
  : Pattern;

/** The pattern, if it matches an API. Else a sentence, so that the compiler's error says what is wrong. */
export type Known<Apis, Pattern extends string> =
  Pattern extends ApiPattern<Apis> ? Pattern : `${Pattern} matches no API of this instance`;

type At<Apis, Path> = Path extends `${infer Head extends keyof Apis & string}.${infer Tail}`
  ? At<Apis[Head], Tail>
  : Path extends keyof Apis
    ? Apis[Path]
    : unknown;

type AnyTypes = { options: unknown; valid: unknown; result: unknown; resolved: unknown };

/** An API that says nothing of its parameters may get a plain argument, and one with no options gets nothing else. */
type Given<Options, Valid> = unknown extends Valid ? unknown : [Options] extends [never] ? Valid : Options;

/**
 * The types of the API at a dotted name: its `options`, the parameters as they are `given` and once they are `valid`,
 * its `result` or each firing, and what its promise is `resolved` with.
 */
export type TypesAt<Apis, Path> =
  At<Apis, Path> extends { '~types'?: infer Types extends AnyTypes } & CallableFunction
    ? Types & { given: Given<Types['options'], Types['valid']> }
    : AnyTypes & { given: unknown };
