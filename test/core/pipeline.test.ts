import { expect } from 'chai';
import sinon from 'sinon';
import * as z from 'zod';
import { defaults, logging, normalize, validate } from '../../middleware/index.js';
import { dispatcherOf } from '../../src/core/dispatch/dispatcher.js';
import { QuickError } from '../../src/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

describe('the pipeline', () => {
  const tracer = (log, name) =>
    Object.defineProperty((call, next) => (log.push(name), next()), 'name', { value: name });

  it('lists its stages, which stand last or before a named one until removed', () => {
    const { quick } = setUp();
    const remove = quick.use(tracer([], 'last'));
    quick.use(tracer([], 'early'), { before: 'defaults' });
    expect(quick.pipeline).to.eql(['normalize', 'logging', 'early', 'defaults', 'validate', 'last']);
    remove();
    remove();
    expect(quick.pipeline).to.eql(['normalize', 'logging', 'early', 'defaults', 'validate']);
  });

  it('scopes a stage by API and by the current environment', async () => {
    const { quick } = setUp();
    const log = [];
    const scopes = {
      exact: { only: 't.run' },
      module: { only: ['x.y', 't.*'] },
      prefix: { only: 't.ru' },
      other: { only: 'tt.*' },
      dd: { os: ['dd'] },
    };
    for (const [name, scope] of Object.entries(scopes)) quick.use(tracer(log, name), scope);
    const run = define(quick, { runCode() {} });
    await run();
    quick.os.dd = true;
    await run();
    expect(log).to.eql(['exact', 'module', 'exact', 'module', 'dd']);
  });

  it('refuses a faulty stage', () => {
    const { quick } = setUp();
    expect(() => quick.use(1)).to.throw(QuickError, 'must be a function');
    expect(() => quick.use(() => 1, { before: 'nope' })).to.throw('no stage is named nope; the pipeline is [normalize');
    expect(() => quick.use(() => 1, { only: 'ui' })).to.throw('"ui.*"');
    expect(() => quick.use(() => 1, { os: 1 })).to.throw('must name environments');
    expect(quick.pipeline).to.have.length(4);
  });

  it('shows a stage a read-only call with complete parameters, and hands changes inward only', async () => {
    const { quick } = setUp();
    let outer;
    quick.use((call, next) => {
      outer = call;
      call.meta.seen = true;
      return next({ params: { ...call.params, token: 't' } });
    });
    const run = define(quick, {
      defaultParams: { a: 1 },
      runCode(params) {
        return [params, this.call.meta];
      },
    });
    expect(await run()).to.eql([{ a: 1, token: 't' }, { seen: true }]);
    expect(outer).to.deep.include({ id: 1, api: 't.run', os: 'h5', params: { a: 1 } });
    for (const key of ['id', 'api', 'os', 'params', 'signal', 'definition', 'meta'])
      expect(() => (outer[key] = 1)).to.throw(TypeError);
  });

  it("adds a stage's signal for the inner work, which the caller's abort reaches unless detached", async () => {
    for (const [detach, abortWho, aborted] of [
      [false, 'stage', true],
      [false, 'caller', true],
      [true, 'caller', false],
      [true, 'dispose', true],
    ] as any) {
      const { quick } = setUp();
      const controllers = {
        stage: new AbortController(),
        caller: new AbortController(),
        dispose: { abort: quick.dispose },
      };
      quick.use((call, next) => next({ signal: controllers.stage.signal, detach }));
      const runCode = sinon.spy((_params, _resolve) => {});
      const call = define(quick, { runCode })({ signal: controllers.caller.signal });
      controllers[abortWho].abort();
      expect(await rejection(call)).to.include({ kind: 'aborted' });
      expect(runCode.firstCall.thisValue.call.signal.aborted, abortWho).to.equal(aborted);
    }
  });

  for (const [name, stage, expected] of [
    ['answers in place', () => 'mine', 'mine'],
    ['answers undefined in place', () => {}, undefined],
    ['calls next again', (call, next) => next().catch(() => next()), 2],
    ['awaits next and returns nothing', async (call, next) => void (await next().catch(() => next())), 2],
    [
      'swallows a failure and returns nothing',
      async (call, next) => void (await next().catch(() => {})),
      'rejected first',
    ],
    ['drops a failing next', (call, next) => (next(), null), null],
    ['drops a failing next later', async (call, next) => (await 0, next(), await flush(), 0), 0],
    [
      'throws',
      () => {
        throw 'mine';
      },
      'rejected mine',
    ],
  ] as any) {
    it(`settles as ${expected} when a stage ${name}`, async () => {
      const { quick } = setUp();
      quick.use(stage);
      const runCode = sinon.stub().returns(2);
      runCode.onFirstCall().callsFake(() => {
        throw 'first';
      });
      expect(await define(quick, { runCode })().catch((error) => `rejected ${error}`)).to.equal(expected);
    });
  }

  it('leaves calls under way alone when stages come and go', async () => {
    const { quick } = setUp();
    const log = [];
    quick.use(async (call, next) => (await 0, next()));
    const remove = quick.use(tracer(log, 'old'));
    const run = define(quick, { runCode() {} });
    const early = run();
    remove();
    quick.use(tracer(log, 'new'));
    await early;
    await run();
    expect(log).to.eql(['old', 'new']);
  });

  it('composes a chain once', async () => {
    const { quick } = setUp();
    const compose = sinon.spy(dispatcherOf(quick).pipeline, 'compose');
    const run = define(quick, { runCode() {} });
    await Promise.all([run(), run(), run()]);
    expect(compose.callCount).to.equal(1);
  });

  it('may be empty', async () => {
    const { quick } = setUp({ pipeline: [] });
    expect(await define(quick, { defaultParams: { a: 1 }, runCode: (params) => params })()).to.eql({});
  });

  it('works as defaults, validate, normalize, logging, where a refusal goes to quick.error', async () => {
    const { quick, reported } = setUp({ pipeline: [defaults(), validate(), normalize(), logging()] });
    const run = define(quick, {
      defaultParams: { a: 1 },
      schema: z.strictObject({ a: z.number() }),
      runCode: ({ a }) => a,
    });
    const success = sinon.spy();
    expect(await run({ success })).to.equal(1);
    run({ a: 'x', success });
    await flush();
    expect(success.args).to.eql([[1]]);
    expect(reported.map(({ kind }) => kind)).to.eql(['invalid-params']);
  });
});
