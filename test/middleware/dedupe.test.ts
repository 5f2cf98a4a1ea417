import { expect } from 'chai';
import sinon from 'sinon';
import { cache, dedupe } from '../../middleware/index.js';
import { createQuick } from '../../src/index.js';
import { define, flush, rejection } from '../support/helpers.js';
import { abortable, withStages } from './host.js';

describe('dedupe', () => {
  it('lets equal calls share the run under way, gives each a copy, and keeps nothing', async () => {
    const { run, runs } = withStages([dedupe()]);
    const taps = [run({ cents: 5, to: 'a' }), run({ to: 'a', cents: 5 })];
    run({ cents: 6, to: 'a' });
    expect(runs).to.have.length(2);
    runs[0].resolve({ receipt: 1 });
    const [first, second] = await Promise.all(taps);
    expect([first, second, first === second]).to.eql([{ receipt: 1 }, { receipt: 1 }, false]);
    run({ cents: 5, to: 'a' });
    expect(runs).to.have.length(3);
  });

  it('shares a result that cannot be copied, as running again would pay twice', async () => {
    const { run, runs } = withStages([dedupe()]);
    const taps = [run(), run()];
    const response = new Response();
    runs[0].resolve(response);
    expect([(await Promise.all(taps)).map((result) => result === response), runs.length]).to.eql([[true, true], 1]);
  });

  it('shares a failure, and runs anew for a caller who tries again at once', async () => {
    const { run, runs } = withStages([dedupe()]);
    const [failure, again] = [rejection(run()), run().catch(() => run())];
    runs[0].reject('no');
    await flush();
    runs[1].resolve('yes');
    expect([await failure, await again]).to.eql(['no', 'yes']);
  });

  it('aborts the run only when its last caller has left', async () => {
    const { run, runs } = withStages([dedupe()]);
    const aborted = [abortable(run), abortable(run)].map((call) => (call.abort(), runs[0].signal.aborted));
    expect(aborted).to.eql([false, true]);
  });

  it('gives a listener, and a call with a file, a run of its own', async () => {
    const { run, runs } = withStages([dedupe()]);
    for (const file of [new Blob(['a']), new Blob(['b'])]) run({ file });
    const listeners = [run(), run()];
    runs[2].api.isLongCb = true;
    runs[2].resolve();
    await listeners[0];
    await flush();
    expect(runs).to.have.length(4);
  });
});

for (const sharing of [dedupe, cache]) {
  describe(`a runCode that repeats its own call, under ${sharing.name}`, () => {
    function repeating(again) {
      const warn = sinon.stub(console, 'warn');
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const quick = createQuick({ pipeline: [sharing(), async (_call, next) => (await flush(), next())] });
      let tries = 0;
      const run = define(quick, { runCode: () => (++tries === 1 ? again(run) : 'second try') });
      return { run, warn, clock };
    }

    it('gets a run of its own', async () => {
      expect(await repeating((run) => run()).run()).to.equal('second try');
    });

    it('is named in a warning if it does so after an await', async () => {
      const { run, warn, clock } = repeating((run) => Promise.resolve().then(() => run()));
      run();
      await flush();
      await clock.tickAsync(10_000);
      expect(warn.callCount).to.equal(1);
      expect(warn.args[0][0]).to.contain(`${sharing.name}: t.run has waited 10 s for an equal call`);
    });

    it('is not mistaken for a call that joins and ends', async () => {
      const { run, warn, clock } = repeating(() => 'first try');
      expect(await Promise.all([run(), run()])).to.eql(['first try', 'first try']);
      expect([clock.countTimers(), warn.callCount]).to.eql([0, 0]);
    });
  });
}
