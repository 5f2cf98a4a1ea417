import { expect } from 'chai';
import sinon from 'sinon';
import { BRIDGES } from '../../../src/testing/hosts/app/index.js';
import { retry } from '../../../middleware/index.js';
import { QuickError } from '../../../src/core/index.js';
import { record, replay, stubApi } from '../../../src/testing/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { AWKWARD, cleanUp, crash, install, openPage, row, startApp, unwrap, withHints } from './support.js';

describe('bridge: calls', () => {
  afterEach(cleanUp);

  for (const kind of Object.keys(BRIDGES)) {
    describe(`over a simulated ${kind}`, () => {
      it('reaches the handler named after the API, and brings awkward text back whole', async () => {
        startApp(kind, { 't.run': (params) => params });
        const { quick } = openPage();
        expect(await quick.t.run({ text: AWKWARD })).to.eql({ text: AWKWARD });
        expect([quick.os.app, quick.os.h5]).to.eql([true, undefined]);
      });

      if (kind !== 'android') {
        it('gives parallel calls their own answers, in any order', async () => {
          const gates = [];
          startApp(kind, { run: async (params) => new Promise((resolve) => gates.push(() => resolve(params))) });
          const { quick } = openPage(row({}));
          const calls = [0, 1, 2].map((n) => quick.t.run({ n }));
          for (const open of gates.reverse()) open();
          expect(await Promise.all(calls)).to.eql([{ n: 0 }, { n: 1 }, { n: 2 }]);
        });
      }

      if (/wvjb|jsbridge/.test(kind)) {
        it("names a missing or failing handler once the row's timeout has passed", async () => {
          const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
          startApp(kind, { crash });
          for (const name of ['missing', 'crash']) {
            const call = rejection(openPage(row({ name, timeout: 300 })).quick.t.run());
            await clock.tickAsync(300);
            expect((await call).message).to.equal(
              `t.run: timeout on app: the handler "${name}" gave no answer in 300 ms`,
            );
          }
        });
        return;
      }

      it('names the handler of a native exception', async () => {
        startApp(kind, { crash });
        const error = await rejection(openPage(row({ name: 'crash' })).quick.t.run());
        expect(error).to.be.instanceOf(QuickError).and.include({ kind: 'host' });
        expect(error.message).to.match(/^t\.run: host error on app: the handler "crash" failed: \w/);
      });

      if (kind === 'flutter') return;
      it('counts a missing handler as not implemented', async () => {
        const { sent } = startApp(kind);
        const { quick, toasts } = openPage({
          methods: { 'ui.toast': 'noToast', 't.run': 'noRun', 'util.scan': 'scan' },
        });
        expect([quick.canIUse('t.run'), quick.canIUse('util.scan')]).to.eql([false, true]);
        expect((await rejection(quick.t.run())).message).to.match(/unsupported on app: .* has no handler "noRun"/);
        await quick.ui.toast('in the page');
        expect([toasts, sent]).to.eql([['in the page'], []]);
      });
    });
  }

  it('leaves a catalogue API that is not listed to h5, even if the app has a handler of its name', async () => {
    const { sent } = startApp('flutter', { 'ui.toast': () => {} });
    const { quick, toasts } = openPage();
    await quick.ui.toast('Saved');
    expect([toasts, sent]).to.eql([['Saved'], []]);
  });

  it('ends a silent call once it is sent, and reports its later failure', async () => {
    startApp('webkit', { run: crash });
    const { quick, reported } = openPage({ unwrap, ...row({ silent: true }) });
    expect(await quick.t.run()).to.equal(undefined);
    await flush();
    expect(reported.map(({ message }) => message)).to.eql([
      't.run: host error on app: the handler "run" failed: it broke',
    ]);
  });

  it('gives several arguments to a bridge that takes them, and as an array to one that does not', async () => {
    const [callHandler, postMessage, run] = [sinon.spy(), sinon.spy(), sinon.spy()];
    const values = ['a', 1, [2], { b: 3 }, [{}]];
    for (const globals of [
      { flutter_inappwebview: { callHandler } },
      { webkit: { messageHandlers: { run: { postMessage } } } },
      { Native: { run } },
    ]) {
      install(globals);
      await openPage(row({ args: () => values })).quick.t.run();
      cleanUp();
    }
    expect(callHandler.args).to.eql([['run', ...values]]);
    expect(postMessage.args).to.eql([[values]]);
    expect(run.args).to.eql([['a', 1, [2], '{"b":3}', '[{}]']]);
  });

  it('finds a Java method that takes no argument, and never runs a failing one twice', async () => {
    const run = sinon.spy((...args) => {
      if (args.length) throw new Error('Error invoking run: Method not found');
      return '4.2';
    });
    install({ Native: { run, crash: sinon.spy(crash) } });
    expect(await openPage(row({})).quick.t.run()).to.equal('4.2');
    expect((await rejection(openPage(row({})).quick.t.run({ a: 1 }))).message).to.include('Method not found');
    await rejection(openPage(row({ name: 'crash' })).quick.t.run());
    expect(globalThis.Native.crash.callCount).to.equal(1);
  });

  it('takes a promise, or an answer through a function argument, as a HarmonyOS proxy gives them', async () => {
    install({ Native: { promised: async () => 'one', run: (_text, answer) => void setImmediate(answer, 'two') } });
    expect(await openPage(row({ name: 'promised' })).quick.t.run()).to.equal('one');
    expect(await openPage(row({ args: (params, answer) => [params, answer] })).quick.t.run()).to.equal('two');
  });

  it('refuses what JSON cannot carry, and sends nothing', async () => {
    const { sent } = startApp('webkit', { run() {} });
    const { quick } = openPage(row({}));
    for (const [value, reason] of [
      [1n, /BigInt/],
      [new Blob(['a']), /hold a Blob/],
    ] as const) {
      const { kind, message } = await rejection(quick.t.run({ value }));
      expect([kind, message])
        .to.match(/^invalid-params.*the handler "run"/)
        .and.match(reason);
    }
    expect((await rejection(openPage(row({ args: () => 'a' })).quick.t.run())).message).to.include(
      'must return an array',
    );
    expect(sent).to.eql([]);
  });

  it("makes the catalogue's addresses absolute, and no other text", async () => {
    install({ location: { href: 'https://shop.example.com/a/b.html' }, document: {} });
    const { sent } = startApp('flutter', { run() {} });
    const apis = ['page.open', 'util.previewImage', 'util.share', 'util.openFile', 'storage.setItem', 't.run'];
    const { quick } = openPage({ methods: Object.fromEntries(apis.map((api) => [api, 'run'])) });
    await quick.page.open('./c.html');
    await quick.util.previewImage(['/d.png'], 0);
    await quick.util.share();
    await quick.util.openFile('./g.pdf');
    await quick.storage.setItem({ url: './e' });
    await quick.t.run({ url: './f' });
    expect(sent.map(([, { pageUrl, urls, url, path }]) => pageUrl ?? path ?? urls?.[0] ?? url)).to.eql([
      'https://shop.example.com/a/c.html',
      'https://shop.example.com/d.png',
      'https://shop.example.com/a/b.html',
      'https://shop.example.com/a/g.pdf',
      './e',
      './f',
    ]);
  });

  it("gives `args` the contract's one form, and a row without it what the caller wrote", async () => {
    const { sent } = startApp('flutter', { run() {} });
    for (const args of [({ duration, data }) => [duration ?? data], undefined]) {
      const { quick } = openPage({
        methods: { 'ui.toast': { name: 'run', args }, 'page.openLocal': { name: 'run', args } },
      });
      await quick.ui.toast({ message: 'Saved', duration: 'long' });
      await quick.page.openLocal({ className: 'Cart', data: '{"a":1}' });
    }
    const [ms, object, toast, local] = sent.map(([, data]) => data);
    expect([ms, object, toast.duration, local.data]).to.eql([3500, { a: 1 }, 'long', '{"a":1}']);
  });

  it('warns once of data that JSON sends as {}, which the handler may never read', async () => {
    const [settings, hints] = withHints();
    const { sent } = startApp('flutter', { run() {} });
    const { quick } = openPage({ methods: { 'ui.toast': 'run' } }, settings);
    for (const cause of [new Error('offline'), new Set([1])]) await quick.ui.toast({ message: 'Failed', cause });
    expect(sent).to.eql(Array(2).fill(['run', { message: 'Failed', cause: {} }]));
    expect(hints()).to.eql([
      'ui.toast: the handler "run" gets JSON, so a Map, an Error or the like arrives without its data',
    ]);
  });

  it("works through a team's own adapter", async () => {
    const via = [{ name: 'ours', isPresent: () => true, call: (handler, args) => ({ handler, args }) }];
    expect(await openPage({ via }).quick.t.run({ a: 1 })).to.eql({ handler: 't.run', args: [{ a: 1 }] });
  });

  it('goes through stages, events, stubs and tapes', async () => {
    const run = sinon.stub().returns({ n: 1 });
    run.onFirstCall().throws(new Error('busy'));
    startApp('flutter', { run });
    const { quick, events } = openPage(row({}));
    quick.use(retry({ delay: 0 }));
    const recording = record(quick);
    expect(await quick.t.run()).to.eql({ n: 1 });
    expect(events.map(({ type, os }) => `${type} ${os}`)).to.eql(['start app', 'success app']);
    const tape = JSON.parse(JSON.stringify(recording.stop()));
    cleanUp();

    const [played, stubbed] = [openPage().quick, openPage().quick];
    played.use(retry({ delay: 0 }));
    replay(played, tape);
    stubApi(stubbed, 't.run', () => ({ n: 2 }));
    expect([await played.t.run(), await stubbed.t.run(), run.callCount]).to.eql([{ n: 1 }, { n: 2 }, 2]);
  });
});
