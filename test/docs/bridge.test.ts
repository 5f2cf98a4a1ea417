// Runs the samples of docs/bridge.md and docs/capacitor.md, word for word, in a simulated host.
import { expect } from 'chai';
import { AWKWARD } from '../platforms/bridge/support.js';
import { bundle, newPage, script, serve } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';
import { read, samplesOf } from './pages.js';

declare const quick, phone, sample, createQuick, h5;

const sampleWith = (page, text) => samplesOf(`docs/${page}.md`).find(({ code }) => code.includes(text)).code;

/** The script-tag files, with the sample of home-made bridges written on `quick.bridge`. */
async function openWithTags(options) {
  const code = sampleWith('bridge', 'byPrompt').replace(/^import .*/, 'const { messageBridge } = quick.bridge;');
  const tags = ['quick', 'quick.bridge', 'sample'].map((name) => `<script src="${name}.js"></script>`).join('');
  return open(`<!doctype html><body>${tags}`, await bundle(code, { globalName: 'sample' }), options);
}

/** The sample as a module, with the globals `sample`, `createQuick` and `h5`. */
async function openAsModule(code, simulation) {
  const exported = `${code}
    import { createQuick as create } from 'quick-dispatch';
    import { h5 as browser } from 'quick-dispatch/platforms/h5';
    Object.assign(self, { createQuick: create, h5: browser });`;
  const module = await bundle(exported, { format: 'esm', alias: ENTRIES });
  const page = await open('<!doctype html><body>', module, simulation);
  await page.evaluate("import('/sample.js').then((exports) => void (self.sample = exports))");
  return page;
}

/** `simulation` runs before the page's scripts, and gives `phone`. `calls` has what reached the host. */
async function open(html, code, simulation) {
  const page = await newPage();
  await page.addInitScript(`${await script('quick.simulate')};
    self.calls = [];
    self.phone = ${simulation};
    phone.messages$.subscribe(({ from, method, data }) => from === 'page' && calls.push([method, data]));`);
  await page.goto(await serve({ '/': html, '/sample.js': code }));
  return page;
}

describe('docs/bridge.md', () => {
  const HANDLERS = `{ echo: (data) => data, crash() { throw new Error('declined'); } }`;

  for (const [adapter, kind, failure] of [
    ['byId', 'reply-by-id', 'declined'],
    ['byEvent', 'reply-by-event', 'declined'],
    ['byChannel', 'flutter-channel', 'declined'],
    ['byName', 'named-callback'],
    ['byUrl', 'url-scheme', 'declined'],
    ['byPrompt', 'prompt', 'no reply'],
  ]) {
    it(`${adapter} serves a simulated ${kind}, through quick.bridge.js`, async () => {
      const page = await openWithTags(`simulateHost('app', { bridge: '${kind}', handlers: ${HANDLERS} })`);
      const seen = await page.evaluate(
        async ([adapter, text, canFail, takesResults]) => {
          quick.bridge({
            via: [sample[adapter as string]],
            methods: { 't.echo': 'echo', 't.crash': 'crash', 'util.scan': {} },
          });
          for (const namespace of ['echo', 'crash']) quick.extendApi('t', { namespace, os: ['app'] });
          if (takesResults) phone.answer('util.scan', { resultData: text });
          return {
            echoes: await Promise.all([{ text }, { n: 2 }, undefined].map((params) => quick.t.echo(params))),
            failure: canFail ? await quick.t.crash().catch(({ kind, msg }) => [kind, msg]) : undefined,
            scanned: takesResults ? (await quick.util.scan()).resultData : text,
          };
        },
        [adapter, AWKWARD, !!failure, kind !== 'prompt'],
      );
      expect(seen).to.eql({
        echoes: [{ text: AWKWARD }, { n: 2 }, {}],
        failure: failure && ['host', failure],
        scanned: AWKWARD,
      });
      expect(page.errors).to.eql([]);
    });
  }

  it('sends the name of a fixed callback as an argument', async () => {
    const [row] = /\{ callback: 'onScan', args: .*\] \}/.exec(read('docs/bridge.md'));
    const page = await openWithTags(`simulateHost('app', { bridge: 'named-callback' })`);
    await page.evaluate(
      `quick.bridge({ via: [quick.bridge.androidInterface('Native')], methods: { 'util.scan': ${row} } })`,
    );
    expect(await page.evaluate('quick.util.scan()')).to.eql({ resultData: 'https://example.com/scanned' });
  });

  it('takes none of the home-made bridges for present in another app', async () => {
    const page = await openWithTags(`simulateHost('app', { bridge: 'flutter' })`);
    expect(await page.evaluate('Object.values(sample).map((one) => one.isPresent())')).to.eql(Array(6).fill(false));
  });

  for (const kind of ['webkit', 'android']) {
    it(`sets up over a simulated ${kind}, and keeps a scanned code that looks like JSON as text`, async () => {
      const handlers = `{ showToast() {}, 'pay.charge'() {}, scan: () => void phone.fire('onScan', '{"a":1}') }`;
      const code = `${sampleWith('bridge', 'pay.charge')}; export { quick };`;
      const page = await openAsModule(code, `simulateHost('app', { bridge: '${kind}', handlers: ${handlers} })`);
      expect(await page.evaluate('sample.quick.util.scan()')).to.eql({ resultData: '{"a":1}' });
      expect(await page.evaluate('calls.slice(0, 2)')).to.eql([
        ['showToast', { message: 'Hello' }],
        ['pay.charge', { cents: 500 }],
      ]);
    });

    it(`serves a simulated ${kind} by that system's handler`, async () => {
      const handlers = `{ readToken: () => ({ access_token: 'android' }), token: () => ({ access_token: 'webkit' }) }`;
      const simulation = `simulateHost('app', { bridge: '${kind}', handlers: ${handlers} })`;
      const page = await openAsModule(sampleWith('bridge', 'bySystem'), simulation);
      const token = await page.evaluate(() => createQuick({ platforms: sample.bySystem }).auth.getToken());
      expect(token).to.eql({ access_token: kind });
    });
  }

  it('unwraps an answer, a cancel and a failure', async () => {
    const handlers = `{ ask: ({ message }) => ({ code: Number(message), data: true, msg: 'No' }) }`;
    const simulation = `simulateHost('app', { bridge: 'dsbridge', handlers: ${handlers} })`;
    const page = await openAsModule(sampleWith('bridge', 'unwrap'), simulation);
    const outcomes = await page.evaluate(() => {
      const { ui } = createQuick({ platforms: [sample.wrapped, h5()] });
      return Promise.all(['0', '499', '500'].map((code) => ui.confirm(code).catch(({ kind }) => kind)));
    });
    expect(outcomes).to.eql([{ which: 1 }, 'cancelled', 'host']);
  });

  it("draws the simulated app's dialogs and bar, for rows with the default name", async () => {
    const page = await openWithTags(`simulateHost('app', { bridge: 'flutter' })`);
    await page.evaluate(() => {
      const methods = { 'ui.pickDate': { lacks: [] }, 'navigator.setRightBtn': { callback: 'onSetRightBtn' } };
      quick.bridge({ via: [quick.bridge.flutterInAppWebView()], methods });
      self['picked'] = new Promise((resolve) => {
        const success = () => resolve(quick.ui.pickDate({ max: '2024-03-05' }));
        quick.navigator.setRightBtn({ text: 'Day', success });
      });
    });
    await page.getByRole('button', { name: 'Day' }).click();
    await page.getByRole('dialog').locator('input').fill('2030-01-01');
    await page.getByRole('button', { name: 'OK' }).click();
    expect(await page.evaluate('picked')).to.eql({ date: '2024-03-05' });
  });
});

describe('docs/capacitor.md', () => {
  it('shows a toast through its plugin', async () => {
    const page = await openAsModule(sampleWith('capacitor', 'toast'), `simulateHost('capacitor')`);
    expect(await page.evaluate('calls')).to.eql([['Toast.show', { text: 'Saved', duration: 'short' }]]);
  });

  it('calls any other plugin, and hears its events', async () => {
    const page = await openAsModule(sampleWith('capacitor', 'haptics'), `simulateHost('capacitor')`);
    const logged = page.waitForEvent('console', (message) => message.type() === 'info');
    await page.evaluate(() => phone.fire('Network.networkStatusChange', { connected: false }));
    expect(await (await logged).args()[0].jsonValue()).to.eql({ connected: false });
    expect(await page.evaluate('calls[0]')).to.eql(['Haptics.impact', { style: 'LIGHT' }]);
  });

  it('takes the hostname from the script tag', async () => {
    const tags =
      '<script src="quick.js"></script><script src="quick.capacitor.js" data-hostname="shop.example"></script>';
    const page = await open(`<!doctype html>${tags}`, '', `simulateHost('capacitor')`);
    const kind = await page.evaluate(() => {
      self['Capacitor'].getServerUrl = () => 'https://shop.example';
      return quick.runtime.openUrl('https://shop.example/a').catch(({ kind }) => kind);
    });
    expect(kind).to.equal('unsupported');
  });
});
