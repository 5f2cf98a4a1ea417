// How values change on their way between the page and native code.

/** Java gives text in the place of an object. */
export const asText = (value: unknown): unknown => (typeof value === 'object' ? JSON.stringify(value) : value);

export { parseIfData as fromText } from '../../../../platforms/shared/json-text.js';
