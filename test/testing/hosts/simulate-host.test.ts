// In plain Node, where the container and Capacitor need no page. test/browser/simulated-hosts has the rest.
import { expect } from 'chai';
import sinon from 'sinon';
import { capacitor } from '../../../platforms/capacitor/index.js';
import { container } from '../../../platforms/container/index.js';
import { simulateHost } from '../../../src/testing/index.js';
import { bundle } from '../../support/browser.js';
import { flush, rejection, setUp } from '../../support/helpers.js';

describe('simulateHost', () => {
  let phone, quick;
  afterEach(() => {
    quick?.dispose();
    phone?.restore();
  });

  async function start(host, options?) {
    phone = simulateHost(host, options);
    ({ quick } = setUp({ platforms: [container(), capacitor()] }));
    await quick.config();
  }

  describe('refuses at once, with the choices', () => {
    const scan = (result) => ({ results: { 'util.scan': result } });
    const refusals: [string, any, any, RegExp][] = [
      ['a wrong host', 'dd', {}, /'dingtalk' or 'wechat' or 'wecom' or 'capacitor' or 'container' or 'app'.*"dd"/],
      ['a host that objects inherit', 'toString', {}, /the host must be 'dingtalk'/],
      ['a system that the host lacks', 'capacitor', { os: 'harmony' }, /os must be 'android' or 'ios'.*"harmony"/],
      ['an app without a bridge', 'app', {}, /bridge must be 'dsbridge' or/],
      ['a bridge on another host', 'wechat', { bridge: 'flutter' }, /bridge must be left out/],
      ['a misspelt option', 'wechat', { result: {} }, /Did you mean "results"/],
      ['a delay below zero', 'wechat', { delay: -1 }, /delay must be a number of ms/],
      ['a handler that is no function', 'wechat', { handlers: { a: {} } }, /handlers\["a"\] must be a function/],
      ['a handler without its plugin', 'capacitor', { handlers: { scan() {} } }, /Plugin\.method/],
      ['a handler under the name of an API', 'dingtalk', { handlers: { 'util.scan'() {} } }, /as "biz\.util\.scan"/],
      ['a misspelt API', 'dingtalk', { results: { 'util.scna': {} } }, /mean "util\.scan".*answers ui\.toast, /],
      ['an API that is left to h5', 'wechat', { results: { 'ui.confirm': { which: 1 } } }, /stubApi.*util\.scan/],
      ['an API that this client lacks', 'dingtalk', { os: 'desktop', ...scan('denied') }, /on desktop.*stubApi/],
      ['a misspelt failure', 'wechat', scan('canceled'), /\{ resultData \} or 'cancelled' or 'denied' or 'host'/],
      ['no result', 'wechat', scan(null), /\{ resultData \} or 'cancelled'/],
      ['a wrong key', 'wechat', scan({ text: 'A-7' }), /has no "text"\. It is \{ resultData \}/],
      ['a missing key', 'wechat', scan({}), /resultData in the result of util\.scan must be text/],
      ['a wrong type', 'wechat', scan({ resultData: 7 }), /must be text, received 7/],
      ['a date in another form', 'dingtalk', { results: { 'ui.pickDate': { date: '2024/3/5' } } }, /"2024-03-05"/],
      ['a failure that the host never reports', 'container', scan('cancelled'), /\{ resultData \} or 'denied' or/],
      ['a result that the host never gives', 'wechat', { results: { 'util.share': { opened: true } } }, /always false/],
    ];
    for (const [what, host, options, message] of refusals) {
      it(`${what}, and changes nothing`, () => {
        const before = Reflect.ownKeys(globalThis);
        expect(() => simulateHost(host, options)).to.throw(message);
        expect(Reflect.ownKeys(globalThis)).to.eql(before);
      });
    }

    it('a second simulation before restore()', async () => {
      await start('container', { os: 'ios' });
      expect(() => simulateHost('wechat')).to.throw('container on ios is still simulated. Call its restore() first');
      expect(await quick.ui.confirm('Still there?')).to.eql({ which: 1 });
    });

    it('a wrong answer, firing or delay later on', async () => {
      await start('container');
      expect(() => phone.answer('util.scan', 'ok')).to.throw('must be { resultData }');
      expect(() => phone.fire('navigator.setRightBtn')).to.throw('the page is not listening');
      expect(() => phone.fire('navigator.setRigthBtn')).to.throw('Did you mean "navigator.setRightBtn"?');
      expect(() => phone.fire('navigator.setRightBtn', { index: 0 })).to.throw('It is { which }');
      expect(() => (phone.delay = '5')).to.throw('delay must be');
      phone.restore();
      expect(() => phone.answer('util.scan', 'host')).to.throw('has been restored');
    });
  });

  for (const host of ['dingtalk', 'wechat', 'wecom', 'capacitor', 'container', 'app'] as const) {
    it(`puts the globals back after ${host}`, () => {
      const state = () => [Reflect.ownKeys(globalThis), globalThis.navigator?.userAgent];
      const before = state();
      phone = simulateHost(host, { userAgent: 'Shop/4', ...(host === 'app' && { bridge: 'webkit' }) });
      expect(navigator.userAgent).to.match(/Android.* Shop\/4$/);
      phone.restore();
      expect(state()).to.eql(before);
    });
  }

  it('leaves a later simulation alone when an earlier one is restored again', async () => {
    const earlier = simulateHost('capacitor');
    earlier.restore();
    await start('container');
    earlier.restore();
    expect(await quick.device.getDeviceId()).to.eql({ deviceId: 'simulated-device' });
  });

  for (const [host, scanner, reply] of [
    ['container', 'util.scan', { resultData: 'handled' }],
    ['capacitor', 'CapacitorBarcodeScanner.scanBarcode', { ScanResult: 'handled' }],
  ] as const) {
    describe(`in ${host}`, () => {
      it('answers as a user who agrees, where there is no page', async () => {
        await start(host);
        expect(await quick.ui.confirm('Sure?')).to.eql({ which: 1 });
        expect(await quick.ui.prompt({ title: 'Name', text: 'Ann' })).to.eql({ which: 1, content: 'Ann' });
        expect(await quick.ui.actionSheet({ items: ['One', 'Two'] })).to.eql({ which: 0, content: 'One' });
        expect(await quick.device.getVendorInfo()).to.include({ pixel: '1080*2400' });
      });

      it('takes an entry of results before a handler, until answer() removes it', async () => {
        await start(host, { results: { 'util.scan': { resultData: 'set' } }, handlers: { [scanner]: () => reply } });
        expect(await quick.util.scan()).to.eql({ resultData: 'set' });
        phone.answer('util.scan', undefined);
        expect(await quick.util.scan()).to.eql({ resultData: 'handled' });
      });

      it('fails a call with what its handler throws', async () => {
        const reason = 'the lens is broken';
        const handler = sinon.stub();
        await start(host, { handlers: { [scanner]: handler } });
        for (const thrown of [new Error(reason), { message: reason }, reason]) {
          handler.callsFake(() => Promise.reject(thrown));
          const { kind, message } = await rejection(quick.util.scan());
          expect(kind).to.equal('host');
          expect(message).to.include(reason);
        }
      });

      it('fails a call whose result names a button that the page did not offer', async () => {
        await start(host, { results: { 'ui.confirm': { which: 2 } } });
        expect((await rejection(quick.ui.confirm('Sure?'))).message).to.include('the page offers 2');
      });

      it('shows the wire', async () => {
        await start(host, { results: { 'util.scan': { resultData: 'A-7' } } });
        const messages = [];
        phone.messages$.subscribe((message) => messages.push(message));
        await quick.util.scan();
        expect(messages.map(({ from, method }) => `${from} ${method}`)).to.eql([`page ${scanner}`, `host ${scanner}`]);
        expect(JSON.stringify(messages[1].data)).to.include('A-7');
      });

      it('answers after the delay, and never after restore()', async () => {
        await start(host);
        const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
        phone.delay = 500;
        const settled = sinon.spy();
        quick.device.getDeviceId().then(settled);
        await clock.tickAsync(499);
        expect(settled.callCount).to.equal(0);
        await clock.tickAsync(1);
        expect(settled.callCount).to.equal(1);

        quick.device.getDeviceId().then(settled, () => {});
        await clock.tickAsync(100);
        phone.restore();
        await clock.tickAsync(1000);
        expect(settled.callCount).to.equal(1);
      });

      it('presses the back key', async () => {
        await start(host);
        const success = sinon.spy();
        await quick.navigator.hookSysBack({ success });
        phone.fire('navigator.hookSysBack');
        await flush();
        expect(success.args).to.eql([[{}]]);
      });
    });
  }

  it("imports no vendor's SDK and no Capacitor package", async () => {
    const code = await bundle(`export * from './src/testing/index.js';`, { format: 'esm', packages: 'external' });
    const imported = [...code.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => name);
    expect([...new Set(imported)]).to.have.members(['rxjs', 'zod/mini']);
  });
});
