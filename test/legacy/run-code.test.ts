// How a `runCode(options)` answers on the script-tag files, where code of quickhybrid's and of ours has the same shape.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { callbackUses } from '../../src/legacy/callback-uses.js';
import { leaveContainer } from '../platforms/container/support.js';
import { flush } from '../support/helpers.js';
import { oldPage } from './old-page.js';

/** Bodies of a `runCode(o)` that ends by its return. `o.no` is never set. */
const RETURNS = [
  'quick.ui.toast(o.text)',
  "quick.ui.toast(o['text'])",
  'quick.ui.toast(o && o.text)',
  'quick.ui.toast(o.text); ignore(o)',
  'if (o.no) quick.ui.alert(o)',
  'if (o.no) quick.callInner.call(this, o)',
  'if (o.no) return o.error({ code: 7 })',
  'if (o.no && o.success) return o.success(7)',
  'const { success, error, ...rest } = o; ignore(rest)',
  'var { text } = o; later(() => { var { id } = o; ignore(id, text) })',
  'later((o) => ignore(o && o.success))',
  'later(({ data: o } = {}) => ignore(o && o.success))',
  'try { ignore() } catch (why) { return o.error(why) }',
  "ignore('o.success', `callInner`, /o.error/) // o.success()\n",
];

/** Bodies that answer 'late' through `success`, after they have returned. */
const CALLS_BACK = [
  "later(() => o.success('late'))",
  "o = o || {}; later(function () { o.success && o.success('late') })",
  "var done = o.success; later(() => done('late'))",
  "var { text } = o; var { success } = o; later(() => success('late', text))",
  "var { success: a } = o; var { success: b } = o; if (o.no) a(); later(() => b('late'))",
  'if (o.no) return o.error({ code: 7 }); answerLater(o)',
  'if (o.no) return o.success(7); answerLater(o)',
  'if (o.no) return o.success(7); answerLater.apply(this, arguments)',
  'if (o.no) quick.callInner.call(this, o); else answerLater(o)',
  'const { error, ...rest } = o; if (rest.no) return error(7); answerLater(rest)',
  "function done() { success('late') } const { success } = o; later(done)",
  "const { type = 'success', tip: { success: text } = {}, success } = o; later(() => success('late', type, text))",
  "const { error: success, success: done } = o; later(() => done('late', success))",
  "const { success } = o; later(({ success: isOk } = {}) => success('late', isOk))",
  "later((done = o.success) => done('late'))",
  "later(({ text } = o) => o.success('late', text))",
  "if (o.success) later(() => o[o.no ? 'error' : 'success']('late'))",
  "const handler = { catch(why) { o.success(why) } }; later(() => handler.catch('late'))",
  "class Job { done = o.success } later(() => new Job().done('late'))",
  "later(() => `${ignore(), ignore()}` && o.success('late'))",
];

/** Bodies that send the options to the container, after they have returned. */
const SENDS = [
  'later(() => quick.callInner.call(this, o))',
  'later(quick.callInner.bind(this, o))',
  "later(() => quick['callInner'].call(this, o))",
];

describe('a runCode that takes only options, on the script-tag files', () => {
  let page;
  const kept = [];
  before(async () => {
    page = await oldPage('android', { handlers: { 't.run': () => ({ sent: true }) } });
    const later = (work) => void kept.push(work);
    Object.assign(page.window, { later, ignore() {}, answerLater: (options) => later(() => options.success('late')) });
  });
  after(leaveContainer);

  /** What the caller's callbacks hear from this function, as it is written and as it is minified. */
  async function heardFrom(source) {
    const heard = [];
    for (const minify of [false, true]) {
      page.run(
        transformSync(`quick.extendApi('t', { namespace: 'run', os: ['quick'], runCode: ${source} })`, { minify }).code,
      );
      page.quick.t.run({ text: 'a', success: (value) => heard.push(value), error: (error) => heard.push(error) });
      await flush();
      for (const work of kept.splice(0)) work();
      await flush();
    }
    return heard;
  }

  for (const body of RETURNS) {
    it(`answers by its return after ${body.trim()}`, async () => {
      for (const start of ['function (o)', 'async function (o)']) {
        expect(await heardFrom(`${start} { ${body}; return 'saved' }`)).to.eql(['saved', 'saved']);
        expect(await heardFrom(`${start} { ${body} }`)).to.eql([undefined, undefined]);
      }
    });
  }

  for (const body of CALLS_BACK) {
    it(`waits for success after ${body}`, async () => {
      for (const start of ['function (o)', 'async function (o)']) {
        expect(await heardFrom(`${start} { ${body} }`)).to.eql(['late', 'late']);
      }
    });
  }

  for (const body of SENDS) {
    it(`waits for the container after ${body}`, async () => {
      expect(await heardFrom(`function (o) { ${body} }`)).to.eql([{ sent: true }, { sent: true }]);
    });
  }

  it('waits for a success that it reads through a JSDoc cast', async () => {
    page.run("quick.extendApi('t', { namespace: 'run', os: ['quick'], runCode: (o) => later(() => (o).success(7)) })");
    const heard = new Promise((success) => page.quick.t.run({ success }));
    await flush();
    kept.pop()();
    expect(await heard).to.equal(7);
  });

  it('answers by its return when it takes the callbacks out of its options, and leaves them', async () => {
    expect(await heardFrom("({ success, error, ...rest }) => rest.text + '!'")).to.eql(['a!', 'a!']);
  });

  // A reading that is quadratic or worse would need minutes for these.
  it('is read whatever its source repeats', () => {
    const parts = ['{', '(', 'o', '.', ';', 'a=>', 'success', '{success}=o;', 'quick.a.b(o', 'function(a){', ')', '}'];
    const unit = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 });
    const property = fc.property(unit, (list) => {
      const source = `function (o) { o.success(); ${list.join(' ').concat(' ').repeat(15_000)} }`;
      expect(callbackUses(source).success.length).to.be.above(0);
    });
    fc.assert(property, { seed: 22, numRuns: 12, examples: [[['{success}=o;']], [['(']], [['a=>']]] });
  });
});
