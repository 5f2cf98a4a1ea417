// A global function through which native code answers. Its answers carry no id, so calls to it take turns.
import { realWindow } from '../shared/real-window.js';
import { asOneValue, type BridgeAdapter } from './adapter.js';

/** A call that is answered through a callback. Copies of the library share these, so never change the shape. */
export interface Party {
  send(): void;
  hear(reply: unknown): void;
  /** Its turn will not come: the app still owes an answer to a call that was aborted. */
  giveUp(): void;
  isSent?: boolean;
  /** Its caller has gone. It keeps its turn, so that its answer goes to no other call. */
  isAbandoned?: boolean;
}

/** All who use one callback. */
interface Line {
  /** The first is at the app, and the others wait. */
  readonly turns: Set<Party>;
  readonly listeners: Set<Party>;
  unhook?: () => void;
  timer?: ReturnType<typeof setTimeout>;
}

/** Lets `hear` in on the calls to `holder[name]`. A function that was there still gets them all. Returns the undo. */
export function intercept(holder: Record<string, unknown>, name: string, hear: (reply: unknown) => void): () => void {
  const own = holder[name];
  // The page may wrap the hook in its turn, and then it cannot be taken out.
  let isOn = true;
  function hook(this: unknown, ...args: unknown[]): unknown {
    if (isOn) hear(asOneValue(args));
    return typeof own === 'function' ? own.apply(this, args) : undefined;
  }
  holder[name] = hook;
  return () => {
    isOn = false;
    if (holder[name] !== hook) return;
    holder[name] = own;
    if (own === undefined) Reflect.deleteProperty(holder, name);
  };
}

interface Callback {
  /** Sends a listener at once, and any other call when its turn comes. */
  join(party: Party, isListener: boolean): void;
  /** `isOwed` says that the app may still answer. */
  leave(party: Party, isOwed: boolean): void;
}

/** @param patience How long, in ms, calls wait behind an abandoned one. */
export function callbackNamed(name: string, adapter: BridgeAdapter, patience: number): Callback {
  const page = realWindow<Record<string, unknown> & Record<symbol, Map<string, Line> | undefined>>();
  const lines = (page[Symbol.for('quick-dispatch.callbacks')] ??= new Map<string, Line>());
  const line: Line = lines.get(name) ?? { turns: new Set(), listeners: new Set() };
  const { turns, listeners } = line;
  lines.set(name, line);

  function hear(reply: unknown): void {
    const [first] = turns;
    for (const listener of [...listeners]) listener.hear(reply);
    if (!first?.isSent) return;
    turns.delete(first);
    first.hear(reply);
    advanceSoon();
  }

  function send(next: Party): void {
    // Afresh each time: the page may have put a function of its own there meanwhile.
    line.unhook?.();
    const undos = [intercept(page, name, hear), adapter.listen?.(name, hear)];
    line.unhook = () => undos.splice(0).forEach((undo) => undo?.());
    next.isSent = true;
    next.send();
  }

  function advance(): void {
    const [first, second] = turns;
    if (second && first!.isAbandoned) {
      if (patience < Infinity)
        line.timer ??= setTimeout(() => [...turns].slice(1).forEach((next) => next.giveUp()), patience);
      return;
    }
    clearTimeout(line.timer);
    line.timer = undefined;
    if (!first && !listeners.size) line.unhook?.();
    else if (first && !first.isSent) send(first);
  }

  /** Not at once: an answer that the app repeats in the same breath must not reach the next call. */
  const advanceSoon = (): void => void Promise.resolve().then(advance);

  return {
    join(party, isListener) {
      (isListener ? listeners : turns).add(party);
      if (isListener) send(party);
      else advance();
    },
    leave(party, isOwed) {
      listeners.delete(party);
      if (isOwed && party.isSent) party.isAbandoned = true;
      else turns.delete(party);
      advanceSoon();
    },
  };
}
