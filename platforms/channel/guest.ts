import { QuickError } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { listenTogether } from './audience.js';
import { GuestCalls } from './guest-calls.js';
import { watchPage } from './page.js';
import { peerOf, type Shared } from './peer.js';
import type { Transport } from './transport.js';
import { parse, post, VERSION, type Message, type OfType } from './wire.js';

interface GuestOptions {
  readonly timeout: number;
  readonly report: (error: unknown) => void;
  /** Hears whether there is, or may yet be, a host. */
  readonly onHosted: (hosted: boolean) => void;
}

/** Of the transports that may have a twin, the one that last carried a hello. */
let lastGreeted: Shared | undefined;

const LOST = 'the host stopped or reloaded';
const HANDSHAKE = { api: 'ready', os: 'channel' };

/** The guest's end of the link: it seeks a host, holds on to it, and seeks again when it is lost. */
export class Guest {
  /** The calls of the present link. A new link has a new name, so replies meant for an earlier one find nothing. */
  calls: GuestCalls;
  /** `replaced`: another guest has the link. Seeking at once would put that one out in its turn, for ever. */
  private state: 'seeking' | 'linked' | 'replaced' | 'alone' = 'seeking';
  private readonly shared: Shared;
  private readonly mayHaveTwin: boolean;
  private hasInsisted = false;
  /** Kept while a lost host is sought, so that `canIUse` does not flicker when it reloads. */
  private served: Set<string> | undefined = undefined;
  private readonly waiting = new Set<() => void>();
  private deadline: ReturnType<typeof setTimeout> | undefined = undefined;
  private readonly stops: (() => void)[] = [];

  constructor(
    private readonly transport: Transport,
    private readonly options: GuestOptions,
  ) {
    const { shared, mayHaveTwin = false } = peerOf(transport);
    this.shared = shared;
    this.mayHaveTwin = mayHaveTwin;
    this.calls = new GuestCalls(transport, this.shared);
  }

  start(): void {
    const { transport } = this;
    const back = (): unknown => this.state === 'alone' || this.state === 'replaced' || this.lose('the page was left');
    const listen = this.mayHaveTwin ? listenTogether.bind(null, transport) : transport.listen.bind(transport);
    this.shared.guests++;
    this.stops.push(
      listen(
        (raw) => this.receive(raw),
        () => this.giveUp('the host closed', this.renew()),
        () => (this.state === 'alone' ? this.seek() : this.greetNewHost()),
      ),
      // Calls fail only if the page comes back: one that is going has no use for errors.
      watchPage(transport, () => this.farewell(), back),
    );
    if (this.state === 'seeking') this.seek();
  }

  /** The instance has aborted its calls by now. */
  dispose(): void {
    for (const stop of this.stops.splice(0)) stop();
    clearTimeout(this.deadline);
    this.waiting.clear();
    if (--this.shared.guests) return;
    this.farewell();
    this.shared.link = undefined;
  }

  /** Until a host has answered it may serve anything, so that calls come here to wait. */
  supports(api: string): boolean {
    return this.state !== 'alone' && (this.served?.has(api) ?? true);
  }

  /** Runs `proceed` once it is known what a host serves, if any. Waiters go on in the order that they came. */
  whenKnown(proceed: () => void, signal?: AbortSignal): void {
    if (this.state === 'replaced') this.lose(LOST);
    if (this.state !== 'seeking' && !this.waiting.size) return proceed();
    const unlisten = on(signal, 'abort', () => this.waiting.delete(waiter));
    const waiter = (): void => {
      unlisten();
      proceed();
    };
    this.waiting.add(waiter);
  }

  private receive(raw: unknown): void {
    const message = parse(raw);
    if (!message) return;
    if (message.quick === 'serving') return this.greetNewHost();
    // Another guest of this page has found the link broken, and named the next.
    if (this.calls.link !== this.shared.link) {
      if (this.state === 'linked') this.lose(LOST);
      else this.renew();
    }
    if (message.link === this.calls.link) {
      if (message.quick === 'welcome') this.welcome(message);
      else if (message.quick === 'bye') this.bye(message);
      else if (message.quick === 'progress') this.calls.progress(message);
      else if (message.quick !== 'hello' && message.quick !== 'call' && message.quick !== 'abort')
        this.calls.receive(message);
    }
  }

  private greetNewHost(): void {
    if (this.state === 'linked') this.lose('the host reloaded');
    else if (this.state !== 'replaced') this.hello();
  }

  private welcome(message: OfType<'welcome'>): void {
    if (message.refusal) return this.refuse('invalid-result', `the host's welcome: ${message.refusal.message}`);
    if (message.version !== VERSION) {
      const reason = `the host speaks version ${message.version} of the channel, and this page version ${VERSION}`;
      return this.refuse('unsupported', reason);
    }
    this.served = new Set(message.apis);
    if (this.state === 'seeking' && this.mayBeOutrun()) return this.insist();
    this.enter('linked');
  }

  /**
   * The host keeps the link of the last hello. React's StrictMode builds a guest twice, and the hello of the
   * discarded twin may be right behind ours, and would abort the calls that wait to be sent.
   */
  private mayBeOutrun(): boolean {
    return this.mayHaveTwin && lastGreeted !== this.shared && this.waiting.size > 0 && !this.hasInsisted;
  }

  /** Once only, as two guests that are both in use would take turns for ever. */
  private insist(): void {
    this.hasInsisted = true;
    this.renew();
    this.hello();
  }

  private bye({ replaced }: OfType<'bye'>): void {
    if (replaced) this.giveWay();
    else if (this.state === 'linked') this.lose(LOST);
  }

  private giveWay(): void {
    const reason = 'another guest took over this transport';
    // No welcome came, and those who wait for one must not claim the link again and again.
    if (this.state !== 'linked') return this.refuse('aborted', reason);
    this.state = 'replaced';
    const lost = this.calls;
    this.calls = new GuestCalls(this.transport, this.shared);
    lost.fail(reason);
  }

  private refuse(kind: QuickError['kind'], reason: string): void {
    this.farewell();
    this.giveUp(reason, this.calls);
    this.options.report(new QuickError(kind, reason, HANDSHAKE));
  }

  private seek(): void {
    this.enter('seeking');
    this.hasInsisted = false;
    const { timeout } = this.options;
    // The link keeps its name, so that a late welcome still counts.
    if (timeout !== Infinity) this.deadline = setTimeout(() => this.enter('alone'), timeout);
    this.hello();
  }

  private hello(): void {
    if (this.calls.link !== this.shared.link) this.renew();
    if (this.mayHaveTwin) lastGreeted = this.shared;
    this.send({ quick: 'hello', link: this.calls.link, version: VERSION });
  }

  private lose(reason: string): void {
    const lost = this.renew();
    this.seek();
    lost.fail(reason);
  }

  private giveUp(reason: string, lost: GuestCalls): void {
    this.enter('alone');
    lost.fail(reason);
  }

  private farewell(): void {
    if (this.state !== 'alone') this.send({ quick: 'bye', link: this.calls.link });
  }

  /** Fail the old calls last: their callbacks may call again, and must find the new state. */
  private renew(): GuestCalls {
    const lost = this.calls;
    if (this.shared.link === lost.link) this.shared.link = undefined;
    this.calls = new GuestCalls(this.transport, this.shared);
    return lost;
  }

  private enter(state: Guest['state']): void {
    clearTimeout(this.deadline);
    const changes = (state === 'alone') !== (this.state === 'alone');
    this.state = state;
    if (changes) this.options.onHosted(state !== 'alone');
    for (const waiter of this.waiting) {
      if (this.state === 'seeking') return;
      this.waiting.delete(waiter);
      waiter();
    }
  }

  private send(message: Message): void {
    try {
      post(this.transport, message);
    } catch (error) {
      this.options.report(error);
    }
  }
}
