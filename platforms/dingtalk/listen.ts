// Registers a listener with the client, as its row says, and stops it there when nobody listens any more.
import { pagePlaces, type Listener } from '../shared/vendor/places.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DingTalkClient } from './client.js';
import { LISTENER_ROWS, UNKNOWN_LISTENER, type ListenerRow } from './listener-rows.js';
import type { Sdk } from './sdk.js';

/** Longer than a client takes to acknowledge, and shorter than a person takes to tap a new button. */
const ACKNOWLEDGEMENT_MS = 300;

export interface Registration {
  readonly method: string;
  readonly params: Fields;
  readonly listener: Listener;
  /** In place of the method's own row. */
  readonly row?: ListenerRow;
  /** In place of `_invoke`: the SDK's function for the method. */
  readonly send?: (params: Fields) => unknown;
}

export const rowOf = (method: string): ListenerRow => LISTENER_ROWS.get(method) ?? UNKNOWN_LISTENER;

const placeOf = (method: string, { place = method, keys = [] }: ListenerRow, params: Fields): string =>
  [place, ...keys.map((key) => String(params[key]))].join(' ');

function stopperOf(sdk: Sdk, { stop, keys = [] }: ListenerRow, params: Fields): (() => void) | undefined {
  if (!stop) return undefined;
  const message = { ...stop.params };
  for (const key of keys) message[key] = params[key];
  // The listener has ended by then, so nobody is left to hear of a failure.
  return () => void sdk._invoke(stop.method, message).catch(() => {});
}

const isEmpty = (reply: unknown): boolean =>
  reply == null || reply === '' || (typeof reply === 'object' && !Object.keys(reply).length);

/** A client may or may not acknowledge a registration, and it does so through the callback of the firings. */
function isAcknowledgement({ firing }: ListenerRow, firstReply: unknown, isEarly: boolean): boolean {
  if (firing === 'gesture') return isEarly;
  return isEmpty(firstReply) && (isEarly || firing === 'data');
}

/** Listens to one of the SDK's events. */
export function listenToEvent(sdk: Sdk, event: string, { signal, emit }: Listener): void {
  if (signal.aborted) return;
  sdk.on(event, emit);
  signal.addEventListener('abort', () => sdk.off(event, emit));
}

/**
 * For each shared place, the newest registration that the client accepted. Its firings go to all who listen there.
 * A client may call the older callbacks too, and passing those on would fire each listener twice.
 */
const sources = new Map<string, Registration>();

/** Our callback for the SDK. If the app has passed one of that name, it hears the same replies. */
function besideApps(appsCallback: unknown, ours: (reply: unknown) => void): (reply: unknown) => void {
  return (reply) => {
    ours(reply);
    if (typeof appsCallback === 'function') appsCallback(reply);
  };
}

/** Resolves with the client's first reply, or when it has had time to refuse. A later failure ends the listener. */
export async function listen(sdk: Sdk, client: DingTalkClient, registration: Registration): Promise<unknown> {
  const { method, params, listener, row = rowOf(method), send = (all) => sdk._invoke(method, all) } = registration;
  const place = placeOf(method, row, params);
  const stop = stopperOf(sdk, row, params);
  const verdict = pagePlaces.join(place, listener, { replaces: row.second === 'replaces', stop });
  // With `watch`, iOS sends the firings to a handler of their own, so none can be taken for the acknowledgement.
  const firesApart = !!row.watch && client.system === 'ios' && !client.isMiniProgram();
  const event = client.system === 'desktop' ? row.desktopEvent : undefined;
  const earlierSource = sources.get(place);
  let state: 'waiting' | 'accepted' | 'failed' = 'waiting';
  let hasReplied = false;

  function audience(): Listener[] {
    if (row.second === 'shares') return sources.get(place) === registration ? pagePlaces.listenersAt(place) : [];
    // iOS keeps one handler for each method, and a refused registration has taken that of the earlier listener.
    if (firesApart && state === 'failed') return pagePlaces.listenersAt(place);
    return event ? [] : [listener];
  }

  const firstReply = await new Promise((resolve, reject) => {
    const timer = setTimeout(accept, ACKNOWLEDGEMENT_MS);

    function accept(reply?: unknown): void {
      if (state !== 'waiting') return;
      state = 'accepted';
      clearTimeout(timer);
      if (row.second === 'shares') sources.set(place, registration);
      verdict.accept();
      resolve(reply);
    }

    function onSuccess(reply: unknown): void {
      const acknowledges = !firesApart && !hasReplied && isAcknowledgement(row, reply, state === 'waiting');
      hasReplied = true;
      accept(reply);
      if (!acknowledges) for (const hearer of audience()) hearer.emit(reply);
    }

    function onFail(failure: unknown): void {
      if (state === 'failed') return;
      const isRefusal = state === 'waiting';
      state = 'failed';
      clearTimeout(timer);
      if (earlierSource && sources.get(place) === registration) sources.set(place, earlierSource);
      if (!isRefusal) return listener.fail(failure);
      verdict.refuse();
      reject(failure);
    }

    // The SDK's promise tells only of the first reply, so later failures need the callbacks.
    const message = {
      ...params,
      ...(row.watch && { watch: true }),
      onSuccess: besideApps(params.onSuccess, onSuccess),
      onFail: besideApps(params.onFail, onFail),
      onCancel: besideApps(params.onCancel, onFail),
    };
    // Async, so that an error which the SDK throws is a refusal too.
    const sending = async (): Promise<unknown> => send(message);
    sending().then((reply) => {
      if (firesApart) accept(reply);
    }, onFail);
  });
  if (event) listenToEvent(sdk, event, listener);
  return firstReply;
}

/** Sets a button that cannot fire. That ends the button's earlier listener, and is not undone when this call ends. */
export const setSilentButton = (sdk: Sdk, client: DingTalkClient, registration: Registration): Promise<unknown> =>
  listen(sdk, client, { ...registration, row: { ...rowOf(registration.method), stop: undefined } });

/** Ends the listeners that the app has stopped by a call of its own, such as `stopLocating`. */
export function endListenersStoppedBy(method: string, params: Fields): void {
  for (const [listened, row] of LISTENER_ROWS) {
    if (row.stop?.method === method) pagePlaces.clear(placeOf(listened, row, params));
  }
}
