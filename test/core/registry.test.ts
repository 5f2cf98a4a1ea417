import { expect } from 'chai';
import * as z from 'zod';
import { createQuick, definitionOf, invoke, listApis, QuickError } from '../../src/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('the registry and its accessors', () => {
  it('sends one call to the environment whose flag is set, and refuses assignment', async () => {
    const { quick, reported } = setUp();
    const log = [];
    for (const os of ['h5', 'quick']) {
      quick.extendModule('ui', [
        {
          namespace: 'alert',
          os: [os],
          defaultParams: { message: '' },
          runCode(message) {
            log.push(`${os}-${message}`);
          },
        },
      ]);
    }
    quick.os.quick = true;
    await quick.ui.alert('hello');
    quick.os.quick = false;
    quick.ui.alert = 11;
    await quick.ui.alert('hello');
    expect(log).to.eql(['quick-hello', 'h5-hello']);
    expect(reported).to.have.length(1);
    expect(reported[0]).to.include({ kind: 'read-only', code: 1002, api: 'ui.alert' });
  });

  it('nests dotted names, and reports assignment to a module or a group as 1003', async () => {
    const { quick, reported } = setUp();
    expect(quick.extendApi('pay', { namespace: 'card.charge', os: ['h5'], runCode: () => 'paid' })).to.equal(quick);
    quick.pay = {};
    quick.pay.card = {};
    expect(await quick.pay.card.charge()).to.equal('paid');
    expect(reported.map(({ code, api }) => [code, api])).to.eql([
      [1003, 'pay'],
      [1003, 'pay.card'],
    ]);
  });

  it('replaces the listed environments only, also for a reference taken earlier', async () => {
    const { quick } = setUp();
    const run = define(quick, { os: ['quick', 'h5'], runCode: () => 'old' });
    await run();
    define(quick, { runCode: () => 'new' });
    expect(await run()).to.equal('new');
    quick.os.quick = true;
    expect(await run()).to.equal('old');
  });

  it('lets a definition inherit nothing from the one it replaces', async () => {
    const { quick } = setUp();
    define(quick, { defaultParams: { a: 1 }, schema: z.object({ b: z.string() }), runCode() {} });
    expect(await define(quick, { runCode: (params) => params })()).to.eql({});
  });

  it("is unmoved by later changes to the author's definition, and leaves it unchanged", async () => {
    const definition = { namespace: 'run', os: ['h5'], defaultParams: { list: [1] }, runCode: (params) => params };
    const { quick } = setUp();
    quick.extendApi('t', definition);
    definition.defaultParams.list.push(2);
    expect(await quick.t.run()).to.eql({ list: [1] });
    expect(definition).not.to.have.property('moduleName');
  });

  const good = { namespace: 'ok', os: ['h5'] };
  for (const [fault, module, definition, words] of [
    ['no namespace', 't', { os: ['h5'] }, 'needs a namespace'],
    ['null', 't', null, 'needs a namespace'],
    ['no os', 't', { namespace: 'a' }, 'os must list'],
    ['an empty os', 't', { namespace: 'a', os: [] }, 'os must list'],
    ['__proto__', 't', { ...good, namespace: '__proto__.x' }, '"__proto__" cannot'],
    ['constructor', 'constructor', good, '"constructor" cannot'],
    ['then', 't', { ...good, namespace: 'then' }, '"then" cannot'],
    ['a module named then', 'then', good, '"then" cannot'],
    ['an empty part', 't', { ...good, namespace: 'a..b' }, '"" cannot'],
    ['a member', 'use', good, 'a member of the instance'],
    ['an API inside an API', 't', { ...good, namespace: 'ok.inner' }, 'both an API and a group'],
    ['a runCode that is no function', 't', { ...good, runCode: 1 }, 'runCode must be a function'],
    ['a schema that is none', 't', { ...good, schema: {} }, 'must be a zod schema'],
    ['defaults that are no object', 't', { ...good, defaultParams: 'x' }, 'plain object'],
    ['a positional that is no list', 't', { ...good, positional: 'a' }, 'positional must'],
  ] as any) {
    it(`throws at a definition with ${fault}, and registers none of the batch`, () => {
      const quick = createQuick();
      const keys = Object.keys(quick);
      expect(() => quick.extendModule(module, [good, definition]))
        .to.throw(QuickError, words)
        .with.property('code', 4000);
      expect(listApis(quick)).to.eql([]);
      expect(Object.keys(quick)).to.eql(keys);
    });
  }

  it('reports nothing on reading, and makes no thenable', async () => {
    const { quick, reported } = setUp();
    define(quick, { os: ['dd'] });
    expect(quick.t.missing).to.equal(undefined);
    expect(quick.t.run).to.be.a('function');
    expect(await Promise.resolve(quick)).to.equal(quick);
    expect(await Promise.resolve(quick.t)).to.equal(quick.t);
    expect(reported).to.eql([]);
  });

  it('shares nothing between instances', () => {
    const [one, other] = [createQuick(), createQuick()];
    define(one, {});
    one.os.quick = true;
    one.use(() => 1);
    expect(other).not.to.have.property('t');
    expect(other.os).to.eql({ h5: true });
    expect(other.pipeline).to.have.length(4);
  });

  it('invokes APIs by name, and never a member', async () => {
    const { quick } = setUp();
    define(quick, { runCode: (a, b) => a + b });
    expect(await invoke(quick, 't.run', [1, 2])).to.equal(3);
    for (const name of ['dispose', 't.constructor', '__proto__']) {
      expect(await rejection(invoke(quick, name))).to.include({ kind: 'unsupported' });
    }
  });

  it('gives the definition that a call would end in, here and now', () => {
    const { quick } = setUp();
    let isAvailable = true;
    quick.extendModule('t', [
      { namespace: 'run', os: ['h5'], runCode() {}, owner: 'browser' },
      { namespace: 'run', os: ['dd'], runCode() {}, owner: 'DingTalk', available: () => isAvailable },
      { namespace: 'scan', os: ['wx'], runCode() {} },
    ]);
    quick.os.dd = true;
    expect(definitionOf(quick, 't.run')).to.include({ owner: 'DingTalk' });
    isAvailable = false;
    expect(definitionOf(quick, 't.run')).to.include({ owner: 'browser' });
    expect([definitionOf(quick, 't.scan'), definitionOf(quick, 'use')]).to.eql([undefined, undefined]);
  });

  it('names the mistake of passing a factory for a platform', () => {
    expect(() => createQuick({ platforms: [(() => ({})) as any] })).to.throw('write h5(), not h5');
  });
});
