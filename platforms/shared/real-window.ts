/**
 * The window in which native code looks for things. A micro-frontend's sandbox puts a proxy in the
 * place of `window` and `self`, and keeps what is written there to itself.
 */
export function realWindow<Globals = Record<string, unknown>>(): Globals {
  if (typeof document === 'object' && document.defaultView) return document.defaultView as Globals;
  // A worker has `self`, and Node has only `globalThis`.
  return (typeof self === 'object' ? self : globalThis) as Globals;
}
