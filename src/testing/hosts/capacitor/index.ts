// A stand-in for the native side of a Capacitor app, in a page or in Node.
import { asData, fieldsOf, type Fields } from '../fields.js';
import { Globals } from '../globals.js';
import type { Message } from '../vendor-host.js';
import { officialPlugins, rejection, type Plugins } from './plugins.js';
import { installRuntime, type Request, type WebView } from './runtime.js';

export { rejection };

interface PluginHeader {
  name: string;
  /** `rtype` says how a method answers: once, many times, or else never. */
  methods: { name: string; rtype?: 'promise' | 'callback' | null }[];
}

interface CapacitorOptions {
  platform?: 'android' | 'ios';
  /** The text of native-bridge.js, from `@capacitor/android` or `@capacitor/ios`. Without it, a stand-in runs. */
  script?: string;
  /** More plugins and methods, or other answers. `null` takes a plugin out of the app. */
  plugins?: Record<string, Plugins[string] | null>;
  /** `Capacitor.PluginHeaders`. By default it lists the methods that have an answer. */
  headers?: PluginHeader[];
  /**
   * Where the script runs. By default it has an object to itself, and only `Capacitor` becomes a global.
   * Pass the real window if the page also imports Capacitor's packages.
   */
  window?: object;
  /** The origin of the app's own files. */
  serverUrl?: string;
  /** `CapacitorNativeConfig`, such as `{ httpEnabled: true }`. */
  config?: Fields;
  onMessage?(message: Message): void;
  /** Told after the page has added or removed a listener. */
  onListen?(): void;
  /** Carries each message to the page. Text that arrives broken is dropped, as a broken script would be. */
  intercept?(text: string, deliver: (text: string) => void): void;
}

export interface CapacitorHost {
  /** The answers, which may be changed at any time: `plugins.Dialog.confirm = () => ({ value: false })`. */
  readonly plugins: Plugins;
  /** How long each answer takes, in ms. */
  delay: number;
  /** While true, every method rejects. */
  failing: boolean;
  /** How many listen to a plugin's event, or to a method such as `watchPosition`. */
  countListeners(plugin: string, name: string): number;
  /** Fires those listeners, and gives their number. */
  fire(plugin: string, name: string, data?: unknown): number;
  /** Presses Android's back key, and says whether the page would be left. */
  back(): boolean;
  /** Puts the globals back. */
  restore(): void;
}

const headerOf = ([plugin, methods]: [string, Plugins[string]]): PluginHeader => ({
  name: plugin,
  methods: [
    { name: 'addListener' },
    { name: 'removeListener' },
    ...Object.keys(methods).map(
      (name) => ({ name, rtype: name.startsWith('watch') ? 'callback' : 'promise' }) as const,
    ),
  ],
});

/** WebKit clones a message, which throws at a function, and native code then reads it as JSON. jsdom cannot clone. */
const throughWebKit = (request: Request): Request =>
  asData(typeof structuredClone === 'function' ? structuredClone(request) : request);

function runScript(script: string, view: WebView): void {
  const documentClass = typeof Document === 'function' ? Document : class {};
  new Function('globalThis', 'window', 'Document', 'HTMLDocument', script)(view, view, documentClass, documentClass);
}

/** Makes this page, or this process, look like one inside a Capacitor app. Call it before `createQuick`. */
export function simulateCapacitor(options: CapacitorOptions = {}): CapacitorHost {
  const { script, onMessage, onListen, intercept = (text, deliver) => deliver(text) } = options;
  const isIos = options.platform === 'ios';
  const { serverUrl = isIos ? 'capacitor://localhost' : 'https://localhost' } = options;
  const view = (options.window ?? { XMLHttpRequest: class {} }) as WebView;
  const globals = new Globals();
  const plugins = officialPlugins(isIos, serverUrl);
  for (const [name, methods] of Object.entries(options.plugins ?? {})) {
    if (methods) plugins[name] = { ...plugins[name], ...methods };
    else delete plugins[name];
  }
  const headers = (options.headers ?? Object.entries(plugins).map(headerOf)).filter(
    ({ name }) => options.plugins?.[name] !== null,
  );
  /** The calls that are kept for more answers, by their ids. */
  const kept = new Map<unknown, Request>();

  function deliver(text: string): void {
    try {
      if (isIos) (view.Capacitor.fromNative as (response: unknown) => void)(JSON.parse(text));
      else view.androidBridge!.onmessage!({ data: text });
    } catch {
      // An error in a script that native code evaluates goes nowhere.
    }
  }

  function reply(direction: 'reply' | 'event', { callbackId, pluginId, methodName }: Request, outcome: Fields): void {
    onMessage?.({ direction, method: `${pluginId}.${methodName}`, data: outcome.error ?? outcome.data });
    const text = JSON.stringify({ callbackId, pluginId, methodName, save: kept.has(callbackId), ...outcome });
    if (host.delay) setTimeout(() => intercept(text, deliver), host.delay);
    else intercept(text, deliver);
  }

  async function run({ pluginId, methodName, options }: Request): Promise<Fields> {
    try {
      // Never inside the page's own call.
      await undefined;
      if (host.failing) throw rejection('simulated failure');
      const answer = plugins[pluginId]?.[methodName];
      if (!answer) throw rejection('not implemented', 'UNIMPLEMENTED');
      return { success: true, data: await answer(options) };
    } catch (thrown) {
      const { message, code, data } = fieldsOf(thrown);
      return { success: false, error: { message, code, data } };
    }
  }

  async function receive(request: Request): Promise<void> {
    const { callbackId, pluginId, methodName, options: data } = request;
    // On iOS the script sends all that the page logs.
    if (pluginId === 'Console') return;
    onMessage?.({ direction: 'call', method: `${pluginId}.${methodName}`, data });
    const method = headers.find(({ name }) => name === pluginId)?.methods.find(({ name }) => name === methodName);
    // Native code never answers a method that it lacks.
    if (!method) return;
    if (methodName === 'addListener' || method.rtype === 'callback') kept.set(callbackId, request);
    if (methodName === 'removeListener') kept.delete(data.callbackId);
    if (methodName === 'clearWatch') kept.delete(data.id);
    if (methodName === 'addListener' || methodName === 'removeListener') return onListen?.();
    const outcome = await run(request);
    if (method.rtype && callbackId !== '-1') reply('reply', request, outcome);
  }

  const listenersOf = (plugin: string, name: string): Request[] =>
    [...kept.values()].filter(
      ({ pluginId, methodName, options }) => pluginId === plugin && (options.eventName ?? methodName) === name,
    );

  const host: CapacitorHost = {
    plugins,
    delay: 0,
    failing: false,
    countListeners: (plugin, name) => listenersOf(plugin, name).length,
    fire(plugin, name, data = {}) {
      const listeners = listenersOf(plugin, name);
      for (const request of listeners) reply('event', request, { success: true, data });
      return listeners.length;
    },
    back: () => !host.fire('App', 'backButton', { canGoBack: true }),
    restore: () => globals.restore(),
  };

  const injected: WebView = {
    Capacitor: { DEBUG: false, isLoggingEnabled: false, Plugins: {}, PluginHeaders: headers },
    WEBVIEW_SERVER_URL: serverUrl,
    CapacitorNativeConfig: { cookiesEnabled: false, httpEnabled: false, ...options.config },
    ...(isIos
      ? { webkit: { messageHandlers: { bridge: { postMessage: (sent) => void receive(throughWebKit(sent)) } } } }
      : { androidBridge: { postMessage: (text) => void receive(JSON.parse(text)) } }),
  };
  for (const [name, value] of Object.entries(injected)) globals.replace(view, name, value);
  if (script === undefined) installRuntime(view);
  else runScript(script, view);
  globals.set({ Capacitor: view.Capacitor });
  return host;
}
