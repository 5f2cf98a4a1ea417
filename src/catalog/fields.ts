// Makes the zod schema of one parameter: a lenient reading, then the type that platforms get.
import * as z from 'zod/mini';
import { Refusal, refuse, unref } from './readers.js';

/** A sort of value, which people write as `In` and platforms get as `Out`. */
export interface Kind<In, Out> {
  /** Turns what people write into one spelling. It may call `refuse`. */
  readonly read: (value: unknown) => unknown;
  readonly type: () => z.ZodMiniType<Out>;
  /** Whether `''` is a value. Otherwise it counts as absent, as an empty form field does. */
  readonly takesEmpty?: boolean;
  readonly '~in'?: In;
}

/** One parameter. Its schema is made when it is needed, since most pages use few of the APIs. */
export interface Field<Schema extends z.ZodMiniType = z.ZodMiniType> {
  readonly schema: () => Schema;
  readonly fallback?: unknown;
}

/** The schema of a parameter that may be left out. */
export interface OptionalSchema<Out, In> extends z.ZodMiniType<Out, In> {
  _zod: z.core.$ZodTypeInternals<Out, In> & { optin: 'optional' };
}

/** Runs `read` before `type`, and reports a refusal as an issue. */
export const preprocess = (read: (value: unknown) => unknown, type: z.ZodMiniType): z.ZodMiniType =>
  z.pipe(
    z.transform((input, { issues }) => {
      try {
        return read(unref(input));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        issues.push({ code: 'custom', message: error.message, input });
        return input;
      }
    }),
    type,
  );

export function required<In, Out>(kind: Kind<In, Out>): Field<z.ZodMiniType<Out, In>>;
export function required({ read, type }: Kind<unknown, unknown>): Field {
  return { schema: () => preprocess((value) => ((value ?? '') === '' ? refuse('is required') : read(value)), type()) };
}

/** `null` counts as absent. */
export function optional<In, Out>(kind: Kind<In, Out>): Field<OptionalSchema<Out | undefined, In | null>>;
export function optional<In, Out>(kind: Kind<In, Out>, fallback: NoInfer<Out>): Field<OptionalSchema<Out, In | null>>;
export function optional({ read, type, takesEmpty }: Kind<unknown, unknown>, fallback?: unknown): Field {
  return {
    schema: () =>
      preprocess(
        (value) => (value == null || (value === '' && !takesEmpty) ? undefined : read(value)),
        fallback === undefined ? z.optional(type()) : z._default(type(), fallback),
      ),
    fallback,
  };
}

/**
 * A parameter that a released API has gained. Its key is optional after validation too, so that an object which an
 * app wrote as the API's `ParamsOf` still compiles.
 */
export const added = optional as <In, Out>(
  kind: Kind<In, Out>,
) => Field<OptionalSchema<Out | undefined, In | null> & { _zod: { optout: 'optional' } }>;
