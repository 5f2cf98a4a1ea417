import { expect } from 'chai';
import sinon from 'sinon';
import { filter } from 'rxjs';
import * as z from 'zod';
import { retry } from '../../middleware/index.js';
import { createQuick, defineApis, eventsOf, listApis, QuickError, withMeta } from '../../src/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

const NAMES = ['pay.charge', 'pay.card.block', 'ui.toast'];

function shop() {
  const made = setUp({ answers: 'return' });
  for (const [module, ...rest] of NAMES.map((name) => name.split('.'))) {
    made.quick.extendApi(module, { namespace: rest.join('.'), os: ['h5'], runCode: () => module });
  }
  const callAll = () => Promise.all([made.quick.pay.charge(), made.quick.pay.card.block(), made.quick.ui.toast()]);
  return { ...made, callAll };
}

describe('use, with APIs', () => {
  for (const [apis, options, expected] of [
    ['pay.charge', undefined, ['pay.charge']],
    ['pay.*', undefined, ['pay.charge', 'pay.card.block']],
    [['pay.card.*', 'ui.toast'], undefined, ['pay.card.block', 'ui.toast']],
    [[], undefined, []],
    ['*', { except: 'ui.*' }, ['pay.charge', 'pay.card.block']],
    ['pay.*', { except: ['pay.card.*'] }, ['pay.charge']],
    ['*', { os: 'dd' }, []],
    [undefined, { except: 'pay.*' }, ['ui.toast']],
    [undefined, { only: 'pay.*', except: 'pay.charge' }, ['pay.card.block']],
  ] as any) {
    it(`runs a stage for ${JSON.stringify(expected)}, given ${JSON.stringify([apis, options])}`, async () => {
      const { quick, callAll } = shop();
      const seen = [];
      const stage = (call, next) => (seen.push(call.api), next());
      const remove = apis ? quick.use(apis, stage, options) : quick.use(stage, options);
      await callAll();
      remove();
      await callAll();
      expect(seen).to.eql(expected);
    });
  }

  it('refuses a faulty pattern or stage, and adds nothing', () => {
    const { quick } = shop();
    expect(() => quick.use('pay', () => {})).to.throw(QuickError, '"ui.*"');
    expect(() => quick.use('pay.*')).to.throw(QuickError, 'a stage must be a function');
    expect(quick.pipeline).to.have.length(4);
  });
});

describe('a stage whose result is a function of two parameters', () => {
  it('gives that function, with a hint in case it was a factory', async () => {
    const warn = sinon.stub(console, 'warn');
    const compare = (a, b) => a - b;
    const quick = createQuick();
    quick.use(() => compare);
    expect(await define(quick, {})()).to.equal(compare);
    expect(warn.args.flat().join()).to.contain('write use(make())');
  });

  it('is refused when it is one of our factories', async () => {
    const { quick } = setUp();
    quick.use(retry);
    expect((await rejection(define(quick, {})())).message).to.contain('write use(retry()), not use(retry)');
  });
});

describe('withMeta', () => {
  function echo(definition = {}) {
    const { quick, events } = setUp({ answers: 'return' });
    function runCode(...args) {
      return { args, meta: this.call.meta };
    }
    return { events, run: define(quick, { runCode, ...definition }) };
  }

  it('starts each call with a copy of the meta, which no schema, runCode or event sees', async () => {
    const { run, events } = echo({ schema: z.strictObject({ a: z.number() }) });
    const meta = { spinner: false };
    const params = withMeta({ a: 1 }, meta);
    const [first, second] = [await run(params), await run(params)];
    expect(first).to.eql({ args: [{ a: 1 }], meta });
    expect(new Set([meta, first.meta, second.meta]).size).to.equal(3);
    expect(Reflect.ownKeys(events[0].params)).to.eql(['a']);
    expect(JSON.stringify(params)).to.equal('{"a":1}');
  });

  it("leaves the caller's object alone, lasts through a spread, and adds to an earlier meta", async () => {
    const success = sinon.spy();
    const params = withMeta(withMeta(Object.freeze({ a: 1 }), { x: 1, y: 1 }), { y: 2 });
    await echo().run({ ...params, success });
    expect(success.args).to.eql([[{ args: [{ a: 1 }], meta: { x: 1, y: 2 } }]]);
  });

  it('carries a plain argument too', async () => {
    const date = new Date();
    for (const value of [42, '', [1], date]) {
      expect(await echo().run(withMeta(value, { x: 1 }), 'more')).to.eql({ args: [value, 'more'], meta: { x: 1 } });
    }
    expect((await echo({ positional: ['id'] }).run(withMeta(42, {}))).args).to.eql([{ id: 42 }]);
    expect(await echo().run(withMeta(undefined, { x: 1 }))).to.eql({ args: [{}], meta: { x: 1 } });
  });

  it('keeps the options that a wrapper adds to absent parameters', async () => {
    expect(await echo().run({ ...withMeta<any>(undefined, { x: 1 }), a: 1 })).to.eql({
      args: [{ a: 1 }],
      meta: { x: 1 },
    });
  });

  it('refuses a meta that is no object', () => {
    expect(() => withMeta({}, 'quiet' as any)).to.throw(QuickError, 'meta must be an object, received "quiet"');
  });
});

describe('defineApis', () => {
  it('returns its definitions', () => {
    const definitions = [{ namespace: 'run', os: ['h5'] }];
    expect(defineApis(definitions)).to.equal(definitions);
  });
});

describe('eventsOf', () => {
  it('has the events of those APIs alone, takes operators, and completes on dispose', async () => {
    const { quick, callAll } = shop();
    const [heard, complete] = [[], sinon.spy()];
    eventsOf(quick, ['pay.card.*', 'ui.toast'] as any)
      .pipe(filter(({ type }) => type === 'success'))
      .subscribe({ next: ({ api }) => heard.push(api), complete });
    await callAll();
    quick.dispose();
    expect([heard, complete.callCount]).to.eql([['pay.card.block', 'ui.toast'], 1]);
  });

  it('sends what a subscriber throws to quick.error, also that of an async one, as events$ does', async () => {
    const { quick, reported } = shop();
    const fail = (name) => (event) => {
      if (event.type === 'start') throw name;
    };
    eventsOf(quick, '*').subscribe(fail('sync'));
    eventsOf(quick, '*').subscribe(async (event) => fail('async')(event));
    quick.events$.subscribe({ next: async (event) => fail('async, on events$')(event) });
    expect(await quick.pay.charge()).to.equal('pay');
    await flush();
    expect(reported).to.eql(['sync', 'async', 'async, on events$']);
  });
});

describe("a stage's call", () => {
  it('knows the call that made it, while it lasts, and the APIs of its instance', async () => {
    const { quick } = shop();
    const calls = [];
    quick.use((call, next) => (calls.push({ call, parent: call.parent?.api }), next()));
    await define(quick, { runCode: () => quick.pay.charge() })(() => quick.ui.toast());
    expect(calls.map(({ call, parent }) => [call.api, parent, call.parent])).to.eql([
      ['t.run', undefined, undefined],
      ['pay.charge', 't.run', undefined],
      ['ui.toast', undefined, undefined],
    ]);
    expect(listApis(calls[0].call)).to.eql([...NAMES, 't.run']);
  });
});
