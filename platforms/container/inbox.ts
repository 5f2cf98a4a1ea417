// What comes from the container: replies, error reports and messages of its own.
import { QuickError } from '../../src/core/index.js';
import { idIn, type Reply } from './wire.js';

export type Handlers = Readonly<Record<string, (data: never) => unknown>>;

interface Message {
  responseId?: unknown;
  responseData?: unknown;
  handlerName?: unknown;
  data?: unknown;
}

function nameOf(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') throw Error('no responseId or handlerName');
  return String(value);
}

/** Returns a `_handleMessageFromNative`. It takes Android's objects and iOS's text, and never throws. */
export function createInbox(
  takeReply: (id: string, reply: Reply) => void,
  report: (error: unknown) => void,
  handlers: Handlers | undefined,
): (message: unknown) => void {
  /** Returns whether there is a handler of that name. A name such as `constructor` finds none. */
  function callHandler(name: string, data: unknown): boolean {
    const handler = name in Object.prototype ? undefined : handlers?.[name];
    if (!handler) return false;
    Promise.resolve(data as never)
      .then(handler)
      .catch(report);
    return true;
  }

  /** A report may quote a request that the container could not read, and so will never answer. */
  function takeErrorReport(data: unknown, isHandled: boolean): void {
    const { errorDescription: msg, errorUrl } = Object(data);
    const id = idIn(errorUrl);
    if (id) takeReply(id, { code: 0, msg, result: data });
    if (!isHandled) report(new QuickError('host', JSON.stringify(data), {}, { code: 3000, msg, result: data }));
  }

  function take({ responseId, responseData, handlerName, data }: Message): void {
    if (responseId) {
      const id = nameOf(responseId);
      // quickhybrid pages keep their own long-lived callbacks among the handlers, by id.
      callHandler(id, responseData);
      takeReply(id, Object(responseData));
    } else {
      const isHandled = callHandler(nameOf(handlerName), data);
      if (handlerName === 'handleError') takeErrorReport(data, isHandled);
    }
  }

  return (message) => {
    try {
      take(typeof message === 'string' ? JSON.parse(message) : message);
    } catch (cause) {
      const reason = `unreadable message from the container: ${(cause as Error | undefined)?.message}`;
      report(new QuickError('host', reason, {}, { code: 3001, cause }));
    }
  };
}
