import type { ApiDefinition } from '../../src/core/index.js';

/** A definition that calls the SDK's function of its name. */
export interface SdkDefinition extends ApiDefinition {
  /** Gives the whole SDK, of which the platform needs only the core. */
  loadFunctions?: () => Promise<unknown>;
}

export const definitionsOf = (names: readonly string[], loadFunctions: () => Promise<unknown>): SdkDefinition[] =>
  names.map((namespace) => ({
    namespace,
    os: ['dd'],
    isLongCb: /^(on[A-Z]|watchShake$|startLocating$)/.test(namespace),
    loadFunctions,
  }));
