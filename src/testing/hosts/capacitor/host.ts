// Capacitor, for `simulateHost`.
import { refuse } from '../checks.js';
import { SimulatedFailure, type Host, type Simulation } from '../native-side.js';
import { WEB_VIEWS } from '../user-agents.js';
import { asHostMessage } from '../vendor-replies.js';
import { simulateCapacitor } from './index.js';
import { officialPlugins, rejection, type Plugins } from './plugins.js';
import { rowsOf } from './rows.js';

type Rejection = [message: string, code?: string];

/** How each plugin rejects if the user backs out, or refuses. Any other plugin gets the older Camera's words. */
const CANCELS: Record<string, Rejection> = {
  Camera: ['User cancelled photos app', 'OS-PLUG-CAMR-0006'],
  CapacitorBarcodeScanner: ['Scanning cancelled', 'OS-PLUG-BARC-0006'],
  Share: ['Share canceled'],
};
const REFUSALS: Record<string, Rejection> = {
  Camera: ['User denied access to camera', 'OS-PLUG-CAMR-0003'],
  CapacitorBarcodeScanner: ['Camera access denied', 'OS-PLUG-BARC-0007'],
  Geolocation: ['Location permission request was denied', 'OS-PLUG-GLOC-0003'],
};

function asRejection(thrown: unknown, plugin: string): unknown {
  if (typeof thrown === 'string') return rejection(thrown);
  if (!(thrown instanceof SimulatedFailure) || thrown.kind === 'host') return thrown;
  if (thrown.kind === 'cancelled') return rejection(...(CANCELS[plugin] ?? ['User cancelled photos app']));
  return rejection(...(REFUSALS[plugin] ?? ['User denied access']));
}

function splitName(name: string): [plugin: string, member: string] {
  const dot = name.indexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : ['', name];
}

/** The plugins that `handlers` name. The app must list a method before the page starts, or it is never called. */
function pluginsOf({ handlers }: Simulation): Plugins {
  const plugins: Plugins = {};
  for (const name of Object.keys(handlers)) {
    const [plugin, method] = splitName(name);
    if (!plugin)
      refuse(`a handler on capacitor is named as Plugin.method, such as "Haptics.impact"; received "${name}"`);
    plugins[plugin] = { ...plugins[plugin], [method]: () => undefined };
  }
  return plugins;
}

export const capacitor: Host = {
  label: 'Capacitor',
  systems: ['android', 'ios'],
  start(simulation) {
    const { globals, screen } = simulation;
    const { page } = globals;
    const platform = simulation.os as 'android' | 'ios';
    const added = pluginsOf(simulation);
    const host = simulateCapacitor({
      platform,
      // @capacitor/core looks for the bridge on the window. A frame's window gets none, as the platform
      // knows that Android ignores what a frame sends there.
      window: page.top === page.window ? page : undefined,
      plugins: added,
      onMessage: (message) => simulation.log(asHostMessage(message)),
      onListen: () => screen.bar.setBackKey(host.countListeners('App', 'backButton') ? host.back : undefined),
    });
    globals.onRestore(host.restore);
    globals.ensureLocation();
    // Node has no screen for `device.getVendorInfo` to measure.
    if (!page.screen) globals.set({ screen: { width: 360, height: 800 }, devicePixelRatio: 3 });
    globals.setDevice({ userAgent: WEB_VIEWS[platform] });

    // `added` has put a stand-in in the place of each method that has a handler, so its stock answer is taken from here.
    const official = officialPlugins(platform === 'ios', '');
    for (const [plugin, methods] of Object.entries(host.plugins)) {
      for (const [method, answer] of Object.entries(methods)) {
        const stock = official[plugin]?.[method] ?? answer;
        methods[method] = (options) =>
          simulation
            .respond(`${plugin}.${method}`, options, () => stock(options))
            .catch((thrown) => Promise.reject(asRejection(thrown, plugin)));
      }
    }

    return {
      rows: rowsOf(simulation),
      effects: {
        'Toast.show': ({ text, duration }) => screen.toast(text, duration === 'long' ? 3500 : 2000),
        'App.exitApp': () => screen.tell('would close the app'),
        'Browser.open': ({ url }) => screen.tell(`would open ${url}`),
        'AppLauncher.openUrl': ({ url }) => screen.tell(`would open ${url}`),
        'Share.share': ({ url, text }) => screen.tell(`would share ${url ?? text}`),
      },
      fire: (name, data) => host.fire(...splitName(name), data) > 0,
    };
  },
};
