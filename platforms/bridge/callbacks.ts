// A row's `callback`: a global function whose answers do not say which call they belong to, so calls take turns.
import { realWindow } from '../shared/real-window.js';
import { asOneValue, type BridgeAdapter } from './adapter.js';
import { intercept, placeOf } from './global-functions.js';

/** A call that is answered through a callback. Released copies of the library share these, so keep the shape. */
export interface QueuedCall {
  send(): void;
  hear(reply: unknown): void;
  /** Fails the call, whose turn will not come: the app still owes an answer to a call that was aborted. */
  giveUp(): void;
  isSent?: boolean;
  /** Its caller has gone. It keeps its turn, so that its answer goes to no other call. */
  isAbandoned?: boolean;
}

/** All the calls to one callback. Copies of the library share this too. */
interface Queue {
  /** The first has been sent to the app, and the others wait. */
  readonly turns: Set<QueuedCall>;
  readonly listeners: Set<QueuedCall>;
  unhook?: () => void;
  /** Runs while calls wait behind an abandoned one. */
  timer?: ReturnType<typeof setTimeout>;
}

export interface Callback {
  /** Sends a listener at once, and any other call when its turn comes. */
  join(call: QueuedCall, isListener: boolean): void;
  leave(call: QueuedCall, mayStillBeAnswered: boolean): void;
}

function queueOf(name: string): Queue {
  const page = realWindow<Record<symbol, Map<string, Queue> | undefined>>();
  const queues = (page[Symbol.for('quick-dispatch.callbacks')] ??= new Map<string, Queue>());
  if (!queues.has(name)) queues.set(name, { turns: new Set(), listeners: new Set() });
  return queues.get(name)!;
}

/** @param timeout How long, in ms, calls wait behind an abandoned one. */
export function callbackNamed(name: string, adapter: BridgeAdapter, timeout: number): Callback {
  // A name that cannot be defined throws here, and so fails its own call before that takes a turn.
  placeOf(name);
  const queue = queueOf(name);
  const { turns, listeners } = queue;

  function deliver(reply: unknown): void {
    const [first] = turns;
    for (const listener of [...listeners]) listener.hear(reply);
    if (!first?.isSent) return;
    turns.delete(first);
    first.hear(reply);
    advanceSoon();
  }

  function send(call: QueuedCall): void {
    // The page may have put a function of its own there since the last call, so the hook is set again.
    queue.unhook?.();
    const undos = [intercept(placeOf(name), (args) => deliver(asOneValue(args))), adapter.listen?.(name, deliver)];
    queue.unhook = () => undos.splice(0).forEach((undo) => undo?.());
    call.isSent = true;
    call.send();
  }

  function giveUpWaiting(): void {
    const [, ...waiting] = turns;
    for (const call of waiting) call.giveUp();
  }

  function advance(): void {
    const [first, second] = turns;
    if (second && first!.isAbandoned) {
      if (timeout < Infinity) queue.timer ??= setTimeout(giveUpWaiting, timeout);
      return;
    }
    clearTimeout(queue.timer);
    queue.timer = undefined;
    if (!first && !listeners.size) queue.unhook?.();
    else if (first && !first.isSent) send(first);
  }

  /** An app may give one answer twice in the same script. If the next call were sent at once, it would get the second. */
  function advanceSoon(): void {
    void Promise.resolve().then(advance);
  }

  return {
    join(call, isListener) {
      if (isListener) {
        listeners.add(call);
        send(call);
      } else {
        turns.add(call);
        advance();
      }
    },
    leave(call, mayStillBeAnswered) {
      listeners.delete(call);
      if (mayStillBeAnswered) call.isAbandoned = true;
      else turns.delete(call);
      advanceSoon();
    },
  };
}
