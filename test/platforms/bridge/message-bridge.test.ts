import { expect } from 'chai';
import sinon from 'sinon';
import { QuickError } from '../../../src/core/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { AWKWARD, cleanUp, crash, ear, fakeClock, messageBridge, openPage, row, startApp, unwrap } from './support.js';

const page: any = globalThis;

const REPLIES = { 'rpc.done': (id, reply) => ({ id, reply }), 'rpc.failed': (id, error) => ({ id, error }) };

/** A page whose app only notes the ids that it gets. The test plays its answers. */
function start(adapter = {}, options = {}) {
  const ids = [];
  const via = [messageBridge({ isPresent: () => true, send: ({ id }) => ids.push(id), replies: REPLIES, ...adapter })];
  return { ...openPage({ via, ...options }), ids };
}

const idsInUse = () => page[Symbol.for('quick-dispatch.messages')].receivers.size;

describe('messageBridge', () => {
  afterEach(cleanUp);

  it("carries a reply, a failure and a listener's firings over the simulated app", async () => {
    const app = startApp('reply-by-id', { 't.run': (params) => (params.text ? params : crash()), 't.watch': () => 1 });
    const send = ({ handler, args, id }) =>
      page.Shell.postMessage(JSON.stringify({ action: handler, data: args[0], id }));
    const { quick } = start({ send });
    const [heard, callbacks] = ear();
    await quick.t.watch(callbacks);
    expect(await quick.t.run({ text: AWKWARD })).to.eql({ text: AWKWARD });
    expect(await rejection(quick.t.run())).to.include({ kind: 'host', msg: 'it broke' });
    expect([app.emit('t.watch', 2), app.emit('other')]).to.eql([true, false]);
    await flush();
    expect(heard).to.eql([1, 2]);
  });

  it('gives each call its own reply, in any order, and compares ids as text', async () => {
    const { quick, ids } = start();
    const calls = [quick.t.run(), quick.t.run(), quick.t.run()];
    page.rpc.done(String(ids[2]), '{"n":2}');
    page.rpc.done(ids[0], 'first');
    page.rpc.done(ids[0], 'again');
    page.rpc.done(ids[1]);
    expect([await Promise.all(calls), idsInUse()]).to.eql([['first', undefined, { n: 2 }], 0]);
  });

  it('reads each reply as the adapter of its call does, where two share a function', async () => {
    const plain = start();
    const unwrapping = start({ replies: { 'rpc.done': (id, { data }) => ({ id, reply: data }) } });
    const calls = [plain.quick.t.run(), unwrapping.quick.t.run()];
    page.rpc.done(plain.ids[0], { data: 1 });
    page.rpc.done(unwrapping.ids[0], { data: 2 });
    expect(await Promise.all(calls)).to.eql([{ data: 1 }, 2]);
  });

  it('takes a reply as JSON text, from a function and from an event', async () => {
    let hear;
    const { quick, ids } = start({ replies: { onReply: (text) => text }, listen: (given) => (hear = given) });
    const calls = [quick.t.run(), quick.t.run()];
    for (const text of [null, 'ready', '{']) hear(text);
    page.onReply(JSON.stringify({ id: ids[0], reply: 1 }));
    hear(JSON.stringify({ id: ids[1], reply: 2 }));
    expect(await Promise.all(calls)).to.eql([1, 2]);
  });

  it("fails a call whose reply is in the app's own keys, as that may be a refusal", async () => {
    const { quick, ids } = start({ replies: { onReply: (message) => message } });
    const [unread, empty] = [rejection(quick.t.run()), quick.t.run()];
    page.onReply({ id: ids[0], code: 1, msg: 'declined' });
    page.onReply({ id: ids[1] });
    expect([(await unread).kind, await empty]).to.eql(['host', undefined]);
    expect((await unread).message).to.contain('takes { id, reply } or { id, error }, and got the keys code, msg');
  });

  it('uses ids that an int holds, far from those of a counter, and none twice on a page', () => {
    for (const random of [0, 1 - Number.EPSILON]) {
      const stub = sinon.stub(Math, 'random').returns(random);
      const pages = [start(), start()];
      for (const { quick } of [...pages, ...pages]) quick.t.run().catch(() => {});
      const ids = pages.flatMap((one) => one.ids);
      expect(new Set(ids).size).to.equal(4);
      for (const id of ids)
        expect(id)
          .to.satisfy(Number.isInteger)
          .and.be.within(1e9, 2 ** 31 - 5e8);
      stub.restore();
      cleanUp();
    }
  });

  it("leaves other ids to the page's own function, also to one that it sets later", async () => {
    const [own, later] = [sinon.stub().returns('own'), sinon.spy()];
    const rpc = (page.rpc = { done: own, version: 2 });
    const { quick, ids } = start();
    const first = quick.t.run();
    expect([page.rpc.done(1, 'a'), page.rpc.done(`${ids[0]}.0`, 'b'), page.rpc.done()]).to.eql(['own', 'own', 'own']);
    page.rpc.done(ids[0], 'first');
    page.rpc.done = later;
    const second = quick.t.run();
    page.rpc.done(ids[1], 'second');
    page.rpc.done(2, 'c');
    expect([await first, await second, own.callCount, later.args]).to.eql(['first', 'second', 3, [[2, 'c']]]);
    expect([page.rpc === rpc, own.alwaysCalledOn(rpc), rpc.version]).to.eql([true, true, 2]);
  });

  it("leaves a message that it cannot read to the page's function, and throws where there is none", () => {
    page.onOwn = sinon.stub().returns('own');
    const read = (text) => JSON.parse(text);
    const { quick } = start({ replies: { onOwn: read, onOurs: read } });
    quick.t.run().catch(() => {});
    expect(page.onOwn('not JSON')).to.equal('own');
    expect(() => page.onOurs('not JSON')).to.throw(SyntaxError);
  });

  it('wraps a function once, however two adapters take turns', async () => {
    const pages = [start(), start()];
    const hooks = new Set();
    for (const { quick, ids } of [...pages, ...pages]) {
      const call = quick.t.run();
      hooks.add(page.rpc.done);
      page.rpc.done(ids.at(-1), 'mine');
      expect(await call).to.equal('mine');
    }
    expect(hooks.size).to.equal(1);
  });

  it('frees the id on an abort, a timeout and dispose, and drops the late reply', async () => {
    const clock = fakeClock();
    const own = sinon.spy();
    page.rpc = { done: own };
    const { quick, ids, reported } = start({}, row({ timeout: 100 }));
    const controller = new AbortController();
    const calls = [quick.t.run({ signal: controller.signal }), quick.t.run()].map(rejection);
    controller.abort();
    await clock.tickAsync(100);
    calls.push(rejection(quick.t.run()));
    quick.dispose();
    expect([idsInUse(), clock.countTimers()]).to.eql([0, 0]);
    for (const id of ids) page.rpc.done(id, 'late');
    expect((await Promise.all(calls)).map(({ kind }) => kind)).to.eql(['aborted', 'timeout', 'aborted']);
    expect([own.callCount, reported]).to.eql([0, []]);
  });

  it('fails as host with whatever reason the app gives, or with none', async () => {
    const { quick, ids } = start();
    for (const [why, msg] of [
      ['declined', 'declined'],
      [{ code: 7, message: 'declined' }, 'declined'],
      ['{"code":7,"msg":"declined"}', 'declined'],
      [{ code: 7 }, '{"code":7}'],
      [0, '0'],
      [undefined, 'the app gave no reason'],
    ]) {
      const call = rejection(quick.t.run());
      page.rpc.failed(ids.at(-1), why);
      expect(await call).to.include({ kind: 'host', msg });
    }
  });

  it('takes an empty error beside a reply for a success, and keeps the kind of a QuickError', async () => {
    const { quick, ids } = start({ replies: { onReply: (id, error, reply) => ({ id, error, reply }) } });
    const calls = [quick.t.run(), rejection(quick.t.run())];
    page.onReply(ids[0], null, 'fine');
    page.onReply(ids[1], new QuickError('cancelled', 'backed out'));
    expect([await calls[0], (await calls[1]).kind]).to.eql(['fine', 'cancelled']);
  });

  it('fails as host, and frees the id, when `send` throws or rejects', async () => {
    for (const send of [crash, async () => crash()]) {
      expect(await rejection(start({ send }).quick.t.run())).to.include({ kind: 'host', msg: 'it broke' });
      expect(idsInUse()).to.equal(0);
    }
  });

  it("holds replies to `unwrap` and a row's `result`, and frees a silent row's id", async () => {
    const methods = { 't.run': { result: (n) => n + 1 }, 'ui.toast': { silent: true } };
    const { quick, ids } = start({}, { unwrap, methods });
    const call = quick.t.run();
    page.rpc.done(ids[0], '{"code":0,"data":1}');
    expect([await call, await quick.ui.toast('a'), idsInUse()]).to.eql([2, {}, 0]);
  });

  it('fires a listener with each reply to its id, until a failure', async () => {
    const { quick, ids } = start();
    const [heard, callbacks] = ear();
    await quick.t.watch(callbacks);
    for (const n of [1, 2]) page.rpc.done(ids[0], n);
    page.rpc.failed(ids[0], 'lost');
    page.rpc.done(ids[0], 3);
    await flush();
    expect(heard).to.eql([1, 2, 't.watch: host error on app: the handler "t.watch" failed: lost', 'ended']);
  });

  it('hears an event, once, though two adapters listen to it', async () => {
    const hearers = [];
    const adapter = { replies: undefined, listen: (hear) => hearers.push(hear) };
    const [first, second] = [start(adapter), start(adapter)];
    const [heard, callbacks] = ear();
    await first.quick.t.watch(callbacks);
    const calls = [second.quick.t.run(), rejection(second.quick.t.run())];
    const replies = [undefined, { id: 1 }, { id: first.ids[0], reply: 'a' }, { id: second.ids[0], reply: 'b' }];
    for (const reply of [...replies, { id: second.ids[1], error: 'c' }]) hearers.forEach((hear) => hear(reply));
    await flush();
    expect([hearers.length, heard, await calls[0], (await calls[1]).msg]).to.eql([2, ['a'], 'b', 'c']);
  });

  it('makes functions for each call where a name holds {id}, and leaves only a bounded number behind', async () => {
    const replies = { 'rpc.ok{id}': (reply) => ({ reply }), 'rpc.no{id}': (error) => ({ error }) };
    const { quick, ids } = start({ replies });
    const calls = [quick.t.run(), rejection(quick.t.run())];
    page.rpc[`no${ids[1]}`]('declined');
    page.rpc[`ok${ids[0]}`]('fine');
    expect([await calls[0], (await calls[1]).msg, page.rpc]).to.eql(['fine', 'declined', {}]);

    for (let count = 0; count < 80; count++) quick.observe('t.watch').subscribe().unsubscribe();
    page.rpc[`ok${ids.at(-1)}`]('late');
    expect(Object.keys(page.rpc)).to.have.length(100);
  });

  it('hands a handler that `has` denies to h5', async () => {
    const { quick, toasts, ids } = start({ has: () => false }, { methods: { 'ui.toast': 'showToast' } });
    await quick.ui.toast('Saved');
    expect([toasts, ids]).to.eql([['Saved'], []]);
  });

  it('names what is wrong with its options', () => {
    const given = { isPresent: () => true, send() {} };
    for (const [options, message] of [
      [undefined, /the options must be an object/],
      [{ ...given, send: undefined, replies: REPLIES }, /send must be a function/],
      [{ ...given, isPresent: true, replies: REPLIES }, /isPresent must be a function/],
      [given, /give replies or listen/],
      [{ ...given, replies: { 'rpc.': () => {} } }, /a key of replies must be the name of a global function/],
      [{ ...given, replies: { done: 'id' } }, /replies\["done"\] must be a function/],
    ] as any) {
      expect(() => messageBridge(options)).to.throw(QuickError, message);
    }
    const warn = sinon.stub(console, 'warn');
    messageBridge({ ...given, replies: REPLIES, nmae: 'Shell' } as any);
    expect(warn.args).to.eql([['messageBridge: "nmae" is ignored. Did you mean "name"?']]);
  });
});
