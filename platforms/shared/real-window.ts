/**
 * The window in which native code looks for things. A micro-frontend's sandbox puts a proxy in the
 * place of `window` and `self`, and keeps what is written there to itself.
 */
export const realWindow = <Globals = Record<string, unknown>>(): Globals =>
  ((typeof document === 'object' && document.defaultView) || (typeof self === 'object' ? self : globalThis)) as Globals;
