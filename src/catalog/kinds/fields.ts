// Makes the zod schema of one parameter: a lenient reading, then zod's own checks.
import * as z from 'zod/mini';
import { unref } from '../../core/helpers/index.js';
import type { AddressKind } from '../facts.js';
import { Refusal } from './readers.js';

/** A sort of value, which people write as `In` and platforms get as `Out`. */
export interface Kind<In, Out> {
  /** Turns what people write into one spelling. It may call `refuse`. */
  readonly read: (value: unknown) => unknown;
  /** Judges what was read. */
  readonly type: () => z.ZodMiniType<Out>;
  /** Whether `''` is a value. Otherwise it counts as absent, as an empty form field does. */
  readonly takesEmpty?: boolean;
  /** Whether to wait for a promise that `type` would refuse. Otherwise the caller is told, who forgot an `await`. */
  readonly takesPromise?: boolean;
  /** Set if the value holds addresses that are relative to the page. */
  readonly address?: AddressKind;
  readonly '~in'?: In;
}

/** One parameter. Its schema is made when it is needed, since most pages use few of the APIs. */
export interface Field<Schema extends z.ZodMiniType = z.ZodMiniType> {
  readonly schema: () => Schema;
  readonly fallback?: unknown;
  readonly address?: AddressKind;
  /** Only on an `added` parameter: why it cannot read a value, if it cannot. */
  readonly whyUnreadable?: (value: unknown) => string | undefined;
}

/** The schema of a parameter that may be left out. */
export interface OptionalSchema<Out, In> extends z.ZodMiniType<Out, In> {
  _zod: z.core.$ZodTypeInternals<Out, In> & { optin: 'optional' };
}

/** What `type` finds wrong with a value, in the form in which another schema's check reports it. */
export const issuesOf = (type: z.ZodMiniType, input: unknown): z.core.$ZodRawIssue[] =>
  (type.safeParse(input).error?.issues ?? []).map((issue) => ({ ...issue, input }) as z.core.$ZodRawIssue);

/** Runs `read` before `type`, and reports a refusal as an issue. */
export const preprocess = (
  read: (value: unknown) => unknown,
  type: z.ZodMiniType,
  takesPromise = false,
): z.ZodMiniType =>
  z.pipe(
    z.transform((input, { issues }) => {
      try {
        const value = read(unref(input));
        // zod would wait for a promise that is returned here, and judge only its outcome, if it ever has one.
        if (value instanceof Promise && !takesPromise) issues.push(...issuesOf(type, value));
        if (!issues.length) return value;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        issues.push({ code: 'custom', message: error.message, input });
      }
      return z.NEVER;
    }),
    type,
  );

const isEmpty = (value: unknown): boolean => value == null || value === '';

export function required<In, Out>(kind: Kind<In, Out>): Field<z.ZodMiniType<Out, In>>;
export function required({ read, type, takesPromise, address }: Kind<unknown, unknown>): Field {
  const readPresent = (value: unknown): unknown => (isEmpty(value) ? undefined : read(value));
  return {
    schema: () => preprocess(readPresent, z.nonoptional(z.optional(type()), 'is required'), takesPromise),
    address,
  };
}

/** `null` counts as absent. */
export function optional<In, Out>(kind: Kind<In, Out>): Field<OptionalSchema<Out | undefined, In | null>>;
export function optional<In, Out>(kind: Kind<In, Out>, fallback: NoInfer<Out>): Field<OptionalSchema<Out, In | null>>;
export function optional(kind: Kind<unknown, unknown>, fallback?: unknown): Field {
  const { read, type, takesEmpty, takesPromise, address } = kind;
  const isAbsent = (value: unknown): boolean => (takesEmpty ? value == null : isEmpty(value));
  const readPresent = (value: unknown): unknown => (isAbsent(value) ? undefined : read(value));
  const orAbsent = (): z.ZodMiniType => (fallback === undefined ? z.optional(type()) : z._default(type(), fallback));
  return { schema: () => preprocess(readPresent, orAbsent(), takesPromise), fallback, address };
}

/** Its key is optional after validation too, so that an object which an app wrote as the API's `ParamsOf` compiles. */
type AddedSchema<In, Out> = OptionalSchema<Out | undefined, In | null> & { _zod: { optout: 'optional' } };

/**
 * A parameter that a released API has gained. Apps may have sent a key of that name to their own host all along, so a
 * value that it cannot read is not refused, and passes as it is.
 */
export function added<In, Out>(kind: Kind<In, Out>): Field<AddedSchema<In, Out>>;
export function added(kind: Kind<unknown, unknown>): Field {
  let built: z.ZodMiniType | undefined;
  const parse = (value: unknown): z.util.SafeParseResult<unknown> =>
    (built ??= optional({ ...kind, takesPromise: false }).schema()).safeParse(value);
  function readIfAble(value: unknown): unknown {
    const parsed = parse(value);
    return parsed.success ? parsed.data : value;
  }
  return {
    // The reading is no option of the union: in an asynchronous parse, `unknown` would answer before it, and win.
    schema: () => z.union([z.optional(kind.type()), z.unknown()]).check(z.overwrite(readIfAble)),
    whyUnreadable: (value) => parse(value).error?.issues[0]!.message,
  };
}
