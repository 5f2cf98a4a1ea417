import { expect } from 'chai';
import sinon from 'sinon';
import { container } from '../../../platforms/container/index.js';
import { flush, rejection } from '../../support/helpers.js';
import {
  answer,
  configured,
  deliver,
  enter,
  idOf,
  instance,
  leaveContainer,
  never,
  simulate,
  stateOf,
  SYSTEMS,
} from './support.js';

describe('container: transport', () => {
  afterEach(leaveContainer);

  it('touches no global outside a container', async () => {
    const { quick } = instance();
    expect(globalThis.JSBridge).to.equal(undefined);
    expect((await rejection(quick.device.getDeviceId())).kind).to.equal('unsupported');
  });

  it('warns once of a misspelt option, or of handlers that are no object', () => {
    const warn = sinon.stub(console, 'warn');
    for (const options of [{ handler: {} }, { handlers() {} }, { handlers: null }, false]) container(options);
    expect(warn.args.flat()).to.deep.equal([
      'container: "handler" is ignored. Did you mean "handlers"?',
      'container: handlers must be an object of functions, received a value of type function',
    ]);
  });

  it('says which container has an API that this one lacks', async () => {
    const { quick } = await configured('ios');
    expect((await rejection(quick.util.scan())).message).to.contain('only the android container has it');
  });

  it('is unsupported when the user agent names a container that the page cannot reach', async () => {
    const { quick } = instance({ userAgent: 'Android 14 QuickHybridJs/1.0' });
    expect(quick.canIUse('ui.toast')).to.equal(false);
    expect((await rejection(quick.ui.toast('hi'))).kind).to.equal('unsupported');
  });

  it('never opens a prompt on iOS, even with no message handler', async () => {
    const { sent } = simulate('android');
    const { quick } = instance({ userAgent: 'iPhone OS 17_0 QuickHybridJs/1.0.0' });
    expect((await rejection(quick.ui.toast('hi'))).kind).to.equal('unsupported');
    expect(sent).to.deep.equal([]);
  });

  it('works once a page sets the flag by hand', async () => {
    simulate('ios');
    const { quick } = instance({ userAgent: '' });
    quick.os.quick = true;
    expect(await quick.device.getNetWorkInfo()).to.deep.equal({ netWorkType: 1 });
  });

  it('fails a call whose sending throws', async () => {
    const { quick } = enter('android');
    const cause = new Error('blocked');
    globalThis.prompt = sinon.stub().throws(cause);
    expect(await rejection(quick.ui.toast('hi'))).to.include({ kind: 'host', cause });
  });

  it("leaves another script's JSBridge working, and recovers when it is replaced", async () => {
    const theirs = sinon.spy();
    const { quick } = enter('android');
    globalThis.JSBridge = { _handleMessageFromNative: theirs };
    await quick.ui.toast('hi');
    expect(theirs.callCount).to.equal(1);
  });

  for (const os of SYSTEMS) {
    it(`sends a team's own API on ${os}, within the caller's turn`, async () => {
      const { quick, sent } = await configured(os, { 'pay.card.charge': ({ cents }) => ({ receipt: `r${cents}` }) });
      quick.extendApi('pay', { namespace: 'card.charge', os: ['quick'] });
      const charged = quick.pay.card.charge({ cents: 5, note: null, success() {} });
      expect(sent[0].text).to.equal(`QuickHybridJSBridge://pay:${idOf(sent[0])}/card.charge?%7B%22cents%22%3A5%7D`);
      expect(await charged).to.deep.equal({ receipt: 'r5' });
    });

    it(`carries awkward text to ${os}`, async () => {
      const { quick, sent } = await configured(os);
      const text = `100% a%20b %22 # + & "q" 'q' \\ \\u0025 \n \u2028 \u2029 😀 中文 \ud83d`;
      await quick.runtime.clipboard(text);
      expect(sent[0].data).to.deep.equal({ text });
    });
  }

  describe('refuses before sending', () => {
    const cyclic: any = {};
    cyclic.self = cyclic;
    const cases = {
      'a cycle': [{ cyclic }, /circular/],
      'a bigint': [{ n: 1n }, /n is a BigInt/],
      NaN: [{ list: [{ price: NaN }] }, /price is NaN/],
      'a Map': [{ m: new Map() }, /m is a Map/],
      'a Blob': [{ file: new Blob() }, /file is a Blob/],
      'a function': [{ done() {} }, /done is a Function/],
      'a plain argument': ['text', /takes an object/],
    };
    for (const [name, [params, message]] of Object.entries(cases)) {
      it(name, async () => {
        const { quick, sent } = await configured('ios');
        const error = await rejection(quick.extendApi('t', { namespace: 'run', os: ['quick'] }).t.run(params));
        expect(error.kind).to.equal('invalid-params');
        expect(error.message).to.match(message as RegExp);
        expect(sent).to.deep.equal([]);
      });
    }

    it('a name that would break the URI', async () => {
      const { quick, sent } = await configured('ios');
      quick.extendApi('t', { namespace: 'a#b', os: ['quick'] });
      expect((await rejection(quick.t['a#b']())).message).to.contain('a native name takes only');
      expect(sent).to.deep.equal([]);
    });

    it('the first character past the limit of Android, and not the last within it', async () => {
      sinon.useFakeTimers({ now: 1e7, toFake: ['Date'] });
      const { quick, sent } = await configured('android');
      await quick.runtime.clipboard('');
      const room = 10240 - sent[0].text.length;
      await quick.runtime.clipboard('a'.repeat(room));
      expect(sent[1].text).to.have.length(10240);
      expect((await rejection(quick.runtime.clipboard('a'.repeat(room + 1)))).kind).to.equal('too-large');
      expect(sent).to.have.length(2);
    });
  });

  it('has no length limit on iOS', async () => {
    const { quick, sent } = await configured('ios');
    await quick.runtime.clipboard('字'.repeat(50000));
    expect(sent[0].data.text).to.have.length(50000);
  });

  describe('ids', () => {
    it('differ between instances, which each get their own replies', async () => {
      const { quick, sent } = await configured('android', { 'ui.confirm': never });
      const other = instance().quick;
      const calls = [quick.ui.confirm('a'), other.ui.confirm('b')];
      answer(sent[1], { which: 1 });
      other.dispose();
      answer(sent[0], { which: 0 });
      expect(await calls[0]).to.deep.equal({ which: 0 });
      expect((await rejection(calls[1])).kind).to.equal('aborted');
    });

    it('of a new page load are past those of the load before', async () => {
      const clock = sinon.useFakeTimers({ now: Date.UTC(2025, 0), toFake: ['Date'] });
      const { quick, sent } = await configured('ios', { 'ui.confirm': never });
      for (let count = 0; count < 500; count++) quick.ui.confirm({ error() {} });
      delete globalThis.JSBridge;
      clock.tick(10);
      const call = instance().quick.ui.confirm({ error() {} });
      for (const request of sent.slice(0, 500)) answer(request, { which: 1 });
      expect(await stateOf(call)).to.equal('pending');
    });

    it('wrap around within what Android can read', async () => {
      sinon.useFakeTimers({ now: 2e7 - 1, toFake: ['Date'] });
      const { quick, sent } = enter('android');
      for (let count = 0; count < 102; count++) await quick.ui.toast('hi');
      expect(sent.slice(98).map(idOf)).to.deep.equal(['1999999999', '2000000000', '1', '2']);
    });
  });

  describe('messages that the container starts', () => {
    for (const os of SYSTEMS) {
      it(`reach their handler on ${os}`, async () => {
        const { native } = simulate(os);
        const failure = new Error('mine');
        const handlers = { push: sinon.spy(), broken: sinon.stub().throws(failure) };
        const { reported } = instance({}, [container({ handlers })]);
        for (const name of ['broken', 'unknown', 'constructor', '__proto__', 'push']) native.notify(name, { n: 1 });
        await flush();
        expect(handlers.push.args).to.deep.equal([[{ n: 1 }]]);
        expect(reported).to.deep.equal([failure]);
      });
    }

    it('handleError is reported as 3000, and fails the call that it names', async () => {
      const { quick, native, sent, reported } = await configured('android', { 'ui.confirm': never });
      const [named, other] = [rejection(quick.ui.confirm('a')), quick.ui.confirm({ message: 'b', error() {} })];
      // Without the query, whose encoded quotes would break Android's own script.
      const data = { errorCode: '3000', errorUrl: sent[0].text.split('?')[0], errorDescription: 'scheme错误' };
      native.notify('handleError', data);
      expect(await named).to.include({ kind: 'host', code: 0, api: 'ui.confirm', msg: 'scheme错误' });
      expect(reported).to.have.length(1);
      expect(reported[0]).to.include({ code: 3000, message: JSON.stringify(data) });
      expect(await stateOf(other)).to.equal('pending');
    });

    it('handleError about a URL whose port equals an id fails no call', async () => {
      const { quick, native, sent } = await configured('android', { 'ui.confirm': never });
      const call = quick.ui.confirm({ message: 'a', error() {} });
      native.notify('handleError', { errorCode: '404', errorUrl: `http://localhost:${idOf(sent[0])}/a.png` });
      expect(await stateOf(call)).to.equal('pending');
    });

    it('that cannot be read are reported as 3001', () => {
      const { reported } = enter('ios');
      for (const message of ['{"responseId":', 'null', undefined, {}, { responseId: [1] }]) deliver(message);
      expect(reported.map((error) => error.code)).to.deep.equal(Array(5).fill(3001));
    });
  });
});
