import { checkOptions, rule } from '../../../src/core/helpers/index.js';
import { definitionOf, matchApi, type QuickMembers } from '../../../src/core/index.js';
import { contractBehind } from '../../shared/contracts.js';
import { otherSideOf } from '../other-side.js';
import { watchPage } from '../page.js';
import { checkTransport, faultySetUp, type Transport } from '../transport.js';
import { UPLOAD } from '../upload.js';
import { parse, post, type Message } from '../wire.js';
import { HostLink } from './link.js';

export interface ServeOptions {
  /** All that the guest may call: `'pay.charge'`, `'ui.*'`, `'*'` or a list of such. The built-in `util.upload` must be named in full. */
  allow: string | readonly string[];
}

/** The built-in upload goes out with the host's cookies, so no wildcard may let it in unnoticed. */
function allowing(quick: object, allow: ServeOptions['allow']): (api: string) => boolean {
  const matches = matchApi(allow);
  const namesUpload = ([] as string[]).concat(allow).includes(UPLOAD);
  return (api) => matches(api) && (api !== UPLOAD || namesUpload || hasOwnUpload(quick));
}

function hasOwnUpload(quick: object): boolean {
  try {
    const definition = definitionOf(quick, UPLOAD);
    return !!definition && !contractBehind(UPLOAD, definition);
  } catch {
    // An `available` threw, so it is not known which definition would run.
    return false;
  }
}

function checkSetUp(quick: Pick<QuickMembers, 'canIUse'>, transport: Transport, options: ServeOptions): void {
  if (typeof quick?.canIUse !== 'function') {
    throw faultySetUp('serve', 'it takes an instance first: serve(quick, transport, options)');
  }
  checkTransport(transport, 'serve');
  // `matchApi` judges the patterns.
  checkOptions('serve', options ?? {}, { allow: rule.anything });
  if (options?.allow == null) {
    throw faultySetUp('serve', "allow must name the APIs that the guest may call, such as ['ui.*']");
  }
}

/** No `edition` of a transport equals this, so the next `serve` replaces a host that has it. */
const REPLACEABLE = Symbol('replaceable');

/**
 * Lets the guest at the other end of `transport` call the allowed APIs of `quick`, through its whole
 * pipeline. Returns a function that stops serving, and aborts what the guest has under way.
 *
 * @example
 * const stop = serve(quick, windowTransport(frame.contentWindow, { origin: GUEST }), { allow: ['ui.*'] });
 */
export function serve(quick: Pick<QuickMembers, 'canIUse'>, transport: Transport, options: ServeOptions): () => void {
  checkSetUp(quick, transport, options);
  const allows = allowing(quick, options.allow);
  const { shared, mayReturn, edition } = otherSideOf(transport);
  if (shared.host && shared.host.edition !== edition?.()) shared.host.stop();
  if (shared.host) throw faultySetUp('serve', 'this guest is served already, across its reloads too; stop that first');
  const self = { edition: edition?.(), stop };
  let current: HostLink | undefined;
  let isGone = false;
  let isStopped = false;

  function send(message: Message): void {
    try {
      post(transport, message);
    } catch (error) {
      // The guest is out of reach, and no call of the host's has failed.
      console.error(error);
    }
  }

  function dismiss(replaced?: true): void {
    const dismissed = current;
    current = undefined;
    dismissed?.close();
    if (dismissed) send({ quick: 'bye', link: dismissed.link, replaced });
  }

  function receive(raw: unknown): void {
    const message = isGone ? undefined : parse(raw);
    if (!message || message.quick === 'serving') return;
    const { link } = message;
    if (message.quick === 'hello') {
      if (current?.link !== link) dismiss(true);
      current ??= new HostLink(link, { quick, transport, allows, send });
      current.welcome();
    } else if (current?.link !== link) {
      // The caller is linked to an earlier host, and would wait for ever.
      if (message.quick === 'call') send({ quick: 'bye', link });
    } else if (message.quick === 'call') {
      current.call(message);
    } else if (message.quick === 'abort') {
      current.abort(message.id);
    } else if (message.quick === 'bye') {
      // `current` stays, as the guest's later `pagehide` handlers may still make calls.
      current.close();
    }
  }

  function announce(): void {
    if (!current) send({ quick: 'serving' });
  }

  const watch = (): (() => void) => watchPage(transport, () => dismiss(), announce);
  let stopWatching = watch();
  let stopListening: (() => void) | undefined;

  function listen(): void {
    // `listen` may call `back` at once, which must not listen once more.
    stopListening = () => {};
    stopListening = transport.listen(receive, gone, back) ?? stopListening;
  }

  function unlisten(): void {
    const stopIt = stopListening;
    stopListening = undefined;
    stopIt?.();
  }

  /** Ends the link without a word, as nobody would hear it. */
  function drop(): void {
    current?.close();
    current = undefined;
    stopWatching();
  }

  function gone(): void {
    isGone = true;
    drop();
    // An app that hears of this may call `serve` anew, rather than count on `back`.
    self.edition = REPLACEABLE;
    if (!mayReturn) unlisten();
  }

  function back(): void {
    if (isStopped) return;
    isGone = false;
    drop();
    stopWatching = watch();
    if (!stopListening) listen();
    announce();
  }

  function stop(): void {
    isStopped = true;
    unlisten();
    if (shared.host === self) shared.host = undefined;
    dismiss();
    drop();
  }

  listen();
  if (isGone) {
    stop();
    throw faultySetUp('serve', 'nobody is at the other end; a frame has a window only once it is in the document');
  }
  shared.host = self;
  announce();
  return stop;
}
