// The ids of calls over a message bridge, and the global functions through which their replies come.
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

/** All copies of the library on a page share this, so keep the shape. */
interface Messages {
  readonly firstId: number;
  nextId: number;
  /** Who takes the replies to each id that is in use, by the id as text. */
  readonly receivers: Map<string, (reply: Reply) => void>;
  /** By global name: the function that is there for us, and how it reads its arguments. */
  readonly hooks: Map<string, { hook: unknown; read: ReadReply }>;
}

// Ids start far above a page's counter, and leave room below the limit of a native `int`, 2^31. The start is random,
// so that a late reply to the page before a reload is not taken for this page's.
const LOWEST_START = 1_000_000_000;
const STARTS = 500_000_000;

export function sharedMessages(): Messages {
  const page = realWindow<Record<symbol, Messages | undefined>>();
  const firstId = LOWEST_START + Math.floor(Math.random() * STARTS);
  const fresh = (): Messages => ({ firstId, nextId: firstId, receivers: new Map(), hooks: new Map() });
  return (page[Symbol.for('quick-dispatch.messages')] ??= fresh());
}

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
    let reply: ReturnType<ReadReply> = undefined;
    try {
      reply = hooks.get(name)!.read(...args);
    } catch (error) {
      // The page's own messages may have a form that `read` does not expect.
      if (typeof pagesOwn !== 'function') throw error;
    }
    if (reply && isOurId(reply.id)) return receivers.get(String(reply.id))?.(reply);
    return typeof pagesOwn === 'function' ? pagesOwn.apply(this, args) : undefined;
  }

  const isHooked = pagesOwn !== undefined && pagesOwn === hooks.get(name)?.hook;
  if (!isHooked) holder[key] = hook;
  hooks.set(name, { hook: holder[key], read });
}
