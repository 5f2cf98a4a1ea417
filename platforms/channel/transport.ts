import { QuickError } from '../../src/core/index.js';

/** Carries messages between one guest and one host, in order, and from nobody else. */
export interface Transport {
  /** Set when `send` takes objects and copies them as `postMessage` does. Otherwise it gets JSON text. */
  readonly structured?: boolean;
  /** What it throws fails the call that it was sending. */
  send(message: string | object): void;
  /**
   * Passes on what the other side sends, and returns a function that stops doing so.
   *
   * @param gone To be called when the other side is known to have closed, or never to have been there.
   * @param back To be called when another has taken its place, or a host has come after all. The link starts anew.
   *   If `listen` names only `receive` and `gone`, `serve` stops listening at `gone`, and listens again at `back`.
   */
  listen(receive: (message: unknown) => void, gone: () => void, back?: () => void): () => void;
}

/** The transport of a page that has no other side. */
export const nobody = (): Transport => ({
  send() {},
  listen(_receive, gone) {
    gone();
    return () => {};
  },
});

/** The error for a set-up that cannot work. `owner` is the function that was called. */
export const faultySetUp = (owner: string, reason: string): QuickError =>
  new QuickError('invalid-definition', reason, { api: owner });

export function checkTransport(transport: Transport, owner: string): void {
  if (typeof transport?.send === 'function' && typeof transport.listen === 'function') return;
  const advice = 'wrap a window in windowTransport, and a port or worker in portTransport';
  throw faultySetUp(owner, `a transport has send and listen; ${advice}`);
}
