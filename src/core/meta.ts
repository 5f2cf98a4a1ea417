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
 * The same parameters, for a call that starts with this `call.meta`. No schema, host or tape sees the `meta`.
 * Give the result to an API as its first argument.
 *
 * @example await quick.order.load(withMeta({ id }, { spinner: false }))
 */
export function withMeta<Params>(params: Params, meta: CallMeta): Params {
  checkValue('withMeta', 'meta', meta, rule.required(rule.object));
  if (!isPlainObject(params)) return { [META]: { meta, plain: { value: params } } } as Params;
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
