import { expect } from 'chai';
import sinon from 'sinon';
import * as z from 'zod';
import { define, flush, rejection, setUp } from '../support/helpers.js';

describe('listeners', () => {
  function listening() {
    const instance = setUp();
    const runCode = sinon.spy();
    const run = define(instance.quick, { isLongCb: true, result: z.number(), runCode });
    const callbacks = { success: sinon.spy(), error: sinon.spy(), complete: sinon.spy() };
    return { ...instance, run, callbacks, host: () => runCode.lastCall.thisValue };
  }

  it('resolves on registration, and fires until its signal aborts', async () => {
    const { run, host, callbacks, events, reported } = listening();
    const controller = new AbortController();
    expect(await run({ ...callbacks, signal: controller.signal })).to.equal(undefined);
    [1, 2].forEach(host().emit);
    expect(callbacks.complete.callCount).to.equal(0);
    controller.abort();
    host().emit(3);
    expect(callbacks.success.args).to.eql([[1], [2]]);
    expect([callbacks.error.callCount, callbacks.complete.callCount, host().call.signal.aborted]).to.eql([0, 1, true]);
    expect(events.map(({ type, result }) => result ?? type)).to.eql(['start', 'success', 1, 2]);
    expect(reported).to.eql([]);
  });

  it("gives the host what the caller's success returned for each firing", async () => {
    const { run, host } = listening();
    const controller = new AbortController();
    await run({ success: (value) => (value ? false : undefined), signal: controller.signal });
    expect([host().emit(1), host().emit(0)]).to.eql([false, undefined]);
    controller.abort();
    expect(host().emit(1)).to.equal(undefined);
  });

  it('is an Observable that registers on subscription, and frees on unsubscription', () => {
    const { quick, host } = listening();
    const seen = [];
    const subscription = quick.observe('t.run', { a: 1 }).subscribe((value) => seen.push(value));
    host().emit(1);
    subscription.unsubscribe();
    host().emit(2);
    expect([seen, host().call.params, host().call.signal.aborted]).to.eql([[1], { a: 1 }, true]);
  });

  it('completes the Observable when it is replaced or disposed, and fails it on an error', async () => {
    const { quick, host } = listening();
    const endings = [];
    const observe = (api = 't.run') =>
      quick
        .observe(api)
        .subscribe({ complete: () => endings.push('complete'), error: (error) => endings.push(error.kind ?? error) });
    observe();
    host().end();
    observe();
    host().end('broken');
    observe('no.such');
    await flush();
    observe();
    quick.dispose();
    expect(endings).to.eql(['complete', 'broken', 'unsupported', 'complete']);
  });

  it('observes an ordinary API as its one result', async () => {
    const { quick } = setUp();
    define(quick, { runCode: async () => 1 });
    const seen = [];
    await quick.observe('t.run').forEach((value) => seen.push(value));
    expect(seen).to.eql([1]);
  });

  it('gives a late failure to the error callback, or else to quick.error', async () => {
    const { run, host, callbacks, reported } = listening();
    await run(callbacks);
    host().end('first');
    await run();
    host().end('second');
    expect([callbacks.error.args, reported]).to.eql([[['first']], ['second']]);
  });

  it('resolves first when it is ended during registration', async () => {
    const complete = sinon.spy();
    await define(setUp().quick, {
      isLongCb: true,
      async runCode() {
        this.end();
      },
    })({ complete });
    expect(complete.callCount).to.equal(1);
  });

  it('is freed when a stage fails its call after registration', async () => {
    const { quick, run, host } = listening();
    quick.use((call, next) => next().then(() => Promise.reject('no')));
    await rejection(run());
    expect(host().call.signal.aborted).to.equal(true);
  });

  it('can be made one at call time, and then fires through params.success too', async () => {
    let options;
    const success = sinon.spy();
    const run = define(setUp().quick, {
      runCode(params, resolve) {
        this.api.isLongCb = true;
        options = params;
        resolve();
      },
    });
    await run({ success });
    [1, 2].forEach((value) => options.success(value));
    expect(success.args).to.eql([[1], [2]]);
  });
});
