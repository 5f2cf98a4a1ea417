import { expect } from 'chai';
import { invoke } from '../../../src/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { answer, configured, instance, leaveContainer, never, stateOf, touchScreen } from './support.js';

const PARAMS = { items: ['a'], titleItems: ['a'], pageUrl: 'a.html', className: 'A' };

const PICKERS = ['ui.pickDate', 'ui.pickTime', 'ui.pickDateTime'];
const STACKING = {
  android: [...PICKERS, 'ui.pickMonth', 'ui.popWindow'],
  ios: [...PICKERS, 'page.open', 'page.openLocal'],
};

/** A container that leaves `apis` unanswered. */
async function waiting(os, ...apis) {
  const made = await configured(os, Object.fromEntries(apis.map((api) => [api, never])));
  const call = (api, quick = made.quick) => invoke(quick, api, [{ ...PARAMS, error() {} }]);
  return { ...made, call };
}

describe('container: a second call while the first has no answer', () => {
  afterEach(leaveContainer);

  for (const [os, apis] of Object.entries(STACKING)) {
    for (const api of apis) {
      it(`gives each ${api} on ${os} its own result, even after a double tap`, async () => {
        const touch = touchScreen();
        const { call, sent } = await waiting(os, api);
        const first = call(api);
        touch(200);
        const second = call(api);
        answer(sent[1], { n: 2 });
        answer(sent[0], { n: 1 });
        expect((await Promise.all([first, second])).map(({ n }) => n)).to.deep.equal([1, 2]);
      });

      it(`cancels every ${api} on ${os} that the user has come back from`, async () => {
        const touch = touchScreen();
        const { call } = await waiting(os, api);
        const left = [call(api), call(api)].map(rejection);
        touch(2000);
        const next = call(api);
        expect((await Promise.all(left)).map(({ kind }) => kind)).to.deep.equal(['cancelled', 'cancelled']);
        expect(await stateOf(next)).to.equal('pending');
      });

      it(`cancels a displaced ${api} on ${os} at the first touch that shows it closed`, async () => {
        const touch = touchScreen();
        const { call } = await waiting(os, api);
        const [first, second] = [call(api), call(api)];
        touch(200);
        expect(await stateOf(first)).to.equal('pending');
        touch(2000);
        expect([(await rejection(first)).kind, await stateOf(second)]).to.deep.equal(['cancelled', 'pending']);
      });
    }

    it(`resolves a dismissed action sheet on ${os} with -1, when a button of the bar opens the next`, async () => {
      const touch = touchScreen({});
      const { quick, call, native } = await waiting(os, 'ui.actionSheet');
      const sheets = [];
      await quick.navigator.setRightBtn({ text: 'More', success: () => void sheets.push(call('ui.actionSheet')) });
      await flush(native.fire('navigator.setRightBtn'));
      // Only the time passes: the page hears no touch.
      touch(2000);
      await flush(native.fire('navigator.setRightBtn'));
      expect([await sheets[0], await stateOf(sheets[1])]).to.deep.equal([{ which: -1 }, 'pending']);
    });
  }

  const ONE_ID = [
    ['page.open', 'page.open'],
    ['page.open', 'util.selectFile'],
    ['page.openLocal', 'page.replace'],
    ['util.selectImage', 'util.cameraImage'],
    ['util.scan', 'util.scan'],
  ];
  for (const [first, second] of ONE_ID) {
    it(`cancels ${first} at ${second} on Android, which keeps one id for both`, async () => {
      const { call } = await waiting('android', first);
      const earlier = rejection(call(first));
      call(second);
      expect((await earlier).message).to.equal(`${first}: cancelled on quick: a later call took its place`);
    });
  }

  it('cancels the call of another instance too, and leaves other slots alone', async () => {
    const { call } = await waiting('android', 'page.open', 'util.scan');
    const [opened, scan] = [rejection(call('page.open')), call('util.scan')];
    call('page.open', instance().quick);
    expect([(await opened).kind, await stateOf(scan)]).to.deep.equal(['cancelled', 'pending']);
  });

  it("gives a team's own method no slot, however like a built-in one its name is", async () => {
    const { quick, call, sent } = await waiting('android', 'util.scanCard');
    quick.extendApi('util', { namespace: 'scanCard', os: ['quick'] });
    const calls = [call('util.scanCard'), call('util.scanCard')];
    sent.forEach((request, n) => answer(request, { n }));
    expect(await Promise.all(calls)).to.deep.equal([{ n: 0 }, { n: 1 }]);
  });

  it('names its slots to other copies of the library as version 0.2 does', async () => {
    const { quick, call } = await waiting('android');
    const taken = [];
    globalThis.JSBridge[Symbol.for('quick-dispatch.line')].holders.add((slot) => taken.push(slot));
    for (const api of ['page.open', 'util.cameraImage', 'navigator.setTitle', 'ui.pickDate']) await call(api);
    for (const which of [0, 1]) await quick.navigator.setRightBtn({ which });
    expect(taken).to.deep.equal([1, 2, 3, 'ui.pickDate', 'navigator.setRightBtn', 'navigator.setRightBtn1']);
  });

  it('has one bar and one back key for all instances, which go to the newest listener', async () => {
    const { quick, native } = await waiting('android');
    const other = instance().quick;
    for (const api of ['navigator.setRightBtn', 'navigator.hookSysBack']) {
      const heard = [];
      await invoke(quick, api, [{ success: () => heard.push('first'), complete: () => heard.push('first ended') }]);
      await invoke(other, api, [{ success: () => heard.push('second') }]);
      await flush(native.fire(api));
      expect(heard).to.deep.equal(['first ended', 'second']);
    }
  });

  it('keeps the slot when the later call is refused before it is sent', async () => {
    const { quick, call } = await waiting('android', 'page.open');
    const first = call('page.open');
    await rejection(quick.page.open({ ...PARAMS, extra: 1n }));
    expect(await stateOf(first)).to.equal('pending');
  });
});
