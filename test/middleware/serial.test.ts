import { expect } from 'chai';
import sinon from 'sinon';
import { cache, dedupe, retry, serial, timeout } from '../../middleware/index.js';
import { createQuick } from '../../src/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';
import { abortable, withStages } from './host.js';

describe('serial', () => {
  const started = (runs) => runs.map(({ params }) => params.n);

  it('runs one call at a time in order, the first at once, and goes on after a failure', async () => {
    const { run, runs } = withStages([serial()]);
    const calls = [rejection(run({ n: 1 })), run({ n: 2 }), run({ n: 3 })];
    expect(started(runs)).to.eql([1]);
    runs[0].reject('no');
    await flush();
    expect(started(runs)).to.eql([1, 2]);
    runs[1].resolve('b');
    await flush();
    runs[2].resolve('c');
    expect(await Promise.all(calls)).to.eql(['no', 'b', 'c']);
    run({ n: 4 });
    expect(started(runs)).to.eql([1, 2, 3, 4]);
  });

  it('drops a waiting call that is aborted, and lets no other jump the line', async () => {
    const { run, runs } = withStages([serial()]);
    const calls = [1, 2, 3].map((n) => abortable(run, { n }));
    calls[1].abort();
    expect((await calls[1].outcome).kind).to.equal('aborted');
    await flush();
    expect(started(runs)).to.eql([1]);
    calls[0].abort();
    await flush();
    expect(started(runs)).to.eql([1, 3]);
  });

  it('starts none of the calls that share an aborted signal', async () => {
    const { run, runs } = withStages([serial()]);
    const controller = new AbortController();
    const failures = [1, 2, 3].map((n) => rejection(run({ n, signal: controller.signal })));
    controller.abort();
    await Promise.all([...failures, flush()]);
    expect(started(runs)).to.eql([1]);
  });

  it('holds the line for the registration of a listener only', async () => {
    const { run, runs } = withStages([serial()], { isLongCb: true });
    [1, 2].forEach((n) => run({ n }));
    runs[0].resolve();
    await flush();
    expect([started(runs), runs[0].signal.aborted]).to.eql([[1, 2], false]);
  });

  it('lets a runCode hand its call on to another API', async () => {
    const { quick, runs } = withStages([serial()]);
    quick.extendApi('t', { namespace: 'outer', os: ['h5'], runCode: () => quick.t.run() });
    const outer = quick.t.outer();
    runs[0].resolve('inner');
    expect(await outer).to.equal('inner');
  });

  it('works off a long line without growing the stack', async () => {
    let count = 0;
    const { run } = withStages([serial()], { runCode: () => count++ });
    const numbers = Array.from({ length: 5000 }, (_, index) => index);
    expect(await Promise.all(numbers.map(() => run()))).to.eql(numbers);
  });

  const awaiting = async (_call, next) => (await flush(), next());
  const pipelines = {
    'an async stage before it': () => [awaiting, serial()],
    'an async stage after it': () => [serial(), awaiting],
    'a retry before it': () => [retry({ delay: 0 }), serial()],
    'a retry after it': () => [serial(), retry({ delay: 0 })],
    'all of those, and a timeout': () => [retry({ delay: 0 }), awaiting, serial(), timeout(30_000), awaiting],
  };
  for (const [name, stages] of Object.entries(pipelines)) {
    it(`lets a runCode call a sibling, and that one a third, with ${name}`, async () => {
      const { quick } = setUp();
      for (const stage of stages()) quick.use(stage);
      const failOnce = new Set(quick.pipeline.includes('retry') ? [0, 1, 2] : []);
      const log = [];
      const run = define(quick, {
        runCode({ depth }) {
          if (failOnce.delete(depth)) throw new Error('busy');
          return depth < 2 ? run({ depth: depth + 1 }).then((inner) => log.push(depth) && inner) : 'innermost';
        },
      });
      expect(await run({ depth: 0 })).to.equal('innermost');
      expect(log).to.eql([1, 0]);
    });
  }

  it("keeps the app's own calls in line while a runCode's sibling runs", async () => {
    const { quick, run, runs } = withStages([awaiting, serial(), awaiting]);
    quick.extendApi('t', { namespace: 'outer', os: ['h5'], runCode: () => run({ n: 'sibling' }) });
    quick.t.outer();
    run({ n: 'app' });
    for (let turn = 0; turn < 6; turn++) await flush();
    expect(started(runs)).to.eql(['sibling']);
    runs[0].resolve();
    for (let turn = 0; turn < 3; turn++) await flush();
    expect(started(runs)).to.eql(['sibling', 'app']);
  });

  it('lets a stage behind it call a sibling', async () => {
    const { quick } = setUp();
    const run = define(quick, { runCode: ({ n }) => n });
    for (const stage of [awaiting, serial(), awaiting]) quick.use(stage);
    quick.use(async (call, next) => (call.params.n === 1 ? (await run({ n: 2 })) + (await next()) : next()));
    expect(await run({ n: 1 })).to.equal(3);
  });

  it('runs both tries of a stage that calls next twice at once', async () => {
    const { run, runs } = withStages([(_call, next) => Promise.all([next(), next()]), serial()]);
    const both = run();
    runs[0].resolve('a');
    await flush();
    runs[1].resolve('b');
    expect(await both).to.eql(['a', 'b']);
  });

  for (const sharing of [dedupe, cache]) {
    it(`starts a waiting call that a runCode has joined through ${sharing.name}, once, and keeps the rest in line`, async () => {
      const { quick, run, runs, clock } = withStages([sharing(), serial()]);
      quick.extendModule('t', [
        { namespace: 'outer', os: ['h5'], runCode: () => quick.t.middle() },
        { namespace: 'middle', os: ['h5'], runCode: () => run({ n: 'inner' }) },
      ]);
      run({ n: 'first' });
      const outer = quick.t.outer();
      run({ n: 'other' });
      const middle = quick.t.middle();
      runs[0].resolve();
      await flush();
      expect(started(runs)).to.eql(['first', 'inner']);
      runs[1].resolve('answer');
      expect([await outer, await middle]).to.eql(['answer', 'answer']);
      await flush();
      expect([started(runs), clock.countTimers()]).to.eql([['first', 'inner', 'other'], 0]);
    });
  }

  describe('when its line stands still', () => {
    function warning() {
      const warn = sinon.stub(console, 'warn');
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const quick: any = createQuick({ pipeline: [serial()] });
      const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      const run = define(quick, { runCode: ({ ms = 0 }) => sleep(ms) });
      quick.extendApi('t', { namespace: 'outer', os: ['h5'], runCode: () => sleep(60_000).then(() => run()) });
      return { quick, run, warn, clock };
    }

    it('names both calls, as one that is made after an await may be waited for', async () => {
      const { quick, warn, clock } = warning();
      quick.t.outer();
      await clock.tickAsync(69_999);
      expect(warn.callCount).to.equal(0);
      await clock.tickAsync(1);
      expect(warn.args.flat()).to.eql([
        'serial: t.run has waited 10 s for t.outer. If that awaits it, neither will end. ' +
          'Make the inner call before the first await, or keep its API out of serial.',
      ]);
    });

    it('says nothing of a long line that moves, or of a slow call with nobody behind it', async () => {
      const { run, warn, clock } = warning();
      for (const ms of [9000, 9000, 9000, 60_000]) run({ ms });
      await clock.runAllAsync();
      expect(warn.args).to.eql([]);
    });
  });
});
