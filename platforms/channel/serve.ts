import { matchApi, type QuickMembers } from '../../src/core/index.js';
import { HostLink } from './host-link.js';
import { watchPage } from './page.js';
import { peerOf } from './peer.js';
import { checkTransport, demand, type Transport } from './transport.js';
import { UPLOAD } from './upload.js';
import { parse, post, type Message } from './wire.js';

export interface ServeOptions {
  /** All that the guest may call: `'pay.charge'`, `'ui.*'`, `'*'` or a list of such. `util.upload` must be named in full. */
  allow: string | readonly string[];
}

/** An upload goes out with the host's cookies, so no wildcard may let it in unnoticed. */
function allowing(allow: ServeOptions['allow']): (api: string) => boolean {
  const matches = matchApi(allow);
  const namesUpload = ([] as string[]).concat(allow).includes(UPLOAD);
  return (api) => (api === UPLOAD ? namesUpload : matches(api));
}

/**
 * Lets the guest at the other end of `transport` call the allowed APIs of `quick`, through its whole
 * pipeline. Returns a function that stops serving, and aborts what the guest has under way.
 *
 * @example
 * const stop = serve(quick, windowTransport(frame.contentWindow, { origin: GUEST }), { allow: ['ui.*'] });
 */
export function serve(quick: Pick<QuickMembers, 'canIUse'>, transport: Transport, options: ServeOptions): () => void {
  demand(typeof quick?.canIUse === 'function', 'serve', 'it takes an instance first: serve(quick, transport, options)');
  checkTransport(transport, 'serve');
  demand(options?.allow != null, 'serve', "allow must name the APIs that the guest may call, such as ['ui.*']");
  const allows = allowing(options.allow);
  const { shared, mayReturn, edition } = peerOf(transport);
  if (shared.host && shared.host.edition !== edition?.()) shared.host.stop();
  demand(!shared.host, 'serve', 'this guest is served already, across its reloads too; stop that first');
  let current: HostLink | undefined;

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
    const message = parse(raw);
    if (!message || message.quick === 'serving') return;
    const { link } = message;
    if (message.quick === 'hello') {
      if (current?.link !== link) dismiss(true);
      (current ??= new HostLink(link, { quick, transport, allows, send })).welcome();
    } else if (current?.link !== link) {
      // The caller is linked to an earlier host, and would wait for ever.
      if (message.quick === 'call') send({ quick: 'bye', link });
    } else if (message.quick === 'call') current.call(message);
    else if (message.quick === 'abort') current.abort(message.id);
    // The link stays open for what the page's later `pagehide` handlers send.
    else if (message.quick === 'bye') current.close();
  }

  const announce = (): unknown => current ?? send({ quick: 'serving' });
  let stopListening: (() => void) | undefined;
  /** Unset while nobody is at the other end. */
  let stopWatching: (() => void) | undefined = watchPage(transport, dismiss, announce);

  function drop(): void {
    current?.close();
    current = undefined;
    stopWatching?.();
    stopWatching = undefined;
  }

  function gone(): void {
    drop();
    if (!mayReturn) stop();
  }

  function back(): void {
    drop();
    stopWatching = watchPage(transport, dismiss, announce);
    announce();
  }

  function stop(): void {
    stopListening?.();
    stopListening = undefined;
    if (shared.host?.stop === stop) shared.host = undefined;
    dismiss();
    drop();
  }

  stopListening = transport.listen(receive, gone, back);
  const isThere = !!stopWatching;
  if (!isThere) stop();
  demand(isThere, 'serve', 'nobody is at the other end; a frame has a window only once it is in the document');
  shared.host = { edition: edition?.(), stop };
  announce();
  return stop;
}
