import { expect } from 'chai';
import sinon from 'sinon';
import { createQuick, QuickError } from '../../src/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('a key that is not ours, on a definition', () => {
  function warnings(definition, options?) {
    const warn = sinon.stub(console, 'warn');
    define(createQuick(options), definition);
    return warn.args.flat();
  }

  for (const [key, meant] of Object.entries({
    shema: 'schema',
    schemas: 'schema',
    scehma: 'schema',
    Schema: 'schema',
    runcode: 'runCode',
    answer: 'answers',
    defaultParam: 'defaultParams',
    positonal: 'positional',
    availible: 'available',
  })) {
    it(`is warned of as a near miss: ${key}`, () => {
      expect(warnings({ [key]: 1 })).to.eql([`t.run: "${key}" is ignored. Did you mean "${meant}"?`]);
    });
  }

  it("is left alone when it is plainly the team's own", () => {
    expect(warnings({ owner: 'pay', scope: 1, schemaVersion: 2, resultType: 'x', description: '', run: 1 })).to.eql([]);
  });

  it('is left alone beside the key that it resembles', () => {
    expect(warnings({ answers: 'return', answer: 42 })).to.eql([]);
  });

  it('gets no warning at the log level silent', () => {
    expect(warnings({ shema: 1 }, { logging: { level: 'silent' } })).to.eql([]);
  });
});

describe('mapArguments', () => {
  it('rewrites the arguments before they are named, and never sees the callbacks', async () => {
    const success = sinon.spy();
    const mapArguments = (args) => args.reverse();
    const run = define(setUp().quick, { mapArguments, positional: ['a', 'b'], runCode: (params) => params });
    await run(1, 2, success);
    expect(success.args).to.eql([[{ a: 2, b: 1 }]]);
  });

  it('fails the call with what it throws', async () => {
    const mapArguments = (_args, where) => {
      throw new QuickError('invalid-params', 'no', where);
    };
    const error = await rejection(define(setUp().quick, { mapArguments, runCode() {} })());
    expect(error.message).to.equal('t.run: invalid params on h5: no');
  });
});

describe('whyUnavailable', () => {
  it('names what each environment that was tried lacks', async () => {
    const { quick } = setUp();
    const whyUnavailable = (api) => `the app has no handler ${api}`;
    quick.registerEnvironment({ name: 'tv', detect: () => true, runCode() {}, supports: () => false, whyUnavailable });
    define(quick, { os: ['tv'] });
    define(quick, { os: ['dd'], runCode() {} });
    const run = define(quick, { available: () => false, whyUnavailable: () => 'there is no camera', runCode() {} });
    expect((await rejection(run())).message).to.equal(
      't.run: unsupported on tv: it is implemented for tv (but the app has no handler t.run), dd, h5 (but there is no camera)',
    );
  });
});
