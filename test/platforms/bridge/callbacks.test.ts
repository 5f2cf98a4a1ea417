import { expect } from 'chai';
import sinon from 'sinon';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, ear, install, openPage, startApp } from './support.js';

const page: any = globalThis;

function start(row = {}, options = {}) {
  const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const app = startApp('android', { run: ({ reply }) => (reply === 'crash' ? page.missing() : reply) });
  const methods = {
    't.run': { name: 'run', callback: 'onRun', ...row },
    't.watch': { name: 'run', callback: 'onRun' },
  };
  const answer = (...args) => (app.evaluate('onRun', ...args), flush());
  const sent = () => app.sent.map(([, { n }]) => n);
  return { ...openPage({ methods, ...options }), app, clock, answer, sent, methods };
}

function abortable(quick, params) {
  const controller = new AbortController();
  const outcome = rejection(quick.t.run({ ...params, signal: controller.signal }));
  return async () => {
    controller.abort();
    expect((await outcome).kind).to.equal('aborted');
  };
}

describe('bridge: a global callback', () => {
  afterEach(cleanUp);

  it('has calls take turns, and is gone afterwards', async () => {
    const { quick, answer, sent } = start();
    const calls = [quick.t.run({ n: 1, reply: 'receipt' }), quick.t.run({ n: 2 })];
    await flush();
    expect(sent()).to.eql([1]);
    await answer('{"a":1}');
    expect(sent()).to.eql([1, 2]);
    await answer(0, 'text');
    expect(await Promise.all(calls)).to.eql([{ a: 1 }, [0, 'text']]);
    expect('onRun' in page).to.equal(false);
  });

  it('takes answers that come before the handler returns, for any number of calls', async () => {
    install({ Native: { run: (text) => page.onRun(text) } });
    const { quick } = openPage({ methods: { 't.run': { name: 'run', callback: 'onRun' } } });
    const all = Array.from({ length: 3000 }, (_, n) => ({ n }));
    expect(await Promise.all(all.map((params) => quick.t.run(params)))).to.eql(all);
  });

  it('gives the next call neither a repeated answer, nor the late one of an aborted call', async () => {
    const { quick, app, answer, sent } = start();
    const abort = abortable(quick, { n: 1 });
    const next = quick.t.run({ n: 2 });
    await abort();
    expect(sent()).to.eql([1]);
    app.evaluate('onRun', 'late');
    await answer('late again');
    await answer('mine');
    expect(await next).to.equal('mine');
  });

  it('never sends a call that was aborted while it waited', async () => {
    const { quick, answer, sent } = start();
    const [first, abort, third] = [quick.t.run({ n: 1 }), abortable(quick, { n: 2 }), quick.t.run({ n: 3 })];
    await abort();
    await answer('a');
    await answer('b');
    expect([await first, await third, sent()]).to.eql(['a', 'b', [1, 3]]);
  });

  it('says why a call cannot be sent while an aborted one is unanswered, and recovers with the answer', async () => {
    const { quick, clock, answer, sent } = start();
    await abortable(quick, { n: 1 })();
    const stuck = rejection(quick.t.run({ n: 2 }));
    await clock.tickAsync(5000);
    expect((await stuck).message).to.match(
      /timeout on app: the handler "run" waits for onRun to answer an aborted call/,
    );
    const next = quick.t.run({ n: 3 });
    await answer('late');
    await clock.tickAsync(60_000);
    await answer('mine');
    expect([await next, sent(), clock.countTimers()]).to.eql(['mine', [1, 3], 0]);
  });

  it("frees the turn when the row's timeout has passed, for an aborted call too", async () => {
    const { quick, clock, answer } = start({ timeout: 100 });
    await abortable(quick, { n: 1 })();
    const [second, third] = [rejection(quick.t.run({ n: 2 })), quick.t.run({ n: 3 })];
    await clock.tickAsync(200);
    await answer('mine');
    expect([(await second).kind, await third, clock.countTimers()]).to.eql(['timeout', 'mine', 0]);
  });

  it('frees the turn of a call that the handler refuses', async () => {
    const unwrap = ({ code, data }) => (code ? Promise.reject(new Error('busy')) : data);
    const { quick, answer } = start({}, { unwrap });
    const refused = [{ reply: 'crash' }, { reply: { code: 1 } }].map((params) => rejection(quick.t.run(params)));
    const next = quick.t.run({ reply: { code: 0 } });
    await flush();
    await answer({ code: 0, data: 'mine' });
    expect([(await refused[0]).kind, (await refused[1]).message, await next]).to.eql(['host', 'busy', 'mine']);
  });

  it("keeps the page's own function working, and puts it back", async () => {
    const own = (page.onRun = sinon.stub().returns('own'));
    const { quick, app } = start();
    const call = quick.t.run();
    expect(app.evaluate('onRun', 'a')).to.equal('own');
    await flush();
    expect([await call, own.args, page.onRun]).to.eql(['a', [['a']], own]);
  });

  it("answers even if the page's own function throws", async () => {
    page.onRun = sinon.stub().throws(new Error('own'));
    const call = start().quick.t.run();
    expect(() => page.onRun('a')).to.throw('own');
    expect(await call).to.equal('a');
  });

  it('lives with a page that wraps it', async () => {
    const { quick, answer } = start();
    const [heard, callbacks] = ear();
    await quick.t.watch(callbacks);
    const inner = page.onRun;
    const wrapper = (page.onRun = sinon.spy((reply) => inner(reply)));
    const call = quick.t.run();
    await answer('a');
    expect([await call, heard, wrapper.callCount]).to.eql(['a', ['a'], 1]);
    quick.dispose();
    await flush();
    expect(page.onRun).to.equal(wrapper);
  });

  it('may have a dotted name, and leaves its parent objects and their other members as they are', async () => {
    const events = { other: 1, scanned: sinon.spy() };
    const native = (page.native = { version: 4, events });
    const own = events.scanned;
    const { quick, app } = start({ callback: 'native.events.scanned' });
    const call = quick.t.run();
    app.evaluate('native.events.scanned', 'A-7');
    expect(await call).to.equal('A-7');
    await flush();
    expect([page.native === native, native.events === events, own.thisValues[0] === events]).not.to.include(false);
    expect(native).to.eql({ version: 4, events: { other: 1, scanned: own } });
  });

  it('makes the parents that are missing, and names one that is no object', async () => {
    const { quick, app } = start({ callback: 'native.events.scanned' });
    const call = quick.t.run();
    app.evaluate('native.events.scanned', 'A-7');
    expect(await call).to.equal('A-7');
    page.native.events = 'on';
    expect((await rejection(quick.t.run())).message).to.include("the page's events is no object");
    expect(page.native).to.eql({ events: 'on' });
  });

  it('keeps the turn of an instance that was disposed', async () => {
    const { quick, answer, methods } = start();
    const first = rejection(quick.t.run({ n: 1 }));
    quick.dispose();
    const second = openPage({ methods }).quick.t.run({ n: 2 });
    await answer('late');
    await answer('mine');
    expect([(await first).kind, await second]).to.eql(['aborted', 'mine']);
  });
});
