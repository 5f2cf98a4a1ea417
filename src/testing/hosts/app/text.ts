// How values change on their way between the page and native code.

export const throughJson = <Value>(value: Value): Value =>
  value === undefined ? value : (JSON.parse(JSON.stringify(value)) as Value);

/** Java gives text in the place of an object. */
export const asText = (value: unknown): unknown => (typeof value === 'object' ? JSON.stringify(value) : value);

export { parseIfData as fromText } from '../../../../platforms/shared/json-text.js';
