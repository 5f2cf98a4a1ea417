import { leadingTo, sharedFor } from '../other-side.js';
import { faultySetUp, type Transport } from '../transport.js';

type Subscribe = (type: string, listener: (event: unknown) => void) => unknown;

/** A `MessagePort`, a `Worker` or a worker's `self`: the web's, Node's or Electron's. */
interface Port {
  postMessage(message: unknown): void;
}

interface Events {
  addEventListener?: Subscribe;
  removeEventListener?: Subscribe;
  on?: Subscribe;
  off?: Subscribe;
  start?(): void;
  window?: unknown;
}

const transports = new WeakMap<Port, Transport>();

/** Node's emitters give the message itself. The web and Electron give an event, which has `ports`. */
function dataOf(event: unknown): unknown {
  return typeof event === 'object' && event && 'ports' in event ? (event as MessageEvent).data : event;
}

/**
 * Talks over a port or to a worker. Whoever holds the other end is trusted to be the other side.
 * Stopping leaves the port open.
 *
 * @example serve(quick, portTransport(new Worker('guest.js')), { allow: 'storage.*' })
 */
export function portTransport(port: Port): Transport {
  const events = port as Events | undefined;
  if (events && events.window === port) {
    throw faultySetUp('portTransport', 'any page can post to a window; use windowTransport, which checks the origin');
  }
  const add = events?.on ?? events?.addEventListener;
  const remove = events?.on ? events.off : events?.removeEventListener;
  if (typeof port?.postMessage !== 'function' || !add || !remove) {
    throw faultySetUp('portTransport', "it takes a MessagePort, a Worker, or a worker's self or parentPort");
  }

  const transport: Transport = transports.get(port) ?? {
    structured: true,
    send: (message) => port.postMessage(message),
    listen(receive, gone) {
      const listeners = Object.entries({
        message: (event: unknown) => receive(dataOf(event)),
        close: gone,
        exit: gone,
      });
      for (const [type, listener] of listeners) add.call(port, type, listener);
      events?.start?.();
      return () => {
        for (const [type, listener] of listeners) remove.call(port, type, listener);
      };
    },
  };
  transports.set(port, transport);
  return leadingTo({ shared: sharedFor(port) }, transport);
}
