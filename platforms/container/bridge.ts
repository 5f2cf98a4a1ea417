import { QuickError, type Params, type Quick, type RunContext } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import { createInbox, type Handlers } from './inbox.js';
import { OPENING_MS, slotOf, stacks } from './slots.js';
import { findSystem, nextId, openLine, post, type Line, type System } from './transport.js';
import { encodeRequest, failureOf, type Reply } from './wire.js';

/** How a request differs from the call that it is made for. */
export interface Plan {
  /** Another method of the same module to send. */
  as?: string;
  /** The container answers only if it fails. */
  silent?: boolean;
  /** Takes such a failure, which comes when the call is over. Default: `quick.error`. */
  late?(error: QuickError): void;
  /** Turns each successful reply into the result. It may throw. */
  shape?(result: unknown, reply: Reply): unknown;
  /** Takes a listener's firings. */
  emit?(value: unknown): void;
  /** Takes each failure that the container replies with. The request ends only if this throws. */
  fail?(error: QuickError): void;
}

export interface Bridge {
  system(): System | undefined;
  /** Resolves with the result; for a listener or a silent command, once it is sent. */
  send(context: RunContext, params: Params, plan?: Plan): Promise<unknown>;
  /** Keeps requests back until the newest handshake has ended. */
  holdCalls(handshake: Promise<unknown>): Promise<unknown>;
  close(): void;
}

/** The requests of one instance, from sending to their last reply. */
export function createBridge(quick: Quick, report: (error: unknown) => void, handlers?: Handlers): Bridge {
  /** By id, what takes the replies. */
  const pending = new Map<unknown, (reply: Reply) => void>();
  /** By API, the id of its last silent request, and what takes its failure. */
  const silentIds = new Map<string, [string, (error: QuickError) => void]>();
  const held = new Set<() => void>();
  let awaited: Promise<unknown> | undefined;
  let line: Line | undefined;
  /** When the user last touched the page or its bar, which no native screen can have covered then. */
  let touchedAt = 0;
  const noteTouch = (): number => (touchedAt = Date.now());
  let stopNoting: (() => void) | undefined;

  function takeReply(id: string | undefined, reply: Reply): void {
    pending.get(id)?.(reply);
    for (const [api, [sent, late]] of silentIds) {
      if (sent === id && reply.code === 0 && silentIds.delete(api)) late(failureOf(reply, { api, os: 'quick' }));
    }
  }

  const receive = createInbox(takeReply, report, handlers);
  const system = (): System | undefined => findSystem(quick.os);

  /** Done for each request, as another script may have replaced `JSBridge`. */
  function listen(): Line {
    (line = openLine()).receivers.add(receive);
    return line;
  }

  const send: Bridge['send'] = (context, params, plan = {}) =>
    new Promise((resolve, reject) => {
      const { call } = context;
      const { signal } = call;
      const { moduleName, namespace, isLongCb, isEvent } = context.api;
      const host = system();
      if (signal.aborted) throw signal.reason;
      if (!host) throw new QuickError('unsupported', 'this page has no container', call);

      const port = nextId(listen());
      const holders = (line!.holders ||= new Set());
      const id = String(port);
      const method = plan.as || namespace;
      const api = `${moduleName}.${method}`;
      const data = isLongCb && isEvent ? { ...params, port } : params;
      const request = encodeRequest(host, moduleName, method, id, data, call);
      const slot = slotOf(api, params);
      // quickhybrid's hook for changing a reply.
      const { dataFilter } = params;
      let sentAt: number;

      function free(): void {
        held.delete(start);
        pending.delete(id);
        holders.delete(giveWay);
      }

      /** With no error, a later request has taken the slot. */
      function end(error?: unknown): void {
        free();
        if (isLongCb) context.end(error);
        else reject(error || new QuickError('cancelled', 'a later call took its place', call));
      }

      function giveWay(taken: unknown): void {
        if (taken === slot && (!stacks(api, host!) || touchedAt > sentAt + OPENING_MS)) end();
      }

      function answer(reply: Reply): void {
        if (!isLongCb) free();
        else if (slot) noteTouch();
        call.meta.reply = reply;
        try {
          if (reply.code === 0) return (plan.fail || end)(failureOf(reply, call));
          if (typeof dataFilter === 'function') reply = dataFilter(reply);
          const result = reply.result ?? {};
          (isLongCb ? plan.emit || context.emit : resolve)(plan.shape ? plan.shape(result, reply) : result);
        } catch (error) {
          end(error);
        }
      }

      function start(): void {
        const earlier = [...holders];
        held.delete(start);
        sentAt = Date.now();
        if (plan.silent) {
          silentIds.set(call.api, [id, plan.late || report]);
        } else {
          pending.set(id, answer);
          if (slot) holders.add(giveWay);
          stopNoting = on(realWindow(), 'pointerdown', noteTouch, { capture: true });
        }
        try {
          post(host!, request);
          if (isLongCb || plan.silent) resolve(isLongCb ? undefined : {});
          if (isLongCb && plan.silent) end();
        } catch (cause) {
          end(new QuickError('host', String(cause), call, { cause }));
        }
        for (const holder of earlier) holder(slot);
      }

      signal.addEventListener('abort', () => {
        free();
        reject(signal.reason);
      });
      // The handshake's own requests may come late, through a stage that awaits.
      if (awaited && !/^(auth\.config|runtime\.getQuickVersion)$/.test(api)) held.add(start);
      else start();
    });

  function holdCalls(handshake: Promise<unknown>): Promise<unknown> {
    awaited = handshake;
    return handshake.finally(() => {
      if (awaited !== handshake) return;
      awaited = undefined;
      for (const start of held) start();
    });
  }

  function close(): void {
    line?.receivers.delete(receive);
    stopNoting?.();
  }

  if (quick.os.quick || handlers) listen();
  return { system, send, holdCalls, close };
}
