import sinon from 'sinon';
import { simulateApp } from '../../../src/testing/hosts/app/index.js';
import * as adapters from '../../../platforms/bridge/index.js';
import { implement } from '../../../src/catalog/index.js';
import { setUp } from '../../support/helpers.js';
import { SAMPLE_HANDLERS } from './sample-app.js';

export const { bridge, dsBridge, webViewJavascriptBridge, flutterInAppWebView } = adapters;
export const { webkitHandlers, androidInterface, messageBridge } = adapters;

export const AWKWARD = `"double" 'single' \\ %25 100% \u2028\u2029 \n 😀 你好 </script>`;

export const row = (fields) => ({ methods: { 't.run': { name: 'run', ...fields } } });
export const unwrap = ({ code, data, msg }) => (code ? Promise.reject(new Error(msg)) : data);

export function crash() {
  throw new Error('it broke');
}

const undos = [];

export function cleanUp() {
  for (const undo of undos.splice(0).reverse()) undo();
  for (const name of ['callbacks', 'messages']) delete globalThis[Symbol.for(`quick-dispatch.${name}`)];
  for (const key of Object.keys(globalThis)) if (/^(on[A-Z]|quickDs|rpc$|native$)/.test(key)) delete globalThis[key];
}

export const fakeClock = () =>
  sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });

/** Settings for `openPage` under which it warns, and a function that gives the hints so far. */
export function withHints() {
  const warn = sinon.stub(console, 'warn');
  // A failed call is logged with more arguments than one.
  const hints = () => warn.args.filter((args) => args.length === 1 && typeof args[0] === 'string').flat();
  return [{ logging: { level: 'warn' } }, hints] as const;
}

/** Puts these on the window until the test ends. */
export function install(globals) {
  Object.assign(globalThis, globals);
  undos.push(() => Object.keys(globals).forEach((key) => delete globalThis[key]));
}

/** A simulated app, with what it was sent and the scripts of its own that failed. */
export function startApp(kind, handlers = {}, options = {}) {
  const [sent, errors] = [[], []];
  const onMessage = ({ direction, method, data }) => {
    if (direction === 'call') sent.push([method, data]);
    if (direction === 'error') errors.push(data);
  };
  const app: any = simulateApp({ bridge: kind, handlers: { ...SAMPLE_HANDLERS, ...handlers }, onMessage, ...options });
  undos.push(app.restore);
  return Object.assign(app, { sent, errors });
}

/** A page with all five adapters. It has `t.run` and the listener `t.watch` for the app, and a `ui.toast` for h5. */
export function openPage(options = {}, settings = {}) {
  const via = [
    dsBridge(),
    webViewJavascriptBridge(),
    flutterInAppWebView(),
    webkitHandlers(),
    androidInterface('Native'),
  ];
  const page = setUp({ platforms: [bridge({ via, ...options })], ...settings });
  const toasts = [];
  implement(page.quick, 'h5', { ui: { toast: ({ message }) => void toasts.push(message) } });
  page.quick.extendModule('t', [
    { namespace: 'run', os: ['app'] },
    { namespace: 'watch', os: ['app'], isLongCb: true },
  ]);
  undos.push(page.quick.dispose);
  return { ...page, toasts };
}

/** Callbacks for a listener, and what they have heard. */
export function ear() {
  const heard = [];
  const callbacks = {
    success: (value) => heard.push(value),
    error: (error) => heard.push(error.message),
    complete: () => heard.push('ended'),
  };
  return [heard, callbacks] as const;
}
