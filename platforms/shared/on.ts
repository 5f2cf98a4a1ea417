/**
 * Adds a listener, and returns its remover: Chrome 69 takes no `signal` here. It does nothing where `target` is
 * missing or has no events, as with the window in Node.
 */
export function on<Heard extends Event>(
  target: Partial<EventTarget> | undefined,
  type: string,
  listener: (event: Heard) => void,
  options?: AddEventListenerOptions,
): () => void {
  target?.addEventListener?.(type, listener as EventListener, options);
  return () => target?.removeEventListener?.(type, listener as EventListener, options);
}
