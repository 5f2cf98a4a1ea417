// What comes from the container: replies, error reports and messages of its own.
import { QuickError } from '../../src/core/index.js';
import { idIn, type Reply } from './wire.js';

export type Handlers = Readonly<Record<string, (data: never) => unknown>>;

/** Returns a `_handleMessageFromNative`. It takes Android's objects and iOS's text, and never throws. */
export function createInbox(
  takeReply: (id: string | undefined, reply: Reply) => void,
  report: (error: unknown) => void,
  handlers: Handlers = {},
): (message: unknown) => void {
  return (message) => {
    try {
      const { responseId, responseData, handlerName, data } =
        typeof message === 'string' ? JSON.parse(message) : message;
      // quickhybrid pages keep their own long-lived callbacks among the handlers, by id.
      const name = responseId || handlerName;
      if (!/string|number/.test(typeof name)) throw Error('no responseId or handlerName');
      const handler = !(name in {}) && handlers[name];
      if (handler)
        Promise.resolve((responseId ? responseData : data) as never)
          .then(handler)
          .catch(report);

      if (responseId) {
        takeReply(String(name), Object(responseData));
      } else if (name === 'handleError') {
        const { errorDescription: msg, errorUrl } = Object(data);
        const details = { code: 0, msg, result: data };
        takeReply(idIn(errorUrl), details);
        if (!handler) report(new QuickError('host', JSON.stringify(data), {}, { ...details, code: 3000 }));
      }
    } catch (cause) {
      const reason = `unreadable message from the container: ${(cause as Error | undefined)?.message}`;
      report(new QuickError('host', reason, {}, { code: 3001, cause }));
    }
  };
}
