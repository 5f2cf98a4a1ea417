// What all instances on a page, and all copies of the library there, know about the other side of a transport.
import { realWindow } from '../shared/real-window.js';
import type { Transport } from './transport.js';

/** Copies of other versions read and write this too, so its fields keep their names and their meaning. */
export interface Shared {
  /** A host keeps one link, so the guests of a page share its name, and draw their ids from one counter. */
  link?: string;
  lastId: number;
  guests: number;
  /**
   * The `serve` that answers this side. A second one would run every call again, so it is refused while `edition`
   * is still that of `OtherSide`. After that, it replaces the first.
   */
  host?: { edition: unknown; stop(): void };
}

interface OtherSide {
  readonly shared: Shared;
  /** Set for a team's own transport. Another transport object may then lead to the same side, unknown to us. */
  readonly isOwnTransport?: boolean;
  /** Set when the other side may be back after it was gone, so that a host must go on listening. */
  readonly mayReturn?: boolean;
  /** Its value changes when the app has cause to call `serve` anew, as when a frame has a new window. */
  readonly edition?: () => unknown;
}

const REGISTRY = Symbol.for('quick-dispatch.channel');
const otherSides = new WeakMap<Transport, OtherSide>();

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

/** Notes which side a built-in transport leads to, and returns the transport. */
export function leadingTo<T extends Transport>(otherSide: OtherSide, transport: T): T {
  otherSides.set(transport, otherSide);
  return transport;
}

/** Such a transport most likely ends at `gone`, and counts on being stopped then, to free what it holds. */
const takesNoBack = ({ listen }: Transport): boolean => listen.length === 1 || listen.length === 2;

/** Of a team's own transport, only the object itself tells which side it leads to. */
export const otherSideOf = (transport: Transport): OtherSide =>
  otherSides.get(transport) ?? {
    shared: sharedFor(transport),
    isOwnTransport: true,
    mayReturn: !takesNoBack(transport),
  };
