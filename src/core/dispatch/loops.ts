// Stops a stage or an observer that is fed by its own calls, before it overflows the stack or freezes the page.
import { QuickError } from '../errors.js';
import type { Middleware } from '../types.js';
import { isObserver, stackOf, type Cascade, type Lineage, type Maker, type Observer } from './lineage.js';
import type { Route } from './route.js';

/** Far more than an app's stages nest on purpose, and well short of a full stack. A `runCode` may nest without limit. */
const DEEPEST_STAGE = 100;

/** The calls of a cascade that count as a frozen page, if no timer could run between them. */
const MOST_WITHOUT_PAUSE = 10_000;

/** An observer may answer an event or two with any number of calls. */
const HARMLESS_GENERATIONS = 2;

/** A chain this fast that leaves the page alive may be a loop, or a queue that is worked off. So it only gets a warning. */
const SUSPECT = { generations: 500, ms: 20_000 };

/** Room on the stack for one more call, and for the error handler. */
const SPARE_FRAMES = 2000;

const OBSERVER_ADVICE: Record<Observer, string> = {
  subscriber: 'a subscriber of events$ calls this API and hears of its own calls. Leave them out, with eventsOf',
  watcher: "a stage's call.watch calls this API and hears of its own calls. Leave them out, with except in use()",
};

/** Counts one more call of the cascade, and tells whether the page has been frozen by it. */
function countCall(cascade: Cascade): { isFrozen: boolean } {
  if (cascade.callsWithoutPause === 0) setTimeout(() => (cascade.callsWithoutPause = 0));
  cascade.callsWithoutPause++;
  return { isFrozen: cascade.callsWithoutPause > MOST_WITHOUT_PAUSE };
}

const descend = (frames: number): number => (frames ? 1 + descend(frames - 1) : 0);

/** No engine tells how much stack is left, and any fixed depth would stop some queue that fits. So this tries it. */
function hasRoomOnStack(): boolean {
  try {
    return descend(SPARE_FRAMES) === SPARE_FRAMES;
  } catch {
    return false;
  }
}

export class LoopGuard {
  /** Refused until the next task. Else a `finally` in the stage would start the loop again from each call that it ended. */
  private stopped?: { stage: Middleware; error: Error };

  private readonly errors = new WeakSet<object>();

  constructor(
    private readonly report: (error: unknown) => void,
    private readonly warn: (message: string) => void,
  ) {}

  /** Every call of a loop fails with the one error, and `quick.error` is to hear of it once. */
  hasReported(error: unknown): boolean {
    return this.errors.has(error as object);
  }

  /** The error to refuse a call with, if it is part of a loop. */
  check(route: Route, maker: Maker | undefined, lineage: Lineage): Error | undefined {
    if (this.stopped && route.stages.includes(this.stopped.stage)) return this.stopped.error;
    if (!maker || maker.code === 'runCode') return undefined;
    const cascade = lineage.cascade!;
    if (cascade.error) return cascade.error;

    if (isObserver(maker.code)) this.checkObserver(route, maker.code, lineage.generation, cascade);
    else this.checkStage(route, maker, maker.code, cascade);
    return cascade.error;
  }

  private checkStage(route: Route, maker: Maker, stage: Middleware, cascade: Cascade): void {
    const earlier = maker.record.lineage.stages;
    // A stage that made none of the earlier calls only runs beside the loop, and naming it would mislead.
    if (!earlier.includes(stage)) return;
    if (!countCall(cascade).isFrozen && earlier.length < DEEPEST_STAGE) return;

    const { api } = route.entry;
    // In a loop of two stages, each runs for the API that the other calls.
    const toSkip = route.stages.includes(stage) ? api : maker.record.api;
    const reason =
      `the stage "${stage.name || 'anonymous'}" calls this API, which leads back to that stage without end. ` +
      `Give it { except: '${toSkip}' } in use(), with any other API that it calls`;
    const error = new QuickError('invalid-definition', reason, { api, os: route.os });
    this.stopped = { stage, error };
    setTimeout(() => (this.stopped = undefined));
    this.stop(cascade, error);
    // A stage that does not await its own call would go on to the host, once for each turn of the loop.
    for (const { code, record } of stackOf(maker)) if (code === stage) record.abort(error);
  }

  private checkObserver({ entry: { api }, os }: Route, observer: Observer, generation: number, cascade: Cascade): void {
    if (generation <= HARMLESS_GENERATIONS) return;
    const advice = OBSERVER_ADVICE[observer];
    if (countCall(cascade).isFrozen || !hasRoomOnStack()) {
      this.stop(cascade, new QuickError('invalid-definition', advice, { api, os }));
    } else if (generation === SUSPECT.generations && performance.now() - cascade.startedAt < SUSPECT.ms) {
      this.warn(`${api}: ${generation} calls in a row, each made for the one before. If that is not meant: ${advice}`);
    }
  }

  private stop(cascade: Cascade, error: Error): void {
    // Set first: the error handler may make a call, which would be found to be the same loop again.
    cascade.error = error;
    this.report(error);
    this.errors.add(error);
  }
}
