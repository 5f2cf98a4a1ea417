import { simulateCapacitor } from '../../../src/testing/hosts/capacitor/index.js';
import { capacitor } from '../../../platforms/capacitor/index.js';
import { implement } from '../../../src/catalog/index.js';
import { createQuick } from '../../../src/index.js';
import { realApp } from './packages.js';

const opened = [];

/** A browser's version of each API that has one, which only says that it was reached. */
const inBrowser = {
  install(quick) {
    const h5: any = () => ({ by: 'h5' });
    implement(quick, 'h5', {
      ui: { toast: h5, alert: h5, confirm: h5, prompt: h5 },
      page: { close: h5 },
      runtime: { openUrl: h5 },
    });
  },
};

/** An instance under the real native-bridge.js. `sent` has each `[method, options]` that reached native code. */
export function openApp(platform = 'android', options = {}, settings = {}) {
  const sent = [];
  const onMessage = ({ direction, method, data }) => direction === 'call' && sent.push([method, data]);
  const host = simulateCapacitor({ ...realApp(platform), onMessage, ...options });
  const quick: any = createQuick({ logging: { level: 'silent' }, platforms: [capacitor(settings), inBrowser] });
  globalThis.location = new URL(`${Capacitor.getServerUrl()}/index.html`) as any;
  opened.push(() => (quick.dispose(), host.restore(), delete globalThis.location));
  return { quick, host, sent };
}

export function closeApps() {
  for (const close of opened.splice(0).reverse()) close();
}

/** The headers of an app whose plugins lack these methods, as older versions do. */
export function without(platform, ...methods) {
  const { headers } = realApp(platform);
  for (const header of headers) {
    header.methods = header.methods.filter(({ name }) => !methods.includes(`${header.name}.${name}`));
  }
  return { headers };
}

export const failureOf = (promise) =>
  promise.then(
    (result) => Promise.reject(new Error(`it gave ${JSON.stringify(result)}`)),
    (error) => error,
  );

/** Makes a method wait. Each call adds the function that answers it. */
export function holdAnswers(host, plugin, method) {
  const answers = [];
  host.plugins[plugin][method] = () => new Promise((resolve) => answers.push(resolve));
  return answers;
}
