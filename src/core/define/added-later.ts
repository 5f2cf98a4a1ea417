import type { ApiDefinition } from '../types.js';

/**
 * Marks the contract of a built-in API that the first release did not have, and so each definition that is made from it.
 * An app may have an API of its own by that name, which knows nothing of the contract. That one wins: no platform
 * replaces it, it serves the environments that fall back to it, and it may make a group of the name.
 */
export const ADDED_LATER = /* @__PURE__ */ Symbol.for('quick-dispatch.added-later');

export const isAddedLater = (definition: ApiDefinition): boolean => ADDED_LATER in definition;
