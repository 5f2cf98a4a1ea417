import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { cache, timeout } from '../../middleware/index.js';
import { keyOf } from '../../middleware/helpers/plain.js';
import { createQuick } from '../../src/index.js';
import { define, flush, rejection } from '../support/helpers.js';
import { abortable, withStages } from './host.js';

describe('cache', () => {
  /** `t.run` gives the number of times that it has run. */
  function counting(options?) {
    let count = 0;
    const definition = { os: ['h5', 'dd'], runCode: () => ++count };
    return { ...withStages([cache(options)], definition), definition };
  }

  it('keys on API, environment and every argument, whatever the key order', async () => {
    const { quick, run, definition } = counting();
    quick.extendApi('t', { ...definition, namespace: 'other' });
    expect(await run({ a: 1, b: { c: 2, d: 3 } })).to.equal(1);
    expect(await run({ b: { d: 3, c: 2 }, a: 1, e: undefined, success() {} })).to.equal(1);
    expect([await run('a', 1), await run('a', 2), await run('a', 1), await quick.t.other('a', 1)]).to.eql([2, 3, 2, 4]);
    quick.os.dd = true;
    expect(await run('a', 1)).to.equal(5);
  });

  it('tells apart values that JSON would not', async () => {
    const { run } = counting();
    const values = [1, '1', 1n, null, NaN, Infinity, new Date(0), new Date(0).toJSON(), [], {}, [undefined], [null]];
    const all = () => Promise.all(values.map((value) => run({ value })));
    const numbers = values.map((_, index) => index + 1);
    expect([await all(), await all()]).to.eql([numbers, numbers]);
  });

  it('gives two JSON values one key only when they are equal', () => {
    const leaf = fc.constantFrom('', '1', '"', ',', '}', 1, 0, null, true);
    const keys = fc.constantFrom('0', '1', 'a', '"', '');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        leaf,
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(keys, tie('value'), { maxKeys: 2 }),
      ),
    }));
    const seen = new Map();
    for (const sample of JSON.parse(JSON.stringify(fc.sample(value, { numRuns: 3000, seed: 1 })))) {
      if (!seen.has(keyOf(sample))) seen.set(keyOf(sample), sample);
      expect(isDeepStrictEqual(seen.get(keyOf(sample)), sample)).to.equal(true);
    }
    expect(seen.size).to.be.above(500);
  });

  it('is bypassed by parameters that have no key', async () => {
    const { run } = counting();
    const cyclic: any = {};
    cyclic.self = cyclic;
    const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), {});
    for (const value of [new Blob(['a']), new Map(), () => {}, Symbol(), { [Symbol()]: 1 }, cyclic, deep]) {
      expect((await run({ value })) + 1).to.equal(await run({ value }));
    }
  });

  it('forgets a result after its ttl, when the clock is set back, and when the API is replaced', async () => {
    const { quick, run, clock, definition } = counting({ ttl: 1000 });
    await run();
    clock.tick(999);
    expect(await run()).to.equal(1);
    clock.tick(1);
    expect(await run()).to.equal(2);
    clock.setSystemTime(0);
    expect([await run(), clock.countTimers()]).to.eql([3, 0]);
    define(quick, definition);
    expect(await run()).to.equal(4);
  });

  it('with a ttl of 0 only shares a call under way', async () => {
    const { run } = counting({ ttl: 0 });
    expect([await Promise.all([run(), run()]), await run()]).to.eql([[1, 1], 2]);
  });

  it('keeps at most `max`, dropping the one unused for longest', async () => {
    const { run } = counting({ max: 2 });
    const results = [];
    for (const key of 'abacab') results.push(await run(key));
    expect(results).to.eql([1, 2, 1, 3, 1, 4]);
  });

  it('shares a failure with those who wait, and does not keep it', async () => {
    const { run, runs } = withStages([cache()]);
    const failures = [rejection(run()), rejection(run())];
    runs[0].reject('no');
    expect(await Promise.all(failures)).to.eql(['no', 'no']);
    run();
    expect(runs).to.have.length(2);
  });

  it("keeps one caller's change to the result from every other", async () => {
    const fresh = () => ({ list: [{ n: 1 }], at: new Date(5) });
    const { run, runs } = withStages([cache()]);
    const spoil = (result) => {
      expect(result).to.eql(fresh());
      result.list[0].n++;
      result.at.setTime(6);
    };
    const first = [run().then(spoil), run().then(spoil), run().then(spoil)];
    runs[0].resolve(fresh());
    await Promise.all(first);
    await run().then(spoil).then(run).then(spoil);
    expect(runs).to.have.length(1);
  });

  it('gives each caller a run of its own when the result cannot be copied', async () => {
    const { run } = withStages([cache()], { runCode: () => new Map() });
    expect(new Set([...(await Promise.all([run(), run()])), await run()]).size).to.equal(3);
  });

  it('goes on for the others when a caller aborts, even the first', async () => {
    const { run, runs } = withStages([cache()]);
    const [first, second] = [abortable(run), abortable(run)];
    first.abort();
    expect([(await first.outcome).kind, runs[0].signal.aborted]).to.eql(['aborted', false]);
    runs[0].resolve('yes');
    expect([await second.outcome, await run(), runs.length]).to.eql(['yes', 'yes', 1]);
  });

  it('aborts the work when the last caller leaves, and starts afresh for the next', async () => {
    const { run, runs } = withStages([cache()]);
    for (const call of [abortable(run), abortable(run)]) call.abort();
    const next = run();
    runs[1].resolve('fresh');
    expect([runs[0].signal.aborted, await next]).to.eql([true, 'fresh']);
  });

  for (const isLongCb of [true, false]) {
    it(`gives each listener its own registration, ${isLongCb ? 'declared' : 'made by its runCode'}`, async () => {
      const { run, runs } = withStages([cache()], { isLongCb });
      const heard = [sinon.spy(), sinon.spy()];
      const calls = heard.map((success) => abortable(run, { success }));
      for (const index of [0, 1]) {
        runs[index].api.isLongCb = true;
        runs[index].resolve();
        await flush();
        runs[index].emit(index);
      }
      calls[0].abort();
      expect(heard.map((spy) => spy.args)).to.eql([[[0]], [[1]]]);
      expect(runs.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    });
  }

  it('lets no new caller join work that another has timed out on', async () => {
    const { run, runs, clock } = withStages([timeout(100), cache()]);
    const first = abortable(run);
    clock.tick(50);
    const second = abortable(run);
    await clock.tickAsync(50);
    const third = run();
    runs[1].resolve('fresh');
    runs[0].resolve('late');
    expect([(await first.outcome).kind, await third]).to.eql(['timeout', 'fresh']);
    expect(await second.outcome).to.equal('late');
  });

  describe('clear', () => {
    it('drops all results, or those of some APIs', async () => {
      const kept = cache();
      let count = 0;
      const { quick, run } = withStages([kept], { runCode: () => ++count });
      quick.extendApi('user', { namespace: 'get', os: ['h5'], runCode: () => ++count });
      const both = async () => [await run(), await quick.user.get()];
      const seen = [await both()];
      for (const apis of ['user.*', ['t.run', 'later.get'], undefined]) {
        kept.clear(apis);
        seen.push(await both());
      }
      expect(seen.join(' ')).to.equal('1,2 1,3 4,3 5,6');
      expect(() => kept.clear('user')).to.throw('an API pattern looks like');
    });

    it('lets an answer on its way reach its callers, but no later one', async () => {
      const kept = cache();
      const { run, runs } = withStages([kept]);
      const before = [run(), run()];
      kept.clear();
      const after = run();
      runs[1].resolve('Bo');
      await flush();
      runs[0].resolve('Ann');
      expect([await Promise.all(before), await after, await run()]).to.eql([['Ann', 'Ann'], 'Bo', 'Bo']);
    });

    it('warns once, by the next call, of a misspelt name', async () => {
      const warn = sinon.stub(console, 'warn');
      const kept = cache();
      const quick = createQuick();
      quick.use(kept);
      const run = define(quick, { runCode: () => 1 });
      for (const pattern of ['t.rnu', 't.rnu', 'report.*']) {
        kept.clear(pattern);
        await run();
      }
      expect(warn.args).to.eql([['cache.clear: "t.rnu" matches no API. Did you mean "t.run"?']]);
    });
  });
});
