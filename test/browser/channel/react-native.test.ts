import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import sinon from 'sinon';
import { reactNativeHostTransport } from '../../../platforms/channel/index.js';
import { cleanUp, echo, held, makeHost } from '../../platforms/channel/link.js';
import { newPage } from '../../support/browser.js';
import { AWKWARD_TEXT } from '../../support/scenarios.js';
import { addFrame, librarySource, site, until } from './pages.js';

/* global quick */

/** Android gives every frame the bridge, and names the sender by its origin, which for a file: page is "null". */
const BRIDGE = `self.ReactNativeWebView ??= {};
  ReactNativeWebView.postMessage = (text) => toApp(text, location.protocol === 'file:' ? 'null' : origin); 0`;

/** The host runs in Node, and the guest in Chromium. Only strings pass, as through react-native-webview. */
async function webView({ deliver = (script) => script, before = BRIDGE, options = '', url = undefined } = {}) {
  const origin = url ? 'file://' : (await site({ '/': `guest(reactNativeGuestTransport(${options}))` })).origin;
  const page = await newPage();
  const scripts = [];
  const injectJavaScript = (script) => {
    scripts.push(script);
    // A script that meets a navigation is lost, as in a WebView.
    page.evaluate(deliver(script)).catch(() => {});
  };
  const transport = reactNativeHostTransport({ current: { injectJavaScript } }, { origin });
  await page.exposeFunction('toApp', (data, url) => transport.onMessage({ nativeEvent: { data, url } }));
  await page.addInitScript(before);
  const watch = held({ isLongCb: true });
  const host = makeHost(transport, { echo, watch });
  await page.goto(url ?? origin);
  if (before === BRIDGE) await page.evaluate(() => quick.ready());
  return { page, transport, scripts, host, runs: watch.runs, origin };
}

describe('channel: the React Native pair, at the level of its strings', () => {
  afterEach(cleanUp);

  const onDocument = (bubbles) => (script) =>
    script.replace('window.dispatchEvent(', 'document.dispatchEvent(').replace('{data:', `{bubbles:${bubbles},data:`);
  for (const [where, deliver] of Object.entries({
    'the window, as on iOS': undefined,
    'the document, as on Android': onDocument(false),
    'the document and bubbles': onDocument(true),
  })) {
    it(`hears once each message that arrives on ${where}`, async () => {
      const { page, runs } = await webView({ deliver });
      await page.evaluate(() => ((self.fired = []), quick.t.watch({ success: (value) => self.fired.push(value) })));
      runs[0].emit('tap');
      expect(await page.evaluate(() => quick.t.echo({ a: [1] }))).to.eql({ a: [1] });
      expect(await page.evaluate('fired')).to.eql(['tap']);
    });
  }

  it('keeps data in the injected script as data', async () => {
    const { page, scripts } = await webView();
    const text = `"}));self.ran=1;//');self.ran=1;//</script>\${self.ran=1}\u2029\n${AWKWARD_TEXT}`;
    expect(await page.evaluate((text) => quick.t.echo(text), text)).to.equal(text);
    expect(await page.evaluate('self.ran')).to.equal(undefined);
    expect(scripts.at(-1)).not.to.match(/[\n\u2028\u2029]/);
  });

  it('frees the listeners of a page that reloads, and serves it again', async () => {
    const { page, runs } = await webView();
    await page.evaluate(() => quick.t.watch());
    await page.reload();
    expect(await page.evaluate(() => quick.t.echo('again'))).to.equal('again');
    expect(runs[0].call.signal.aborted).to.equal(true);
  });

  it('neither hears nor reaches a page of another origin', async () => {
    const { page, transport, scripts, host, origin } = await webView();
    const { link } = JSON.parse(JSON.parse(/data:(".*")/.exec(scripts.at(-1))[1]));
    const data = JSON.stringify({ quick: 'call', link, id: 9, api: 't.echo', args: [] });
    for (const url of [`${origin}.example.com/`, 'about:blank', undefined]) {
      transport.onMessage({ nativeEvent: { data, url } });
    }
    expect(host.events).to.eql([]);
    transport.onMessage({ nativeEvent: { data, url: `${origin}/page?a#b` } });
    expect(host.events[0]).to.include({ type: 'start', api: 't.echo' });

    await page.goto((await site({ '/': 'self.heard = []; onmessage = ({ data }) => heard.push(data)' })).origin);
    await page.evaluate(`${scripts.at(-1)}; postMessage('last')`);
    await until(page, 'heard.length');
    expect(await page.evaluate('heard')).to.eql(['last']);
  });

  it('keeps the link of the page when a frame has a guest too', async () => {
    const { page, runs, origin } = await webView();
    await page.evaluate(() => quick.t.watch());
    const frame = await addFrame(page, 'inner', origin);
    expect(await frame.evaluate(() => quick.t.where())).to.equal('h5');
    expect([await page.evaluate(() => quick.t.echo(1)), runs[0].call.signal.aborted]).to.eql([1, false]);
  });

  it('links up when the bridge comes late', async () => {
    const { page } = await webView({ before: '' });
    expect(await page.evaluate(() => quick.t.where())).to.equal('h5');
    await page.evaluate(BRIDGE);
    await until(page, 'quick.os.channel');
    expect(await page.evaluate(() => quick.t.echo(1))).to.equal(1);
  });

  for (const [name, setUp] of Object.entries({
    'is incomplete': { before: 'self.ReactNativeWebView = { injectedObjectJson() {} }' },
    'detect expects': { before: '', options: '{ detect: (userAgent) => /Chrome/.test(userAgent) }' },
  })) {
    it(`holds early calls for a bridge that ${name}`, async () => {
      const { page } = await webView(setUp);
      await page.evaluate('self.early = quick.t.echo(1); 0');
      await page.evaluate(BRIDGE);
      expect([await page.evaluate('early'), page.errors]).to.eql([1, []]);
    });
  }

  it('serves a bundled page whose origin is "null", and no other page of that origin', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'quick-bundled-'));
    try {
      writeFileSync(join(folder, 'library.js'), await librarySource());
      const html = '<body><script src="library.js"></script><script>guest(reactNativeGuestTransport())</script>';
      writeFileSync(join(folder, 'index.html'), html);
      const { page, host, runs, scripts } = await webView({ url: pathToFileURL(join(folder, 'index.html')).href });
      await page.reload();
      await page.evaluate(() => quick.t.watch());
      const link = /link\W+(\w+)/.exec(scripts.at(-1))[1];
      const pose = async (link) => {
        for (const key of [undefined, 'guess']) {
          await self.toApp(JSON.stringify({ quick: 'call', link, id: 99, api: 't.echo', args: [], key }), 'null');
          await self.toApp(JSON.stringify({ quick: 'hello', link: 'new', version: 1, key }), 'null');
        }
      };
      await (await addFrame(page, 'inner', 'data:text/html,')).evaluate(pose, link);
      expect([await page.evaluate(() => quick.t.echo(1)), runs[0].call.signal.aborted]).to.eql([1, false]);

      await page.goto('data:text/html,<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>');
      await page.evaluate(pose, link);
      expect(await page.evaluate(`${scripts.at(-1)}; heard`)).to.eql([]);
      expect(host.events.filter(({ type }) => type === 'start').map(({ api }) => api)).to.eql(['t.watch', 't.echo']);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('says once why it ignores a guest', () => {
    const warn = sinon.stub(console, 'warn');
    const { onMessage } = reactNativeHostTransport({ current: null }, { origin: 'https://app.example.com' });
    const hello = '{"quick":"hello","link":"a","version":1}';
    for (const data of ["the app's own", hello, hello]) onMessage({ nativeEvent: { data, url: 'null' } });
    expect(warn.args).to.have.length(1);
    expect(warn.args[0][0]).to.contain('ignores a guest of no origin. A bundled page needs the origin "file://"');
  });

  it('is h5 from the start in a plain browser', async () => {
    const page = await newPage();
    await page.goto((await site({ '/': 'guest(reactNativeGuestTransport())' })).origin);
    expect(await page.evaluate(() => quick.t.where())).to.equal('h5');
  });
});
