import { expect } from 'chai';
import sinon from 'sinon';
import { mountInspector } from '../../src/inspector/index.js';
import { record, replay, spyOnDispatch } from '../../src/testing/index.js';
import { define, setUp } from '../support/helpers.js';

describe('the options of the testing kit and the inspector', () => {
  it('get one warning when they are misspelt, or are no object', async () => {
    const warn = sinon.stub(console, 'warn');
    const { quick } = setUp();
    const spy = spyOnDispatch(quick);
    const recording = record(quick, { redakt: false } as any);
    await define(quick, { runCode: () => 1 })();
    await spy.waitFor('t.run', { timeOut: 5 } as any);
    replay(quick, recording.stop(), { wiat: 0 } as any);
    replay(quick, recording.stop(), 1000 as any);
    expect(() => mountInspector(quick, { opne: true, nonce: null } as any)).to.throw('needs a document');
    expect(warn.args.flat()).to.eql([
      'record: "redakt" is ignored. Did you mean "redact"?',
      'waitFor: "timeOut" is ignored. Did you mean "timeout"?',
      'replay: "wiat" is ignored. Did you mean "wait"?',
      'replay: the options must be an object, received 1000',
      'mountInspector: "opne" is ignored. Did you mean "open"?',
    ]);
  });

  it('are refused when they cannot work', () => {
    const { quick } = setUp();
    expect(() => replay(quick, '', { wait: -1 })).to.throw('wait must be a number of ms');
    expect(() => mountInspector(quick, { container: null })).to.throw('container must be an element, received null');
    expect(() => mountInspector(quick, { max: 0 })).to.throw('max must be a whole number');
  });
});
