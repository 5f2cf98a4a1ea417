import { QuickError } from '../errors.js';

/** One listener per signal, however many calls share it: Node warns past ten, and adds them in linear time. */
const followers = new WeakMap<AbortSignal, Set<Abortable>>();

function onSignalAbort(this: AbortSignal): void {
  for (const work of followers.get(this) ?? []) work.abortFor(this);
}

/**
 * Work that can be aborted: a call, the part of one inside a stage, or a handshake. An
 * `AbortController` costs more than a whole call, so one is made only when somebody reads `signal`.
 */
export class Abortable {
  /** Set once aborted. */
  reason?: Error;
  private controller?: AbortController;
  private handlers: ((reason: Error) => void)[] = [];
  private followed?: AbortSignal;
  private heldIn?: Set<Abortable>;

  constructor(
    readonly api: string,
    readonly os: string,
  ) {}

  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = (this.controller = new AbortController());
      this.onAbort((reason) => {
        // Engines before Chrome 98 drop the reason.
        if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
        controller.abort(reason);
      });
    }
    return this.controller.signal;
  }

  /** Runs the handler on abort, or at once if that is past. */
  onAbort(handler: (reason: Error) => void): void {
    if (this.reason) handler(this.reason);
    else this.handlers.push(handler);
  }

  abort(reason: Error | string, cause?: unknown): void {
    if (this.reason) return;
    this.reason = typeof reason === 'string' ? new QuickError('aborted', reason, this, { cause }) : reason;
    this.release();
    for (const handler of this.handlers.splice(0)) handler(this.reason);
  }

  /** A reason that is a `QuickError`, such as a stage's timeout, is kept as it is. */
  abortFor({ reason }: { reason: unknown }): void {
    this.abort(reason instanceof QuickError ? reason : 'its signal aborted', reason);
  }

  /** Aborts when the signal does. */
  follow(signal: AbortSignal): void {
    if (signal.aborted) return this.abortFor(signal);
    followers.set(signal, (followers.get(signal) ?? new Set<Abortable>()).add(this));
    signal.addEventListener('abort', onSignalAbort);
    this.followed = signal;
  }

  /** Stays in the set until it is released. */
  holdIn(set: Set<Abortable>): void {
    if (!this.reason) this.heldIn = set.add(this);
  }

  /** The work is over: no set and no signal refers to it any more. */
  release(): void {
    this.heldIn?.delete(this);
    if (!this.followed) return;
    const others = followers.get(this.followed)!;
    if (others.delete(this) && !others.size) this.followed.removeEventListener('abort', onSignalAbort);
  }
}
