// Finds APIs by their dotted names in the type of an instance.

/** The dotted names of a tree of APIs. */
export type ApiName<Apis> = {
  [K in keyof Apis & string]: K extends '~answers'
    ? never
    : Apis[K] extends CallableFunction
      ? K
      : `${K}.${ApiName<Apis[K]>}`;
}[keyof Apis & string];

type At<Apis, Path> = Path extends `${infer Head extends keyof Apis & string}.${infer Tail}`
  ? At<Apis[Head], Tail>
  : Path extends keyof Apis
    ? Apis[Path]
    : unknown;

type AnyTypes = { options: unknown; valid: unknown; result: unknown };

/** The options, the valid parameters and the result of the API at a dotted name. */
export type TypesAt<Apis, Path> =
  At<Apis, Path> extends { '~types'?: infer Types extends AnyTypes } & CallableFunction ? Types : AnyTypes;
