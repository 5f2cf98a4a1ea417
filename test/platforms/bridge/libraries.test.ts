import { expect } from 'chai';
import sinon from 'sinon';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, ear, fakeClock, install, openPage, row, startApp, withHints } from './support.js';

const page: any = globalThis;

describe('bridge: DSBridge', () => {
  afterEach(cleanUp);

  it('fails a call at once when an asynchronous handler throws on iOS, where prompt then gives null', async () => {
    startApp('dsbridge-ios', { run: async () => {} });
    const native = page.prompt;
    page.prompt = (message, request) => (message === '_dsbridge=run' ? null : native(message, request));
    const { quick } = openPage({ methods: { 't.run': 'run', 't.watch': 'run' } });
    for (const call of [quick.t.run(), quick.t.watch()].map(rejection)) {
      expect((await call).message).to.match(/host error.*"run" failed: DSBridge gives no reason/);
    }
  });

  for (const kind of ['dsbridge-android', 'dsbridge-ios']) {
    describe(`with a reply that a simulated ${kind} does not mark as complete`, () => {
      const CAUSE = /^t\.run: the handler "run" sent one reply and marked it as not complete.*firstReply: true/;
      let clock, app, settings, hints;
      beforeEach(() => {
        clock = fakeClock();
        [settings, hints] = withHints();
        app = startApp(kind, { run: async (_params, _app, progress) => (progress('paid'), new Promise(() => {})) });
      });

      it('warns once after 5 s, and goes on waiting', async () => {
        const { quick } = openPage(row({}), settings);
        const settled = sinon.spy();
        for (const call of [quick.t.run(), quick.t.run()]) call.then(settled, settled);
        await clock.tickAsync(4999);
        expect(hints()).to.eql([]);
        await clock.tickAsync(1);
        expect(hints()).to.have.length(1).and.match(CAUSE);
        expect(settled.called).to.equal(false);
      });

      it('warns when a shorter time limit ends the call', async () => {
        const call = rejection(openPage(row({ timeout: 100 }), settings).quick.t.run());
        await clock.tickAsync(100);
        expect((await call).kind).to.equal('timeout');
        expect(hints().filter((hint) => CAUSE.test(hint))).to.have.length(1);
      });

      it('takes it with firstReply, and drops what follows', async () => {
        expect(await openPage(row({ firstReply: true }), settings).quick.t.run()).to.equal('paid');
        app.emit('run', 'again');
        await clock.tickAsync(5000);
        expect([hints(), app.errors]).to.eql([[], []]);
      });

      it('says nothing of real progress', async () => {
        app.answer('once', async (_params, _app, progress) => (progress(1), 'done'));
        expect(await openPage(row({ name: 'once' }), settings).quick.t.run()).to.equal('done');
        openPage(row({}), settings)
          .quick.t.run()
          .catch(() => {});
        app.emit('run', 2);
        await clock.tickAsync(60_000);
        expect(hints()).to.eql([]);
      });
    });
  }
});

describe('bridge: JsBridge, started by us before the page starts it', () => {
  let clock, app, library, heard;
  const note = (name) => (data) => heard.push(`${name} ${data}`);
  beforeEach(() => {
    clock = fakeClock();
    heard = [];
    install({ document: new EventTarget(), navigator: {} });
    app = startApp('jsbridge-android', { 't.run': () => 'ran' }, { attached: false });
  });
  afterEach(cleanUp);

  function inject() {
    app.attach();
    library = page.WebViewJavascriptBridge;
  }

  for (const order of ['before', 'after']) {
    it(`keeps the app's messages for the page's later handlers, when we load ${order} the script`, async () => {
      const early = order === 'before' ? openPage() : undefined;
      inject();
      app.callHandler('user', 1);
      app.callHandler(undefined, 2);
      expect(await (early ?? openPage()).quick.t.run()).to.equal('ran');
      app.callHandler('user', 3);
      await clock.tickAsync(1000);

      library.init(note('default'));
      library.registerHandler('user', note('user'));
      await clock.tickAsync(0);
      library.registerHandler('user', note('again'));
      await clock.tickAsync(0);
      expect(heard).to.eql(['user 1', 'default 2', 'user 3']);
    });
  }

  it('hands each message out once to a handler that came in time, also if the page never calls init', async () => {
    const { quick } = openPage();
    page.document.addEventListener('WebViewJavascriptBridgeReady', () =>
      page.WebViewJavascriptBridge.registerHandler('first', note('first')),
    );
    inject();
    for (const name of ['first', 'second']) app.callHandler(name, 1);
    const call = quick.t.run();
    library.registerHandler('second', note('second'));
    await clock.tickAsync(0);
    for (const name of ['first', 'second']) library.registerHandler(name, note('again'));
    await clock.tickAsync(0);
    expect([await call, heard]).to.eql(['ran', ['first 1', 'second 1']]);
  });

  it('gives an early message to a first listener of ours, and no stale one to a later call', async () => {
    inject();
    const methods = { 't.watch': { name: null, callback: 'onUser' }, 't.run': { callback: 'onRun' } };
    const { quick } = openPage({ methods });
    const [firings, callbacks] = ear();
    app.callHandler('onUser', 'early');
    app.callHandler('onRun', 'stale');
    await quick.t.watch(callbacks);
    await clock.tickAsync(0);
    const call = quick.t.run();
    await flush();
    app.callHandler('onRun', 'mine');
    await clock.tickAsync(0);
    expect([firings, await call]).to.eql([['early'], 'mine']);
  });

  it('puts back what it borrows, also if init throws', async () => {
    inject();
    const before = [JSON.parse, setTimeout];
    library.init = sinon.stub().throws(new Error('broken'));
    expect((await rejection(openPage().quick.t.run())).msg).to.equal('broken');
    expect([JSON.parse, setTimeout]).to.eql(before);
  });
});
