import { expect } from 'chai';
import sinon from 'sinon';
import { implement } from '../../src/catalog/index.js';
import { createQuick, QuickError } from '../../src/index.js';
import { rejection, setUp } from '../support/helpers.js';

const version = (text) => ({ runtime: { getAppVersion: () => ({ version: text }) } });
const own = (text) => ({ namespace: 'getAppVersion', os: ['h5'], runCode: () => ({ version: text }) });

describe('implement, beside other definitions', () => {
  for (const order of ['implement implement extend', 'extend implement', 'implement extend implement']) {
    for (const callsBetween of [false, true]) {
      it(`lets the last of "${order}" win${callsBetween ? ', with calls between them' : ''}`, async () => {
        const { quick } = setUp();
        const steps = order.split(' ');
        for (const [index, step] of steps.entries()) {
          if (step === 'extend') quick.extendApi('runtime', own(index));
          else implement(quick, 'h5', version(index));
          if (callsBetween || index === steps.length - 1) {
            expect(await quick.runtime.getAppVersion()).to.eql({ version: index });
          }
        }
      });
    }
  }

  it('reports a clash of names at once, whichever side came first', () => {
    const nested = { namespace: 'toast.long', os: ['h5'] };
    expect(() => implement(setUp().quick.extendApi('ui', nested), 'h5', {})).to.throw(QuickError, 'both an API');
    expect(() => implement(setUp().quick, 'h5', {}).extendApi('ui', nested)).to.throw(QuickError, 'both an API');
    expect(() => implement(Object.assign(setUp().quick, { page: 1 }), 'h5', {})).to.throw(QuickError, 'is a member');
  });

  it('reports a faulty implementation or environment at once', () => {
    expect(() => implement(setUp().quick, 'h5', { ui: { toast: { available: true } } })).to.throw('must be a function');
    expect(() => implement(setUp().quick, 'a b', version('1'))).to.throw('os must list');
  });

  it('warns of a misspelt key when the API is first used', () => {
    const warn = sinon.stub(console, 'warn');
    try {
      implement(createQuick(), 'h5', { ui: { toast: { runcode() {} } } }).canIUse('ui.toast');
    } finally {
      warn.restore();
    }
    expect(warn.args).to.eql([['ui.toast: "runcode" is ignored. Did you mean "runCode"?']]);
  });

  it("answers by returning, whatever the instance's setting", async () => {
    const quick = implement(setUp({ answers: 'callback' }).quick, 'h5', version('1'));
    expect(await quick.runtime.getAppVersion()).to.eql({ version: '1' });
  });

  it("leaves the way of answering to the environment's runCode, for an empty entry", async () => {
    const { quick } = setUp();
    quick.registerEnvironment({ name: 'tv', detect: () => true, runCode: (_params, resolve) => void resolve('late') });
    expect(await implement(quick, 'tv', { runtime: { getAppVersion: {} } }).runtime.getAppVersion()).to.equal('late');
  });

  it('says why an API is unavailable', async () => {
    const scan = { available: () => false, whyUnavailable: () => 'there is no camera', runCode: () => ({}) };
    const quick = implement(setUp().quick, 'h5', { util: { scan } });
    expect((await rejection(quick.util.scan())).message).to.contain('h5 (but there is no camera)');
  });
});

describe('implement, for a parameter of several forms', () => {
  class Tab {
    toJSON() {
      return { tab: 1 };
    }
  }
  const cases = [
    ['ui', 'toast', 'duration', 'long', 3500],
    ['ui', 'toast', 'duration', 'short', 2000],
    ['ui', 'toast', 'duration', 0, 0],
    ['ui', 'toast', 'duration', undefined, undefined],
    ['page', 'openLocal', 'data', { a: 1 }, { a: 1 }],
    ['page', 'openLocal', 'data', new Tab(), new Tab()],
    ['page', 'openLocal', 'data', '{"a":1}', { a: 1 }],
    ['page', 'openLocal', 'data', [{ a: 1 }, { b: 2 }], { a: 1, b: 2 }],
    ['page', 'openLocal', 'data', '[{"a":1},{"b":2}]', { a: 1, b: 2 }],
  ];
  for (const [module, name, key, given, oneForm] of cases) {
    it(`gives a function ${JSON.stringify(oneForm)} for the ${key} ${JSON.stringify(given)}`, async () => {
      function echo(params) {
        return [params[key], this.call.params[key]];
      }
      const quick = implement(setUp().quick, 'h5', { [module]: { [name]: echo } });
      const seen = await quick[module][name]({ className: 'Settings', [key]: given });
      expect(JSON.stringify(seen)).to.equal(JSON.stringify([oneForm, given]));
    });
  }
});
