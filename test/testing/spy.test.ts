import { expect } from 'chai';
import sinon from 'sinon';
import { spyOnDispatch } from '../../src/testing/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('spyOnDispatch', () => {
  function spying(runCode = ({ answer }) => answer) {
    const { quick } = setUp();
    quick.extendApi('ui', { namespace: 'toast', os: ['h5'], positional: ['message'], runCode: () => ({}) });
    return { quick, run: define(quick, { runCode, defaultParams: { n: 1 } }), spy: spyOnDispatch(quick) };
  }

  it('lists calls in the order of their start, as their callers saw them', async () => {
    const { quick, run, spy } = spying();
    const [pending, refused] = [new Promise(() => {}), Promise.reject('no')];
    run({ answer: pending });
    await rejection(run({ answer: refused }));
    await quick.ui.toast('hi', () => {});
    expect(spy.calls()).to.eql([
      { api: 't.run', os: 'h5', params: { answer: pending } },
      { api: 't.run', os: 'h5', params: { answer: refused }, error: 'no' },
      { api: 'ui.toast', os: 'h5', params: { message: 'hi' }, result: {} },
    ]);
    expect([spy.calls('ui.*').length, spy.calls(['t.run', 'x.y']).length, spy.events.length]).to.eql([1, 2, 5]);
  });

  it('keeps what it saw when the app changes it, and sees no more after restore', async () => {
    const { run, spy } = spying();
    const answer = { list: [1] };
    (await run({ answer })).list.push(2);
    answer.list.push(3);
    spy.restore();
    await run();
    expect(spy.calls().map(({ params, result }) => [params, result])).to.eql([
      [{ answer: { list: [1] } }, { list: [1] }],
    ]);
  });

  it('gives each waitFor another ended call, past or future', async () => {
    const { run, spy } = spying();
    await run({ answer: 1 });
    const waits = [1, 2, 3].map(() => spy.waitFor('t.run', { timeout: 20_000 }));
    run({ answer: 2 });
    await rejection(run({ answer: Promise.reject(3) }));
    expect((await Promise.all(waits)).map(({ result, error }) => result ?? error)).to.eql([1, 2, 3]);
  });

  it('fails a waitFor that is in vain, under a fake clock too, and says what was called', async () => {
    sinon.useFakeTimers({ toFake: ['setTimeout'] });
    const { quick, run, spy } = spying();
    run({ answer: new Promise(() => {}) }).catch(() => {});
    await quick.ui.toast('hi');
    expect((await rejection(spy.waitFor('t.run', { timeout: 0 }))).message).to.equal(
      'waitFor: no further call of t.run ended within 0 ms; the last calls were t.run (pending), ui.toast',
    );
    const waiting = rejection(spy.waitFor('x.y'));
    quick.dispose();
    expect([(await waiting).kind, (await rejection(spy.waitFor('x.y'))).kind]).to.eql(['aborted', 'aborted']);
  });

  it('refuses what is no instance', () => {
    expect(() => spyOnDispatch(spying().quick.ui)).to.throw('spyOnDispatch takes the instance');
  });

  it('warns once of a misspelt name, even when the log is silent, and not of a module that may come', async () => {
    const warn = sinon.stub(console, 'warn');
    const { spy } = spying();
    expect(['ui.tost', 'ui.tost', 'report.*'].flatMap((api) => spy.calls(api))).to.eql([]);
    await rejection(spy.waitFor(['t.run', 'iu.*'], { timeout: 0 }));
    expect(warn.args.flat()).to.eql([
      'spy.calls: "ui.tost" matches no API. Did you mean "ui.toast"?',
      'spy.waitFor: "iu.*" matches no API. Did you mean "ui.*"?',
    ]);
  });

  describe('assertions', () => {
    it('pass for a call that has started, with a subset of its parameters', () => {
      const { run, spy } = spying();
      const file = new Blob([]);
      const params = { a: { b: 1, c: [{ d: 1, e: 2 }] }, at: new Date(5), bytes: Uint8Array.of(1), file, n: NaN };
      run({ ...params, answer: new Promise(() => {}) });
      spy.assertNotCalled(['ui.*']);
      const subsets = [undefined, {}, params, { a: { c: [{ e: 2 }] } }, { at: new Date(5), bytes: Uint8Array.of(1) }];
      for (const subset of subsets) spy.assertCalled('t.run', subset);
      const others = [{ a: { b: '1' } }, { a: { c: [] } }, { at: new Date(6) }, { file: new Blob([]) }, { z: {} }];
      for (const other of [...others, { a: undefined }, { n: null }, null, 'text']) {
        expect(() => spy.assertCalled('t.run', other)).to.throw('Expected a call of t.run with');
      }
    });

    it('list the calls that were made, without their secrets', async () => {
      const { quick, run, spy } = spying();
      expect(() => spy.assertCalled('t.run')).to.throw('Expected a call of t.run. No call was made.');
      await quick.ui.toast('hi');
      expect(() => spy.assertCalled('t.run')).to.throw('t.run. The calls were:\n  ui.toast({"message":"hi"})');
      await Promise.all([run({ token: 'S3' }), run('a', 2)]);
      const lines = 'The calls were:\n  t.run({"token":"[redacted]"})\n  t.run("a", 2)';
      expect(() => spy.assertCalled('t.run', { n: 1 })).to.throw(`Expected a call of t.run with {"n":1}. ${lines}`);
      expect(() => spy.assertNotCalled('t.*')).to.throw(`Expected no call of t.*. ${lines}`);
    });

    it('throw on a name that matches no API', () => {
      const { spy } = spying();
      expect(() => spy.assertNotCalled('ui.tost')).to.throw('"ui.tost" matches no API. Did you mean "ui.toast"?');
      expect(() => spy.assertNotCalled(['t.run', 'report.*'])).to.throw('"report.*" matches no API. Add its platform');
      expect(() => spy.assertCalled('ui.tost')).to.throw('assertCalled: "ui.tost" matches no API');
    });
  });
});
