import { expect } from 'chai';
import sinon from 'sinon';
import { simulateContainer } from '../../../../src/testing/hosts/container/index.js';
import { enter, leaveContainer, simulate, stateOf, SYSTEMS } from '../../../platforms/container/support.js';
import { flush, rejection } from '../../../support/helpers.js';

const uri = (api, data = {}, id: string | number = 7) =>
  `QuickHybridJSBridge://${api.replace('.', `:${id}/`)}?${encodeURIComponent(JSON.stringify(data))}`;

/** The simulator with no library before it. `ask` gives what the page got for one request. */
function wire(os, options = {}) {
  const { native, sent } = simulate(os, options);
  const received = [];
  globalThis.JSBridge = { _handleMessageFromNative: (message) => received.push(message) };
  const post = (text) =>
    os === 'ios' ? globalThis.webkit.messageHandlers.WKWebViewJavascriptBridge.postMessage(text) : prompt(text, '');
  async function ask(text) {
    post(text);
    await flush();
    return received.splice(0);
  }
  return { native, sent, received, post, ask };
}

describe('simulateContainer', () => {
  afterEach(leaveContainer);

  it('names a missing or unknown os', () => {
    expect(() => simulateContainer({ os: 'linux' } as never)).to.throw('android or ios; received linux');
    expect(() => simulateContainer(undefined)).to.throw('received undefined');
  });

  describe('as Android', () => {
    it('answers later, with an object', async () => {
      const { post, received } = wire('android');
      expect(post(uri('ui.toast'))).to.equal(null);
      expect(received).to.deep.equal([]);
      await flush();
      expect(received).to.deep.equal([{ responseId: '7', responseData: { code: 1, msg: '', result: {} } }]);
    });

    it('refuses most modules until config has been answered', async () => {
      const { ask, post, received } = wire('android');
      post(uri('auth.config'));
      expect((await ask(uri('device.getDeviceId', {}, 8))).map((reply) => reply.responseData.msg)).to.include(
        '没有权限',
      );
      expect((await ask(uri('device.getDeviceId')))[0].responseData.code).to.equal(1);
      expect(received).to.deep.equal([]);
    });

    it('cuts a request at 10,240 characters', async () => {
      const [{ responseData }] = await wire('android').ask(uri('ui.toast', { message: 'a'.repeat(10240) }));
      expect(responseData).to.include({ code: 0 });
    });

    it('decodes a request once, and the escapes in a reply', async () => {
      const { ask, sent } = wire('android', { handlers: { 'ui.echo': (data) => data } });
      expect((await ask(uri('ui.echo', { a: 'a%20b 100%' })))[0].responseData.result).to.deep.equal({ a: 'a b 100%' });
      expect(sent[0].data).to.deep.equal({ a: 'a%20b 100%' });
      expect(await ask(uri('ui.echo', { a: '%22' })), 'a broken script').to.deep.equal([]);
    });

    it('decodes without TextDecoder or TextEncoder, bytes that are not UTF-8 included', async () => {
      for (const name of ['TextDecoder', 'TextEncoder']) sinon.stub(globalThis, name as never).value(undefined);
      const { ask } = wire('android', { handlers: { 'ui.echo': (data) => data } });
      const [{ responseData }] = await ask(uri('ui.echo', { a: 'é中😀 %E4%B8%AD%41 %E4%B8 %ff%41 %C0%80 %4' }));
      expect(responseData.result.a).to.equal('é中😀 中A \ufffd \ufffdA \ufffd %4');
    });

    it('complains of a text that is no request, and answers a bad id as -1', async () => {
      const { ask, post } = wire('android');
      expect(post('Your name?')).to.equal('scheme错误');
      expect(await ask('a#b')).to.deep.equal(
        [
          ['Your name?', 'scheme错误'],
          ['a#b', "url不能包涵特殊字符'#'"],
        ].map(([errorUrl, errorDescription]) => ({
          handlerName: 'handleError',
          data: { errorCode: '3000', errorUrl, errorDescription },
        })),
      );
      expect((await ask(uri('ui.toast', {}, 2 ** 31)))[0].responseId).to.equal('-1');
    });

    it('names an unknown module or method, at the prompt too', async () => {
      const { post } = wire('android');
      expect([post(uri('pay.testPay')), post(uri('ui.alert'))]).to.deep.equal(['pay未注册', 'ui.alert未找到']);
    });

    it('answers only the newest request of a shared slot', async () => {
      const { ask, post } = wire('android');
      post(uri('page.open', {}, 1));
      expect((await ask(uri('page.openLocal', {}, 2))).map(({ responseId }) => responseId)).to.deep.equal(['2']);
    });
  });

  describe('as iOS', () => {
    it('answers with text, leaves out an empty result, and needs no config', async () => {
      const replies = await wire('ios').ask(uri('device.closeInputKeyboard'));
      expect(replies).to.deep.equal(['{"responseId":"7","responseData":{"code":1,"msg":""}}']);
    });

    it('decodes a request twice', async () => {
      const { post, sent } = wire('ios');
      post(uri('ui.toast', { message: 'a%20b' }));
      expect(sent[0].data).to.deep.equal({ message: 'a b' });
    });

    it('throws where the app would crash', () => {
      const { post } = wire('ios');
      for (const data of [{ message: '100%' }, { message: 5 }, { other: null }, { duration: 2 }, { datetime: '' }]) {
        expect(() => post(uri('ui.toast', data)), JSON.stringify(data)).to.throw('crashed');
      }
    });

    it('says nothing to a silent command, a foreign text or a request with no id', async () => {
      const { ask } = wire('ios');
      for (const text of [uri('navigator.show'), 'hello', 'QuickHybridJSBridge://ui/toast?%7B%7D']) {
        expect(await ask(text), text).to.deep.equal([]);
      }
    });
  });

  for (const os of SYSTEMS) {
    describe(`with the library, as ${os}`, () => {
      it('lets a handler answer, watch, fail or stay silent', async () => {
        const confirm = sinon.stub();
        confirm.onCall(0).resolves({ which: 0 });
        confirm.onCall(2).throws(new Error('busy'));
        confirm.onCall(3).returns(null);
        const { quick } = enter(os, { handlers: { 'ui.confirm': confirm } });
        expect(await quick.ui.confirm('a')).to.deep.equal({ which: 0 });
        expect(await quick.ui.confirm('b')).to.deep.equal({ which: 1 });
        expect((await rejection(quick.ui.confirm('c'))).msg).to.equal('busy');
        expect(await stateOf(quick.ui.confirm('d'))).to.equal('pending');
        expect(confirm.args.map(([data]) => data.message)).to.deep.equal(['a', 'b', 'c', 'd']);
      });

      it('lets a test delay, drop, repeat and garble replies', async () => {
        const held = [];
        const { quick, events } = enter(os, { intercept: (text, deliver) => held.push({ text, deliver }) });
        const call = quick.ui.pickTime('09:05');
        expect(await stateOf(call)).to.equal('pending');
        const [{ text, deliver }] = held;
        deliver(text.slice(0, 20));
        expect(await stateOf(call)).to.equal('pending');
        deliver(text.replace('09:05', '10:00'));
        deliver(text);
        expect(await call).to.deep.equal({ time: '10:00' });
        expect(events.map(({ type }) => type)).to.deep.equal(['start', 'success']);
      });

      it('shows the messages of both sides', async () => {
        const { quick, native } = enter(os);
        const seen = [];
        native.messages$.subscribe(({ from, api, text }) => seen.push([from, api, text.slice(0, 13)]));
        await quick.ui.toast('hi');
        expect(seen).to.deep.equal([
          ['page', 'ui.toast', 'QuickHybridJS'],
          ['container', 'ui.toast', '{"responseId"'],
        ]);
      });

      it("fires a team's own listener, and refuses to fire what is not registered", async () => {
        const { quick, native } = enter(os, { handlers: { 'ui.onShake': () => null } });
        expect(() => native.fire('ui.onShake')).to.throw('has not registered it');
        const success = sinon.spy();
        await quick.extendApi('ui', { namespace: 'onShake', os: ['quick'], isLongCb: true }).ui.onShake({ success });
        await flush(native.fire('ui.onShake', { force: 2 }));
        expect(success.args).to.deep.equal([[{ force: 2 }]]);
      });

      it('takes taps on a title only while it is clickable', async () => {
        const { quick, native } = enter(os);
        const success = sinon.spy();
        await quick.navigator.setTitle({ title: 'A', clickable: 1, success });
        await flush(native.fire('navigator.setTitle'));
        await quick.navigator.setTitle({ title: 'B', success });
        expect(() => native.fire('navigator.setTitle')).to.throw('cannot fire');
        expect(success.callCount).to.equal(1);
      });

      it('answers pickers that are open together from the top down', async () => {
        const { quick, native } = enter(os, { handlers: { 'ui.pickTime': () => null } });
        const calls = [quick.ui.pickTime('08:00'), quick.ui.pickTime('09:00')];
        native.fire('ui.pickTime', { time: '09:30' });
        native.fire('ui.pickTime');
        expect(await Promise.all(calls)).to.deep.equal([{ time: '08:00' }, { time: '09:30' }]);
      });

      it('puts every global back, and delivers nothing afterwards', async () => {
        const globals = () => [
          globalThis.prompt,
          globalThis.webkit,
          globalThis.location,
          globalThis.navigator?.userAgent,
        ];
        const before = globals();
        const { quick, native } = enter(os);
        const call = quick.ui.toast('hi');
        native.restore();
        expect(globals()).to.deep.equal(before);
        expect(await stateOf(call)).to.equal('pending');
      });
    });
  }
});
