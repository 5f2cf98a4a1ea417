import { expect } from 'chai';
import { leaveContainer } from '../platforms/container/support.js';
import { flush, rejection } from '../support/helpers.js';
import { oldPage } from './old-page.js';

describe('an old extension', () => {
  afterEach(leaveContainer);

  async function extended(makeRunCode) {
    const handlers = { 't.fail': () => Promise.reject(new Error('no')), 't.watch': () => null };
    const page = await oldPage('android', { handlers });
    page.quick.extendApi('t', { namespace: 'fail', os: ['quick'], runCode: makeRunCode(page.quick) });
    const heard = [];
    const callbacks = { success: (value) => heard.push(value), error: ({ msg }) => heard.push(`error ${msg}`) };
    return { ...page, run: page.quick.t.fail, heard, callbacks };
  }

  it('that takes only options, and gives them to callInner, fails as the container does', async () => {
    const { run, heard, callbacks } = await extended(
      (quick) =>
        function (options) {
          quick.callInner.call(this, options);
        },
    );
    expect(await rejection(run())).to.include({ msg: 'no' });
    await rejection(run(callbacks));
    expect(heard).to.eql(['error no']);
  });

  it('that takes only options may call their success later, and never hangs a caller who has none', async () => {
    const { run, heard, callbacks } = await extended(
      () =>
        function (options) {
          setTimeout(() => options.success?.('late'));
        },
    );
    expect([await run(callbacks), await run(), heard]).to.eql(['late', undefined, ['late']]);
  });

  for (const text of [
    'async function (o) { setTimeout(() => o.success(5)) }',
    'o => setTimeout(() => o.success(5))',
    'function (o) { setTimeout(() => o.success(5)); return false }',
    'function (/* options */ $o) { setTimeout(() => $o\n    .success(5)) }',
    'function (o) { quick.t.later(o) }',
  ]) {
    it(`is not taken to have answered by what it returns: ${text.replace(/\s+/g, ' ')}`, async () => {
      const { quick, run } = await oldPage();
      quick.extendApi('t', { namespace: 'later', os: ['h5'], runCode: (_params, done) => setTimeout(done, 0, 5) });
      run(`quick.extendApi('t', { namespace: 'run', os: ['h5'], runCode: ${text} })`);
      expect(await new Promise((success) => quick.t.run({ success }))).to.equal(5);
    });
  }

  it('that reads an `error` which its caller passed as data settles when it returns', async () => {
    const { run, heard, callbacks } = await extended(() => (options) => void heard.push(options.error));
    await run({ error: 'disk full', success: callbacks.success });
    expect(heard).to.eql(['disk full', undefined]);
  });

  it("may give its caller's success to a long-lived callApi", async () => {
    const { run, heard, callbacks, native } = await extended((quick) => (...[{ success, error }]) => {
      quick.callApi({ mudule: 't', name: 'watch', isLongCb: true, success, error });
    });
    await run(callbacks);
    for (const n of [1, 2]) native.fire('t.watch', { n });
    await flush();
    expect(heard.map(({ n }) => n)).to.eql([1, 2]);
  });

  it('may give resolve to callApi, beside an error callback of its own', async () => {
    const { run } = await extended((quick) => (_options, resolve) => {
      quick.callApi({ mudule: 't', name: 'fail', success: resolve, error: () => resolve('default') });
    });
    expect(await run()).to.equal('default');
  });

  it('that hands its arguments on to a listener can be observed', async () => {
    const { quick, native, heard } = await extended(
      (quick) =>
        (...rest) =>
          void quick.navigator.setRightBtn(...rest),
    );
    quick.observe('t.fail', { text: 'Save' }).subscribe(({ which }) => heard.push(which));
    await flush();
    native.fire('navigator.setRightBtn');
    await flush();
    expect(heard).to.eql([0]);
  });
});
