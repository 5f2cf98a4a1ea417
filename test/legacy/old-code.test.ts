import { expect } from 'chai';
import sinon from 'sinon';
import { deliver, idOf, leaveContainer, never, stateOf, SYSTEMS, touchScreen } from '../platforms/container/support.js';
import { flush, rejection } from '../support/helpers.js';
import { CASES, TOUCH } from './old-code.js';
import { oldPage, unhandledDuring } from './old-page.js';

const SILENT = 't.run auth.getToken page.open util.scan util.selectImage ui.pickDate ui.actionSheet';
const handlers = Object.fromEntries(SILENT.split(' ').map((api) => [api, never]));

describe('code written for quickhybrid', () => {
  afterEach(leaveContainer);

  for (const os of SYSTEMS) {
    for (const { name, on = os, code, steps = [], ...expected } of CASES) {
      if (!on.includes(os)) continue;
      it(`${name}, on ${os}`, async () => {
        const { window, run, sent, reported } = await oldPage(os, { handlers });
        const touch = touchScreen(window);
        const [heard, kept] = [[], []];
        const hear = (name) => (value) => void heard.push(`${name} ${value?.msg ?? JSON.stringify(value)}`);
        Object.assign(window, { hear, later: (work) => kept.push(work), now: Date.now });
        run('Date.now = now');
        const unhandled = await unhandledDuring(async () => {
          for (const step of [code, ...steps]) {
            if (step === TOUCH) touch(2000);
            else if (typeof step === 'string') run(step);
            else deliver({ responseId: idOf(sent[step[0]]), responseData: step[1] });
            await flush();
          }
          for (const work of kept) work();
        });
        expect([heard, reported, unhandled]).to.deep.equal([expected.heard, [], []]);
        if (expected.sent) expect(decodeURIComponent(sent[0].text.split('?')[1])).to.equal(expected.sent);
      });
    }
  }

  it('with only quick.js in a container, config reports 2004, and ready waits', async () => {
    const { quick, reported } = await oldPage('android', { files: ['quick'], config: false });
    const ready = sinon.spy();
    quick.ready(ready);
    await flush(quick.config());
    expect(reported.map(({ code, message }) => [code, message])).to.deep.equal([
      [2004, 'config: unsupported on quick: load quick.native.js'],
    ]);
    expect(ready.callCount).to.equal(0);
  });
});

describe('newer code on the script-tag files', () => {
  afterEach(leaveContainer);

  it('has the standard pipeline', async () => {
    expect((await oldPage()).quick.pipeline).to.deep.equal(['normalize', 'logging', 'defaults', 'validate']);
  });

  it('hears of every ending if it passes complete', async () => {
    const { quick } = await oldPage('android', { handlers });
    const [success, error, complete] = [sinon.spy(), sinon.spy(), sinon.spy()];
    const first = rejection(quick.util.scan({ error, complete }));
    quick.util.scan();
    await quick.page.close({ success, complete });
    expect(error.args).to.deep.equal([[await first]]);
    expect([(await first).kind, success.callCount, complete.callCount]).to.deep.equal(['cancelled', 1, 2]);
  });

  it('may await a command that the container never answers, whatever callbacks it passes', async () => {
    const { quick } = await oldPage('android', { handlers });
    const [success, error] = [sinon.spy(), sinon.spy()];
    await quick.runtime.openUrl({ url: 'https://a.test', success, error });
    await quick.page.close({ success, error });
    expect([success.callCount, error.callCount]).to.deep.equal([2, 0]);
  });

  it('ends a call that the user left by its signal', async () => {
    const { quick } = await oldPage('android', { handlers });
    const controller = new AbortController();
    const first = quick.util.scan({ signal: controller.signal });
    quick.util.scan();
    expect(await stateOf(first)).to.equal('pending');
    controller.abort();
    expect((await rejection(first)).kind).to.equal('aborted');
  });

  it('sees a failure end a listener that it observes', async () => {
    const { quick, sent } = await oldPage('android', { handlers });
    const error = sinon.spy();
    quick
      .extendApi('t', { namespace: 'run', os: ['quick'], isLongCb: true })
      .observe('t.run')
      .subscribe({ error });
    await flush();
    await flush(deliver({ responseId: idOf(sent[0]), responseData: { code: 0, msg: 'no' } }));
    expect(error.args.map(([{ msg }]) => msg)).to.deep.equal(['no']);
  });

  it('has quick.error hear what a long-lived error callback throws, or a failure that it has none for', async () => {
    const { quick, sent, reported } = await oldPage('android', { handlers });
    const [success, thrown] = [sinon.spy(), new Error('mine')];
    for (const error of [undefined, sinon.stub().throws(thrown)]) {
      await quick.callApi({ module: 't', name: 'run', isLongCb: true, success, error });
      for (const code of [0, 1]) deliver({ responseId: idOf(sent.at(-1)), responseData: { code, msg: 'no' } });
    }
    await flush();
    expect([reported.map((error) => error.msg ?? error), success.callCount]).to.deep.equal([['no', thrown], 2]);
  });

  it('is not taken for old code because it names success or error', async () => {
    const { quick, run } = await oldPage();
    const RUN_CODES = [
      'function (o) { try { JSON.parse(o.text) } catch (error) { console.error(error) } }',
      'function (o) { var foo = { success() {} }; foo.success(o.successText) }',
      '({ text }) => { void { success: text } }',
    ];
    for (const runCode of RUN_CODES) {
      quick.extendApi('t', { namespace: 'run', os: ['h5'], runCode: run(`(${runCode})`) });
      expect(await stateOf(quick.t.run({ success() {} })), runCode).to.equal('resolved');
    }
  });
});
