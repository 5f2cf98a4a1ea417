// A stand-in for a team's own app: its handlers, behind any one of the usual bridges. It works in a page and in Node.

const ok = (data) => ({ code: 0, data });

/** Answers through a global function, as an app does once the user has acted. */
const later = (callback, data) => (_params, app) => app.fire(callback, JSON.stringify(ok(data)));

/** A user who agrees to everything. The names and the envelope are the team's, and not the catalogue's. */
const HANDLERS = {
  showToast() {},
  showDialog: ({ buttons }) => ok({ index: buttons.length - 1 }),
  setTitle() {},
  setRightButton() {},
  interceptBack() {},
  openPage: () => ok(),
  closePage() {},
  copyText: () => ok(),
  getDeviceId: () => ok('simulated-device'),
  getVersion: () => ok('4.2.0'),
  getToken: () => ok({ token: 'simulated-token' }),
  scan: later('onScan', 'https://example.com/scanned'),
};

/**
 * What the team's page gives to `bridge()` for this app.
 *
 * @param {typeof import('quick-dispatch/platforms/bridge')} adapters
 * @param {typeof import('quick-dispatch').QuickError} QuickError
 */
export function appOptions(adapters, QuickError) {
  const { dsBridge, webViewJavascriptBridge, flutterInAppWebView, webkitHandlers, androidInterface } = adapters;
  const dialog = (title, message, buttons) => [{ title, message, buttons }];
  return {
    via: [dsBridge(), webViewJavascriptBridge(), flutterInAppWebView(), webkitHandlers(), androidInterface('Native')],
    unwrap({ code, data, msg }) {
      if (code !== 0) throw new QuickError('host', msg, {}, { code, msg });
      return data;
    },
    methods: {
      'ui.toast': { name: 'showToast', silent: true },
      'ui.alert': {
        name: 'showDialog',
        args: ({ title, message, buttonName = 'OK' }) => dialog(title, message, [buttonName]),
        result: () => ({ which: 0 }),
      },
      'ui.confirm': {
        name: 'showDialog',
        args: ({ title, message, buttonLabels = ['Cancel', 'OK'] }) => dialog(title, message, buttonLabels),
        result: ({ index }) => ({ which: index }),
      },
      'navigator.setTitle': { name: 'setTitle', silent: true },
      'navigator.setRightBtn': { name: 'setRightButton', callback: 'onRightButton' },
      'navigator.hookSysBack': { name: 'interceptBack', callback: 'onBack' },
      'page.open': 'openPage',
      'page.close': { name: 'closePage', silent: true },
      'runtime.clipboard': 'copyText',
      'device.getDeviceId': { name: 'getDeviceId', result: (deviceId) => ({ deviceId }) },
      'runtime.getAppVersion': { name: 'getVersion', result: (version) => ({ version }) },
      'auth.getToken': { name: 'getToken', result: ({ token }) => ({ access_token: token }) },
      'util.scan': { name: 'scan', callback: 'onScan', result: (text) => ({ resultData: text }) },
    },
  };
}

/** What a tap sends for each listener. */
const TAPS = {
  'navigator.setRightBtn': ['onRightButton', ok({ which: 0 })],
  'navigator.hookSysBack': ['onBack', ok()],
};

const copy = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));
const asText = (value) => (typeof value === 'object' ? JSON.stringify(value) : value);

function fromText(text) {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** The native half of DSBridge. A handler that is an `async function` is an asynchronous one. */
function dsBridgeCall(app, isIos) {
  const isAsync = (name) => app.handlers[name].constructor.name === 'AsyncFunction';
  const failed = JSON.stringify(isIos ? { code: -1, data: '' } : { code: -1 });
  const done = (data) => JSON.stringify({ code: 0, data: isIos ? (data ?? '') : (data ?? undefined) });
  return (name, request) => {
    const { data, _dscbstub: stub } = JSON.parse(request);
    if (name === '_dsb.hasNativeMethod') {
      return done(!!app.handlers[data.name] && data.type !== (isAsync(data.name) ? 'syn' : 'asyn'));
    }
    if (!app.handlers[name] || (isIos && isAsync(name) !== !!stub)) return failed;
    if (!isAsync(name)) {
      try {
        return done(app.runNow(name, [data]));
      } catch {
        return failed;
      }
    }
    const reply = (isLast) => (value) => {
      if (stub) app.evaluate(stub, JSON.parse(done(value)).data);
      if (isLast) delete globalThis[stub];
    };
    app.run(name, [data], reply(true), () => {}, reply(false));
    // An asynchronous call gives this even when all is well.
    return failed;
  };
}

/** Each reply is used once, and a missing or failing handler gives none. Java gets and gives text. */
function webViewJavascriptBridge(app, isJava) {
  let held = isJava ? [] : undefined;
  const registered = {};
  const library = {
    registerHandler: (name, handler) => void (registered[name] = handler),
    callHandler(name, data, callback) {
      const hear = (reply) => (held ? held.push(() => callback?.(reply)) : callback?.(reply));
      if (app.handlers[name]) app.run(name, [copy(data)], (reply) => hear(isJava ? asText(reply) : (reply ?? null)));
    },
  };
  if (isJava) {
    library.init = (handler) => {
      if (library._messageHandler) throw new Error('WebViewJavascriptBridge.init called twice');
      library._messageHandler = handler;
      for (const deliver of held) deliver();
      held = undefined;
    };
  }
  app.callHandler = (name, data) => registered[name]?.(isJava ? asText(data) : copy(data));
  return { WebViewJavascriptBridge: library };
}

const byHandler = (app, make) => Object.fromEntries(Object.keys(app.handlers).map((name) => [name, make(name)]));
const promised = (app, name, args) => new Promise((resolve, reject) => app.run(name, copy(args), resolve, reject));

/** What each bridge puts on the window. */
export const BRIDGES = {
  'dsbridge-android': (app) => ({ _dsbridge: { call: dsBridgeCall(app, false) } }),
  'dsbridge-ios'(app) {
    const call = dsBridgeCall(app, true);
    return { _dswk: true, prompt: (message, request) => call(message.replace('_dsbridge=', ''), request) };
  },
  'wvjb-ios': (app) => webViewJavascriptBridge(app, false),
  'jsbridge-android': (app) => webViewJavascriptBridge(app, true),
  flutter: (app) => ({
    flutter_inappwebview: {
      callHandler: async (name, ...args) => (app.handlers[name] ? ((await promised(app, name, args)) ?? null) : null),
    },
  }),
  webkit: (app) => ({
    webkit: { messageHandlers: byHandler(app, (name) => ({ postMessage: (value) => promised(app, name, [value]) })) },
  }),
  android(app) {
    const Native = byHandler(app, (name) => {
      return function (...args) {
        if (this !== Native) throw new Error("Java bridge method can't be invoked on a non-injected object");
        try {
          return asText(app.runNow(name, args.map(fromText)));
        } catch {
          throw new Error(`Error invoking ${name}: Java exception was raised during method invocation`);
        }
      };
    });
    return { Native };
  },
};

function announce(bridge) {
  if (bridge === 'flutter') globalThis.dispatchEvent?.(new Event('flutterInAppWebViewPlatformReady'));
  if (bridge === 'jsbridge-android') globalThis.document?.dispatchEvent(new Event('WebViewJavascriptBridgeReady'));
  if (bridge !== 'wvjb-ios') return;
  const callbacks = globalThis.WVJBCallbacks ?? [];
  delete globalThis.WVJBCallbacks;
  for (const callback of callbacks) callback(globalThis.WebViewJavascriptBridge);
}

/**
 * Makes this page look like one inside a team's app.
 *
 * @param {object} [options]
 * @param {keyof BRIDGES} [options.bridge] Default `flutter`, where any handler can be slow or fail.
 * @param {Record<string, (params, app, progress) => unknown>} [options.handlers] More handlers, or other ones.
 * @param {boolean} [options.attached] `false` keeps the bridge back until `attach()`.
 * @param {(message: { direction: 'call' | 'reply' | 'event' | 'error', method: string, data: unknown }) => void} [options.onMessage]
 * @param {(text: string, deliver: (text: string) => void) => void} [options.intercept] Carries each reply that is not
 *   returned at once. Text that arrives broken is dropped, as a broken script would be.
 */
export function simulateApp({ bridge = 'flutter', handlers, attached = true, onMessage, intercept } = {}) {
  const log = (direction, method, data) => (onMessage?.({ direction, method, data }), data);
  const replaced = new Map();

  function handle(name, args, progress) {
    log('call', name, args.length > 1 ? args : args[0]);
    return app.failing ? { code: 500, msg: 'simulated failure' } : app.handlers[name](args[0], app, progress);
  }

  function carry(message, hear) {
    const deliver = (text) => {
      const { responseId, reply } = fromText(text) ?? {};
      if (responseId === message.responseId) hear(reply);
    };
    const send = () => (intercept ?? ((text) => deliver(text)))(JSON.stringify(message), deliver);
    if (app.delay) setTimeout(send, app.delay);
    else queueMicrotask(send);
  }

  const app = {
    handlers: { ...HANDLERS, ...handlers },
    /** How long, in ms, each answer takes that is not returned at once. */
    delay: 0,
    /** While true, each handler answers with the envelope of a failure. */
    failing: false,

    runNow: (name, args) => log('reply', name, handle(name, args)),
    run(name, args, resolve, reject = () => {}, progress = () => {}) {
      const to = (hear) => (reply) => carry({ responseId: name, reply: log('reply', name, reply) }, hear);
      const refuse = to((message) => reject(new Error(message)));
      const handled = new Promise((done) => done(handle(name, args, to(progress))));
      handled.then(to(resolve), (error) => refuse(error.message));
    },
    /** Runs `callback(...args)` in the page now. */
    evaluate(callback, ...args) {
      if (typeof globalThis[callback] === 'function') return globalThis[callback](...args);
      log('error', callback, `${callback} is not defined`);
    },
    /** Sends an answer or an event to a global function. */
    fire(callback, data) {
      carry({ responseId: callback, reply: log('event', callback, data) }, (reply) => app.evaluate(callback, reply));
    },
    /** Plays a user who taps what a listener API has set. */
    tap: (api) => TAPS[api] && app.fire(...TAPS[api]),
    attach() {
      for (const [key, value] of Object.entries(BRIDGES[bridge](app))) {
        replaced.set(key, globalThis[key]);
        globalThis[key] = value;
      }
      announce(bridge);
    },
    /** Takes the bridge off the window. */
    restore() {
      for (const [key, value] of replaced) {
        if (value === undefined) delete globalThis[key];
        else globalThis[key] = value;
      }
    },
  };
  if (attached) app.attach();
  return app;
}
