// A stand-in for a team's own app: its handlers, behind any one of the usual bridges. It works in a page and in Node.
import { Globals } from '../globals.js';
import { bridgeOf, type BridgeKind } from './bridges.js';
import { fromText } from './text.js';
import type { AppMessage, Caller, Handler, NativeHalf, SimulatedApp } from './types.js';

export interface AppOptions {
  /** Default `flutter`, where any handler can be slow or fail. */
  bridge?: BridgeKind;
  /** Chooses the native half of `dsbridge` and `wvjb`. Default `android`. */
  os?: 'android' | 'ios';
  handlers?: Record<string, Handler>;
  /** `false` keeps the bridge back until `attach()`. */
  attached?: boolean;
  /** How long, in ms, an answer of that handler or callback takes, unless it is returned at once. Default 0. */
  delayOf?(name: string): number;
  onMessage?(message: AppMessage): void;
  /** Carries each reply that is not returned at once. Text that arrives broken is dropped, as a broken script is. */
  intercept?(text: string, deliver: (text: string) => void): void;
}

type Members = Record<string, unknown> | undefined;

/** The page's function of that name, which may have dots. */
export function globalFunction(name: string): ((...args: unknown[]) => unknown) | undefined {
  const path = name.split('.');
  const key = path.pop()!;
  const holder = path.reduce((parent, step) => parent?.[step] as Members, globalThis as Members);
  const target = holder?.[key];
  return typeof target === 'function' ? target.bind(holder) : undefined;
}

/** Makes this page look like one inside a team's app. */
export function simulateApp(options: AppOptions = {}): SimulatedApp {
  const { bridge = 'flutter', os = 'android', attached = true, delayOf, onMessage, intercept } = options;
  const globals = new Globals();
  const onNewHandler: ((name: string) => void)[] = [];
  const timers = new Set<ReturnType<typeof setTimeout>>();
  /** By handler, the latest call that can take another reply. */
  const openCalls = new Map<string, Caller>();
  let isRestored = false;

  function log(direction: AppMessage['direction'], method: string, data: unknown): void {
    onMessage?.({ direction, method, data });
  }

  function handle(name: string, args: unknown[], progress: (reply: unknown) => void = () => {}): unknown {
    log('call', name, args.length > 1 ? args : args[0]);
    const handler = app.handlers[name];
    if (!handler) throw new Error(`the app has no handler ${name}`);
    return handler(args[0] as never, app, progress);
  }

  /** Takes a reply to the page as JSON text, after the delay. */
  function carry(responseId: string, reply: unknown, receive: (reply: unknown) => void): void {
    function deliver(text: string): void {
      const arrived = fromText(text) as Members;
      if (!isRestored && arrived?.responseId === responseId) receive(arrived.reply);
    }
    function send(): void {
      const text = JSON.stringify({ responseId, reply });
      if (intercept) intercept(text, deliver);
      else deliver(text);
    }
    if (isRestored) return;
    const ms = delayOf?.(responseId);
    if (!ms) return void Promise.resolve().then(send);
    const timer = setTimeout(() => {
      timers.delete(timer);
      send();
    }, ms);
    timers.add(timer);
  }

  const app: SimulatedApp = {
    handlers: { ...options.handlers },
    answer(name, handler) {
      app.handlers[name] = handler;
      for (const add of onNewHandler) add(name);
    },
    evaluate(callback, ...args) {
      const run = globalFunction(callback);
      if (run) return run(...args);
      log('error', callback, `${callback} is not defined`);
    },
    fire(callback, data) {
      log('event', callback, data);
      carry(callback, data, (arrived) => app.evaluate(callback, arrived));
      return !!globalFunction(callback);
    },
    emit(name, reply) {
      const progress = openCalls.get(name)?.progress;
      if (!progress) return false;
      log('event', name, reply);
      carry(name, reply, progress);
      return true;
    },
    attach() {
      isRestored = false;
      bridgeOf(bridge, os)(native);
    },
    restore() {
      isRestored = true;
      openCalls.clear();
      timers.forEach((timer) => clearTimeout(timer));
      globals.restore();
    },
  };

  const native: NativeHalf = {
    app,
    runNow(name, args) {
      const reply = handle(name, args);
      const logged = (value: unknown): unknown => {
        log('reply', name, value);
        return value;
      };
      return reply instanceof Promise ? reply.then(logged) : logged(reply);
    },
    run(name, args, caller) {
      function answer(reply: unknown, receive: (reply: unknown) => void): void {
        log('reply', name, reply);
        carry(name, reply, receive);
      }
      const progress = (reply: unknown): void => answer(reply, (arrived) => caller.progress?.(arrived));
      openCalls.set(name, caller);
      new Promise((resolve) => resolve(handle(name, args, progress))).then(
        (reply) => {
          if (caller.endsWithReply && openCalls.get(name) === caller) openCalls.delete(name);
          answer(reply, caller.resolve);
        },
        (error?: Error) => answer(error?.message ?? error, (message) => caller.reject?.(new Error(String(message)))),
      );
    },
    define: (holder, key, value) => globals.define(holder, key, { value, enumerable: true, writable: true }),
    byHandler<Member>(make: (name: string) => Member) {
      const members: Record<string, Member> = {};
      const add = (name: string): void => void (members[name] = make(name));
      Object.keys(app.handlers).forEach(add);
      onNewHandler.push(add);
      return members;
    },
    onRestore: (undo) => globals.onRestore(undo),
  };

  if (attached) app.attach();
  return app;
}
