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

const isEmpty = (value: unknown): boolean => value == null || value === '';

export function required<In, Out>(kind: Kind<In, Out>): Field<z.ZodMiniType<Out, In>>;
export function required({ read, type, address }: Kind<unknown, unknown>): Field {
  const readPresent = (value: unknown): unknown => (isEmpty(value) ? undefined : read(value));
  return { schema: () => preprocess(readPresent, z.nonoptional(z.optional(type()), 'is required')), address };
}

/** `null` counts as absent. */
export function optional<In, Out>(kind: Kind<In, Out>): Field<OptionalSchema<Out | undefined, In | null>>;
export function optional<In, Out>(kind: Kind<In, Out>, fallback: NoInfer<Out>): Field<OptionalSchema<Out, In | null>>;
export function optional({ read, type, takesEmpty, address }: Kind<unknown, unknown>, fallback?: unknown): Field {
  const isAbsent = (value: unknown): boolean => (takesEmpty ? value == null : isEmpty(value));
  const readPresent = (value: unknown): unknown => (isAbsent(value) ? undefined : read(value));
  return {
    schema: () => preprocess(readPresent, fallback === undefined ? z.optional(type()) : z._default(type(), fallback)),
    fallback,
    address,
  };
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
  const readable = (): z.ZodMiniType => (built ??= optional(kind).schema());
  return {
    schema: () => z.union([readable(), z.unknown()]),
    whyUnreadable: (value) => readable().safeParse(value).error?.issues[0]!.message,
  };
}
