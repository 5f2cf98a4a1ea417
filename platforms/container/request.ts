// What the replies to one request mean for its call.
import { QuickError, type Params, type RunContext } from '../../src/core/index.js';
import { failureOf, type NativeResult, type Reply, type Where } from './wire.js';

/** How a request differs from the call that it is made for. */
export interface SendOptions<Result = unknown> {
  /** Another method of the same module to send. */
  method?: string;
  /** The container replies only if it fails, so the call succeeds once the request is sent. */
  noReply?: boolean;
  /** Turns each successful reply into the result, or into a listener's firing. It may throw. */
  toResult?(result: NativeResult, reply: Reply): Result;
  /** Takes a listener's firings, in place of the caller. */
  onFiring?(value: Result): void;
  /** Takes each failure that the container replies with. The request then ends only if this throws. */
  onFailure?(error: QuickError): void;
  /** Takes the failure of a `noReply` request, which comes when the call is over. Default: `quick.error`. */
  onLateFailure?(error: QuickError): void;
  /** Turns the parameters into what is written as JSON. Default: `toFields`. */
  toData?(params: Params, call: Where): unknown;
}

/** One request, from the side of its call. */
export class Request {
  /** The result. A listener, and a request that gets no reply, resolve once they are sent. */
  readonly promise: Promise<unknown>;
  readonly isListener: boolean;
  private resolve!: (result?: unknown) => void;
  private reject!: (error: unknown) => void;

  /** @param free Drops what the connection holds for the request. */
  constructor(
    private readonly context: RunContext,
    private readonly params: Params,
    private readonly options: SendOptions,
    private readonly free: () => void,
  ) {
    this.isListener = !!context.api.isLongCb;
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    const { signal } = context.call;
    signal.addEventListener('abort', () => {
      free();
      this.reject(signal.reason);
    });
  }

  /** The container has the request. */
  sent(): void {
    if (this.isListener) {
      this.resolve();
      // Such as a hidden button, which can never fire.
      if (this.options.noReply) this.end();
    } else if (this.options.noReply) {
      this.resolve({});
    }
  }

  take(reply: Reply): void {
    const { call } = this.context;
    if (!this.isListener) this.free();
    call.meta.reply = reply;
    try {
      if (reply.code === 0) this.fail(failureOf(reply, call));
      else this.succeed(reply);
    } catch (error) {
      this.end(error);
    }
  }

  /** Without an error, it ends because a later request has taken its slot. */
  end(error?: unknown): void {
    this.free();
    if (this.isListener) this.context.end(error);
    else this.reject(error || new QuickError('cancelled', 'a later call took its place', this.context.call));
  }

  private fail(error: QuickError): void {
    if (this.options.onFailure) this.options.onFailure(error);
    else this.end(error);
  }

  private succeed(given: Reply): void {
    // quickhybrid's hook for changing a reply.
    const { dataFilter } = this.params;
    const reply: Reply = typeof dataFilter === 'function' ? dataFilter(given) : given;
    const { toResult, onFiring } = this.options;
    const native = (reply.result ?? {}) as NativeResult;
    const result = toResult ? toResult(native, reply) : native;
    if (!this.isListener) this.resolve(result);
    else if (onFiring) onFiring(result);
    else this.context.emit(result);
  }
}
