import { pageWide } from './peer.js';
import type { Transport } from './transport.js';

type Listener = Required<Parameters<Transport['listen']>>;

interface Audience {
  readonly listeners: Set<Listener>;
  stop?: () => void;
  isGone?: boolean;
}

/** Listens once for all guests on a team's own transport, which may have room for one listener only (`onmessage = …`). */
export function listenTogether(transport: Transport, ...listener: Listener): () => void {
  const audience = pageWide<Audience>(transport, 'audience', () => ({ listeners: new Set() }));
  const { listeners } = audience;
  const tell = (act: (listener: Listener) => void): void => {
    for (const each of [...listeners]) if (listeners.has(each)) act(each);
  };
  listeners.add(listener);
  // Only the transport knows whether a side that was gone still is.
  if (listeners.size === 1 || audience.isGone) {
    if (listeners.size > 1) audience.stop?.();
    audience.isGone = false;
    audience.stop = transport.listen(
      (message) => {
        audience.isGone = false;
        tell(([receive]) => receive(message));
      },
      () => {
        audience.isGone = true;
        tell(([, gone]) => gone());
      },
      () => tell(([, , back]) => back()),
    );
  }
  return () => {
    if (listeners.delete(listener) && !listeners.size) audience.stop?.();
  };
}
