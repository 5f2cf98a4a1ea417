// Android's JsBridge holds all that the app sends, replies too, until the page calls `init`. So we must call it, and
// may do so before the page does. It then drops each message that has no handler yet. This file keeps those.
import { parseIfData } from '../../shared/json-text.js';
import { realWindow } from '../../shared/real-window.js';

export type PageHandler = (data: unknown, respond?: (reply: unknown) => void) => void;

/** What both libraries put on the window. The optional members are JsBridge's. */
export interface Library {
  callHandler(handler: string, data: unknown, onReply: (reply?: unknown) => void): void;
  registerHandler(name: string, handler: PageHandler): void;
  /** Takes the handler of messages that name none. It throws the second time. */
  init?(defaultHandler: unknown): void;
  _messageHandler?: unknown;
  _handleMessageFromNative?(text: string): void;
}

/** What is known of the page's use of one JsBridge. */
interface PageUse {
  /** The library's own `registerHandler`. */
  readonly register: Library['registerHandler'];
  /** The names that the page has a handler for. */
  readonly handled: Set<string>;
  /** The messages that found no handler of the page's. */
  missed: { name: string; deliver(): void }[];
}

/** Stands for the name of the handler that `init` takes. */
const DEFAULT_HANDLER = '';
/** A page may never call `init`, nor want these messages, so only the latest are kept. */
const MOST_MISSED = 1000;

const uses = /* @__PURE__ */ new WeakMap<Library, PageUse>();

const awaitsInit = (library: Library): boolean => !!library.init && !library._messageHandler;

function deliverMissed(use: PageUse): void {
  const due = use.missed.filter(({ name }) => use.handled.has(name));
  use.missed = use.missed.filter(({ name }) => !use.handled.has(name));
  for (const { deliver } of due) deliver();
}

/** A page registers several handlers in one go. Waiting for all of them keeps the messages in the app's order. */
function onNewHandler(use: PageUse, name: string): void {
  use.handled.add(name);
  void Promise.resolve().then(() => deliverMissed(use));
}

/** Starts to note which handlers the page registers, which the library does not tell. */
export function notePageHandlers(library: Library): void {
  if (!awaitsInit(library) || uses.has(library)) return;
  const use: PageUse = { register: library.registerHandler.bind(library), handled: new Set(), missed: [] };
  uses.set(library, use);
  library.registerHandler = (name, handler) => {
    use.register(name, handler);
    onNewHandler(use, name);
  };
}

/**
 * Calls `init`, and returns the messages that it would have handed out. They lie in a private list, and show only
 * when `init` gives each to `JSON.parse` from a timer. So for the length of this call, those two are ours.
 */
function initAndTakeMessages(library: Library): string[] {
  const page = realWindow<{ setTimeout: unknown }>();
  const { setTimeout } = page;
  const { parse } = JSON;
  const texts: string[] = [];
  try {
    page.setTimeout = (run: () => void) => run();
    JSON.parse = (text: string) => {
      texts.push(text);
      // The library drops a reply to a call that it does not know.
      return { responseId: 'taken' };
    };
    library.init!(() => {});
  } finally {
    page.setTimeout = setTimeout;
    JSON.parse = parse;
  }
  return texts;
}

/** Makes JsBridge hand out replies, unless the page has done so. The iOS library needs nothing. */
export function start(library: Library): void {
  if (!awaitsInit(library)) return;
  notePageHandlers(library);
  const use = uses.get(library)!;
  const handOut = library._handleMessageFromNative?.bind(library);
  const early = initAndTakeMessages(library);

  // The page's own `init` may be yet to come, and must not throw.
  library.init = (defaultHandler) => {
    library._messageHandler = defaultHandler;
    onNewHandler(use, DEFAULT_HANDLER);
  };

  function receive(text: string): void {
    const { responseId, handlerName } = Object(parseIfData(text)) as { responseId?: string; handlerName?: string };
    const name = handlerName || DEFAULT_HANDLER;
    const deliver = (): void => handOut?.(text);
    function keepIfMissed(): void {
      if (use.handled.has(name)) return;
      use.missed.push({ name, deliver });
      if (use.missed.length > MOST_MISSED) use.missed.shift();
    }
    // After the page's `init`, a message with no handler is lost without us too. The library looks for the handler
    // from a timer, so this does as well.
    if (!responseId && !use.handled.has(DEFAULT_HANDLER)) setTimeout(keepIfMissed);
    deliver();
  }
  library._handleMessageFromNative = receive;
  early.forEach(receive);
}

/** Registers a handler of ours. It gets no missed message, which a call could take for its answer. */
export function registerOwnHandler(library: Library, name: string, handler: PageHandler): void {
  const use = uses.get(library);
  if (use) use.register(name, handler);
  else library.registerHandler(name, handler);
}
