/** Native code sends data as text. Only objects and arrays are parsed, so that `'007'` stays text. */
export function parseIfData(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^\s*[[{]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
