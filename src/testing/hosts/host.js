// What both simulated hosts share: the log of wire messages, the switches, and the check of a signature.

const withoutFragment = (url) => url.split('#')[0];

/** A copy as a native app would get it: with no functions. */
const asData = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

/** A picture of one pixel, and a short document. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
export const samplePhoto = () => new Blob([Uint8Array.from(atob(PNG), (char) => char.charCodeAt(0))]);
export const sampleDocument = () => new Blob(['A report']);

/** Thrown by an answer to reply with a failure: a key of the vendor's table of failures, or a raw reply. */
export class Failure {
  constructor(reply) {
    this.reply = reply;
  }
}

/**
 * @typedef {object} HostOptions
 * @property {number} [delay] How long each answer takes, in ms. Default 0.
 * @property {boolean} [attached] `false` keeps the bridge back until `attach()`.
 * @property {'entry' | 'current'} [checks] The URL whose signature the host accepts.
 * @property {(fields: { url: string, nonceStr: string, timestamp: string }) => string | Promise<string>} [digest]
 *   The signature that it expects. The default needs no server and matches `host.sign`.
 * @property {(message: { direction: 'call' | 'reply' | 'event', method: string, data: unknown }) => void} [onMessage]
 */
export class SimulatedHost {
  /** Every wire message so far: `{ direction, method, data }`. */
  messages = [];
  /** The methods that the accepted signature covers. */
  granted = [];
  #entryUrl = withoutFragment(location.href);
  #options;

  /** @param {HostOptions & { userAgent: string, platform: string, answers: object, failures: object, files: object }} options */
  constructor(options) {
    this.#options = { digest: ({ url }) => `signature of ${url}`, ...options };
    this.delay = options.delay ?? 0;
    this.answers = { ...options.answers };
    /** The files on the device, as Blobs by path or id. */
    this.files = { ...options.files };
    // Both SDKs read these as they load.
    for (const key of ['userAgent', 'platform']) {
      Object.defineProperty(navigator, key, { value: options[key], configurable: true });
    }
  }

  /** Stands in for the app's server. */
  sign = async (url) => {
    const fields = { timestamp: '1700000000', nonceStr: 'nonce' };
    return { ...this.#options.identity, ...fields, signature: await this.#options.digest({ url, ...fields }) };
  };

  /** The parameters of each call to a method. */
  calls(method) {
    return this.messages.filter((m) => m.direction === 'call' && m.method === method).map(({ data }) => data);
  }

  /** Sets a method's answer: data, or a function of the parameters, which may be async. */
  answer(method, answer) {
    this.answers[method] = answer;
  }

  /** Makes a method, or with `'*'` every one, fail: `'cancel'`, `'denied'`, `'missing'`, `'error'` or a raw reply. */
  fail(method, failure = 'error') {
    this.answer(method, () => Promise.reject(new Failure(failure)));
  }

  /** Undoes `answer` or `fail`. */
  restore(method) {
    this.answers[method] = this.#options.answers[method];
  }

  log(direction, method, data) {
    const message = { direction, method, data: asData(data) };
    this.messages.push(message);
    this.#options.onMessage?.(message);
    return asData(data);
  }

  get checkedUrl() {
    return this.#options.checks === 'entry' ? this.#entryUrl : withoutFragment(location.href);
  }

  /** Grants `methods` if the signature is the expected one, and says whether it was. */
  async accept({ signature, ...fields }, methods) {
    const valid = signature === (await this.#options.digest({ ...fields, url: this.checkedUrl }));
    if (valid) this.granted = methods;
    return valid;
  }

  /** Takes one call, and gives `{ ok, data }`. */
  async receive(method, sent, needsSignature) {
    const params = this.log('call', method, sent);
    await new Promise((resolve) => (this.delay ? setTimeout(resolve, this.delay) : resolve()));
    try {
      const answer = this.answers['*'] ?? this.answers[method];
      if (answer === undefined) throw new Failure('missing');
      if (needsSignature && !this.granted.includes(method)) throw new Failure('denied');
      return { ok: true, data: typeof answer === 'function' ? await answer(params, this) : answer };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { reply } = error;
      return { ok: false, data: typeof reply === 'string' ? this.#options.failures[reply](method) : reply };
    }
  }
}
