import {
  invoke,
  isPlainObject,
  listApis,
  QuickError,
  type QuickMembers,
  type Watcher,
} from '../../../src/core/index.js';
import { contractOf } from '../../shared/contracts.js';
import { toWire, undelivered } from '../data/errors.js';
import { MAX_CALLS } from '../data/limits.js';
import type { Transport } from '../transport.js';
import { UPLOAD, type OnProgress } from '../upload.js';
import { post, VERSION, type Message, type OfType } from '../wire.js';

/** How often the served APIs are listed again: no event tells of a new API, or of a change in one's `available`. */
const REVIEW_MS = 1000;

/** What `serve` gives to each link. */
interface Serving {
  readonly quick: Pick<QuickMembers, 'canIUse'>;
  readonly transport: Transport;
  readonly allows: (api: string) => boolean;
  /** Never throws. */
  readonly send: (message: Message) => void;
}

/** A function cannot cross, so a guest that wants progress says so, and the host makes its own. */
const withProgress = ([params, ...rest]: unknown[], onProgress: OnProgress): unknown[] => [
  isPlainObject(params) ? { ...params, onProgress } : params,
  ...rest,
];

/** The host's end of the link to one load of the guest. */
export class HostLink {
  private readonly running = new Map<number, AbortController>();
  private readonly timer = setInterval(() => this.review(), REVIEW_MS);
  /** The names in the last welcome. */
  private announced: string | undefined = undefined;

  constructor(
    readonly link: string,
    private readonly serving: Serving,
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
    // The answer is the same whether or not there is such an API, so that a guest cannot learn the host's names.
    if (!this.serving.allows(message.api)) {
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
    const { link, serving, running } = this;
    const controller = new AbortController();
    running.set(id, controller);

    const reply = (build: () => Message, isLast: boolean): void => {
      if (running.get(id) !== controller) return;
      if (isLast) running.delete(id);
      try {
        post(serving.transport, build());
      } catch (failure) {
        this.abort(id);
        this.refuse(id, undelivered(failure, 'result', { api, os: 'channel' }));
      }
    };
    const fail = (error: unknown): void => reply(() => ({ quick: 'error', link, id, error: toWire(error) }), true);
    const watcher: Watcher = (type, value, { isListener }) => {
      switch (type) {
        case 'success':
          return reply(() => ({ quick: 'result', link, id, value, listening: isListener || undefined }), !isListener);
        case 'error':
          return fail(value);
        case 'emit':
          return reply(() => ({ quick: 'emit', link, id, value }), false);
        case 'end':
          return reply(() => ({ quick: 'end', link, id, error: value === undefined ? value : toWire(value) }), true);
      }
    };
    const args = wantsProgress
      ? withProgress(given, ({ loaded, total }) => reply(() => ({ quick: 'progress', link, id, loaded, total }), false))
      : given;
    // The watcher hears nothing of a name that is not registered.
    invoke(serving.quick, api, args, { signal: controller.signal, watcher }).catch(fail);
  }

  private refuse(id: number, error: QuickError): void {
    this.serving.send({ quick: 'error', link: this.link, id, error: toWire(error) });
  }

  /** Tells the guest what is served, if that has changed. */
  private review(): void {
    const apis = listApis(this.serving.quick).filter((api) => this.serving.allows(api) && this.works(api));
    if (String(apis) === this.announced) return;
    this.announced = String(apis);
    const knows = [...new Set(apis.flatMap((api) => contractOf(api)?.facts?.gainedKeys ?? []))];
    this.serving.send({ quick: 'welcome', link: this.link, version: VERSION, apis, ...(knows.length && { knows }) });
  }

  private works(api: string): boolean {
    try {
      return this.serving.quick.canIUse(api);
    } catch {
      // Its `available` threw. A call will bring that error to the guest.
      return true;
    }
  }
}
