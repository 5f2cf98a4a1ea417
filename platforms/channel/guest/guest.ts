import { QuickError, type RunContext } from '../../../src/core/index.js';
import { on } from '../../shared/on.js';
import { otherSideOf, type Shared } from '../other-side.js';
import { watchPage } from '../page.js';
import type { Transport } from '../transport.js';
import type { OnProgress } from '../upload.js';
import { parse, post, VERSION, type Message, type OfType } from '../wire.js';
import { GuestCalls } from './calls.js';
import { listenTogether, type Listener } from './listen-together.js';

interface GuestOptions {
  readonly timeout: number;
  readonly report: (error: unknown) => void;
  /** Hears whether there is, or may yet be, a host. */
  readonly onHosted: (isHosted: boolean) => void;
}

interface CallOptions {
  readonly onProgress?: OnProgress;
  /** Gives the call's result for the host's. What it throws fails the call. */
  readonly readResult?: (result: unknown) => unknown;
}

/**
 * - `seeking`: it has said hello, and calls wait for a welcome;
 * - `linked`: calls go to the host;
 * - `replaced`: another guest has the link. It seeks at its next call only, or the two would take turns for ever;
 * - `alone`: there is no host, and calls go to the fallback.
 */
type State = 'seeking' | 'linked' | 'replaced' | 'alone';

/** Of all the transports that teams wrote, the one that last carried a hello. */
let lastToSayHello: Shared | undefined;

const HOST_LOST = 'the host stopped or reloaded';
const HOST_CLOSED = 'the host closed';
const HANDSHAKE = { api: 'ready', os: 'channel' };

/** The guest's end of the link: it seeks a host, holds on to it, and seeks again when it is lost. */
export class Guest {
  /** The calls of the present link. A new link has a new name, so replies meant for an earlier one find nothing. */
  private calls: GuestCalls;
  private state: State = 'seeking';
  private readonly shared: Shared;
  private readonly isOwnTransport: boolean;
  private hasRepeatedHello = false;
  /** Kept while a lost host is sought, so that `canIUse` does not flicker when it reloads. */
  private served: Set<string> | undefined = undefined;
  /** Of the parameters that APIs gained after their release, those that the host says it knows. */
  private knownKeys: unknown[] = [];
  private readonly waiting = new Set<() => void>();
  private deadline: ReturnType<typeof setTimeout> | undefined = undefined;
  private readonly stops: (() => void)[] = [];

  constructor(
    private readonly transport: Transport,
    private readonly options: GuestOptions,
  ) {
    const { shared, isOwnTransport = false } = otherSideOf(transport);
    this.shared = shared;
    this.isOwnTransport = isOwnTransport;
    this.calls = new GuestCalls(transport, this.shared);
  }

  start(): void {
    const { transport } = this;
    const listener: Listener = {
      receive: (raw) => this.receive(raw),
      gone: () => this.giveUp(HOST_CLOSED, this.newLink()),
      back: () => (this.state === 'alone' ? this.seek() : this.greetNewHost()),
      dropped: () => this.calls.fail(HOST_CLOSED),
    };
    // Calls fail only if the page comes back: one that is going has no use for errors.
    const onPageBack = (): void => {
      if (this.state === 'linked' || this.state === 'seeking') this.seekAgain('the page was left');
    };
    this.shared.guests++;
    const { receive, gone, back } = listener;
    this.stops.push(this.isOwnTransport ? listenTogether(transport, listener) : transport.listen(receive, gone, back));
    this.stops.push(watchPage(transport, () => this.sayBye(), onPageBack));
    // `listen` may have called `gone` already.
    if (this.state === 'seeking') this.seek();
  }

  /** The instance has aborted its calls by now. Only the last guest of a page ends the link that they share. */
  dispose(): void {
    for (const stop of this.stops.splice(0)) stop();
    clearTimeout(this.deadline);
    this.waiting.clear();
    this.shared.guests--;
    if (this.shared.guests) return;
    this.sayBye();
    this.shared.link = undefined;
  }

  /** Until a host has answered it may serve anything, so that calls come here to wait. */
  supports(api: string): boolean {
    return this.state !== 'alone' && (this.served?.has(api) ?? true);
  }

  hostKnows(key: string): boolean {
    return this.knownKeys.includes(key);
  }

  /** Sends a call once a host is known to serve it, and else hands it to the fallback. */
  call(context: RunContext, params: unknown, { onProgress, readResult }: CallOptions = {}): Promise<unknown> {
    const { api, args, signal } = context.call;
    const sent = [params, ...args.slice(1)];
    // JSON would turn these into null, which a default parameter does not fill.
    while (sent.length && sent[sent.length - 1] === undefined) sent.pop();
    return new Promise((resolve, reject) => {
      function onResult(result: unknown): void {
        try {
          resolve(readResult ? readResult(result) : result);
        } catch (error) {
          reject(error);
        }
      }
      this.whenKnown(() => {
        if (this.supports(api)) this.calls.send(context, sent, onResult, onProgress);
        else resolve(context.fallback());
      }, signal);
    });
  }

  /** Runs `proceed` once it is known what a host serves, if any. Waiters go on in the order that they came. */
  whenKnown(proceed: () => void, signal?: AbortSignal): void {
    if (this.state === 'replaced') this.seekAgain(HOST_LOST);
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
      if (this.state === 'linked') this.seekAgain(HOST_LOST);
      else this.newLink();
    }
    if (message.link !== this.calls.link) return;
    switch (message.quick) {
      case 'welcome':
        return this.onWelcome(message);
      case 'bye':
        return this.onBye(message);
      case 'progress':
        return this.calls.progress(message);
      case 'result':
      case 'error':
      case 'emit':
      case 'end':
        return this.calls.receive(message);
    }
  }

  private greetNewHost(): void {
    if (this.state === 'linked') this.seekAgain('the host reloaded');
    else if (this.state !== 'replaced') this.sayHello();
  }

  private onWelcome(message: OfType<'welcome'>): void {
    if (message.refusal) return this.refuse('invalid-result', `the host's welcome: ${message.refusal.message}`);
    if (message.version !== VERSION) {
      const reason = `the host speaks version ${message.version} of the channel, and this page version ${VERSION}`;
      return this.refuse('unsupported', reason);
    }
    this.served = new Set(message.apis);
    this.knownKeys = Array.isArray(message.knows) ? message.knows : [];
    if (!this.shouldRepeatHello()) return this.enter('linked');
    this.hasRepeatedHello = true;
    this.newLink();
    this.sayHello();
  }

  /**
   * React's StrictMode builds a guest twice, each maybe with its own transport object. If the unused one said hello
   * after us, the host is about to take its link, and would abort the calls that we send now. So we say hello again,
   * but only once: two guests that are both in use would take turns for ever.
   */
  private shouldRepeatHello(): boolean {
    const isOvertaken = this.isOwnTransport && lastToSayHello !== this.shared;
    return this.state === 'seeking' && isOvertaken && this.waiting.size > 0 && !this.hasRepeatedHello;
  }

  private onBye({ replaced }: OfType<'bye'>): void {
    if (replaced) this.giveWay();
    else if (this.state === 'linked') this.seekAgain(HOST_LOST);
  }

  private giveWay(): void {
    const reason = 'another guest took over this transport';
    // Replaced before any welcome: the waiting calls would claim the link again and again, so the guest gives up.
    if (this.state !== 'linked') return this.refuse('aborted', reason);
    this.state = 'replaced';
    const lost = this.calls;
    this.calls = new GuestCalls(this.transport, this.shared);
    lost.fail(reason);
  }

  private refuse(kind: QuickError['kind'], reason: string): void {
    this.sayBye();
    this.giveUp(reason, this.calls);
    this.options.report(new QuickError(kind, reason, HANDSHAKE));
  }

  private seek(): void {
    this.enter('seeking');
    this.hasRepeatedHello = false;
    const { timeout } = this.options;
    // The link keeps its name after the deadline, so that a late welcome still counts.
    if (timeout !== Infinity) this.deadline = setTimeout(() => this.enter('alone'), timeout);
    this.sayHello();
  }

  private seekAgain(reason: string): void {
    const lost = this.newLink();
    this.seek();
    lost.fail(reason);
  }

  private giveUp(reason: string, lost: GuestCalls): void {
    this.enter('alone');
    lost.fail(reason);
  }

  /** Gives the calls of the old link. Fail them last: their callbacks may call again, and must find the new state. */
  private newLink(): GuestCalls {
    const lost = this.calls;
    if (this.shared.link === lost.link) this.shared.link = undefined;
    this.calls = new GuestCalls(this.transport, this.shared);
    return lost;
  }

  private enter(state: State): void {
    clearTimeout(this.deadline);
    const wasHosted = this.state !== 'alone';
    const isHosted = state !== 'alone';
    this.state = state;
    if (isHosted !== wasHosted) this.options.onHosted(isHosted);
    for (const waiter of this.waiting) {
      // A waiter's call may lose the link again, and the rest must then go on waiting.
      if (this.state === 'seeking') return;
      this.waiting.delete(waiter);
      waiter();
    }
  }

  private sayHello(): void {
    if (this.calls.link !== this.shared.link) this.newLink();
    if (this.isOwnTransport) lastToSayHello = this.shared;
    this.send({ quick: 'hello', link: this.calls.link, version: VERSION });
  }

  private sayBye(): void {
    if (this.state !== 'alone') this.send({ quick: 'bye', link: this.calls.link });
  }

  private send(message: Message): void {
    try {
      post(this.transport, message);
    } catch (error) {
      this.options.report(error);
    }
  }
}
