import { Abortable } from './dispatch/abortable.js';
import { readOptions, type Controls } from './dispatch/arguments.js';
import type { Dispatcher } from './dispatch/dispatcher.js';
import { checkValue } from './helpers/options.js';
import { rule } from './helpers/rules.js';
import type { Environment, Params } from './types.js';
import { isFunction, noop } from './values.js';

const PARAMS = rule.orNull({ expected: 'an object', test: (value) => Object(value) === value });

/** `config` and `ready`: the handshake with the host of the current environment. */
export class Handshake {
  /** The newest attempt. */
  private attempt?: Promise<void>;
  private state: 'under way' | 'done' | 'failed' = 'under way';
  /** Those who wait for the next attempt. */
  private readonly waiting: ((attempt: Promise<void>) => void)[] = [];

  constructor(private readonly dispatcher: Dispatcher) {}

  config(options?: Params): Promise<void> {
    checkValue('config', 'the parameters', options, PARAMS, { kind: 'invalid-params' });
    const controls: Controls = {};
    const params = readOptions(controls, options ?? {});
    const attempt = this.begin(() => this.environment().config?.(params), controls.callerSignal);
    const callbacks = controls.callbacks?.[0];
    const { report } = this.dispatcher;
    if (callbacks) {
      attempt
        .then(callbacks.success, callbacks.error ?? report)
        .catch(report)
        .then(() => callbacks.complete?.())
        .catch(report);
    }
    return attempt;
  }

  /** The promise follows the newest attempt. A callback outlasts failures, until an attempt succeeds. */
  ready(callback?: () => void): Promise<void> {
    const environment = this.environment();
    const startsItself = environment.ready || !environment.config;
    const isStale = this.state === 'done' && isFunction(environment.isReady) && !environment.isReady();
    const attempt =
      startsItself && (!this.attempt || this.state === 'failed' || isStale)
        ? this.begin(() => environment.ready?.())
        : (this.attempt ?? this.nextAttempt());
    if (!callback) return attempt;

    const { dispatcher } = this;
    // This handshake started itself. The app has no promise of `config`, and would not hear of a failure.
    if (environment.ready) attempt.catch(dispatcher.report);
    const awaitNextAttempt = (error: unknown): Promise<void> => {
      if (dispatcher.disposed) return Promise.reject(error);
      return (this.state === 'failed' ? this.nextAttempt() : this.attempt!).catch(awaitNextAttempt);
    };
    const done = attempt.catch(awaitNextAttempt).then(() =>
      Promise.resolve()
        .then(() => callback())
        .catch(dispatcher.report),
    );
    done.catch(noop);
    return done;
  }

  private environment(): Environment {
    const { environments } = this.dispatcher;
    return environments.all.get(environments.current())!;
  }

  private nextAttempt(): Promise<void> {
    return this.abortable('ready', () => new Promise((resolve) => this.waiting.push(resolve)));
  }

  private begin(run: () => unknown, signal?: AbortSignal): Promise<void> {
    const attempt = this.abortable('config', run, signal);
    this.attempt = attempt;
    this.state = 'under way';
    for (const resolve of this.waiting.splice(0)) resolve(attempt);
    return attempt.then(
      () => {
        if (this.attempt === attempt) this.state = 'done';
      },
      (error: unknown) => {
        if (this.attempt === attempt) this.state = 'failed';
        throw error;
      },
    );
  }

  private abortable(api: string, run: () => unknown, signal?: AbortSignal): Promise<void> {
    const work = new Abortable(api, this.dispatcher.environments.current());
    if (signal) work.follow(signal);
    this.dispatcher.hold(work);
    return new Promise<void>((resolve, reject) => {
      work.onAbort(reject);
      if (!work.reason) Promise.resolve(run()).then(() => resolve(), reject);
    }).finally(() => work.release());
  }
}
