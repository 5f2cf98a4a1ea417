import { expect } from 'chai';
import sinon from 'sinon';
import { flush, rejection, setUp } from '../support/helpers.js';

describe('config and ready', () => {
  function hosted(hooks) {
    const instance = setUp();
    instance.quick.registerEnvironment({ name: 'tv', detect: () => true, ...hooks });
    return instance;
  }

  it('resolve at once where there is no handshake', async () => {
    const { quick } = setUp();
    const callback = sinon.spy();
    await quick.ready(callback);
    await quick.config();
    expect(callback.args).to.eql([[]]);
  });

  it('run any number of ready, early or late, once config has succeeded', async () => {
    const config = sinon.stub().resolves('ignored');
    const { quick } = hosted({ config });
    const [callback, success] = [sinon.spy(), sinon.spy()];
    const early = [quick.ready(callback), quick.ready(callback), quick.ready()];
    await flush();
    expect(callback.callCount).to.equal(0);
    expect(await quick.config({ jsApiList: ['pay'], success })).to.equal(undefined);
    await Promise.all([...early, quick.ready(callback)]);
    expect([callback.callCount, success.callCount, config.args]).to.eql([3, 1, [[{ jsApiList: ['pay'] }]]]);
  });

  it('reject on a failure, after which a new config still runs the callbacks', async () => {
    const config = sinon.stub();
    config.onFirstCall().rejects(new Error('no'));
    const { quick, reported } = hosted({ config });
    const [callback, error] = [sinon.spy(), sinon.spy()];
    const [promised, calledBack] = [rejection(quick.ready()), quick.ready(callback)];
    quick.config({ error });
    expect((await promised).message).to.equal('no');
    expect((await rejection(quick.ready())).message).to.equal('no');
    await flush();
    expect([callback.callCount, error.callCount]).to.eql([0, 1]);
    await Promise.all([quick.config(), calledBack, quick.ready()]);
    expect([callback.callCount, reported]).to.eql([1, []]);
  });

  it('need no config where the environment has a handshake of its own, and try that again', async () => {
    const ready = sinon.stub();
    ready.onFirstCall().rejects(new Error('no'));
    const { quick } = hosted({ ready, config() {} });
    await rejection(quick.ready());
    await quick.ready();
    expect(ready.callCount).to.equal(2);
  });

  it('shake hands again once the environment says that it is no longer ready', async () => {
    const [ready, isReady] = [sinon.stub(), sinon.stub().returns(true)];
    const { quick } = hosted({ ready, isReady });
    await quick.ready();
    await quick.ready();
    expect(ready.callCount).to.equal(1);
    isReady.returns(false);
    await Promise.all([quick.ready(), quick.ready()]);
    expect(ready.callCount).to.equal(2);
  });

  it('report a callback that throws', async () => {
    const { quick, reported } = setUp();
    await quick.ready(() => {
      throw 'mine';
    });
    expect(reported).to.eql(['mine']);
  });

  it('are aborted by dispose', async () => {
    const { quick } = hosted({ config: () => new Promise(() => {}) });
    const waiting = [quick.ready(), quick.ready(() => {}), quick.config()].map(rejection);
    quick.dispose();
    for (const error of await Promise.all(waiting)) expect(error).to.include({ kind: 'aborted' });
  });
});
