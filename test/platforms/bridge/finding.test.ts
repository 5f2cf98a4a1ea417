import { expect } from 'chai';
import sinon from 'sinon';
import { BRIDGES } from '../../../src/testing/hosts/app/index.js';
import { rejection } from '../../support/helpers.js';
import { androidInterface, cleanUp, dsBridge, install, openPage, startApp, webkitHandlers } from './support.js';

const handlers = { 't.run': () => 'ran' };
const detect = (userAgent) => userAgent.includes('Shop');
const inApp = { userAgent: 'Shop/4.2' };

describe('bridge: finding the app', () => {
  let clock;
  beforeEach(
    () => (clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })),
  );
  afterEach(cleanUp);

  for (const kind of Object.keys(BRIDGES)) {
    it(`is h5, with no timer, until a simulated ${kind} shows`, async () => {
      const app = startApp(kind, handlers, { attached: false });
      const { quick } = openPage();
      expect([{ ...quick.os }, quick.canIUse('t.run'), clock.countTimers()]).to.eql([{ h5: true }, false, 0]);
      app.attach();
      expect([await quick.t.run(), { ...quick.os }]).to.eql(['ran', { app: true }]);
    });

    it(`has calls and ready wait for a late simulated ${kind} where detect says so`, async () => {
      const app = startApp(kind, handlers, { attached: false });
      const { quick } = openPage({ detect }, inApp);
      const waiting = [quick.t.run(), quick.ready()];
      await clock.tickAsync(4000);
      app.attach();
      await clock.tickAsync(50);
      expect([await Promise.all(waiting), clock.countTimers()]).to.eql([['ran', undefined], 0]);
    });
  }

  it('names the bridges and the handler when none comes, and works if one comes after all', async () => {
    const via = [webkitHandlers(), androidInterface('Native')];
    const { quick } = openPage({ via, detect, timeout: 300 }, inApp);
    const waiting = [rejection(quick.t.run()), rejection(quick.ready())];
    await clock.tickAsync(300);
    expect((await Promise.all(waiting)).map(({ message }) => message)).to.eql([
      't.run: timeout on app: the page got no webkit.messageHandlers or window.Native in 300 ms for the handler "t.run"',
      'ready: timeout on app: the page got no webkit.messageHandlers or window.Native in 300 ms',
    ]);
    expect(clock.countTimers()).to.equal(0);
    startApp('android', handlers);
    expect(await quick.t.run()).to.equal('ran');
  });

  it('gives a call that waited to h5 if the late bridge lacks its handler, and makes no other API wait', async () => {
    const { quick, toasts } = openPage({ detect, methods: { 'ui.toast': 'noToast' } }, inApp);
    const toast = quick.ui.toast('waited');
    const other = openPage({ detect }, inApp);
    await other.quick.ui.toast('at once');
    startApp('android');
    await clock.tickAsync(50);
    await toast;
    expect([toasts, other.toasts]).to.eql([['waited'], ['at once']]);
  });

  it('sends nothing for a call that was aborted while it waited, and leaves no timer', async () => {
    const { quick } = openPage({ detect, timeout: Infinity }, inApp);
    const controller = new AbortController();
    const waiting = [rejection(quick.t.run({ signal: controller.signal })), rejection(quick.ready())];
    controller.abort();
    quick.dispose();
    const { sent } = startApp('android', handlers);
    expect([(await Promise.all(waiting)).map(({ kind }) => kind), clock.countTimers(), sent]).to.eql([
      ['aborted', 'aborted'],
      0,
      [],
    ]);
  });

  it('uses the first bridge that the page has', async () => {
    startApp('android', { 't.run': () => 'second' });
    startApp('flutter', { 't.run': () => 'first' });
    expect(await openPage().quick.t.run()).to.equal('first');
  });

  it("uses no other app's bridge: where detect says no, or in a known host", () => {
    startApp('wvjb-ios');
    const dingTalk = { userAgent: 'iPhone AliApp(DingTalk/7.0.0)' };
    expect(openPage({ detect }, { userAgent: 'Other/1' }).quick.os.app).to.equal(undefined);
    expect(openPage({}, dingTalk).quick.os.app).to.equal(undefined);
    expect(openPage({ detect: () => true }, dingTalk).quick.os.app).to.equal(true);
  });

  it('takes neither foreign WebKit handlers, an element, nor half a bridge for the app', () => {
    install({
      webkit: { messageHandlers: { foreign: { postMessage() {} } } },
      Native: { nodeType: 1 },
      WebViewJavascriptBridge: { send() {} },
      flutter_inappwebview: { _callHandler() {} },
    });
    expect(openPage().quick.os.app).to.equal(undefined);
  });

  it('does not wait for WebKit handlers that an older app lacks', async () => {
    install({ webkit: { messageHandlers: {} } });
    const { quick } = openPage({ via: [webkitHandlers()], detect }, inApp);
    expect((await rejection(quick.t.run())).kind).to.equal('unsupported');
  });

  it("passes over an app's unrelated WebKit handlers for a bridge later in the list", async () => {
    install({ webkit: { messageHandlers: { analytics: { postMessage() {} } } } });
    startApp('dsbridge-ios', handlers);
    expect(await openPage({ via: [webkitHandlers(), dsBridge()], detect }, inApp).quick.t.run()).to.equal('ran');
  });

  it('lets a test write the flag', () => {
    const { quick } = openPage();
    quick.os.app = true;
    expect([quick.canIUse('t.run'), quick.os]).to.eql([true, { h5: true, app: true }]);
  });

  it("starts JsBridge whether the page's own init comes first or last", async () => {
    for (const isFirst of [true, false]) {
      startApp('jsbridge-android', handlers);
      const own = (): void => {};
      const library = globalThis.WebViewJavascriptBridge;
      if (isFirst) library.init(own);
      expect(await openPage().quick.t.run()).to.equal('ran');
      if (!isFirst) library.init(own);
      expect(library._messageHandler).to.equal(own);
      cleanUp();
    }
  });
});
