import { named } from '../src/core/helpers/index.js';
import { copyData, isPlainObject, type Middleware, type Params } from '../src/core/index.js';

/**
 * Fills the parameters that are `undefined` from the definition's `defaultParams`. The merge is one
 * level deep, and each call gets its own copy of the defaults. A plain argument passes as it is.
 *
 * @example createQuick({ pipeline: [defaults(), validate()] })
 */
export function defaults(): Middleware {
  return named('defaults', (call, next) => {
    const { params } = call;
    const defaultParams = call.definition.defaultParams as Params | undefined;
    if (!defaultParams || !isPlainObject(params)) return next();
    let merged: Record<string, unknown> = copyData(defaultParams);
    for (const key of Object.keys(params)) {
      const value = params[key];
      // JSON can hold this key. Assigning it would set the prototype, and lose the parameter.
      if (key === '__proto__') merged = { ...merged, [key]: value };
      else if (value !== undefined || !(key in merged)) merged[key] = value;
    }
    return next({ params: merged });
  });
}
