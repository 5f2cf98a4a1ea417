import { simulateApp } from '../../src/testing/hosts/app/index.js';
import { simulateCapacitor } from '../../src/testing/hosts/capacitor/index.js';
import { bridge, dsBridge } from '../../platforms/bridge/index.js';
import { capacitor } from '../../platforms/capacitor/index.js';
import { channel, serve } from '../../platforms/channel/index.js';
import { container } from '../../platforms/container/index.js';
import { createQuick } from '../../src/index.js';
import { simulateContainer } from '../../src/testing/index.js';
import { bridgeScript } from '../platforms/capacitor/packages.js';

const logging = { level: 'silent' } as const;

function echo({ n, fails }) {
  if (fails) throw new Error(`no ${n}`);
  return { n };
}

const toContainer = (os) => async (intercept) => {
  const native = simulateContainer({ os, handlers: { 't.echo': echo }, intercept });
  const quick: any = createQuick({ logging, platforms: [container()] });
  await quick.extendApi('t', { namespace: 'echo', os: ['quick'] }).config();
  return { quick, close: () => (quick.dispose(), native.restore(), delete globalThis.JSBridge) };
};

async function toChannel(intercept) {
  const receivers: any = {};
  const end = (name, send) => ({ send, listen: (receive) => ((receivers[name] = receive), () => {}) });
  const deliverTo = (name) => (text) => queueMicrotask(() => receivers[name]?.(text));
  const host = createQuick({ logging }).extendApi('t', { namespace: 'echo', os: ['h5'], runCode: echo });
  const hostEnd = end('host', (text) => intercept(text, deliverTo('guest')));
  const stop = serve(host, hostEnd, { allow: 't.echo' });
  const quick: any = createQuick({ logging, platforms: [channel(end('guest', deliverTo('host')))] });
  await quick.extendApi('t', { namespace: 'echo', os: ['channel'] }).ready();
  return { quick, close: () => (quick.dispose(), stop()) };
}

async function toOwnApp(intercept) {
  const handlers = { 't.echo': async ({ n, fails }) => (fails ? { msg: `no ${n}` } : { data: { n } }) };
  const app = simulateApp({ bridge: 'dsbridge-android', handlers, intercept });
  const unwrap = ({ data, msg }) => data ?? Promise.reject(new Error(msg));
  const quick: any = createQuick({ logging, platforms: [bridge({ via: [dsBridge()], unwrap })] });
  quick.extendApi('t', { namespace: 'echo', os: ['app'] });
  return { quick, close: () => (quick.dispose(), app.restore()) };
}

async function toCapacitor(intercept) {
  const native = simulateCapacitor({ script: bridgeScript('android'), plugins: { t: { echo } }, intercept });
  const quick: any = createQuick({ logging, platforms: [capacitor()] });
  quick.extendApi('t', { namespace: 'echo', os: ['capacitor'] });
  // Capacitor's script holds each call until its reply comes, and has no way to cancel one.
  return { quick, keepsLostCalls: true, close: () => (quick.dispose(), native.restore()) };
}

/**
 * Each gives an instance whose `t.echo({ n, fails })` is answered across a wire that keeps no record.
 * Every message to the page goes through `intercept(text, deliver)`. With `keepsLostCalls`, the soak
 * delivers each lost reply in the end, so that it measures our memory and not the host's.
 */
export const LINKS = {
  'the simulated Android container': toContainer('android'),
  'the simulated iOS container': toContainer('ios'),
  'the channel': toChannel,
  "a team's simulated app, over DSBridge": toOwnApp,
  "Capacitor's script, over a simulated Android app": toCapacitor,
};

/**
 * The bytes in use on the heap, once the garbage is gone. A collection is slow in a process that has loaded
 * TypeScript and Playwright, so `npm test` starts with this folder.
 */
export async function heapUsed() {
  for (let round = 0; round < 3; round++) {
    await new Promise(setImmediate);
    gc();
  }
  return process.memoryUsage().heapUsed;
}
