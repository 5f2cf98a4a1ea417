// Which code made a call: the app's own, or code that was running for another call. Loops are found by this.
import type { Call, Middleware } from '../types.js';
import type { Abortable } from './abortable.js';

/** As much of a call's record as is needed here. */
export interface Running extends Abortable {
  readonly id: number;
  readonly call?: Call;
  readonly lineage: Lineage;
}

/** Code that runs for a call: one of its stages, its `runCode`, or a subscriber that hears one of its events. */
export interface Maker {
  readonly record: Running;
  readonly code: Middleware | 'runCode' | 'subscriber';
  /** What was running when this began. */
  readonly outer: Maker | undefined;
}

/** The calls that a subscriber made for one event, those that it made for their events, and so on. */
export interface Cascade {
  /** How many since `since`, leaving out the first generations. */
  calls: number;
  since: number;
  /** Set once it is known to be a loop. */
  error?: Error;
}

/** Where a call comes from. */
export interface Lineage {
  /** How many calls in a row, up to this one, were each made by a stage of the one before. */
  readonly stageDepth: number;
  /** How many of this call and its ancestors were made by a subscriber. */
  readonly generation: number;
  readonly cascade?: Cascade;
}

const MADE_BY_THE_APP: Lineage = { stageDepth: 0, generation: 0 };

/** For all instances, as a stage of one may call another. It is `undefined` whenever the stack holds none of our code. */
let running: Maker | undefined;

export const currentMaker = (): Maker | undefined => running;

/** Until `leave`, the calls that are made count as made by `code`. Call `leave` in a `finally`. */
export function enter(code: Maker['code'], record: Running): Maker {
  return (running = { record, code, outer: running });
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
  const { code } = maker;
  const { lineage } = maker.record;
  if (code === 'runCode') return lineage;
  if (code !== 'subscriber') return { ...lineage, stageDepth: lineage.stageDepth + 1 };
  const { generation, cascade = { calls: 0, since: performance.now() } } = lineage;
  return { stageDepth: 0, generation: generation + 1, cascade };
}
