// The requests of one instance: it sends them, and hands each reply to the request of its id.
import { QuickError, type Params, type Quick, type RunContext } from '../../src/core/index.js';
import { factsOf } from './apis/index.js';
import { createInbox, type Handlers } from './inbox.js';
import { Request, type SendOptions } from './request.js';
import { slotOf, Touches } from './slots.js';
import { findSystem, joinWebView, nextId, post, type System, type WebView } from './transport.js';
import { encodeRequest, failureOf, toFields, type Reply } from './wire.js';

export interface Connection {
  /** The container that the page can reach just now. */
  system(): System | undefined;
  /** Sends a request for the call that `context` runs. It rejects, and never throws. */
  send<Result>(context: RunContext, params: object, options?: SendOptions<Result>): Promise<Result>;
  /** Keeps requests back until the newest handshake has ended, as Android would refuse them. */
  holdRequests(handshake: Promise<unknown>): Promise<unknown>;
  close(): void;
}

export function createConnection(quick: Quick, report: (error: unknown) => void, handlers?: Handlers): Connection {
  /** By id, what takes the replies. */
  const awaitingReply = new Map<string, (reply: Reply) => void>();
  /** By API, its newest `noReply` request. Nothing says when one has succeeded, so keeping all would leak. */
  const mayFailLate = new Map<string, { id: string; onFailure(error: QuickError): void }>();
  /** What starts each request that waits for the handshake. */
  const held = new Set<() => void>();
  const touches = new Touches();
  const receive = createInbox(takeReply, report, handlers);
  let handshake: Promise<unknown> | undefined;
  let webView: WebView | undefined;

  const system = (): System | undefined => findSystem(quick.os);

  /** Done for each request, as another script may have replaced `JSBridge`. */
  function listen(): WebView {
    webView = joinWebView();
    webView.receivers.add(receive);
    return webView;
  }

  function takeReply(id: string, reply: Reply): void {
    awaitingReply.get(id)?.(reply);
    if (reply.code !== 0) return;
    for (const [api, request] of mayFailLate) {
      if (request.id !== id) continue;
      mayFailLate.delete(api);
      request.onFailure(failureOf(reply, { api, os: 'quick' }));
    }
  }

  function sendRequest(context: RunContext, params: Params, options: SendOptions): Promise<unknown> {
    const { call } = context;
    const { moduleName, namespace, isLongCb, isEvent } = context.api;
    const { method = namespace, toData = toFields } = options;
    const target = system();
    if (call.signal.aborted) throw call.signal.reason;
    if (!target) throw new QuickError('unsupported', 'this page has no container', call);

    const shared = listen();
    const id = String(nextId(shared));
    const data = isLongCb && isEvent && !Array.isArray(params) ? { ...params, port: Number(id) } : params;
    const text = encodeRequest({ system: target, module: moduleName, method, id, data, toData }, call);
    const facts = factsOf(moduleName, method) ?? {};
    const slot = slotOf(facts, params);
    let sentAt: number;

    const request = new Request(context, params, options, () => {
      held.delete(start);
      awaitingReply.delete(id);
      shared.holders.delete(giveUpSlot);
      touches.listeners.delete(endIfClosed);
    });

    function giveUpSlot(taken: unknown): void {
      if (taken === slot) endIfClosed();
    }

    /** Ends a request that lost its slot. If its view may still be open under the later one, that waits for a touch. */
    function endIfClosed(): void {
      const mayStillBeOpen = facts.stacksOn?.includes(target!) && !touches.cameBackSince(sentAt);
      if (mayStillBeOpen) touches.listeners.add(endIfClosed);
      else request.end();
    }

    function take(reply: Reply): void {
      // A listener with a slot is a button of the bar or a back key, whose touch the page does not see.
      if (isLongCb && slot) touches.note();
      request.take(reply);
    }

    function start(): void {
      const earlierHolders = [...shared.holders];
      held.delete(start);
      sentAt = Date.now();
      if (options.noReply) {
        mayFailLate.set(call.api, { id, onFailure: options.onLateFailure ?? report });
      } else {
        awaitingReply.set(id, take);
        if (slot) shared.holders.add(giveUpSlot);
        touches.listen();
      }
      try {
        post(target!, text);
        request.sent();
      } catch (cause) {
        request.end(new QuickError('host', String(cause), call, { cause }));
      }
      for (const tell of earlierHolders) tell(slot);
    }

    if (handshake && !facts.isHandshake) held.add(start);
    else start();
    return request.promise;
  }

  if (quick.os.quick || handlers) listen();
  return {
    system,
    send<Result>(context: RunContext, params: object, options: SendOptions<Result> = {}) {
      try {
        return sendRequest(context, params as Params, options) as Promise<Result>;
      } catch (error) {
        return Promise.reject(error);
      }
    },
    holdRequests(attempt) {
      handshake = attempt;
      return attempt.finally(() => {
        if (handshake !== attempt) return;
        handshake = undefined;
        for (const start of held) start();
      });
    },
    close() {
      webView?.receivers.delete(receive);
      touches.stop();
    },
  };
}
