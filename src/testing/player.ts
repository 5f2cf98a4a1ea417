import type { RunContext } from '../core/index.js';
import { decode } from './decode.js';
import type { CallStep, HostStep } from './tape.js';
import { after } from './timer.js';

/** A call that the app has made. */
export interface Caller {
  readonly context: RunContext;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Inserts a number into a list that is sorted with the smallest last. */
function insertSorted(list: number[], number: number): void {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (list[middle]! > number) low = middle + 1;
    else high = middle;
  }
  list.splice(low, 0, number);
}

/**
 * Plays the steps of a tape in their order, one per turn of the event loop, so that the app has
 * reacted to each before the next. A position is the index of a step on the tape.
 */
export class Player {
  private readonly callers = new Map<number, Caller>();
  /** By the id of a call, the positions of what the host has yet to do about it. The next is last. */
  private readonly remaining = new Map<number, number[]>();
  /** The position of the next step of each call that the app has made. The earliest is last. */
  private readonly due: number[] = [];
  /** Each call before this position has been made, or is no longer waited for. The app may still make it. */
  private passed = 0;
  private cancel: (() => void) | undefined;

  /** @param wait How long the tape waits for a call that comes before the next answer, in ms. */
  constructor(
    private readonly steps: readonly (CallStep | HostStep)[],
    private readonly wait: number,
  ) {
    steps.forEach(({ type, id }, position) => {
      if (type === 'call') this.remaining.set(id, []);
      else this.remaining.get(id)!.push(position);
    });
    for (const positions of this.remaining.values()) positions.reverse();
  }

  make({ id }: CallStep, caller: Caller): void {
    this.callers.set(id, caller);
    this.queueNextStep(id);
    this.schedule(0);
  }

  /** Answers the calls under way, so that none hangs, and ends the listeners. */
  stop(): void {
    this.cancel?.();
    while (this.due.length) {
      const step = this.takeDueStep();
      if (step.type === 'result' || step.type === 'error') this.play(step);
    }
    for (const { context } of this.callers.values()) context.end();
    this.callers.clear();
  }

  private queueNextStep(id: number): void {
    const position = this.remaining.get(id)!.pop();
    if (position !== undefined) insertSorted(this.due, position);
  }

  private takeDueStep(): HostStep {
    const step = this.steps[this.due.pop()!] as HostStep;
    this.queueNextStep(step.id);
    return step;
  }

  /** Goes on after `ms`, and from then on waits for no call before the position `giveUpTo`. */
  private schedule(ms: number, giveUpTo = 0): void {
    this.cancel?.();
    this.cancel = after(ms, () => {
      this.passed = Math.max(this.passed, giveUpTo);
      this.advance();
    });
  }

  private advance(): void {
    const position = this.due[this.due.length - 1];
    if (position === undefined) return;
    for (; this.passed < position; this.passed++) {
      const { type, id } = this.steps[this.passed]!;
      if (type === 'call' && !this.callers.has(id)) return this.schedule(this.wait, position);
    }
    this.schedule(0);
    this.play(this.takeDueStep());
  }

  private play({ type, id, value }: HostStep): void {
    const caller = this.callers.get(id);
    if (type === 'result') caller?.resolve(decode(value));
    else if (type === 'error') caller?.reject(decode(value));
    else caller?.context[type](decode(value));
  }
}
