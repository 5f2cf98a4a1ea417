import { Subject } from 'rxjs';
import { QuickError } from '../../../core/index.js';
import { android } from './android.js';
import { ios } from './ios.js';
import type { Data, Reply, Request, SimulatedContainer, SimulatorOptions, WireMessage } from './types.js';
import { callPage, enterWebView } from './web-view.js';

/**
 * Stands in for the Android or iOS container, at the wire: it takes over `prompt` or `webkit.messageHandlers`
 * and the user agent until `restore`. It answers as the stock container does, with a user who always agrees.
 *
 * @example
 * const native = simulateContainer({ os: 'android', handlers: { 'ui.confirm': () => ({ which: 0 }) } });
 * const quick = createQuick({ platforms: [container()] });
 * await quick.ui.confirm('Sure?'); // { which: 0 }
 * native.restore();
 */
export function simulateContainer(options: SimulatorOptions): SimulatedContainer {
  const { os, handlers = {}, intercept = (text, deliver) => deliver(text) } = options ?? ({} as typeof options);
  if (os !== 'android' && os !== 'ios') {
    throw new QuickError('invalid-definition', `simulateContainer needs an os, android or ios; received ${String(os)}`);
  }
  const system = os === 'ios' ? ios() : android();
  const messages = new Subject<WireMessage>();
  /** The newest request of each slot. */
  const newest = new Map<string, Request>();
  /** Stock dialogs and screens that are still open, oldest first. Each has a callback of its own. */
  const open = new Set<Request>();
  /** The demo module `pay` is there only once `config` has listed it. */
  const modules = new Set(Object.keys(system.methods).map(moduleOf));
  modules.delete('pay');
  let isConfigured = false;
  let isRunning = true;

  const sharedSlot = (api: string): string | undefined => system.sharedSlots.find((slot) => slot.includes(api))?.[0];
  const slotOf = (api: string, { which }: Data): string =>
    sharedSlot(api) ?? (api === 'navigator.setRightBtn' && Number(which) ? `${api} 1` : api);

  function send(message: object, api?: string): void {
    intercept(JSON.stringify(message), (text) => {
      // Never inside the page's own call.
      void Promise.resolve().then(() => {
        if (!isRunning) return;
        messages.next({ from: 'container', text, api });
        let argument: unknown;
        try {
          argument = system.argument(text);
        } catch {
          return; // A script with a syntax error calls nothing.
        }
        callPage(argument);
      });
    });
  }

  function reply(request: Request, responseData: Reply | undefined): void {
    if (responseData && request.id) send({ responseId: request.id, responseData }, nameOf(request));
  }

  const notify = (handlerName: string, data?: unknown): void => send({ handlerName, data });

  async function run(request: Request, data: Data): Promise<Reply | undefined> {
    const api = nameOf(request);
    const slot = slotOf(api, data);
    const stock = system.methods[api];
    const isUntappable = api === 'navigator.setTitle' ? Number(data.clickable) !== 1 : Number(data.isShow) === 0;
    if (stock?.tap && isUntappable) newest.delete(slot);
    else newest.set(slot, request);
    if (stock && handlers[api] && !stock.tap && !sharedSlot(api)) open.add(request);

    const result = await handlers[api]?.(data);
    if (result === null || (sharedSlot(api) && newest.get(slot) !== request)) return undefined;
    if (api === 'auth.config' && [data.jsApiList].flat().includes('pay')) modules.add('pay');
    return result === undefined && stock ? stock(data) : system.succeed(result);
  }

  /** Returns the value of Android's `prompt`. */
  function receive(text: string): string | null {
    const request = system.read(text);
    if (typeof request !== 'object') {
      messages.next({ from: 'page', text });
      if (request) notify('handleError', { errorCode: '3000', errorUrl: text, errorDescription: request });
      return request ?? null;
    }
    const api = nameOf(request);
    messages.next({ from: 'page', text, api, data: request.data });
    const refusal = system.refuse(request, {
      module: modules.has(request.module) || Object.keys(handlers).some((name) => moduleOf(name) === request.module),
      method: !!(handlers[api] ?? system.methods[api]),
      config: isConfigured,
    });
    if (refusal) {
      reply(request, system.fail(refusal));
      // If the module or the method is empty, unregistered or not found, Android's `prompt` returns the refusal too.
      return /(为空|未注册|未找到)$/.test(refusal) ? refusal : null;
    }
    void run(request, request.data!)
      .catch((error: unknown) => system.fail(error instanceof Error ? error.message : String(error)))
      .then((answer) => {
        if (answer) open.delete(request);
        isConfigured ||= api === 'auth.config';
        reply(request, answer);
      });
    return null;
  }

  const leave = enterWebView(os, system.userAgent, receive);
  return {
    userAgent: system.userAgent,
    messages$: messages.asObservable(),
    notify,
    fire(api, result) {
      const topmost = [...open].reverse().find((request) => nameOf(request) === api);
      const request = topmost ?? newest.get(slotOf(api, Object(result)));
      if (!request)
        throw new QuickError('invalid-params', 'the page has not registered it, so it cannot fire', { api });
      open.delete(request);
      const stock = system.methods[nameOf(request)];
      // iOS tells no more of a tap than that it happened, whichever button it was.
      const isStock = stock && (result === undefined || api === 'navigator.setRightBtn');
      reply(request, isStock ? (stock.tap ?? stock)(request.data!) : system.succeed(result));
    },
    restore() {
      isRunning = false;
      leave();
      messages.complete();
    },
  };
}

const moduleOf = (api: string): string => api.split('.')[0]!;

const nameOf = ({ module, method }: Request): string => `${module}.${method}`;
