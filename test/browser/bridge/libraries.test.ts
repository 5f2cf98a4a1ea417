import { expect } from 'chai';
import { bundle } from '../../support/browser.js';
import { open } from './open.js';

declare const quick, simulateApp, dsBridge, startApp, setUpPage, setUpQuick, requests;

const OLD_ADDRESS = 'wvjbscheme://__BRIDGE_LOADED__';
const NEW_ADDRESS = 'https://__bridge_loaded__/';

/** Runs in the page. */
function defineSteps() {
  const page: any = self;
  page.requests = [];

  /** The app injects the script when a frame asks for `address`, but misses the first `lost` requests. */
  page.startApp = (address, lost = 0) => {
    const app = simulateApp({ bridge: 'wvjb-ios', handlers: { 't.run': () => 'ran' }, attached: false });
    new MutationObserver((changes) => {
      for (const frame of changes.flatMap(({ addedNodes }) => [...addedNodes] as HTMLIFrameElement[])) {
        if (frame.src === address && requests.push(address) === lost + 1) setTimeout(app.attach);
      }
    }).observe(document, { childList: true, subtree: true });
  };

  /** A page's usual set-up, which asks for the script only if nobody has made the list. Gives the reply to a call. */
  page.setUpPage = (address) =>
    new Promise((resolve) => {
      const call = (bridge) => bridge.callHandler('t.run', {}, resolve);
      if (page.WebViewJavascriptBridge) return call(page.WebViewJavascriptBridge);
      if (page.WVJBCallbacks) return page.WVJBCallbacks.push(call);
      page.WVJBCallbacks = [call];
      document.documentElement.append(Object.assign(document.createElement('iframe'), { src: address }));
    });

  page.setUpQuick = (options = {}) => {
    quick.bridge({ via: [quick.bridge.webViewJavascriptBridge()], detect: () => true, ...options });
    return quick.extendApi('t', { namespace: 'run', os: ['app'] });
  };
}

describe('bridge: a simulated WebViewJavascriptBridge that loads on request, in Chromium', () => {
  let page;
  beforeEach(async () => {
    page = await open(['quick', 'quick.bridge'], { userAgent: 'Mozilla/5.0 (iPhone)' });
    await page.route('https://**', (route) => route.abort());
    await page.clock.install();
    await page.evaluate(defineSteps);
  });
  afterEach(() => expect(page.errors).to.eql([]));

  /** Runs `script` in the page, lets three seconds pass, and gives its result. */
  async function run(script, argument?) {
    await page.evaluate(`void (self.result = (${script})(${JSON.stringify(argument)}))`);
    await page.clock.runFor(3000);
    return page.evaluate('Promise.race([result, "pending"])');
  }

  for (const address of [OLD_ADDRESS, NEW_ADDRESS]) {
    it(`serves us, and the page's own set-up after ours, where it loads only at ${address}`, async () => {
      const both = (address) => (startApp(address), Promise.all([setUpQuick().t.run(), setUpPage(address)]));
      expect(await run(both, address)).to.eql(['ran', 'ran']);
    });

    it(`is asked again while a call waits, where the first requests for ${address} are lost`, async () => {
      expect(await run((address) => (startApp(address, 3), setUpQuick().t.run()), address)).to.equal('ran');
      expect(await page.evaluate(() => [requests.length, document.querySelector('iframe')])).to.eql([4, null]);
    });
  }

  it("is asked though the page's own set-up has made the list, and that request was lost", async () => {
    const both = (address) => (startApp(address, 1), Promise.all([setUpPage(address), setUpQuick().t.run()]));
    expect(await run(both, OLD_ADDRESS)).to.eql(['ran', 'ran']);
  });

  it("is asked for the page's later set-up, where our request was lost and no call of ours waits", async () => {
    await run((address) => void (startApp(address, 1), setUpQuick()), OLD_ADDRESS);
    expect(await page.evaluate('requests.length')).to.equal(1);
    expect(await run((address) => setUpPage(address), OLD_ADDRESS)).to.equal('ran');
  });

  it('is no longer asked once no call waits', async () => {
    const timedOut = (address) => {
      startApp(address, Infinity);
      return setUpQuick({ timeout: 600 })
        .t.run()
        .catch(({ kind }) => kind);
    };
    expect(await run(timedOut, OLD_ADDRESS)).to.equal('timeout');
    expect(await page.evaluate('requests.length')).to.equal(3);
  });
});

describe("bridge: a listener with the name of one of the page's handlers, under the real dsbridge package", () => {
  /** Gives what each side heard of two messages from the app, and the replies that the app got. */
  async function exchange([name, how, isPageFirst]) {
    const [own, firings, replies] = [[], [], []];
    const handlers = { '_dsb.returnValue': ({ data }) => void replies.push(data) };
    simulateApp({ bridge: 'dsbridge-android', handlers });
    quick.bridge({ via: [quick.bridge.dsBridge()], methods: { 't.watch': { name: null, callback: name } } });
    quick.extendApi('t', { namespace: 'watch', os: ['app'], isLongCb: true });

    function register() {
      const reply = (n) => (own.push(n), `page ${n}`);
      const handler = how === 'register' ? reply : (n, respond) => respond(reply(n));
      const [namespace, method] = name.split('.');
      if (how) dsBridge[how](namespace, method ? { [method]: handler } : handler);
    }
    const send = (n) => self['_handleMessageFromNative']({ method: name, callbackId: n, data: `[${n}]` });

    if (isPageFirst) register();
    const subscription = quick.observe('t.watch').subscribe((n) => firings.push(n));
    if (!isPageFirst) register();
    send(1);
    await new Promise((resolve) => setTimeout(resolve));
    subscription.unsubscribe();
    await new Promise((resolve) => setTimeout(resolve));
    send(2);
    return { own, firings, replies };
  }

  let files;
  before(async () => (files = { '/package.js': await bundle("import 'dsbridge';") }));

  it("leaves the page's handler running, and its reply to the app, whichever came first", async () => {
    const page = await open(['package', 'quick', 'quick.bridge'], {}, files);
    for (const name of ['onEvent', 'shop.onEvent']) {
      for (const how of ['registerAsyn', 'register']) {
        for (const isPageFirst of [true, false]) {
          expect(await page.evaluate(exchange, [name, how, isPageFirst]), `${name} ${how} ${isPageFirst}`).to.eql({
            own: [1, 2],
            firings: [1],
            replies: ['page 1', 'page 2'],
          });
          await page.reload();
        }
      }
    }
    expect(page.errors).to.eql([]);
  });

  it('gives the app an empty reply while it lasts, where the page has no such handler', async () => {
    const page = await open(['package', 'quick', 'quick.bridge'], {}, files);
    expect(await page.evaluate(exchange, ['onEvent'])).to.eql({ own: [], firings: [1], replies: [undefined] });
  });
});
