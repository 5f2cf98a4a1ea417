import { expect } from 'chai';
import { dedupe } from '../../middleware/index.js';
import { flush, rejection } from '../support/helpers.js';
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
