// A stand-in for the native side of a Capacitor app. Capacitor's real native-bridge.js runs on top of it, in a page
// or in Node.

/** What a plugin's method throws to reject. Anything else that it throws is sent with its message alone. */
export const rejection = (message, code) => Object.assign(new Error(message), { code });

const done = () => undefined;
const PHOTOS = ['/cache/photo-1.jpg', '/cache/photo-2.jpg'];

function need(options, ...keys) {
  for (const key of keys) if (options[key] == null) throw rejection(`Must provide ${key}`);
}

/** The official plugins, with a user who agrees to everything. */
function officialPlugins(isIos, serverUrl) {
  const webPath = (path) => `${serverUrl}/_capacitor_file_${path}`;
  const media = (path) => ({ type: 0, uri: isIos ? `file://${path}` : path, webPath: webPath(path), saved: false });
  const photo = (path) => ({ path: `file://${path}`, webPath: webPath(path), format: 'jpeg' });
  const position = { timestamp: 1700000000000, coords: { longitude: 116.3975, latitude: 39.9087, accuracy: 12 } };
  return {
    ActionSheet: { showActions: (options) => (need(options, 'options'), { index: 0, canceled: false }) },
    App: {
      getInfo: () => ({ name: 'Shop', id: 'com.example.shop', build: '42', version: '4.2.0' }),
      exitApp() {
        if (isIos) throw rejection('not implemented', 'UNIMPLEMENTED');
      },
    },
    AppLauncher: { openUrl: (options) => (need(options, 'url'), { completed: true }) },
    Browser: {
      open({ url }) {
        if (isIos && !/^https?:/.test(url)) throw rejection('Unable to display URL');
      },
    },
    Camera: {
      takePhoto: () => media(PHOTOS[0]),
      chooseFromGallery: (options) => ({ results: PHOTOS.slice(0, options.allowMultipleSelection ? 2 : 1).map(media) }),
      getPhoto: () => photo(PHOTOS[0]),
      pickImages: () => ({ photos: PHOTOS.map(photo) }),
    },
    CapacitorBarcodeScanner: {
      scanBarcode(options) {
        if (isIos) need(options, 'hint', 'scanInstructions', 'scanButton', 'cameraDirection', 'scanOrientation');
        return { ScanResult: '6901234567892', format: 9 };
      },
    },
    Clipboard: { write: (options) => need(options, 'string') },
    Device: {
      getId: () => ({ identifier: 'simulated-device' }),
      getInfo: () =>
        isIos ? { manufacturer: 'Apple', model: 'iPhone16,1' } : { manufacturer: 'Google', model: 'Pixel 8' },
    },
    Dialog: {
      alert: (options) => need(options, 'message'),
      confirm: (options) => (need(options, 'message'), { value: true }),
      prompt: (options) => (need(options, 'message'), { value: options.inputText ?? '', cancelled: false }),
    },
    Geolocation: { getCurrentPosition: () => position, watchPosition: () => position, clearWatch: done },
    Haptics: { vibrate: done, impact: done },
    Keyboard: { hide: done },
    Network: { getStatus: () => ({ connected: true, connectionType: 'wifi' }) },
    ScreenOrientation: { lock: (options) => need(options, 'orientation'), unlock: done },
    Share: {
      share({ text, url }) {
        if (text == null && url == null) throw rejection('Must provide a URL or Message or files');
        return { activityType: '' };
      },
    },
    StatusBar: { show: done, hide: done },
    SystemBars: { show: done, hide: done },
    Toast: { show: (options) => need(options, 'text') },
  };
}

const headerOf = ([name, methods]) => ({
  name,
  methods: [
    { name: 'addListener' },
    { name: 'removeListener' },
    ...Object.keys(methods).map((name) => ({ name, rtype: name.startsWith('watch') ? 'callback' : 'promise' })),
  ],
});

/**
 * Makes this page, or this process, look like one inside a Capacitor app. Call it before `createQuick`.
 *
 * @param {object} options
 * @param {string} options.script The text of native-bridge.js, from `@capacitor/android` or `@capacitor/ios`.
 * @param {'android' | 'ios'} [options.platform] Default `android`.
 * @param {Record<string, Record<string, (options) => unknown> | null>} [options.plugins] More plugins and methods, or
 *   other answers. `null` takes a plugin out of the app.
 * @param {object[]} [options.headers] `Capacitor.PluginHeaders`. By default it lists the methods that have an answer.
 * @param {object} [options.window] Where the script runs. By default it has an object to itself, and only `Capacitor`
 *   becomes a global. Pass the real window if the page also imports Capacitor's packages.
 * @param {string} [options.serverUrl] The origin of the app's own files.
 * @param {object} [options.config] `CapacitorNativeConfig`, such as `{ httpEnabled: true }`.
 * @param {(message: { direction: 'call' | 'reply' | 'event', method: string, data: unknown }) => void} [options.onMessage]
 * @param {(text: string, deliver: (text: string) => void) => void} [options.intercept] Carries each message to the
 *   page. Text that arrives broken is dropped, as a broken script would be.
 */
export function simulateCapacitor({ script, platform = 'android', onMessage, intercept, ...options }) {
  const isIos = platform === 'ios';
  const { serverUrl = isIos ? 'capacitor://localhost' : 'https://localhost' } = options;
  const page = options.window ?? { XMLHttpRequest: class {} };
  const plugins = officialPlugins(isIos, serverUrl);
  for (const [name, methods] of Object.entries(options.plugins ?? {})) {
    if (methods) plugins[name] = { ...plugins[name], ...methods };
    else delete plugins[name];
  }
  const headers = (options.headers ?? Object.entries(plugins).map(headerOf)).filter(
    ({ name }) => options.plugins?.[name] !== null,
  );
  /** The calls that are kept for more answers, by their ids. */
  const kept = new Map();

  function deliver(text) {
    try {
      if (isIos) page.Capacitor.fromNative(JSON.parse(text));
      else page.androidBridge.onmessage({ data: text });
    } catch {
      // An error in a script that native code evaluates goes nowhere.
    }
  }

  function reply(direction, { callbackId, pluginId, methodName }, outcome) {
    onMessage?.({ direction, method: `${pluginId}.${methodName}`, data: outcome.error ?? outcome.data });
    const text = JSON.stringify({ callbackId, pluginId, methodName, save: kept.has(callbackId), ...outcome });
    const send = () => (intercept ? intercept(text, deliver) : deliver(text));
    if (host.delay) setTimeout(send, host.delay);
    else send();
  }

  async function receive(request) {
    const { callbackId, pluginId, methodName, options: data } = request;
    // On iOS the script sends all that the page logs.
    if (pluginId === 'Console') return;
    onMessage?.({ direction: 'call', method: `${pluginId}.${methodName}`, data });
    const method = headers.find(({ name }) => name === pluginId)?.methods.find(({ name }) => name === methodName);
    if (!method) return;
    if (methodName === 'addListener') return void kept.set(callbackId, request);
    if (methodName === 'removeListener') return void kept.delete(data.callbackId);
    if (methodName === 'clearWatch') kept.delete(data.id);
    if (method.rtype === 'callback') kept.set(callbackId, request);
    let outcome;
    try {
      await undefined;
      if (host.failing) throw rejection('simulated failure');
      const answer = plugins[pluginId]?.[methodName];
      if (!answer) throw rejection('not implemented', 'UNIMPLEMENTED');
      outcome = { success: true, data: await answer(data) };
    } catch ({ message, code, data }) {
      outcome = { success: false, error: { message, code, data } };
    }
    if (method.rtype && callbackId !== '-1') reply('reply', request, outcome);
  }

  const host = {
    /** The answers, which may be changed at any time: `plugins.Dialog.confirm = () => ({ value: false })`. */
    plugins,
    /** How long each answer takes, in ms. */
    delay: 0,
    /** While true, every method rejects. */
    failing: false,
    /** Sends a plugin's event, or a further answer of a method such as `watchPosition`. Gives how many heard it. */
    fire(plugin, name, data = {}) {
      const hearers = [...kept.values()].filter(
        ({ pluginId, methodName, options }) => pluginId === plugin && (options.eventName ?? methodName) === name,
      );
      for (const request of hearers) reply('event', request, { success: true, data });
      return hearers.length;
    },
    /** Presses Android's back key, and says whether the page would be left. */
    back: () => !host.fire('App', 'backButton', { canGoBack: true }),
    /** Takes the global away again. */
    restore: () => void delete globalThis.Capacitor,
  };

  if (isIos) {
    const postMessage = (request) => void receive(JSON.parse(JSON.stringify(structuredClone(request))));
    page.webkit = { messageHandlers: { bridge: { postMessage } } };
  } else page.androidBridge = { postMessage: (text) => void receive(JSON.parse(text)) };
  page.Capacitor = { DEBUG: false, isLoggingEnabled: false, Plugins: {}, PluginHeaders: headers };
  page.WEBVIEW_SERVER_URL = serverUrl;
  page.CapacitorNativeConfig = { cookiesEnabled: false, httpEnabled: false, ...options.config };
  const { Document = class {} } = globalThis;
  new Function('globalThis', 'window', 'Document', 'HTMLDocument', script)(page, page, Document, Document);
  globalThis.Capacitor = page.Capacitor;
  return host;
}
