import { expect } from 'chai';
import sinon from 'sinon';
import { timeout } from '../../../middleware/index.js';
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

const refuse = (message) => () => Promise.reject(new Error(message));

describe('container: the life of a request', () => {
  afterEach(leaveContainer);

  for (const os of SYSTEMS) {
    describe(os, () => {
      it("rejects with the container's own words", async () => {
        const { quick } = await configured(os, { 'auth.getToken': refuse('未登录') });
        const error = await rejection(quick.auth.getToken());
        expect(error).to.include({ kind: 'host', code: 0, msg: '未登录' });
        expect(error.message).to.equal('auth.getToken: host error on quick: 未登录');
      });

      it('matches replies in any order, and ignores repeated and unknown ones', async () => {
        const { quick, sent, reported } = await configured(os, { 'ui.confirm': never });
        const calls = [quick.ui.confirm('a'), quick.ui.confirm('b')];
        answer({ text: ':7/' }, { which: 9 });
        answer(sent[1], { which: 1 });
        answer(sent[1], { which: 9 });
        answer(sent[0], { which: 0 });
        expect(await Promise.all(calls)).to.deep.equal([{ which: 0 }, { which: 1 }]);
        expect(reported).to.deep.equal([]);
      });

      it('ends a dismissed dialog by its signal, and ignores a late reply', async () => {
        const { quick, sent, reported } = await configured(os, { 'ui.pickDate': never });
        const controller = new AbortController();
        const call = quick.ui.pickDate({ signal: controller.signal });
        controller.abort();
        expect((await rejection(call)).kind).to.equal('aborted');
        deliver({ responseId: idOf(sent[0]), responseData: { code: 0 } });
        expect(reported).to.deep.equal([]);
      });

      it('fires a listener until another takes its button, and leaves the other button alone', async () => {
        const { quick, native } = await configured(os);
        const [first, second, inner] = [0, 0, 1].map(() => ({ success: sinon.spy(), complete: sinon.spy() }));
        await quick.navigator.setRightBtn({ text: 'A', ...first });
        await quick.navigator.setRightBtn({ text: 'C', which: 1, ...inner });
        native.fire('navigator.setRightBtn');
        native.fire('navigator.setRightBtn');
        await flush();
        await quick.navigator.setRightBtn({ text: 'B', ...second });
        native.fire('navigator.setRightBtn');
        native.fire('navigator.setRightBtn', { which: 1 });
        await flush();
        expect([first, second, inner].map(({ success }) => success.args.flat())).to.deep.equal([
          [{ which: 0 }, { which: 0 }],
          [{ which: 0 }],
          [{ which: 1 }],
        ]);
        expect([first, second, inner].map(({ complete }) => complete.callCount)).to.deep.equal([1, 0, 0]);
      });

      it('ends a listener that can never fire, and the one that it replaces', async () => {
        const { quick } = await configured(os);
        const complete = sinon.spy();
        await quick.navigator.setMultiTitle({ titles: ['A'], complete });
        await quick.navigator.setTitle({ title: 'Plain', complete });
        await quick.navigator.setLeftBtn({ text: 'A', complete });
        await quick.navigator.setLeftBtn({ isShow: false, complete });
        await flush();
        expect(complete.callCount).to.equal(4);
      });

      it('delivers a firing once, though its callback makes another call', async () => {
        const { quick, native, sent } = await configured(os);
        await quick.navigator.hookSysBack(() => quick.ui.toast('back'));
        native.fire('navigator.hookSysBack');
        await flush();
        expect(sent.map(({ api }) => api)).to.deep.equal(['navigator.hookSysBack', 'ui.toast']);
      });

      it('ends a listener with the failure that follows its registration', async () => {
        const { quick } = await configured(os, { 'navigator.hookBackBtn': refuse('no bar') });
        const error = sinon.spy();
        await quick.navigator.hookBackBtn({ error });
        await flush();
        expect(error.args.map(([{ msg }]) => msg)).to.deep.equal(['no bar']);
      });

      it('sends the failure of a silent command to quick.error, once', async () => {
        const { quick, sent, reported } = await configured(os, { 'runtime.openUrl': refuse('no app') });
        expect(await quick.runtime.openUrl('./x')).to.deep.equal({});
        expect(sent[0].data.url).to.equal('https://app.test/app/x');
        await flush();
        deliver({ responseId: idOf(sent[0]), responseData: { code: 0 } });
        expect(reported.map(({ message }) => message)).to.deep.equal(['runtime.openUrl: host error on quick: no app']);
      });

      it("sends openUrl another app's address as it is", async () => {
        const { quick, sent } = await configured(os);
        expect(await quick.runtime.openUrl('myapp://x')).to.deep.equal({});
        expect(sent[0].data.url).to.equal('myapp://x');
      });
    });
  }

  it('answers overlapping requests for the position on iOS, which keeps only one', async () => {
    const { quick } = await configured('ios');
    const positions = await Promise.all([1, 2, 3].map(() => quick.runtime.getGeolocation()));
    expect(positions).to.deep.equal(Array(3).fill({ longitude: 116.39747, latitude: 39.908692 }));
  });

  it('shows a stage the whole reply', async () => {
    const { quick } = await configured('ios');
    quick.use(async (call, next) => (await next(), call.meta.reply));
    expect(await quick.runtime.launchApp({ scheme: 'a' })).to.deep.equal({ code: 1, msg: '打开应用成功' });
  });

  it('keeps nothing of a call that has ended, however it ended', async () => {
    simulate('android', { handlers: { 'util.scan': never, 'ui.confirm': never } });
    const { quick, events } = instance();
    await quick.config();
    const references = [];
    quick.use((call, next) => (references.push(new WeakRef(call.meta)), next()));
    await (async () => {
      const controller = new AbortController();
      const options = { signal: controller.signal, error() {} };
      await Promise.all([quick.ui.toast('answered'), quick.device.vibrate(), quick.navigator.setTitle('silent')]);
      await quick.navigator.hookSysBack();
      await quick.navigator.hookSysBack(options);
      quick.util.scan({ error() {} });
      quick.util.scan(options);
      quick.ui.confirm({ message: 'dismissed', ...options });
      controller.abort();
    })();
    await flush();
    // The errors in the events hold the frames of their stacks.
    events.length = 0;
    globalThis.gc();
    expect(references.map((reference) => reference.deref())).to.deep.equal(Array(8).fill(undefined));
  });
});

describe('container: config', () => {
  afterEach(leaveContainer);

  const apis = (sent) => sent.map(({ api }) => api);

  for (const os of SYSTEMS) {
    it(`asks ${os} for its version, registers the modules, and then runs ready`, async () => {
      const { quick, sent, reported } = enter(os);
      const ready = sinon.spy();
      quick.ready(ready);
      await quick.config({ jsApiList: ['pay'] });
      await flush();
      expect(apis(sent)).to.deep.equal(['runtime.getQuickVersion', 'auth.config']);
      expect(sent[1].data).to.deep.equal({ jsApiList: ['pay'] });
      expect([ready.callCount, reported]).to.deep.equal([1, []]);
    });
  }

  it('holds calls until it ends, in order, and drops one that is aborted meanwhile', async () => {
    const { quick, sent } = enter('android');
    const controller = new AbortController();
    quick.config();
    const id = quick.device.getDeviceId();
    quick.device.vibrate({ signal: controller.signal, error() {} });
    quick.navigator.hookSysBack();
    controller.abort();
    expect(sent).to.have.length(2);
    expect(await id).to.deep.equal({ deviceId: 'simulated-device' });
    expect(apis(sent).slice(2)).to.deep.equal(['device.getDeviceId', 'navigator.hookSysBack']);
  });

  it('does not hold its own requests when a stage delays them', async () => {
    const { quick } = enter('android');
    quick.use(async (_call, next) => (await flush(), next()));
    await quick.config();
    expect(await quick.device.getNetWorkInfo()).to.deep.equal({ netWorkType: 1 });
  });

  it('lets held calls go when it fails, and fails with 2003', async () => {
    const { quick } = enter('ios', { handlers: { 'auth.config': refuse('no such class') } });
    const [failed, toast] = [rejection(quick.config()), quick.ui.toast('hi')];
    expect(await failed).to.include({ kind: 'host', code: 2003, msg: 'no such class' });
    expect(await toast).to.deep.equal({});
  });

  it('lets calls held by an unanswered attempt go when a second one ends', async () => {
    const { quick } = enter('android', { handlers: { 'auth.config': sinon.stub().onFirstCall().returns(null) } });
    quick.config({ error() {} });
    const call = quick.auth.getToken();
    expect(await stateOf(call)).to.equal('pending');
    await quick.config();
    expect(await call).to.have.property('access_token');
  });

  it('lets held calls go when a timeout stage ends an unanswered attempt', async () => {
    const { quick } = enter('ios', { handlers: { 'auth.config': () => null } });
    quick.use(timeout(1), { only: 'auth.config' });
    const [failed, toast] = [rejection(quick.config()), quick.ui.toast('hi')];
    expect(await failed).to.include({ kind: 'timeout' });
    expect(await toast).to.deep.equal({});
  });

  it('is named in the refusal of a call that Android wants it for', async () => {
    const { quick, reported } = enter('android');
    const error = await rejection(quick.device.getDeviceId());
    expect(error.message).to.equal('device.getDeviceId: denied on quick: call quick.config() first');
    await quick.device.vibrate();
    await flush();
    expect(reported.map(({ kind, api }) => [kind, api])).to.deep.equal([['denied', 'device.vibrate']]);
  });

  const versions = {
    '0.9': [],
    1: [],
    '1.0.0.0': [],
    '1.0.1': [2005],
    '1.10': [2005],
    '2.0': [2005],
    '10.0': [2005],
    '1.0.0-rc1': [],
    beta: [],
  };
  for (const [version, codes] of Object.entries(versions)) {
    it(`reports ${codes[0] ?? 'nothing'} for a container of version ${version}, and succeeds`, async () => {
      const { reported } = await configured('ios', { 'runtime.getQuickVersion': () => ({ version }) });
      expect(reported.map(({ code }) => code)).to.deep.equal(codes);
    });
  }

  it('reports 1008 when the version query fails, and does not wait for one that hangs', async () => {
    const { reported } = await configured('ios', { 'runtime.getQuickVersion': refuse('API未注册') });
    expect(reported.map(({ code }) => code)).to.deep.equal([1008]);
    const { quick } = enter('ios', { handlers: { 'runtime.getQuickVersion': never } });
    expect(await stateOf(quick.config())).to.equal('resolved');
  });
});
