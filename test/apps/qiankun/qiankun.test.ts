import { expect } from 'chai';
import { bundle, newPage, serve } from '../../support/browser.js';
import { ENTRIES } from '../../support/entries.js';

/* global apps, native, loadApp */

const SHELL = `
  import { loadMicroApp } from 'qiankun';
  import { simulateContainer } from './src/testing/hosts/container/index.js';

  const never = () => null;
  const handlers = { 't.echo': (data) => data, 't.late': never, 'page.open': never };
  window.native = simulateContainer({ os: location.hash.slice(1), handlers });
  window.apps = {};
  window.loadApp = async (name, entry) => {
    const container = document.body.appendChild(document.createElement('div'));
    const app = loadMicroApp({ name, entry, container, props: { show: (parts) => (apps[name] = parts) } });
    await app.mountPromise;
    apps[name].unmount = app.unmount;
  };`;

/** Gives qiankun the lifecycle of `app`, and hands the test its instance and its own window. */
const LIFECYCLE = `
  window.lifecycle = {
    ...app,
    async mount({ show }) {
      await app.mount();
      app.quick.extendModule('t', ['echo', 'late'].map((namespace) => ({ namespace, os: ['quick'] })));
      window.onlyInTheSandbox = true;
      show({ quick: app.quick, window });
    },
  };`;

const BUNDLED = `import * as app from './test/apps/qiankun/sub-app.js'; ${LIFECYCLE}`;

const TAGGED = `
  const app = { quick, async bootstrap() {}, mount: () => quick.config(), unmount: async () => quick.dispose() };
  ${LIFECYCLE}`;

const tags = (...names) => names.map((name) => `<script src="/${name}.js"></script>`).join('');
const html = (body) => `<html><head></head><body>${body}</body></html>`;

/** Two sub-apps that bundle the package, and two that load the script-tag files. Each runs a copy of its own. */
const PAGES = { orders: '/bundled.html', stock: '/bundled.html', old: '/tags.html', older: '/tags.html' };
const NAMES = Object.keys(PAGES);

describe('sub-apps of qiankun in a simulated container', () => {
  let files;
  before(async () => {
    files = {
      '/': html(tags('shell')),
      '/shell.js': await bundle(SHELL, { define: { 'process.env.NODE_ENV': '"production"' } }),
      '/bundled.html': html(tags('bundled')),
      '/bundled.js': await bundle(BUNDLED, { alias: ENTRIES }),
      '/tags.html': html(tags('quick', 'quick.native', 'lifecycle')),
      '/lifecycle.js': TAGGED,
    };
  });

  async function open(os) {
    const page = await newPage();
    await page.goto(`${await serve(files)}/#${os}`);
    for (const entry of Object.entries(PAGES)) await page.evaluate((entry) => loadApp(...entry), entry);
    return page;
  }

  for (const os of ['android', 'ios']) {
    it(`each get their own replies on ${os}, and go on when the first one is unmounted`, async () => {
      const page = await open(os);
      const isolation = () => [
        new Set(Object.values(apps).map(({ quick }) => quick)).size,
        typeof window.onlyInTheSandbox,
        typeof window.JSBridge._handleMessageFromNative,
      ];
      expect(await page.evaluate(isolation)).to.eql([4, 'undefined', 'function']);

      const echoes = (names) => Promise.all(names.map(async (name) => (await apps[name].quick.t.echo({ name })).name));
      expect(await page.evaluate(echoes, NAMES)).to.eql(NAMES);

      const ids = () => ['old', 'older', 'old'].map((name) => apps[name].quick.JSBridge.getLongCallbackId());
      expect(new Set(await page.evaluate(ids)).size).to.equal(3);

      const acrossUnmount = async () => {
        const calls = ['orders', 'stock'].map((name) => apps[name].quick.t.late().catch(({ kind }) => kind));
        await apps.orders.unmount();
        native.fire('t.late', { late: true });
        return Promise.all(calls);
      };
      expect(await page.evaluate(acrossUnmount)).to.eql(['aborted', { late: true }]);
      expect(await page.evaluate(echoes, NAMES.slice(1))).to.eql(NAMES.slice(1));
      expect(page.errors).to.eql([]);
    });
  }

  it("are told when another takes the container's only slot", async () => {
    const page = await open('android');
    const outcomes = await page.evaluate(async () => {
      const heard = [];
      for (const name of ['orders', 'stock']) {
        const [success, complete] = ['tap', 'ended'].map((what) => () => heard.push(`${name} ${what}`));
        await apps[name].quick.navigator.setRightBtn({ text: 'Save', success, complete });
      }
      native.fire('navigator.setRightBtn');
      const pages = ['orders', 'stock'].map((name) => apps[name].quick.page.open('a.html').catch(({ kind }) => kind));
      native.fire('page.open', { resultData: 'done' });
      return [await Promise.all(pages), heard];
    });
    expect(outcomes).to.eql([
      ['cancelled', { resultCode: -1, resultData: 'done' }],
      ['orders ended', 'stock tap'],
    ]);
  });
});
