import { invoke, listApis, QuickError, type QuickMembers, type Watcher } from '../../src/core/index.js';
import { toWire, undelivered } from './errors.js';
import { MAX_CALLS } from './limits.js';
import type { Transport } from './transport.js';
import { UPLOAD, withProgress } from './upload.js';
import { post, VERSION, type Message, type OfType } from './wire.js';

/** Nothing tells of a new API, or of a change in an API's `available` or in `quick.os`. */
const REVIEW_MS = 1000;

interface Host {
  readonly quick: Pick<QuickMembers, 'canIUse'>;
  readonly transport: Transport;
  readonly allows: (api: string) => boolean;
  /** Never throws. */
  readonly send: (message: Message) => void;
}

/** The host's end of the link to one load of the guest. */
export class HostLink {
  private readonly running = new Map<number, AbortController>();
  private readonly timer = setInterval(() => this.review(), REVIEW_MS);
  /** The names in the last welcome. */
  private announced: string | undefined = undefined;

  constructor(
    readonly link: string,
    private readonly host: Host,
  ) {
    // The transport, not this timer, decides whether a Node process lives on.
    (this.timer as { unref?(): void }).unref?.();
  }

  welcome(): void {
    this.announced = undefined;
    this.review();
  }

  call(message: OfType<'call'>): void {
    const { id } = message;
    if (this.running.has(id)) return;
    const where = { api: message.refusal ? 'serve' : message.api, os: 'channel' };
    if (message.refusal) return this.refuse(id, undelivered(message.refusal, 'params', where));
    // The same answer whether or not there is such an API.
    if (!this.host.allows(message.api)) {
      return this.refuse(id, new QuickError('denied', 'the host does not allow it', where));
    }
    if (this.running.size >= MAX_CALLS) {
      const reason = `the guest is at the limit of ${MAX_CALLS} calls and listeners under way`;
      return this.refuse(id, new QuickError('too-large', reason, where));
    }
    const { api, args, progress } = message;
    this.run(id, api, args, api === UPLOAD && progress === true);
  }

  abort(id: number): void {
    const controller = this.running.get(id);
    this.running.delete(id);
    controller?.abort();
  }

  /** Aborts all that is under way. */
  close(): void {
    clearInterval(this.timer);
    for (const id of this.running.keys()) this.abort(id);
  }

  private run(id: number, api: string, given: unknown[], wantsProgress: boolean): void {
    const { link, host, running } = this;
    const controller = new AbortController();
    running.set(id, controller);

    const reply = (build: () => Message, isLast: boolean): void => {
      if (running.get(id) !== controller) return;
      if (isLast) running.delete(id);
      try {
        post(host.transport, build());
      } catch (failure) {
        this.abort(id);
        this.refuse(id, undelivered(failure, 'result', { api, os: 'channel' }));
      }
    };
    const fail = (error: unknown): void => reply(() => ({ quick: 'error', link, id, error: toWire(error) }), true);
    const watcher: Watcher = (type, value, { isListener }) => {
      if (type === 'error') fail(value);
      else if (type === 'emit') reply(() => ({ quick: 'emit', link, id, value }), false);
      else if (type === 'end')
        reply(() => ({ quick: 'end', link, id, error: value === undefined ? value : toWire(value) }), true);
      else reply(() => ({ quick: 'result', link, id, value, listening: isListener || undefined }), !isListener);
    };
    const args = wantsProgress
      ? withProgress(given, ({ loaded, total }) => reply(() => ({ quick: 'progress', link, id, loaded, total }), false))
      : given;
    // The watcher hears nothing of a name that is not registered.
    invoke(host.quick, api, args, { signal: controller.signal, watcher }).catch(fail);
  }

  private refuse(id: number, error: QuickError): void {
    this.host.send({ quick: 'error', link: this.link, id, error: toWire(error) });
  }

  /** Tells the guest what is served, if that has changed. */
  private review(): void {
    const apis = listApis(this.host.quick).filter((api) => this.host.allows(api) && this.works(api));
    if (String(apis) === this.announced) return;
    this.announced = String(apis);
    this.host.send({ quick: 'welcome', link: this.link, version: VERSION, apis });
  }

  private works(api: string): boolean {
    try {
      return this.host.quick.canIUse(api);
    } catch {
      // Its `available` threw. A call will bring that error to the guest.
      return true;
    }
  }
}
