import { Accessors } from '../define/accessors.js';
import { Environments } from '../define/environments.js';
import { Pipeline } from '../define/pipeline.js';
import { Registry, type Entry } from '../define/registry.js';
import { Spelling } from '../define/spelling.js';
import type { Answers, Call, Middleware } from '../types.js';
import type { Abortable } from './abortable.js';
import { Events } from './events.js';
import { LoopGuard } from './loops.js';
import { implementationsOf, type Implementation, type Route } from './route.js';

/** The key of an instance's dispatcher. It is for the package's own entries, and is no public interface. */
export const DISPATCHER = /* @__PURE__ */ Symbol.for('quick-dispatch.dispatcher');

export const dispatcherOf = (quick: object): Dispatcher => (quick as { [DISPATCHER]: Dispatcher })[DISPATCHER];

export const DISPOSED = 'the instance was disposed';

/** What `createQuick` decides for an instance. */
export interface Settings {
  userAgent: string;
  /** For the definitions that do not say. */
  answers: Answers | undefined;
  /** Tells the developer of a likely mistake. */
  warn(message: string): void;
}

/** The state of one instance. */
export class Dispatcher {
  readonly registry: Registry;
  readonly accessors: Accessors;
  readonly pipeline: Pipeline;
  readonly spelling: Spelling;
  readonly loops: LoopGuard;
  readonly environments: Environments;
  readonly events = new Events();
  /** Calls that wait, and live listeners. */
  readonly pending = new Set<Abortable>();
  lastId = 0;
  disposed = false;
  errorHandler?: (error: unknown) => void;
  /** While that handler runs. */
  isReporting = false;
  /** Lets the testing kit change where calls end. Call `reroute` after setting it. */
  standIn?: (entry: Entry, implementations: Implementation[]) => Implementation[];
  /** The testing kit's stages, which stay next to the terminal and are not listed in `pipeline`. Call `reroute` after a change. */
  readonly taps = new Set<Middleware>();
  /** For pages written for quickhybrid, which may choose a Promise class. */
  wrapPromise?: (promise: Promise<unknown>, call: Call) => Promise<unknown>;
  /** For those pages too: their definitions never say `answers`, so a guess gets no warning. */
  trustsGuess?: boolean;
  private routes = new WeakMap<Entry, Route>();
  private isSpellingChecked = false;

  constructor(readonly settings: Settings) {
    this.spelling = new Spelling(settings.warn);
    this.registry = new Registry(settings.warn);
    this.pipeline = new Pipeline(this.spelling, settings.warn);
    this.environments = new Environments(settings.userAgent, settings.warn);
    this.accessors = new Accessors(this.report);
    this.loops = new LoopGuard(this.report, settings.warn);
  }

  /** The route of an API in the current environment. It is composed once, and kept until the set-up changes. */
  route(entry: Entry): Route {
    const { environments } = this;
    const os = environments.current();
    const known = this.routes.get(entry);
    if (known?.os === os) return known;

    const stages = [...this.pipeline.compose(entry.api, os), ...this.taps];
    const real = implementationsOf(entry, environments.chain(os), environments);
    const route = { entry, os, stages, implementations: this.standIn?.(entry, real) ?? real };
    this.routes.set(entry, route);
    return route;
  }

  /** Drops the composed routes, after a change to the APIs, the stages or the environments. */
  reroute(): void {
    this.routes = new WeakMap();
    this.isSpellingChecked = false;
  }

  /** Has the next call warn of any of these patterns that is a near miss of an API's name. */
  expectApis(owner: string, patterns: string | readonly string[]): void {
    this.spelling.mention(owner, 'API', patterns);
    this.isSpellingChecked = false;
  }

  /** For the start of a call: by then the set-up is likely to be complete. */
  checkSpelling(): void {
    if (this.isSpellingChecked) return;
    this.isSpellingChecked = true;
    this.spelling.check(this.registry.entries, this.environments.all);
  }

  /** Keeps the work for `dispose` to abort. After `dispose`, aborts it at once. */
  hold(work: Abortable): void {
    if (this.disposed) work.abort(DISPOSED);
    else work.holdIn(this.pending);
  }

  /** Delivers an error that has no caller to go to. Never throws. */
  readonly report = (error: unknown): void => {
    if (this.loops.hasReported(error)) return;
    // An error that the handler itself causes would loop.
    if (!this.errorHandler || this.isReporting) return console.error(error);
    this.isReporting = true;
    try {
      this.errorHandler(error);
    } catch (failure) {
      console.error(failure, error);
    }
    this.isReporting = false;
  };

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    for (const work of [...this.pending]) work.abort(DISPOSED);
    for (const environment of this.environments.all.values()) {
      try {
        environment.dispose?.();
      } catch (error) {
        this.report(error);
      }
    }
    this.events.complete();
  }
}
