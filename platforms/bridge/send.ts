import { isPlainObject, QuickError, type RunContext } from '../../src/core/index.js';
import { parseIfData } from '../shared/json-text.js';
import { on } from '../shared/on.js';
import { asOneValue, type BridgeAdapter } from './adapter.js';
import { callbackNamed, type Party } from './callbacks.js';
import { argumentsOf, reasonOf, resultOf, type Method } from './values.js';

interface Link {
  readonly adapter: BridgeAdapter;
  /** How long, in ms, a call waits for the turn of one that was aborted. */
  readonly patience: number;
  readonly report: (error: unknown) => void;
}

/** Makes one call to a handler. A listener resolves once it is sent. */
export function send(context: RunContext, method: Method, { adapter, patience, report }: Link): Promise<unknown> {
  const { call } = context;
  const { isListener, params } = call;
  const { name, silent, label, timeout = Infinity } = method;

  return new Promise((resolve, reject) => {
    const answer = (...values: unknown[]): void => hear(asOneValue(values));
    const args = argumentsOf(call, method, answer);
    const callback = method.callback ? callbackNamed(method.callback, adapter, patience) : undefined;
    /** Then what the handler returns is only a receipt. */
    const answersApart = !!callback || args.includes(answer);
    const wanted = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    /** Keeps a listener's firings, and its end, in order. */
    let queue: Promise<unknown> = Promise.resolve();

    function finish(isOwed = false): void {
      // The time limit is also what frees the turn of an aborted call.
      if (!isOwed) clearTimeout(timer);
      stopHearing();
      callback?.leave(party, isOwed);
      wanted.abort();
    }

    function fail(error: unknown): void {
      const wasWanted = !wanted.signal.aborted;
      finish();
      reject(error);
      if (isListener && wasWanted) context.end(error);
    }

    function asHostError(cause: unknown): unknown {
      const msg = reasonOf(cause);
      return cause instanceof QuickError
        ? cause
        : new QuickError('host', `${label} failed: ${msg}`, call, { cause, msg });
    }

    function emit(value: unknown): void {
      // Two buttons of the bar may share one callback.
      const which = call.api === 'navigator.setRightBtn' ? (value as { which?: unknown }).which : undefined;
      if ((which ?? params?.which) === params?.which) context.emit(value);
    }

    function hear(reply: unknown): void {
      const isWanted = !wanted.signal.aborted;
      if (!isListener) finish();
      if (!isWanted) return;
      if (isListener)
        queue = queue
          .then(() => resultOf(call, method, reply))
          .then(emit)
          .catch(fail);
      else resolve(resultOf(call, method, reply));
    }

    async function hearReturned(reply: unknown): Promise<void> {
      if (!answersApart && !isListener) return hear(reply);
      // A receipt in an envelope may be a refusal.
      const receipt = parseIfData(reply);
      if (isPlainObject(receipt)) await method.unwrap?.(receipt);
      if (!answersApart) void queue.then(() => context.end());
    }

    function start(): void {
      if (timeout < Infinity && !isListener) {
        timer = setTimeout(
          () => fail(new QuickError('timeout', `${label} gave no answer in ${timeout} ms`, call)),
          timeout,
        );
      }
      let returned: Promise<unknown>;
      try {
        const options = { signal: wanted.signal, emit: isListener && !answersApart ? hear : undefined };
        returned = Promise.resolve(name && adapter.call(name, args, options));
      } catch (error) {
        return fail(asHostError(error));
      }
      const checked = returned.catch((error: unknown) => Promise.reject(asHostError(error)));
      if (silent) checked.catch(report);
      else checked.then(hearReturned).catch(fail);

      if (isListener) resolve(undefined);
      if (silent && isListener) context.end();
      else if (silent) hear(undefined);
    }

    const party: Party = {
      send: start,
      hear,
      giveUp: () =>
        fail(new QuickError('timeout', `${label} waits for ${method.callback} to answer an aborted call`, call)),
    };
    const stopHearing = on(call.signal, 'abort', () => finish(!!callback && !!party.isSent && !!name && !isListener));
    if (call.signal.aborted) finish();
    else if (callback) callback.join(party, isListener);
    else start();
  });
}
