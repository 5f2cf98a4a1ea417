import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import sinon from 'sinon';
import * as z from 'zod';
import { define, rejection, setUp } from '../support/helpers.js';

const echo = (definition = {}) => define(setUp().quick, { runCode: (params) => params, ...definition });

describe('calling', () => {
  it('maps plain arguments to the positional names, falsy ones too, and drops the surplus', async () => {
    const run = echo({ positional: ['a', 'b', 'c'], defaultParams: { a: 1, b: 1, c: 1 } });
    expect(await run(0, '', false, 'surplus')).to.eql({ a: 0, b: '', c: false });
    expect(await run(undefined, 2)).to.eql({ a: 1, b: 2, c: 1 });
    expect(await run({ b: 2 }, 'surplus')).to.eql({ a: 1, b: 2, c: 1 });
    expect(await run([2])).to.eql({ a: [2], b: 1, c: 1 });
    expect(await echo({ positional: (key, value) => ({ [key]: value }) })('k', 'v')).to.eql({ k: 'v' });
  });

  it('passes plain arguments as they are without positional', async () => {
    const date = new Date();
    for (const value of [0, '', false, 'hello', date])
      expect(await echo({ defaultParams: { a: 1 } })(value)).to.equal(value);
  });

  it('takes an instance of a class as options where the API has named parameters', async () => {
    const options = new (class {
      a = 2;
      success = sinon.spy();
    })();
    await echo({ defaultParams: { b: 1 } })(options);
    expect(options.success.args).to.eql([[{ a: 2, b: 1 }]]);
  });

  it('takes callbacks and the signal out, but only when they are functions or a signal', async () => {
    const run = echo({ schema: z.strictObject({}) });
    expect(await run({ success() {}, error() {}, complete() {}, signal: new AbortController().signal })).to.eql({});
    const data = { success: true, error: 'text', complete: 1, signal: { aborted: true } };
    expect(await echo()(data)).to.eql(data);
  });

  it("never changes the caller's objects or the defaults", async () => {
    const run = define(setUp().quick, {
      defaultParams: { list: [{ n: 0 }] },
      runCode: ({ list, nested }) => [++list[0].n, nested.items.push(1)],
    });
    const options = Object.freeze({ nested: { items: [] } });
    expect([await run(options), await run(options)]).to.eql([
      [1, 1],
      [1, 1],
    ]);
    expect(options).to.eql({ nested: { items: [] } });
  });

  it('passes cyclic and very deep parameters', async () => {
    const cyclic: any = {};
    cyclic.self = cyclic;
    const copy = await echo()(cyclic);
    expect(copy.self).to.equal(copy);

    let deep = {};
    for (let depth = 0; depth < 100_000; depth++) deep = { deep };
    let levels = 0;
    for (let at = await echo()(deep); at.deep; at = at.deep) levels++;
    expect(levels).to.equal(100_000);
  });

  it('keeps a key named __proto__ as data', async () => {
    const result = await echo({ defaultParams: { a: 1 } })(JSON.parse('{"__proto__":{"polluted":true}}'));
    expect(Object.keys(result)).to.eql(['a', '__proto__']);
    expect(result.polluted).to.equal(undefined);
  });

  it('never throws, and still calls back, when reading the arguments fails', async () => {
    const failure = new Error('getter');
    const error = sinon.spy();
    expect(
      await rejection(
        echo()({
          get a() {
            throw failure;
          },
        }),
      ),
    ).to.equal(failure);
    expect(
      await rejection(
        echo()({
          error,
          get a() {
            throw failure;
          },
        }),
      ),
    ).to.equal(failure);
    expect(
      await rejection(
        echo({
          available() {
            throw failure;
          },
        })({ error }),
      ),
    ).to.equal(failure);
    expect(error.args).to.eql([[failure], [failure]]);
  });
});

describe('a list among the parameters', () => {
  it('is copied at every depth, with its holes', async () => {
    const list = [1, 2, [{ id: 3 }]];
    delete list[1];
    const copy: any = (await define(setUp().quick, { runCode: (params) => params })({ list })).list;
    expect([copy, Object.keys(copy)]).to.eql([list, ['0', '2']]);
    expect(copy[2][0]).to.not.equal(list[2][0]);
  });
});

describe('aborting', () => {
  const never = (_params, _resolve) => {};

  it('rejects as aborted with the reason as cause, and tells runCode', async () => {
    const runCode = sinon.spy(never);
    const controller = new AbortController();
    const call = define(setUp().quick, { runCode })({ signal: controller.signal });
    const { signal } = runCode.firstCall.thisValue.call;
    controller.abort('enough');
    expect(await rejection(call)).to.include({ kind: 'aborted', code: 4004, cause: 'enough' });
    expect(signal.aborted).to.equal(true);
  });

  it('never runs a call whose signal has already aborted', async () => {
    const [runCode, error] = [sinon.spy(), sinon.spy()];
    await rejection(define(setUp().quick, { runCode })({ signal: AbortSignal.abort(), error }));
    expect([runCode.callCount, error.callCount]).to.eql([0, 1]);
  });

  it('ends a call that a stage holds up', async () => {
    const { quick } = setUp();
    quick.use(() => new Promise(() => {}));
    const [controller, error] = [new AbortController(), sinon.spy()];
    const call = define(quick, { runCode() {} })({ signal: controller.signal, error });
    controller.abort();
    expect(error.args).to.eql([[await rejection(call)]]);
  });

  it('puts one listener on a shared signal, and none stays', async () => {
    const { signal } = new AbortController();
    const run = define(setUp().quick, { async runCode() {} });
    const calls = Array.from({ length: 50 }, () => run({ signal }));
    expect(getEventListeners(signal, 'abort')).to.have.length(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, 'abort')).to.have.length(0);
  });

  it('dispose aborts what is pending, frees the environments, completes events$ and refuses later calls', async () => {
    const { quick, events } = setUp();
    const [dispose, complete] = [sinon.spy(), sinon.spy()];
    quick.registerEnvironment({ name: 'tv', dispose });
    quick.events$.subscribe({ complete });
    const run = define(quick, { runCode: never });
    const pending = run();
    quick.dispose();
    quick.dispose();
    quick.events$.subscribe({ complete });
    for (const call of [pending, run()])
      expect((await rejection(call)).message).to.equal('t.run: aborted on h5: the instance was disposed');
    expect(events.map(({ type }) => type)).to.eql(['start', 'error']);
    expect([dispose.callCount, complete.callCount, quick.canIUse('t.run')]).to.eql([1, 2, false]);
  });

  it('takes an optional callback or signal that is undefined for none, not for a parameter', async () => {
    const run = define(setUp().quick, { positional: ['message', 'title'], runCode: (params) => params });
    const heard = [];
    await run('a', (result) => heard.push(result), undefined);
    heard.push(await run({ message: 'a', signal: undefined, success: undefined, error: undefined }));
    expect(heard).to.eql([{ message: 'a' }, { message: 'a' }]);
  });
});
