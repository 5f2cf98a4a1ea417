// Stops a stage or a subscriber that is fed by its own calls. It would overflow the stack, or freeze the page.
import { QuickError } from '../errors.js';
import type { Middleware } from '../types.js';
import { stackOf, type Cascade, type Lineage, type Maker } from './lineage.js';
import type { Route } from './route.js';

/** Far more than an app nests on purpose, and well short of a full stack. A `runCode` may nest without limit. */
const DEEPEST = 100;

/** A subscriber may poll for ever, by calling again at each answer. This many calls in this time are no polling. */
const FLOOD = { calls: 1000, ms: 20_000 };

/** A subscriber may also answer an event or two with any number of calls. */
const HARMLESS_GENERATIONS = 2;

/** Counts one more call of the cascade. */
function isFlood(cascade: Cascade): boolean {
  if (++cascade.calls < FLOOD.calls) return false;
  const now = performance.now();
  if (now - cascade.since < FLOOD.ms) return true;
  Object.assign(cascade, { calls: 0, since: now });
  return false;
}

export class LoopGuard {
  /** Refused until the next task. Else a `finally` in the stage would start the loop again from each call that it ended. */
  private stopped?: { stage: Middleware; error: Error };

  private readonly errors = new WeakSet<object>();

  constructor(private readonly report: (error: unknown) => void) {}

  /** Every call of a loop fails with the one error, and `quick.error` is to hear of it once. */
  hasReported(error: unknown): boolean {
    return this.errors.has(error as object);
  }

  /** The error to refuse a call with, if it is part of a loop. */
  check(route: Route, maker: Maker | undefined, lineage: Lineage): Error | undefined {
    if (this.stopped && route.stages.includes(this.stopped.stage)) return this.stopped.error;
    if (!maker || maker.code === 'runCode') return undefined;
    if (maker.code === 'subscriber') return this.checkSubscriber(route, maker, lineage);
    return lineage.stageDepth > DEEPEST ? this.stopStage(route, maker, maker.code) : undefined;
  }

  private stopStage({ entry: { api }, os }: Route, maker: Maker, stage: Middleware): Error {
    const reason =
      `the stage "${stage.name || 'anonymous'}" calls this API, and runs again for that call, without end. ` +
      `Give it { except: '${api}' } in use(), with any other API that it calls`;
    const error = this.announce(reason, { api, os });
    this.stopped = { stage, error };
    setTimeout(() => (this.stopped = undefined));
    // A stage that does not await its own call would go on to the host, once for each turn of the loop.
    for (const { code, record } of stackOf(maker)) if (code === stage) record.abort(error);
    return error;
  }

  private checkSubscriber({ entry: { api }, os }: Route, maker: Maker, lineage: Lineage): Error | undefined {
    const cascade = lineage.cascade!;
    if (cascade.error || lineage.generation <= HARMLESS_GENERATIONS) return cascade.error;
    const depth = stackOf(maker).filter(({ code }) => code === 'subscriber').length;
    if (depth > DEEPEST || isFlood(cascade)) {
      const reason =
        'a subscriber of events$ calls this API, hears of its own call and calls again, without end. ' +
        'Have it hear only other APIs, with eventsOf or a filter';
      cascade.error = this.announce(reason, { api, os });
    }
    return cascade.error;
  }

  private announce(reason: string, where: { api: string; os: string }): Error {
    const error = new QuickError('invalid-definition', reason, where);
    this.report(error);
    this.errors.add(error);
    return error;
  }
}
