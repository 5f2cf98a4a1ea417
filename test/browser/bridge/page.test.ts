import { expect } from 'chai';
import { AWKWARD } from '../../platforms/bridge/support.js';
import { bundle } from '../../support/browser.js';
import { open } from './open.js';

/** A copy of the library of its own, whose `t.run` is answered through `onRun`. */
const COPY = `import { createQuick } from './src/index.js';
  import { androidInterface, bridge } from './platforms/bridge/index.js';
  const methods = { 't.run': { name: 'run', callback: 'onRun' } };
  const platforms = [bridge({ via: [androidInterface('Native')], methods })];
  copies.push(createQuick({ platforms }).extendApi('t', { namespace: 'run', os: ['app'] }));`;

declare const quick, simulateApp, dsBridge, copies;

describe('bridge, in Chromium', () => {
  for (const kind of ['dsbridge-android', 'dsbridge-ios']) {
    it(`works beside the real dsbridge package, over a simulated ${kind}`, async () => {
      const files = { '/package.js': await bundle("import 'dsbridge';") };
      const page = await open(['package', 'quick', 'quick.bridge', 'quick.h5'], {}, files);
      const seen = await page.evaluate(
        async ([kind, text]) => {
          const methods = { 't.watch': { name: null, callback: 'onEvent' } };
          quick.bridge({ via: [quick.bridge.dsBridge()], methods });
          quick.extendModule(
            't',
            ['now', 'later', 'missing'].map((namespace) => ({ namespace, os: ['app'] })),
          );
          quick.extendApi('t', { namespace: 'watch', os: ['app'], isLongCb: true });
          const inBrowser = [quick.os.app, quick.os.h5];

          const app = simulateApp({
            bridge: kind,
            handlers: { 't.now': (data) => data, 't.later': async (data) => data },
          });
          const requests = [];
          const [holder, key] = kind === 'dsbridge-ios' ? [self as any, 'prompt'] : [self['_dsbridge'], 'call'];
          const native = holder[key];
          holder[key] = (name, request) => {
            if (!name.includes('_dsb.')) requests.push(name + request.replace(/"(dscb|quickDs)\w+"/, 'STUB'));
            return native(name, request);
          };
          const answers = await Promise.all([
            dsBridge.call('t.now', { text }),
            new Promise((resolve) => dsBridge.call('t.later', { text }, resolve)),
            quick.t.now({ text }),
            quick.t.later({ text }),
          ]);

          const [own, firings] = [[], []];
          dsBridge.register('onEvent', (n) => own.push(n));
          const subscription = quick.observe('t.watch').subscribe((n) => firings.push(n));
          for (const n of [1, 2, 3]) {
            if (n === 3) subscription.unsubscribe();
            self['_handleMessageFromNative']({ method: 'onEvent', callbackId: n, data: `[${n}]` });
            await new Promise((resolve) => setTimeout(resolve));
          }
          const has = ['t.later', 't.missing'].map((api) => [dsBridge.hasNativeMethod(api), quick.canIUse(api)]);
          const stubs = Object.keys(self).filter((name) => name.startsWith('quickDs'));
          app.restore();
          return { inBrowser, requests, answers, own, firings, has, stubs };
        },
        [kind, AWKWARD],
      );
      const [now, later] = seen.requests;
      expect(seen).to.eql({
        inBrowser: [undefined, true],
        // Ours are the package's requests, letter for letter.
        requests: [now, later, now, later],
        answers: Array(4).fill({ text: AWKWARD }),
        own: [1, 2, 3],
        firings: [1, 2],
        has: [
          [true, true],
          [false, false],
        ],
        stubs: [],
      });
      expect(page.errors).to.eql([]);
    });
  }

  it("has two copies take turns at the page's own global function, one of them in a sandbox", async () => {
    const copy = await bundle(COPY);
    const sandboxed = `{
      const kept = {};
      const sandbox = new Proxy(kept, { get: (_, key) => (key in kept ? kept[key] : window[key]) });
      (function (window, self, globalThis) { ${copy} })(sandbox, sandbox, sandbox);
    }`;
    const own = 'var copies = [], heard = []; function onRun(text) { heard.push(text); }';
    const page = await open(
      ['own', 'copy', 'sandboxed'],
      {},
      { '/own.js': own, '/copy.js': copy, '/sandboxed.js': sandboxed },
    );
    const seen = await page.evaluate(async () => {
      const own = self['onRun'];
      simulateApp({ bridge: 'android', handlers: { run: ({ n }, app) => app.fire('onRun', n) } });
      const answers = await Promise.all([0, 1, 2, 3].map((n) => copies[(n + 1) % 2].t.run({ n })));
      return { answers, heard: self['heard'], isRestored: self['onRun'] === own };
    });
    expect(seen).to.eql({ answers: [0, 1, 2, 3], heard: [0, 1, 2, 3], isRestored: true });
    expect(page.errors).to.eql([]);
  });

  it("asks an iOS app for its script, and no other browser, and sets the flags at each bridge's own signal", async () => {
    for (const [kind, system] of [
      ['wvjb-ios', 'iPhone'],
      ['jsbridge-android', 'Android'],
      ['flutter', 'Android'],
    ]) {
      const page = await open(['quick', 'quick.bridge', 'quick.bridge'], { userAgent: `Mozilla/5.0 (${system})` });
      await page.route('https://**', (route) => route.abort());
      const seen = await page.evaluate((kind) => {
        const { bridge } = quick;
        const options = { via: [bridge.webViewJavascriptBridge(), bridge.flutterInAppWebView()] };
        bridge(options);
        const frames = [...document.querySelectorAll('iframe')].map(({ src }) => src);
        const flags = [quick.os.h5];
        simulateApp({ bridge: kind });
        flags.push(quick.os.h5, quick.os.app);
        try {
          bridge(options);
        } catch (error) {
          return { frames, flags, twice: error.kind };
        }
      }, kind);
      expect(seen, kind).to.eql({
        frames: system === 'iPhone' ? ['https://__bridge_loaded__/', 'wvjbscheme://__BRIDGE_LOADED__'] : [],
        flags: [true, undefined, true],
        twice: 'invalid-definition',
      });
      await page.waitForFunction(() => !document.querySelector('iframe'));
      expect(page.errors).to.eql([]);
    }
  });
});
