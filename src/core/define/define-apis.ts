import type { TypedList } from '../infer/extend.js';
import type { ApiDefinition } from '../types.js';

/**
 * Returns the definitions, typed as they would be inside `extendModule`, so that a package or a lazy route can export them.
 *
 * @example export const payApis = defineApis([{ namespace: 'charge', os: ['h5'], answers: 'return', schema, runCode }]);
 */
export function defineApis<const Definitions extends readonly ApiDefinition[], Schemas>(
  definitions: TypedList<Definitions, Schemas, undefined>,
  // Without `NoInfer`, a call that stands inside `extendModule(…)` would take its types from there, and fit none.
): NoInfer<Definitions> {
  return definitions as Definitions;
}
