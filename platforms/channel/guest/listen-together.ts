// Lets all guests of a page hear a team's own transport, of which we know nothing but its two functions.
import { pageWide } from '../other-side.js';
import type { Transport } from '../transport.js';

/** What one guest does with the news of its transport. */
export interface Listener {
  receive(message: unknown): void;
  gone(): void;
  back(): void;
  /** The connection that this guest began on has closed, while the transport may have a newer one. */
  dropped(): void;
}

interface Listening {
  /** The guests that have not been disposed of. */
  readonly listeners: Set<Listener>;
  /** What each `listen` has returned. The last is that of the subscription that is read. */
  readonly stops: (() => void)[];
  newest?: Listener;
}

/**
 * Each guest calls `listen`, as the transport may have got a new socket since the last one did. Only the newest
 * subscription is read, for all guests: a transport may have room for one listener only (`onmessage = …`), and any
 * other would deliver each message twice. None is stopped before the last guest goes, as stopping may clear that one
 * place, or close the socket.
 */
export function listenTogether(transport: Transport, listener: Listener): () => void {
  const listening = pageWide<Listening>(transport, 'listening', () => ({ listeners: new Set(), stops: [] }));
  const { listeners, stops } = listening;
  const isNewest = (): boolean => listening.newest === listener;
  const guestsSoFar = [...listeners.add(listener)];

  function tell(guests: Iterable<Listener>, act: (guest: Listener) => void): void {
    // A guest may be disposed of by what an earlier one does with the news.
    for (const guest of [...guests]) if (listeners.has(guest)) act(guest);
  }

  function receive(message: unknown): void {
    if (isNewest()) tell(listeners, (guest) => guest.receive(message));
  }

  function gone(): void {
    if (isNewest()) tell(listeners, (guest) => guest.gone());
    else tell(guestsSoFar, (guest) => guest.dropped());
  }

  function back(): void {
    if (isNewest()) tell(listeners, (guest) => guest.back());
  }

  listening.newest = listener;
  stops.push(transport.listen(receive, gone, back));
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    listening.newest = undefined;
    for (const stop of stops.splice(0)) stop?.();
  };
}
