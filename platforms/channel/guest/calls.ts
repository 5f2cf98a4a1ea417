import { QuickError, type RunContext } from '../../../src/core/index.js';
import { on } from '../../shared/on.js';
import { fromWire, undelivered } from '../data/errors.js';
import type { Shared } from '../other-side.js';
import type { Transport } from '../transport.js';
import type { OnProgress } from '../upload.js';
import { post, type OfType } from '../wire.js';

interface Pending {
  readonly context: RunContext;
  readonly resolve: (result: unknown) => void;
  readonly unlisten: () => void;
  readonly onProgress: OnProgress | undefined;
}

/** The calls and listeners that a guest has under way on one link. */
export class GuestCalls {
  /** The link's name tells one load of a page from the next. It is no secret: the transport decides who may speak. */
  readonly link: string;
  private readonly pending = new Map<number, Pending>();

  constructor(
    private readonly transport: Transport,
    private readonly shared: Shared,
  ) {
    this.link = shared.link ??= Date.now().toString(36) + Math.random().toString(36).slice(2);
  }

  /** A failure goes to `context.end`, which fails a call that is pending and ends one that listens. */
  send(context: RunContext, args: unknown[], resolve: Pending['resolve'], onProgress?: OnProgress): void {
    const { call } = context;
    const id = ++this.shared.lastId;
    const unlisten = on(call.signal, 'abort', () => this.abort(id));
    this.pending.set(id, { context, resolve, unlisten, onProgress });
    try {
      post(this.transport, {
        quick: 'call',
        link: this.link,
        id,
        api: call.api,
        args,
        ...(onProgress && { progress: true }),
      });
    } catch (failure) {
      this.forget(id);
      context.end(undelivered(failure, 'params', call));
    }
  }

  receive(reply: OfType<'result' | 'error' | 'emit' | 'end'>): void {
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    const { context, resolve } = pending;
    if (reply.refusal) {
      this.abort(reply.id);
      return context.end(undelivered(reply.refusal, 'result', context.call));
    }

    // The host's definition decides what is a listener, so the guest's need not say.
    const listens = reply.quick === 'emit' || (reply.quick === 'result' && reply.listening);
    if (listens) context.api.isLongCb = true;
    else this.forget(reply.id);

    if (reply.quick === 'emit') return context.emit(reply.value);
    if (reply.quick !== 'result' && reply.error) return context.end(fromWire(reply.error, context.call));
    resolve(reply.quick === 'result' ? reply.value : undefined);
    if (!listens) context.end();
  }

  progress({ id, loaded, total }: OfType<'progress'>): void {
    const pending = this.pending.get(id);
    try {
      pending?.onProgress?.({ loaded, total });
    } catch (error) {
      pending?.context.call.report(error);
    }
  }

  fail(reason: string): void {
    // A copy, as the callback of a failed call may send another, which must not fail with these.
    for (const [id, { context }] of [...this.pending]) {
      if (!this.pending.has(id)) continue;
      this.forget(id);
      context.end(new QuickError('aborted', reason, context.call));
    }
  }

  private abort(id: number): void {
    const { call } = this.pending.get(id)!.context;
    this.forget(id);
    try {
      post(this.transport, { quick: 'abort', link: this.link, id });
    } catch (error) {
      call.report(error);
    }
  }

  private forget(id: number): void {
    this.pending.get(id)?.unlisten();
    this.pending.delete(id);
  }
}
