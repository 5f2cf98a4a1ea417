// Small functions that the core, the stages, the catalogue and the platforms all need. They know nothing of an
// instance, so they give built-in code no power that an outside author lacks. The package does not export them.
export { isLostInJson } from './json.js';
export { nearMiss, nearMissOfPattern } from './near-miss.js';
export { isNamedStage, named } from './named.js';
export { checkOptions, checkValue, type Checking, type Rules } from './options.js';
export { unref, withoutRefs } from './refs.js';
export { rule, type Rule } from './rules.js';
export { hasTag, tagOf } from './tags.js';
