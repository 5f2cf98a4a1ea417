// Which code made a call: the app's own, or code that was running for another call. Loops are found by this.
import type { Call, Middleware } from '../types.js';
import type { Abortable } from './abortable.js';

/** As much of a `CallRecord` as is needed here. Importing that class would make a circle. */
export interface Running extends Abortable {
  readonly id: number;
  readonly call?: Call;
  readonly lineage: Lineage;
  report(error: unknown): void;
}

/** Code that only hears how a call goes: a subscriber of `events$`, or what a stage gave to `call.watch`. */
export type Observer = 'subscriber' | 'watcher';

export const isObserver = (code: Maker['code']): code is Observer => code === 'subscriber' || code === 'watcher';

/** Code that runs for a call, and may make further calls: one of its stages, its `runCode`, or an observer. */
export interface Maker {
  readonly record: Running;
  readonly code: Middleware | 'runCode' | Observer;
  /** What was running when this began. */
  readonly outer: Maker | undefined;
}

/** One call that a stage or an observer made, and all the calls that follow from it. They share this object. */
export interface Cascade {
  readonly startedAt: number;
  /** How many of them were made since the page last ran a timer. */
  callsWithoutPause: number;
  /** Set once it is known to be a loop. */
  error?: Error;
}

/** Where a call comes from. */
export interface Lineage {
  /** The stage that made this call comes last. Before it stands the one that made that stage's call, and so on. */
  readonly stages: readonly Middleware[];
  /** How many of this call and its ancestors were made by an observer. */
  readonly generation: number;
  readonly cascade?: Cascade;
}

const MADE_BY_THE_APP: Lineage = { stages: [], generation: 0 };

/** For all instances, as a stage of one may call another. It is `undefined` whenever the stack holds none of our code. */
let running: Maker | undefined;

export const currentMaker = (): Maker | undefined => running;

/** Until `leave`, the calls that are made count as made by `code`. Call `leave` in a `finally`. */
export function enter(code: Maker['code'], record: Running): Maker {
  running = { record, code, outer: running };
  return running;
}

export function leave({ outer }: Maker): void {
  running = outer;
}

/** `maker`, and all that was running when it began. */
export function stackOf(maker: Maker): Maker[] {
  const stack = [];
  for (let at: Maker | undefined = maker; at; at = at.outer) stack.push(at);
  return stack;
}

/** The lineage of a call that `maker` makes. */
export function lineageFrom(maker: Maker | undefined): Lineage {
  if (!maker) return MADE_BY_THE_APP;
  const { code, record } = maker;
  if (code === 'runCode') return record.lineage;
  const { stages, generation, cascade = { startedAt: performance.now(), callsWithoutPause: 0 } } = record.lineage;
  if (isObserver(code)) return { stages: [], generation: generation + 1, cascade };
  return { stages: [...stages, code], generation, cascade };
}
