// Reads what the page sent, as native code would: as data, and with no trust in its types.

export type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields => Object(value) as Fields;

export const textOf = (value: unknown): string => String(value ?? '');

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textsOf = (value: unknown): string[] => listOf(value).map(textOf);

/** A copy as it arrives at the other end of a wire: with no functions, and sharing nothing. */
export const asData = <Data>(value: Data): Data => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

/** An object that has the same value under each of the names. */
export const each = <Value>(names: readonly string[], value: Value): Record<string, Value> =>
  Object.assign({}, ...names.map((name) => ({ [name]: value })));

/** The message of what a test's handler has thrown, which may be text or an object that is no `Error`. */
export const messageOf = (thrown: unknown): string => textOf(fieldsOf(thrown).message ?? thrown);
