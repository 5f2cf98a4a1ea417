// The ids of calls over a message bridge, and the global functions through which their replies come.
import { parseIfData } from '../../shared/json-text.js';
import { realWindow } from '../../shared/real-window.js';
import { placeOf } from '../global-functions.js';

/** A reply, as `messageBridge` takes it. */
export interface Reply {
  readonly id?: unknown;
  readonly reply?: unknown;
  /** Fails the call. It is ignored beside a `reply` if it is empty, as `null` and `0` are. */
  readonly error?: unknown;
}

/** Reads the arguments that the app gives to a global function. Nothing stands for a message that is no reply. */
export type ReadReply = (...args: never[]) => Reply | undefined | void;

/** A call that waits for replies. */
interface Receiver {
  /** The `replies` of its adapter. */
  readonly readers: ReadonlyMap<string, ReadReply>;
  receive(reply: Reply): void;
}

/** All copies of the library on a page share this, so keep the shape. */
interface Messages {
  readonly firstId: number;
  nextId: number;
  /** Who takes the replies to each id that is in use, by the id as text. */
  readonly receivers: Map<string, Receiver>;
  /** By global name: the function that is there for us, and how the latest call reads its arguments. */
  readonly hooks: Map<string, { hook: unknown; read: ReadReply }>;
}

// Ids start far above a page's counter, and leave room below the limit of a native `int`, 2^31. The start is random,
// so that a late reply to the page before a reload is not taken for this page's.
const LOWEST_START = 1_000_000_000;
const STARTS = 500_000_000;

export function sharedMessages(): Messages {
  const page = realWindow<Record<symbol, Messages | undefined>>();
  function fresh(): Messages {
    const firstId = LOWEST_START + Math.floor(Math.random() * STARTS);
    return { firstId, nextId: firstId, receivers: new Map(), hooks: new Map() };
  }
  return (page[Symbol.for('quick-dispatch.messages')] ??= fresh());
}

/** An app's message may be passed on whole, as the JSON text that it came in. */
export const asReply = (message: unknown): Reply | undefined => (parseIfData(message) as Reply | null) ?? undefined;

/** Whether a call of ours has this id, or had it. */
function isOurId(id: unknown): boolean {
  const { firstId, nextId } = sharedMessages();
  const number = Number(id);
  return Number.isInteger(number) && String(number) === String(id) && number >= firstId && number < nextId;
}

/**
 * Makes the global function `name` take the replies to our ids, and leave all others to the page's own function.
 * It stays, since a late reply would make the app's script throw, or reach the page with an id that it never gave.
 */
export function takeRepliesAt(name: string, read: ReadReply): void {
  const { hooks, receivers } = sharedMessages();
  const { holder, key } = placeOf(name);
  const pagesOwn = holder[key];

  function hook(this: unknown, ...args: never[]): unknown {
    const latestRead = hooks.get(name)!.read;
    let reply: Reply | undefined;
    try {
      reply = asReply(latestRead(...args));
    } catch (error) {
      // The page's own messages may have a form that `read` does not expect.
      if (typeof pagesOwn !== 'function') throw error;
    }
    if (!reply || !isOurId(reply.id)) return typeof pagesOwn === 'function' ? pagesOwn.apply(this, args) : undefined;

    // Any reader finds the id, but the call may be of another adapter, which reads the rest in its own way.
    const receiver = receivers.get(String(reply.id));
    const ownRead = receiver?.readers.get(name) ?? latestRead;
    const ownReply = ownRead === latestRead ? reply : asReply(ownRead(...args));
    if (ownReply) receiver?.receive(ownReply);
  }

  const isHooked = pagesOwn !== undefined && pagesOwn === hooks.get(name)?.hook;
  if (!isHooked) holder[key] = hook;
  hooks.set(name, { hook: holder[key], read });
}
