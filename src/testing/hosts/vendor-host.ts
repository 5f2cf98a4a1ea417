// What the simulated DingTalk and WeChat share: their answers, the log of the wire, and the check of a signature.
import { asData, fieldsOf, type Fields } from './fields.js';
import { Globals } from './globals.js';

/** The failures that both vendors have a reply for. `denied` is a method that the signature does not cover. */
type FailureName = 'cancel' | 'denied' | 'missing' | 'error';

/** Thrown by an answer to reply with a failure: one of the usual ones, or a raw reply. */
export class Failure {
  constructor(readonly reply: FailureName | Fields) {}
}

/** The data of a reply, or a function that gives it, now or later. */
export type Answer = Fields | ((params: Fields, host: VendorHost) => unknown);

export interface Message {
  direction: 'call' | 'reply' | 'event';
  method: string;
  data: unknown;
}

/** One kind of client, as a page can tell it. */
export interface Device {
  userAgent: string;
  platform: string;
  /** The URL whose signature it accepts: the one that the page was loaded at, or by default the current one. */
  checks?: 'entry' | 'current';
}

export interface VendorOptions extends Partial<Device> {
  /** How long each answer takes, in ms. */
  delay?: number;
  /** `false` keeps the bridge back until `attach()`. */
  attached?: boolean;
  /** `false` lets any signature pass, and asks no method for one. */
  checksSignatures?: boolean;
  /** Takes every call in place of `answers`. `stock()` gives what they would have. */
  respond?(method: string, params: Fields, stock: () => unknown): unknown;
  onMessage?(message: Message): void;
}

interface Vendor extends Device {
  answers: Record<string, Answer>;
  failures: Record<FailureName, (method: string) => Fields>;
  /** The ids that a server would add to a signature. */
  identity: Fields;
  files: Record<string, Blob>;
}

/** Stands in for a digest, so that no server is needed. */
const signatureOf = (url: string): string => `signature of ${url}`;

const withoutFragment = (url: string): string => url.split('#')[0]!;

/** The native side of a vendor's app, but for its bridge. */
export abstract class VendorHost {
  /** Every message so far. */
  readonly messages: Message[] = [];
  /** The methods that the accepted signature covers. */
  granted: string[] = [];
  delay: number;
  /** By method. One under `'*'` answers every method. */
  readonly answers: Record<string, Answer | undefined>;
  /** The files on the device, by path or id. */
  readonly files: Record<string, Blob>;
  /** What it has changed in the page. */
  readonly globals = new Globals();
  private readonly entryUrl: string;

  constructor(private readonly options: Vendor & VendorOptions) {
    this.delay = options.delay ?? 0;
    this.answers = { ...options.answers };
    this.files = { ...options.files };
    this.globals.ensureLocation();
    this.globals.setDevice(options);
    this.entryUrl = withoutFragment(location.href);
  }

  /** Puts the bridge on the page, and announces it. */
  abstract attach(): void;

  /** Stands in for the app's server. */
  readonly sign = async (url: string): Promise<Fields> => {
    const fields = { timestamp: '1700000000', nonceStr: 'nonce' };
    return { ...this.options.identity, ...fields, signature: signatureOf(url) };
  };

  /** The parameters of each call to a method. */
  calls(method: string): unknown[] {
    return this.messages.filter((one) => one.direction === 'call' && one.method === method).map(({ data }) => data);
  }

  answer(method: string, answer: Answer): void {
    this.answers[method] = answer;
  }

  /** Makes a method fail, or with `'*'` every one. */
  fail(method: string, failure: FailureName | Fields = 'error'): void {
    this.answer(method, () => Promise.reject(new Failure(failure)));
  }

  /** Undoes `answer` or `fail`. */
  restore(method: string): void {
    this.answers[method] = this.options.answers[method];
  }

  get checkedUrl(): string {
    return this.options.checks === 'entry' ? this.entryUrl : withoutFragment(location.href);
  }

  /** Grants `methods` if the signature is the expected one, and says whether it was. */
  accept(signature: unknown, methods: string[]): boolean {
    const isValid = !this.checksSignatures || signature === signatureOf(this.checkedUrl);
    if (isValid) this.granted = methods;
    return isValid;
  }

  /** Notes a message, and gives a copy of its data to pass on. */
  log(direction: Message['direction'], method: string, data: unknown): unknown {
    const message = { direction, method, data: asData(data) };
    this.messages.push(message);
    this.options.onMessage?.(message);
    return asData(data);
  }

  /** Takes one call, and gives the data of its reply. */
  protected async receive(
    method: string,
    sent: unknown,
    needsSignature: boolean,
  ): Promise<{ ok: boolean; data: unknown }> {
    const params = fieldsOf(this.log('call', method, sent));
    await new Promise<void>((resolve) => (this.delay ? setTimeout(resolve, this.delay) : resolve()));
    const stock = (): unknown => this.answerTo(method, params, needsSignature);
    try {
      return { ok: true, data: await (this.options.respond ? this.options.respond(method, params, stock) : stock()) };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { reply } = error;
      return { ok: false, data: typeof reply === 'string' ? this.options.failures[reply](method) : reply };
    }
  }

  private answerTo(method: string, params: Fields, needsSignature: boolean): unknown {
    const answer = this.answers['*'] ?? this.answers[method];
    if (answer === undefined) throw new Failure('missing');
    if (needsSignature && this.checksSignatures && !this.granted.includes(method)) throw new Failure('denied');
    return typeof answer === 'function' ? answer(params, this) : answer;
  }

  private get checksSignatures(): boolean {
    return this.options.checksSignatures ?? true;
  }
}
