import { checkOptions, checkValue, rule, type Rules } from '../../../src/core/helpers/index.js';
import { QuickError } from '../../../src/core/index.js';
import { parseIfData } from '../../shared/json-text.js';
import { on } from '../../shared/on.js';
import { isNothing, type BridgeAdapter } from '../adapter.js';
import { createRetirer, placeOf, type Place } from '../global-functions.js';
import { GLOBAL_NAME } from '../options.js';
import { asReply, sharedMessages, takeRepliesAt, type ReadReply, type Reply } from './message-ids.js';

export interface MessageBridgeOptions extends Pick<BridgeAdapter, 'isPresent' | 'has'> {
  /** Names the bridge in error messages. */
  name?: string;
  /** Gives a call to the app. If it throws or rejects, the call fails as `host`. */
  send(message: { handler: string; args: readonly unknown[]; id: number }): unknown;
  /**
   * By the name of each global function that the app calls: how to read its arguments. A name that holds `{id}` is
   * made afresh for each call, and its replies need no `id`.
   */
  replies?: Readonly<Record<string, ReadReply>>;
  /** In place of `replies`, for an app that answers by an event. It is called once, before the first `send`. */
  listen?(hear: (reply: Reply | undefined) => void): unknown;
}

const OPTIONS: Rules<MessageBridgeOptions> = {
  name: rule.text,
  isPresent: rule.required(rule.function),
  has: rule.function,
  send: rule.required(rule.function),
  replies: rule.object,
  listen: rule.function,
};

const ID = '{id}';

function readReplies(options: MessageBridgeOptions): Map<string, ReadReply> {
  const api = 'messageBridge';
  checkOptions(api, options, OPTIONS);
  const replies = Object.entries(options.replies ?? {});
  if (!replies.length && !options.listen) {
    throw new QuickError('invalid-definition', 'give replies or listen, or no reply can reach a call', { api });
  }
  for (const [name, read] of replies) {
    checkValue(api, 'a key of replies', name, GLOBAL_NAME);
    checkValue(api, `replies["${name}"]`, read, rule.required(rule.function));
  }
  return new Map(replies);
}

/** An app may call its function for failures with no reason, so an `error` key alone is a failure too. */
const isFailure = (reply: Reply): boolean => ('reply' in reply ? !!reply.error : 'error' in reply);

/** An app's message that is passed on unread, such as `{ id, code: 1 }`, may be a refusal, and must not succeed. */
function asFailureIfUnread(reply: Reply): Reply {
  const keys = Object.keys(reply).filter((key) => key !== 'id');
  if (!keys.length || 'reply' in reply || 'error' in reply) return reply;
  return { error: `messageBridge takes { id, reply } or { id, error }, and got the keys ${keys.join(', ')}` };
}

/**
 * A home-made bridge that matches each reply to its call by an id.
 *
 * @example
 * messageBridge({
 *   isPresent: () => 'Shell' in window,
 *   send: ({ handler, args, id }) => Shell.postMessage(JSON.stringify({ action: handler, data: args[0], id })),
 *   replies: { 'rpc.done': (id, reply) => ({ id, reply }), 'rpc.failed': (id, error) => ({ id, error }) },
 * });
 */
export function messageBridge(options: MessageBridgeOptions): BridgeAdapter {
  const replies = readReplies(options);
  const retire = createRetirer();
  /** Two adapters may hear the same event, and a listener must fire only once for it. So each takes its own ids. */
  const ownIds = new Set<string>();
  let isListening = false;

  function hear(message: Reply | undefined): void {
    const reply = asReply(message);
    const id = String(reply?.id);
    if (ownIds.has(id)) sharedMessages().receivers.get(id)?.receive(reply!);
  }

  /** Opens each way by which a reply to `id` may come. Returns the functions that are there for this call alone. */
  function expectReplies(id: string): Place[] {
    if (!isListening) options.listen?.(hear);
    isListening = true;

    const ownFunctions: Place[] = [];
    for (const [name, read] of replies) {
      if (!name.includes(ID)) {
        takeRepliesAt(name, read);
        continue;
      }
      const place = placeOf(name.replace(ID, id));
      place.holder[place.key] = (...args: never[]): void => {
        const reply = asReply(read(...args));
        if (reply) hear({ ...reply, id });
      };
      ownFunctions.push(place);
    }
    return ownFunctions;
  }

  return {
    name: options.name ?? 'message bridge',
    isPresent: () => !!options.isPresent(),
    has: options.has?.bind(options),

    call(handler, args, { signal, emit }) {
      const messages = sharedMessages();
      const id = messages.nextId++;
      const key = String(id);
      const ownFunctions = expectReplies(key);

      function free(mayStillBeAnswered: boolean): void {
        if (!ownIds.delete(key)) return;
        messages.receivers.delete(key);
        for (const place of ownFunctions) {
          if (mayStillBeAnswered) retire(place);
          else Reflect.deleteProperty(place.holder, place.key);
        }
      }

      return new Promise((resolve, reject) => {
        function receive(given: Reply): void {
          const reply = asFailureIfUnread(given);
          if (emit && !isFailure(reply)) return emit(reply.reply);
          free(false);
          if (!isFailure(reply)) resolve(reply.reply);
          else reject(isNothing(reply.error) ? 'the app gave no reason' : parseIfData(reply.error));
        }

        ownIds.add(key);
        messages.receivers.set(key, { readers: replies, receive });
        on(signal, 'abort', () => free(true));
        Promise.resolve(options.send({ handler, args, id })).catch(reject);
      });
    },
  };
}
