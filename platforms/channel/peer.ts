// What all instances on a page, and all copies of the library there, know about one other side.
import { realWindow } from '../shared/real-window.js';
import type { Transport } from './transport.js';

/** Copies of other versions read and write this too, so its fields keep their meaning. */
export interface Shared {
  /** A host keeps one link, so the guests of a page share its name, and draw their ids from one counter. */
  link?: string;
  lastId: number;
  guests: number;
  /** The `serve` that answers this side. A second one would run every call again. */
  host?: { readonly edition: unknown; stop(): void };
}

interface Peer {
  readonly shared: Shared;
  /** Set when another transport may lead to the same side, unknown to us. */
  readonly mayHaveTwin?: boolean;
  /** Set when the other side may be back after it was gone. */
  readonly mayReturn?: boolean;
  /** Changes when the app has cause to call `serve` anew, which then replaces the earlier one. */
  readonly edition?: () => unknown;
}

const REGISTRY = Symbol.for('quick-dispatch.channel');
const peers = new WeakMap<Transport, Peer>();

type Table<Value> = WeakMap<object, Map<string, Value>>;

/** The value that `table` holds for an object and a name. `make` gives the first. */
export function remembered<Value>(table: Table<Value>, owner: object, name: string, make: () => Value): Value {
  const byName = table.get(owner) ?? new Map<string, Value>();
  table.set(owner, byName);
  if (!byName.has(name)) byName.set(name, make());
  return byName.get(name)!;
}

/** The same, in a table that every copy of the library finds. */
export function pageWide<Value>(owner: object, name: string, make: () => Value): Value {
  const page = realWindow<{ [REGISTRY]?: Table<Value> }>();
  return remembered((page[REGISTRY] ??= new WeakMap()), owner, name, make);
}

export const sharedFor = (owner: object, name = ''): Shared => pageWide(owner, name, () => ({ lastId: 0, guests: 0 }));

/** Says whom a built-in transport reaches. */
export function reaching<T extends Transport>(peer: Peer, transport: T): T {
  peers.set(transport, peer);
  return transport;
}

/** Of a team's own transport only the object itself tells whom it reaches. */
export const peerOf = (transport: Transport): Peer =>
  peers.get(transport) ?? { shared: sharedFor(transport), mayHaveTwin: true };
