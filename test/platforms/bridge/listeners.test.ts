import { expect } from 'chai';
import sinon from 'sinon';
import { BRIDGES } from '../../../src/testing/hosts/app/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, ear, install, openPage, startApp } from './support.js';

async function watch(row, options = {}) {
  const page = openPage({ methods: { 't.watch': { name: 'watch', ...row } }, ...options });
  const [heard, callbacks] = ear();
  const controller = new AbortController();
  expect(await page.quick.t.watch({ ...callbacks, signal: controller.signal })).to.equal(undefined);
  await flush();
  return { ...page, heard, stop: () => (controller.abort(), flush()) };
}

describe('bridge: listeners', () => {
  afterEach(cleanUp);

  for (const kind of Object.keys(BRIDGES)) {
    it(`fire through a global callback until they are aborted, over a simulated ${kind}`, async () => {
      const app = startApp(kind, { watch: () => 'receipt' });
      const { heard, stop } = await watch({ callback: 'onWatch' });
      for (const n of [1, 2]) app.fire('onWatch', `{"n":${n}}`);
      await flush();
      await stop();
      expect([heard, 'onWatch' in globalThis]).to.eql([[{ n: 1 }, { n: 2 }, 'ended'], false]);
    });

    it(`end, and take no receipt for a firing, where they cannot fire, over a simulated ${kind}`, async () => {
      startApp(kind, { watch: () => 'receipt' });
      expect((await watch({})).heard).to.eql(['ended']);
    });
  }

  for (const kind of ['wvjb-ios', 'jsbridge-android']) {
    it(`fire through a handler of the page's, over a simulated ${kind}`, async () => {
      const app = startApp(kind, { watch() {} });
      const { heard } = await watch({ callback: 'onWatch' });
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      for (const n of [1, 2]) app.callHandler('onWatch', { n });
      await clock.tickAsync(0);
      expect(heard).to.eql([{ n: 1 }, { n: 2 }]);
    });
  }

  for (const kind of ['dsbridge-android', 'dsbridge-ios']) {
    describe(`over a simulated ${kind}`, () => {
      const counting = (last) => async (_params, _app, progress) => (progress(1), progress(2), last);

      it('fire with each progress value, and end when the handler completes', async () => {
        startApp(kind, { watch: counting(3), bare: counting(undefined) });
        expect((await watch({})).heard).to.eql([1, 2, 3, 'ended']);
        expect((await watch({ name: 'bare' })).heard).to.eql([1, 2, 'ended']);
      });

      it('leave other calls to wait for the completion', async () => {
        startApp(kind, { 't.run': counting('done') });
        expect(await openPage().quick.t.run()).to.equal('done');
      });

      it("break no script of the app's after an abort, and leave a bounded number of functions behind", async () => {
        let fire;
        const app = startApp(kind, {
          watch: async (_params, _app, progress) => ((fire = progress), new Promise(() => {})),
        });
        const { quick } = openPage({ methods: { 't.watch': 'watch' } });
        for (let count = 0; count < 150; count++) quick.observe('t.watch').subscribe().unsubscribe();
        fire(1);
        await flush();
        expect(app.errors).to.eql([]);
        expect(Object.keys(globalThis).filter((key) => key.startsWith('quickDs'))).to.have.length(100);
      });
    });
  }

  it('fire through a function argument', async () => {
    install({ Native: { watch: (answer) => [1, 2].forEach((n) => answer(n)) } });
    expect((await watch({ args: (_params, answer) => [answer] })).heard).to.eql([1, 2]);
  });

  it('hear an event that has no handler, each of them', async () => {
    const app = startApp('android');
    const row = { name: null, callback: 'onResume' };
    const [first, second] = [await watch(row), await watch(row)];
    app.fire('onResume', 1);
    await flush();
    await first.stop();
    app.fire('onResume', 2);
    await flush();
    expect([first.heard, second.heard, app.sent]).to.eql([[1, 'ended'], [1, 2], []]);
  });

  it('fail with a native exception, or with what `unwrap` throws', async () => {
    const app = startApp('android', { watch() {}, crash: () => JSON.parse('') });
    const { quick } = openPage({ methods: { 't.watch': { name: 'crash', callback: 'onWatch' } } });
    expect((await rejection(quick.t.watch())).message).to.include('the handler "crash" failed');

    const unwrap = ({ data }) => data ?? Promise.reject(new Error('lost'));
    const { heard } = await watch({ callback: 'onWatch' }, { unwrap });
    for (const reply of [{ data: 1 }, {}, { data: 2 }]) app.fire('onWatch', reply);
    await flush();
    expect([heard, 'onWatch' in globalThis]).to.eql([[1, 'lost', 'ended'], false]);
  });

  it("of the catalogue end none of another instance's", async () => {
    const app = startApp('android');
    const methods = { 'navigator.hookSysBack': { name: 'interceptBack', callback: 'onBack' } };
    const ears = [ear(), ear()];
    for (const [, callbacks] of ears) await openPage({ methods }).quick.navigator.hookSysBack(callbacks);
    app.fire('onBack');
    await flush();
    expect(ears.map(([heard]) => heard)).to.eql([[{}], [{}]]);
  });

  it('of the catalogue replace the one before, button by button', async () => {
    const app = startApp('android');
    const { quick } = openPage({ methods: { 'navigator.setRightBtn': { name: 'setRightButton', callback: 'onTap' } } });
    const ears = [ear(), ear(), ear()];
    for (const [index, which] of [0, 1, 0].entries()) await quick.navigator.setRightBtn({ which, ...ears[index][1] });
    for (const which of [0, 1]) app.fire('onTap', { which });
    await flush();
    expect(ears.map(([heard]) => heard)).to.eql([['ended'], [{ which: 1 }], [{ which: 0 }]]);
  });
});
