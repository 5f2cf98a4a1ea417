// What quickhybrid let a page get away with.
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { invoke } from '../../src/index.js';
import { leaveContainer } from '../platforms/container/support.js';
import { flush, rejection } from '../support/helpers.js';
import { oldPage, unhandledDuring } from './old-page.js';

const codesOf = (errors) => errors.map(({ code }) => code);

describe('a call that a browser cannot serve, on the script-tag files', () => {
  /** The codes that `quick.error`, the page's own code and the handler of unhandled rejections get. */
  async function hearers(code) {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout'] });
    const { window, run, reported } = await oldPage();
    const own = [];
    window.hear = (error) => void own.push(error);
    const unhandled = await unhandledDuring(async () => {
      run(code.replace('CALL', "quick.navigator.setRightBtn({ text: 'Save' })"));
      await flush();
      await clock.runAllAsync();
    });
    return { reported: codesOf(reported), own: codesOf(own), unhandled: codesOf(unhandled) };
  }
  const NOBODY = { reported: [], own: [], unhandled: [] };

  for (const code of [
    'CALL',
    'quick.setPromise(null); CALL',
    'quick.setPromise(class extends Promise {}); CALL',
    "quick.callApi({ mudule: 'pay', name: 'charge' })",
    'quick.util.openFile({ path: "a.pdf", success() {} })',
  ]) {
    it(`goes to quick.error, once, from ${code}`, async () => {
      expect(await hearers(code)).to.eql({ ...NOBODY, reported: [1001] });
    });
  }

  for (const code of [
    'CALL.catch(hear)',
    '(async () => { try { await CALL } catch (error) { hear(error) } })()',
    '(async () => { const call = CALL; await 0; await 0; await 0; await call.then(null, hear) })()',
    'Promise.all([CALL]).catch(hear)',
    "quick.navigator.setRightBtn({ text: 'Save', error: hear })",
  ]) {
    it(`goes only to the page's own code from ${code}`, async () => {
      expect(await hearers(code)).to.eql({ ...NOBODY, own: [1001] });
    });
  }

  it('is an unhandled rejection where the page waits for it, and does not catch', async () => {
    expect(await hearers('CALL.then(() => {})')).to.eql({ ...NOBODY, unhandled: [1001] });
  });

  it('leaves every other failure an unhandled rejection', async () => {
    const code = "quick.extendApi('t', { namespace: 'run', os: ['h5'], runCode() { throw { code: 7 } } }).t.run()";
    expect(await hearers(code)).to.eql({ ...NOBODY, unhandled: [7] });
  });
});

describe('what differs from quickhybrid on purpose', () => {
  it('in a browser, ready runs its function without config', async () => {
    const ready = sinon.spy();
    await (await oldPage()).quick.ready(ready);
    expect(ready.callCount).to.equal(1);
  });

  it('a caller does not see what an extension pushes to its options', async () => {
    const { quick, run } = await oldPage();
    quick.extendApi('t', { namespace: 'run', os: ['h5'], runCode: (options) => options.list.push('added') });
    const options = run('({ list: [] })');
    expect([await quick.t.run(options), options.list.length]).to.eql([1, 0]);
  });
});

describe('extendModule on the script-tag files', () => {
  afterEach(leaveContainer);

  for (const os of [undefined, null, [], '']) {
    it(`takes an os of ${JSON.stringify(os)} for a fault, and a call of that API gives 1001`, async () => {
      const { quick, reported } = await oldPage('android');
      quick.extendModule('pay', [{ namespace: 'charge', os, runCode: () => 'ran' }]);
      expect(codesOf(reported)).to.eql([4000]);
      expect([quick.canIUse('pay.charge'), (await rejection(quick.pay.charge())).code]).to.eql([false, 1001]);

      quick.extendApi('pay', { namespace: 'charge', os: ['quick'], runCode: () => 'mended' });
      expect(await quick.pay.charge()).to.equal('mended');
    });
  }

  for (const [faulty, sound] of [
    ['card', 'card.charge'],
    ['card.charge', 'card'],
  ]) {
    it(`defines ${sound} after a faulty definition of ${faulty}`, async () => {
      const { quick, reported } = await oldPage();
      quick.extendModule('pay', [{ namespace: faulty }, { namespace: sound, os: ['h5'], runCode: () => 'ran' }]);
      expect([await invoke(quick, `pay.${sound}`), codesOf(reported)]).to.eql(['ran', [4000]]);
    });
  }

  it('leaves an API as it was after a faulty definition of it', async () => {
    const { quick, sent } = await oldPage('android');
    quick.extendApi('ui', { namespace: 'toast', runCode() {} });
    await quick.ui.toast('Saved');
    expect(sent.map(({ api }) => api)).to.eql(['ui.toast']);
  });

  for (const os of ['quick', 'h5,quick', 'quick | h5', ['quick', null]]) {
    it(`reads an os of ${JSON.stringify(os)}`, async () => {
      const { quick, reported } = await oldPage('android', { handlers: { 'pay.charge': () => ({ paid: 1 }) } });
      quick.extendModule('pay', [{ namespace: 'charge', os }]);
      expect([await quick.pay.charge(), reported]).to.eql([{ paid: 1 }, []]);
    });
  }

  // A pattern that is quadratic or worse would need minutes for these.
  it('finds an os after a long repetition of any short text', async () => {
    const { quick } = await oldPage();
    const unit = fc.array(fc.constantFrom('a', '-', ',', ' '), { minLength: 1, maxLength: 3 });
    const property = fc.property(unit, (list) => {
      quick.extendApi('t', { namespace: 'run', os: `${list.join('').repeat(100_000)},h5`, runCode() {} });
      return quick.canIUse('t.run');
    });
    fc.assert(property, { seed: 22, numRuns: 6 });
  });

  it('makes the module of an empty list, which later definitions go into', async () => {
    const { quick, reported } = await oldPage();
    quick.extendModule('pay', []);
    expect(Object.keys(quick.pay)).to.eql([]);
    quick.extendApi('pay', { namespace: 'charge', os: ['h5'], runCode: () => 1 });
    expect([await quick.pay.charge(), reported]).to.eql([1, []]);
  });

  it('adds to a module that the page made by hand, and never to a member of the instance', async () => {
    const { quick, reported } = await oldPage();
    quick.pay = { currency: 'CNY' };
    for (const module of ['pay', 'os', 'innerUtil'])
      quick.extendApi(module, { namespace: 'run', os: ['h5'], runCode: () => 1 });
    expect([await quick.pay.run(), quick.pay.currency, quick.os.run, quick.innerUtil.run]).to.eql([
      1,
      'CNY',
      undefined,
      undefined,
    ]);
    expect(codesOf(reported)).to.eql([4000, 4000]);
  });

  it('takes defaults that are no plain object, and a runCode of false', async () => {
    const { quick, sent, reported } = await oldPage('android', { handlers: { 'pay.charge': () => ({}) } });
    const defaultParams = new (class {
      cents = 5;
    })();
    quick.extendApi('pay', { namespace: 'charge', os: ['quick'], defaultParams, runCode: false });
    await quick.pay.charge();
    expect([sent[0].data, reported]).to.eql([{ cents: 5 }, []]);
  });
});
