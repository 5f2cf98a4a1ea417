// One call to a handler, from its arguments to its end.
import { isPlainObject, QuickError, type Call, type Params, type RunContext } from '../../src/core/index.js';
import { contractOf } from '../shared/contracts.js';
import { parseIfData } from '../shared/json-text.js';
import { on } from '../shared/on.js';
import { asOneValue, type BuiltInAdapter, type CallOptions } from './adapter.js';
import { callbackNamed, type QueuedCall } from './callbacks.js';
import { hint, watchProgress } from './hints.js';
import { argumentsOf, reasonOf, resultOf, type Method } from './values.js';

interface Connection {
  readonly adapter: BuiltInAdapter;
  /** How long, in ms, a call waits behind one that was aborted. */
  readonly timeout: number;
  readonly report: (error: unknown) => void;
}

/** Two buttons of the bar may share one callback. Their API has a `which`, and so has each tap. */
function isForOtherButton({ api, params }: Call, firing: unknown): boolean {
  const hasButtons = 'which' in (contractOf(api)?.defaultParams ?? {});
  return hasButtons && ((firing as Params).which ?? params.which) !== params.which;
}

function asHostError(cause: unknown, label: string, call: Call): QuickError {
  if (cause instanceof QuickError) return cause;
  const msg = reasonOf(cause);
  return new QuickError('host', `${label} failed: ${msg}`, call, { cause, msg });
}

/** Calls a handler. The promise of a listener resolves once it is sent. */
export function send(context: RunContext, method: Method, connection: Connection): Promise<unknown> {
  const { call } = context;
  const { isListener } = call;
  const { adapter, report } = connection;
  const { name, silent, label, timeout = Infinity } = method;

  return new Promise((resolve, reject) => {
    const answer = (...values: unknown[]): void => onReply(asOneValue(values));
    const args = argumentsOf(call, method, answer);
    const callback = method.callback ? callbackNamed(method.callback, adapter, connection.timeout) : undefined;
    /** The answer comes through a function, so what the handler returns only says that it took the call. */
    const returnsReceipt = !!callback || args.includes(answer);
    /** Aborts when the call has ended, in whatever way. */
    const ended = new AbortController();
    const progressWatch = watchProgress(call, label);
    let timer: ReturnType<typeof setTimeout> | undefined;
    /** Keeps a listener's firings, and its end, in order while `unwrap` and `result` are awaited. */
    let firings: Promise<unknown> = Promise.resolve();

    function end(how: 'answered' | 'failed' | 'aborted'): void {
      const keepsTurn = how === 'aborted' && !!queued.isSent && !!name && !isListener;
      // An aborted call keeps its turn until the app answers it, or until this timer says that it never will.
      if (!keepsTurn) clearTimeout(timer);
      removeAbortListener();
      callback?.leave(queued, keepsTurn);
      if (!ended.signal.aborted) progressWatch.onEnd(how === 'answered');
      ended.abort();
    }

    function fail(error: unknown): void {
      const hadEnded = ended.signal.aborted;
      end('failed');
      reject(error);
      if (isListener && !hadEnded) context.end(error);
    }

    function failAfterFirings(error: unknown): void {
      void firings.then(() => fail(error));
    }

    function failAsTimeout(problem: string): void {
      fail(new QuickError('timeout', `${label} ${problem}`, call));
    }

    async function fire(reply: unknown): Promise<void> {
      const firing = await resultOf(call, method, reply);
      if (!isForOtherButton(call, firing)) context.emit(firing);
    }

    function onReply(reply: unknown): void {
      const hadEnded = ended.signal.aborted;
      if (!isListener) end('answered');
      if (hadEnded) return;
      if (isListener) firings = firings.then(() => fire(reply)).catch(fail);
      else resolve(resultOf(call, method, reply));
    }

    async function onReturn(returned: unknown): Promise<void> {
      if (!returnsReceipt && !isListener) {
        if (returned === null) hintAtNull();
        return onReply(returned);
      }
      // A receipt in an envelope may be a refusal.
      const receipt = parseIfData(returned);
      if (isPlainObject(receipt)) await method.unwrap?.(receipt);
      if (!returnsReceipt) void firings.then(() => context.end());
    }

    /** A built-in command takes an empty reply for a success, though the app's other replies have an envelope. */
    function hintAtNull(): void {
      const contract = contractOf(call.api);
      const succeeds = contract && !contract.facts?.answerNeeds && !method.result;
      if (!succeeds || !method.unwrap || !adapter.answersNullIfMissing) return;
      const advice = 'If it returns nothing, mark its row silent. To fail the call, throw from its result';
      hint(call, `${label} answered null, which counts as a success, but a missing one does too. ${advice}`);
    }

    function optionsForAdapter(): CallOptions {
      const { signal } = ended;
      if (returnsReceipt) return { signal };
      if (isListener) return { signal, emit: onReply };
      return { signal, progress: method.firstReply ? onReply : progressWatch.onProgress };
    }

    function start(): void {
      if (timeout < Infinity && !isListener) {
        timer = setTimeout(() => failAsTimeout(`gave no answer in ${timeout} ms`), timeout);
      }
      let returned: unknown;
      try {
        returned = name && adapter.call(name, args, optionsForAdapter());
      } catch (error) {
        return fail(asHostError(error, label, call));
      }
      const outcome = Promise.resolve(returned).catch((error) => Promise.reject(asHostError(error, label, call)));
      if (silent) outcome.catch(report);
      else outcome.then(onReturn).catch(failAfterFirings);

      if (isListener) resolve(undefined);
      if (silent && isListener) context.end();
      else if (silent) onReply(undefined);
    }

    const queued: QueuedCall = {
      send: start,
      hear: onReply,
      giveUp: () => failAsTimeout(`waits for ${method.callback} to answer an aborted call`),
    };
    const removeAbortListener = on(call.signal, 'abort', () => end('aborted'));
    if (call.signal.aborted) end('aborted');
    else if (callback) callback.join(queued, isListener);
    else start();
  });
}
