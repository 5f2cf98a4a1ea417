import { expect } from 'chai';
import { newPage } from '../../support/browser.js';
import { AWKWARD_TEXT } from '../../support/scenarios.js';
import { addFrame, site, until } from './pages.js';

/* global quick */

/** A simulated app that echoes. `app(reply)` gives the function that takes the page's text. */
const APP = `self.texts = []; self.app = (reply) => function (text) {
  if (!this.postMessage) throw new TypeError('Illegal invocation');
  texts.push(text);
  const { quick, link, id, args } = JSON.parse(text);
  if (quick === 'hello') setTimeout(reply, 0, { quick: 'welcome', link, version: 1, apis: ['t.echo', 't.wait'] });
  if (quick === 'call' && args[0]?.value) setTimeout(reply, 0, { quick: 'result', link, id, value: args[0].value });
};
self.withEvents = (encode) => {
  const bridge = new EventTarget();
  bridge.postMessage = app((data) => bridge.dispatchEvent(new MessageEvent('message', { data: encode(data) })));
  return bridge;
};
self.withScript = () => ({ postMessage: app((data) => quickReceive(JSON.stringify(data))) });`;

const WAYS = {
  "Android's message listener": 'self.quickHost = withEvents(JSON.stringify)',
  'an object and quickReceive': 'self.quickHost = withScript()',
  "WebKit's handler": 'self.webkit = { messageHandlers: { quickHost: withScript() } }',
  'WebView2, which parses replies': 'self.chrome = { webview: withEvents((data) => data) }',
};

describe('channel: nativeTransport, with simulated apps', () => {
  async function open(script) {
    const { origin } = await site({ '/': `${APP} ${script}` });
    const page = await newPage();
    await page.goto(origin);
    return page;
  }

  for (const [name, install] of Object.entries(WAYS)) {
    it(`reaches ${name}, be it early or late`, async () => {
      const page = await open(`if (!location.search) { ${install} } guest(nativeTransport())`);
      const echo = () => page.evaluate((value) => quick.t.echo({ value }), AWKWARD_TEXT);
      expect(await echo()).to.equal(AWKWARD_TEXT);
      await page.goto(`${page.url()}?late`);
      expect(await page.evaluate(() => quick.t.where())).to.equal('h5');
      await page.evaluate(`${install}; 0`);
      await until(page, 'quick.os.channel');
      expect([await echo(), page.errors]).to.eql([AWKWARD_TEXT, []]);
    });
  }

  it("gives two copies of the library their own replies, and keeps the page's own quickReceive", async () => {
    const page = await open(`self.own = []; self.quickReceive = (text) => own.push(text);
      self.shop = withScript(); guest(nativeTransport('shop')); self.first = quick;`);
    await page.addScriptTag({ url: '/library.js' });
    await page.evaluate("guest(nativeTransport('shop'))");
    expect(await page.evaluate('Promise.all([first, quick].map(({ t }, n) => t.echo({ value: n + 1 })))')).to.eql([
      1, 2,
    ]);
    expect(await page.evaluate('first.dispose(), quick.t.echo({ value: 3 })')).to.equal(3);
    expect(await page.evaluate('own.filter((text) => text.includes("result")).length')).to.equal(3);
  });

  it('says nothing from a frame, and takes no frame for the app', async () => {
    const page = await open('if (top !== self) { self.quickHost = withScript(); guest(nativeTransport()) }');
    const frame = await addFrame(page, 'quickHost', page.url());
    expect(await frame.evaluate('[quick.os.h5, texts]')).to.eql([true, []]);
    expect(await page.evaluate('guest(nativeTransport()), quick.os.h5')).to.equal(true);
  });

  it('fails a call when the bridge throws or has gone', async () => {
    const page = await open('self.quickHost = withScript(); guest(nativeTransport())');
    const failure = (script) =>
      page.evaluate(`quick.ready().then(() => { ${script}; return quick.t.wait() }).catch(String)`);
    expect(await failure("quickHost.postMessage = () => { throw new Error('Java exception') }")).to.contain(
      'could not be sent: Java exception',
    );
    expect(await failure('delete self.quickHost')).to.contain('quickHost.postMessage is no longer there');
  });
});
