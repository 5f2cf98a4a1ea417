import { expect } from 'chai';
import sinon from 'sinon';
import { allow, cache, retry } from '../../middleware/index.js';
import { createQuick } from '../../src/index.js';
import { define, rejection } from '../support/helpers.js';
import { withStages } from './host.js';

describe('allow', () => {
  it('lets through what matches, at once, and refuses the rest as denied', async () => {
    const { quick, run, runs } = withStages([allow(['t.run', 'ui.*'])]);
    quick.extendApi('t', { namespace: 'runner', os: ['h5'], runCode: () => runs.push('ran') });
    run();
    expect(await rejection(quick.t.runner())).to.include({ kind: 'denied', code: 4006, api: 't.runner' });
    expect(runs).to.have.length(1);
  });

  it('refuses everything with an empty list', async () => {
    const { run } = withStages([allow([])]);
    expect((await rejection(run())).kind).to.equal('denied');
  });

  it('takes only `true` from a predicate, awaited, and passes on what it throws', async () => {
    const { run } = withStages([allow(({ params }: any) => params.verdict())], { runCode: () => 'ran' });
    const outcome = (verdict) => run({ verdict }).catch((error) => error.kind ?? error);
    const verdicts = [() => true, async () => true, () => false, async () => false, () => 'no', () => {}];
    expect(await Promise.all(verdicts.map(outcome))).to.eql(['ran', 'ran', 'denied', 'denied', 'denied', 'denied']);
    expect(await outcome(() => Promise.reject('broken'))).to.equal('broken');
  });

  describe('in an instance that warns', () => {
    function warning(...stages) {
      const warn = sinon.stub(console, 'warn');
      const quick: any = createQuick({ pipeline: stages });
      return { quick, warn, run: define(quick, { runCode: () => 'ran' }) };
    }

    it('names a misspelt pattern once, also that of a module which comes later', async () => {
      const { quick, warn, run } = warning(allow(['t.run', 't.rnu', 'reprot.*', 'absent.*']));
      await run();
      expect(warn.callCount).to.equal(1);
      const { send } = quick.extendApi('report', { namespace: 'send', os: ['h5'], runCode() {} }).report;
      await Promise.all([rejection(send()), rejection(send())]);
      expect(warn.args.flat()).to.eql([
        'allow: "t.rnu" matches no API. Did you mean "t.run"?',
        'allow: "reprot.*" matches no API. Did you mean "report.*"?',
      ]);
    });
  });

  describe('and a kept answer', () => {
    const outcomeOf = (call) => call.catch((error) => error.kind ?? error);
    const counting = (stages) => {
      let count = 0;
      return withStages(stages, { runCode: () => ++count }).run;
    };
    const orders = {
      'allow, cache': (guard) => [guard, cache()],
      'cache, allow': (guard) => [cache(), guard],
      'cache, retry, another allow, allow': (guard) => [cache(), retry(), allow(async () => true), guard],
      'cache, allow, cache': (guard) => [cache(), guard, cache()],
    };
    for (const [order, stages] of Object.entries(orders)) {
      it(`gives it only to a call that is allowed, in the order ${order}`, async () => {
        const predicate = sinon.stub().returns(true);
        const run = counting(stages(allow(predicate)));
        expect([await run(), await run(), predicate.callCount]).to.eql([1, 1, 2]);
        predicate.returns(false);
        expect(await outcomeOf(run())).to.equal('denied');
      });
    }

    it('is guarded in an outer cache that got it from an inner one', async () => {
      const [outer, predicate] = [cache(), sinon.stub().returns(true)];
      const run = counting([outer, cache(), allow(predicate)]);
      await run();
      outer.clear();
      expect(await run()).to.equal(1);
      predicate.rejects(Object.assign(new Error(), { kind: 'broken' }));
      expect(await outcomeOf(run())).to.equal('broken');
    });

    it('refuses no call that a stage between the two makes fit', async () => {
      const signIn = (call, next) => next({ params: { user: { isAdmin: true } } });
      const run = counting([cache(), signIn, allow(({ params }: any) => params.user.isAdmin)]);
      expect([await run(), await run()]).to.eql([1, 2]);
    });

    it('does not give one that was cleared while the predicate was asked', async () => {
      const kept = cache();
      const run = counting([kept, allow(async () => true)]);
      await run();
      const second = run();
      kept.clear();
      expect(await second).to.equal(2);
    });
  });
});
