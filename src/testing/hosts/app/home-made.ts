// The conventions that teams' own bridges follow. Each takes the messages that its sample in the manual sends.
import { answerPrompts } from './prompts.js';
import { asText, fromText } from './text.js';
import type { Bridge, Caller, NativeHalf } from './types.js';

type Id = number | string | null;

/** A handler's progress values are further replies to the same call. */
const callerOf = (reply: (data: unknown) => void, fail?: (why: string) => void): Caller => ({
  resolve: reply,
  progress: reply,
  reject: ({ message }) => fail?.(message),
});

/** Answers through `rpc.done(id, data)` or `rpc.failed(id, why)`. */
const throughRpc = ({ app }: NativeHalf, id: Id): Caller =>
  callerOf(
    (data) => app.evaluate('rpc.done', id, data),
    (why) => app.evaluate('rpc.failed', id, why),
  );

/** One entry point, `Shell.postMessage(text)`, which takes the JSON text of `{ action, data, id }`. */
function defineShell(native: NativeHalf, callerFor: (id: Id) => Caller): void {
  function postMessage(text: string): void {
    const { action, data, id } = JSON.parse(text) as { action: string; data: unknown; id: Id };
    native.run(action, [data], callerFor(id));
  }
  native.define(globalThis, 'Shell', { postMessage });
}

/** A bridge that puts nothing on the window shows only in the user agent. */
function markUserAgent({ define }: NativeHalf): void {
  if (typeof navigator === 'object') define(navigator, 'userAgent', `${navigator.userAgent} ShopApp/4.2`);
}

export const replyById: Bridge = (native) => defineShell(native, (id) => throughRpc(native, id));

/** Answers by the event `shellreply` on the window, so it needs a page. */
export const replyByEvent: Bridge = (native) => {
  const dispatch = (detail: object): unknown => dispatchEvent(new CustomEvent('shellreply', { detail }));
  defineShell(native, (id) =>
    callerOf(
      (reply) => dispatch({ id, reply }),
      (error) => dispatch({ id, error }),
    ),
  );
};

/** `Native.scan(text, callback)`, which answers through the global function that its last argument names. */
export const namedCallback: Bridge = (native) => {
  const object = native.byHandler((name) => (text: string, callback: string) => {
    const reply = (data: unknown): unknown => native.app.evaluate(callback, asText(data));
    native.run(name, [fromText(text)], callerOf(reply));
  });
  native.define(globalThis, 'Native', object);
};

/** A channel of `webview_flutter`. It carries only text, and the app answers through `onShellReply(text)`. */
export const flutterChannel: Bridge = (native) => {
  const send = (message: object): unknown => native.app.evaluate('onShellReply', JSON.stringify(message));
  defineShell(native, (id) =>
    callerOf(
      (reply) => send({ id, reply }),
      (error) => send({ id, error }),
    ),
  );
};

/** Takes each frame whose address is `shop://call/<handler>?id=…&data=…`, so it needs a page. */
export const urlScheme: Bridge = (native) => {
  function take(node: Node): void {
    const address = node instanceof HTMLIFrameElement ? node.src : '';
    if (!address.startsWith('shop://call/')) return;
    const { pathname, searchParams } = new URL(address.slice('shop://call'.length), 'file:///');
    const caller = throughRpc(native, searchParams.get('id'));
    native.run(decodeURIComponent(pathname.slice(1)), [fromText(searchParams.get('data'))], caller);
  }
  const observer = new MutationObserver((changes) => changes.forEach(({ addedNodes }) => addedNodes.forEach(take)));
  observer.observe(document, { childList: true, subtree: true });
  native.onRestore(() => observer.disconnect());
  markUserAgent(native);
};

/** `prompt('shop:<handler>', text)`, which returns the reply as text, or `null` if the handler fails. */
export const promptBridge: Bridge = (native) => {
  answerPrompts(native, 'shop:', (name, text) => {
    try {
      return String(asText(native.runNow(name, [fromText(text)]) ?? ''));
    } catch {
      return null;
    }
  });
  markUserAgent(native);
};
