import { expect } from 'chai';
import sinon from 'sinon';
import { allow, cache } from '../../middleware/index.js';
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

    it('guards kept answers from before a cache, and says so when it stands behind one', async () => {
      let isIn = true;
      const guard = allow(() => isIn);
      const { quick, warn, run } = warning(guard, cache(), allow('t.*'));
      await run();
      isIn = false;
      expect([(await rejection(run())).kind, warn.callCount]).to.eql(['denied', 0]);
      isIn = true;
      quick.use(guard);
      await Promise.all([run(1), run(2)]);
      expect(warn.args.flat()).to.eql([
        "allow: it stands behind cache, so a kept answer is given unasked. Add it with { before: 'cache' }.",
      ]);
    });
  });
});
