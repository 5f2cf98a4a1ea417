// How a caller tells the stages something that is no parameter.
import { checkValue } from './helpers/options.js';
import { rule } from './helpers/rules.js';
import type { CallMeta } from './types.js';
import { isPlainObject } from './values.js';

/** A symbol, so that it lasts through a spread of the parameters, and another copy of the library finds it. */
const META = /* @__PURE__ */ Symbol.for('quick-dispatch.meta');

interface Carrier {
  [META]?: {
    meta: CallMeta;
    /** An argument that can carry no key, such as a number. The carrier stands in its place. */
    plain?: { value: unknown };
  };
}

/**
 * `const` keeps `{ duration: 'long' }` from widening to a `string`, which the API would refuse. But it also turns a list
 * into a read-only tuple, which an API that takes an array would refuse. This undoes that.
 */
type Writable<T> = T extends CallableFunction | unknown[] ? T : { -readonly [Key in keyof T]: Writable<T[Key]> };

/**
 * The same parameters, for a call that starts with this `call.meta`. No schema, host or tape sees the `meta`.
 * Give the result to an API as its first argument, with `{}` if it has no parameters.
 *
 * @example await quick.order.load(withMeta({ id }, { spinner: false }))
 */
export function withMeta<const Params>(params: Params, meta: CallMeta): Params & Writable<Params> {
  checkValue('withMeta', 'meta', meta, rule.required(rule.object));
  return carrierOf(params, meta) as Params & Writable<Params>;
}

function carrierOf(params: unknown, meta: CallMeta): Carrier {
  if (!isPlainObject(params)) return { [META]: { meta, plain: { value: params } } };
  const earlier = (params as Carrier)[META];
  return { ...params, [META]: { ...earlier, meta: { ...earlier?.meta, ...meta } } };
}

/** Undoes `withMeta` on the first of a call's arguments, and returns the `meta` that the call starts with. */
export function takeMeta(args: unknown[]): CallMeta {
  if (!isPlainObject(args[0]) || !(META in args[0])) return {};
  const { [META]: carried, ...params } = args[0] as Carrier;
  const { meta, plain } = carried!;
  // A wrapper may spread `withMeta(undefined, …)` into options of its own, and those must not be lost.
  args[0] = plain && !Object.keys(params).length ? plain.value : params;
  return { ...meta };
}
