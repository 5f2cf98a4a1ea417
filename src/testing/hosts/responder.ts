// Decides what each native call gets, whichever host it is made to.
import type { NativeHandler } from './container/index.js';
import type { Fields } from './fields.js';
import { noReply, SimulatedFailure, type NativeSide, type Row } from './native-side.js';
import type { Screen } from './screen/index.js';
import type { FailureKind } from './types.js';

/** An entry of `results`. */
export type Outcome = Fields | FailureKind;

interface ApiRow {
  api: string;
  row: Row;
}

export class Responder {
  /** By API. */
  readonly results = new Map<string, Outcome>();
  /** By API, a result for its next call only. */
  readonly nextResults = new Map<string, Outcome>();
  delay = 0;
  private rows: ApiRow[] = [];
  private effects: NativeSide['effects'] = {};
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private isStopped = false;

  constructor(
    private readonly handlers: Readonly<Record<string, NativeHandler>>,
    private readonly screen: Screen,
  ) {}

  serve({ rows, effects }: NativeSide): void {
    this.effects = effects;
    this.rows = Object.entries(rows).flatMap(([api, given]) =>
      given ? ([given].flat() as Row[]).map((row) => ({ api, row })) : [],
    );
  }

  /** The APIs that reach the host. */
  get apis(): string[] {
    return [...new Set(this.rows.map(({ api }) => api))];
  }

  /** The first row of an API, if it reaches the host. */
  rowOf(api: string): Row | undefined {
    return this.rows.find((one) => one.api === api)?.row;
  }

  /** See `Simulation.respond`. */
  async respond(method: string, sent: Fields, stock: () => unknown): Promise<unknown> {
    if (this.isStopped) return noReply();
    const candidates = this.rows.filter(({ row }) => row.method === method && (!row.when || row.when(sent)));
    const chosen = candidates.find((one) => this.outcomeOf(one));
    const outcome = chosen && this.outcomeOf(chosen);
    if (chosen) this.nextResults.delete(chosen.api);
    // Before any wait: a container's listener counts as registered once it is sent, and a test may fire it at once.
    if (typeof outcome !== 'string') ownValue(this.effects, method)?.(sent);
    if (this.delay) await this.wait();

    try {
      if (outcome) return await replyTo(chosen.row, outcome, sent, stock);
      return await this.withoutEntry(method, candidates[0]?.row, sent, stock);
    } finally {
      // A handler may answer after `restore()`, and the page must not hear that.
      if (this.isStopped) await noReply();
    }
  }

  /** Drops the answers still on their way. */
  stop(): void {
    this.isStopped = true;
    for (const timer of this.timers) clearTimeout(timer);
  }

  private outcomeOf({ api, row }: ApiRow): Outcome | undefined {
    const outcome = this.nextResults.get(api) ?? this.results.get(api);
    return row.isPart && typeof outcome === 'string' ? undefined : outcome;
  }

  private async withoutEntry(method: string, row: Row = {}, sent: Fields, stock: () => unknown): Promise<unknown> {
    const handled = await ownValue(this.handlers, method)?.(sent);
    if (handled === null) return noReply();
    if (handled !== undefined) return handled;
    const question = row.ask?.(sent);
    const outcome = question ? await this.screen.ask(question) : row.stock?.(sent);
    return outcome ? replyTo(row, outcome, sent, stock) : stock();
  }

  private wait(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.timers.delete(timer);
        resolve();
      }, this.delay);
      this.timers.add(timer);
    });
  }
}

async function replyTo(row: Row, outcome: Outcome, sent: Fields, stock: () => unknown): Promise<unknown> {
  if (outcome === 'cancelled' && row.cancelReply) return row.cancelReply;
  if (typeof outcome === 'string') throw new SimulatedFailure(outcome);
  return row.reply ? row.reply(outcome, sent) : stock();
}

/** The page chooses the name, which may be one that every object inherits, such as `valueOf`. */
const ownValue = <Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined =>
  Object.prototype.hasOwnProperty.call(table, name) ? table[name] : undefined;
