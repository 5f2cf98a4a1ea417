// Each change of docs/upgrading.md, and then its step. Those that need a page are in test/browser/upgrading.test.ts,
// and the page's TypeScript samples are compiled and run by test/docs. The suites of the hosts, the login and the core
// run the steps for their own changes.
import { expect } from 'chai';
import sinon from 'sinon';
import { allow, cache, retry } from '../../middleware/index.js';
import { catalog, implement } from '../../src/catalog/index.js';
import { record } from '../../src/testing/index.js';
import { oldPage } from '../legacy/old-page.js';
import { cleanUp, echo, held, makeGuest, makeHost, wire } from '../platforms/channel/link.js';
import {
  configured,
  deliver,
  idOf,
  instance,
  leaveContainer,
  never,
  simulate,
  stateOf,
} from '../platforms/container/support.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

const reply = (request, responseData) => flush(deliver({ responseId: idOf(request), responseData }));
const FAILURE = { code: 0, msg: 'no' };

describe('upgrading from 0.2 or 0.1', () => {
  afterEach(leaveContainer);

  it('a misspelt option warns, and the spelling in the warning does not', () => {
    const warn = sinon.stub(console, 'warn');
    retry({ attempt: 5 } as never);
    const [, meant] = /Did you mean "(\w+)"/.exec(warn.lastCall.args[0]);
    retry({ [meant]: 5 });
    expect([meant, warn.callCount]).to.eql(['attempts', 1]);
  });

  it("allow behind cache refuses a kept answer, and a team's own stage does not", async () => {
    let isOnline;
    const own = (_call, next) => (isOnline ? next() : Promise.reject({ kind: 'offline' }));
    const outcomes = [];
    for (const guard of [allow(() => isOnline), own]) {
      const run = define(setUp({ pipeline: [cache(), guard] }).quick, { runCode: () => 'kept' });
      isOnline = true;
      await run();
      isOnline = false;
      outcomes.push(await run().catch((error) => error.kind));
    }
    expect(outcomes).to.eql(['denied', 'kept']);
  });

  it("a refusal has zod's code, and the kind that it had", async () => {
    const { quick } = await configured('android');
    const { kind, issues } = await rejection(quick.ui.pickDate({ beginYear: 0 }));
    expect([kind, issues.map(({ code }) => code)]).to.eql(['invalid-params', ['too_small']]);
  });

  it('storage refuses what JSON would lose, and takes its text', async () => {
    const { quick } = setUp();
    const setItem = sinon.spy();
    implement(quick, 'h5', { storage: { setItem } });
    const query = new URLSearchParams('a=1');
    expect((await rejection(quick.storage.setItem({ query }))).kind).to.equal('invalid-params');
    await quick.storage.setItem({ query: String(query) });
    expect(setItem.args.map(([params]) => params)).to.eql([{ query: 'a=1' }]);
  });

  it("a page's data warns of the same, and not of its text", async () => {
    const warn = sinon.stub(console, 'warn');
    const { sent } = simulate('android', { handlers: { 'page.open': () => ({}) } });
    const { quick } = instance({ logging: { level: 'warn' } });
    await quick.config();
    const error = new Error('no');
    await quick.page.open('https://h.test/a.html', { error: error.message });
    expect([sent.at(-1).data.pageUrl, warn.callCount]).to.eql(['https://h.test/a.html?error=no', 0]);
    await quick.page.open('https://h.test/a.html', { error });
    expect(String(warn.args)).to.include('data holds what JSON would lose');
  });

  it("a limit goes to the browser's version, until the container is said to read it", async () => {
    const { quick, sent } = await configured('android');
    implement(quick, 'h5', { ui: { pickDate: () => ({ date: '2024-01-01' }) } });
    await quick.ui.pickDate({ max: '2024-03-05' });
    expect(sent).to.eql([]);
    quick.extendApi('ui', { ...catalog.ui.pickDate, os: ['quick'] });
    await quick.ui.pickDate({ max: '2024-03-05' });
    expect(sent.map(({ data }) => data.max)).to.eql(['2024-03-05']);
  });

  it('a tape keeps a value of over 4,000,000 characters only with a larger maxSize', async () => {
    const { quick } = setUp();
    const run = define(quick, { runCode: () => 'x'.repeat(4_000_001) });
    const recordings = [record(quick), record(quick, { maxSize: 5_000_000 })];
    await run();
    expect(recordings.map((recording) => JSON.stringify(recording.stop()).length > 4_000_000)).to.eql([false, true]);
  });

  it('a tape hides a secret in JSON text, and keeps it with redact: false', async () => {
    const { quick } = setUp();
    const run = define(quick, { runCode: () => '{"credentials":{"key":"k-77"}}' });
    const recordings = [record(quick), record(quick, { redact: false })];
    await run();
    expect(recordings.map((recording) => JSON.stringify(recording.stop()).includes('k-77'))).to.eql([false, true]);
  });

  it('quick.error hears what an async subscriber throws', async () => {
    const { quick, reported } = setUp();
    const thrown = new Error('mine');
    quick.events$.subscribe(({ type }) => type === 'start' && Promise.reject(thrown));
    await flush(await define(quick, { runCode() {} })());
    expect(reported).to.eql([thrown]);
  });

  it('on script tags, quick.error hears an unsupported call that nobody waits for', async () => {
    const { quick } = await oldPage();
    const heard = new Promise<any>((resolve) => quick.error(resolve));
    quick.navigator.hide();
    expect((await heard).kind).to.equal('unsupported');
  });
});

describe('upgrading from 0.1', () => {
  afterEach(leaveContainer);
  afterEach(cleanUp);

  for (const [os, module, name, params] of [
    ['android', 'ui', 'pickDate', {}],
    ['android', 'ui', 'actionSheet', { items: ['a'] }],
    ['ios', 'page', 'open', { pageUrl: 'a.html' }],
  ] as const) {
    it(`a second ${module}.${name} on ${os} leaves the first pending, and its signal ends it`, async () => {
      const { quick } = await configured(os, { [`${module}.${name}`]: never });
      const controller = new AbortController();
      const first = quick[module][name]({ ...params, signal: controller.signal });
      const second = quick[module][name]({ ...params, error() {} });
      expect(await stateOf(first)).to.equal('pending');
      controller.abort();
      expect([(await rejection(first)).kind, await stateOf(second)]).to.eql(['aborted', 'pending']);
    });
  }

  describe('on script tags', () => {
    const handlers = { 'util.scan': never, 'runtime.openUrl': never, 'pay.watch': never, 'pay.charge': never };
    const PAY = { module: 'pay', name: 'charge' };

    it('a displaced call calls error only with complete', async () => {
      const { quick } = await oldPage('android', { handlers });
      const [without, withComplete] = [sinon.spy(), sinon.spy()];
      quick.util.scan({ error: without });
      quick.util.scan({ error: withComplete, complete() {} });
      await flush(void quick.util.scan());
      expect([without.args, withComplete.args.map(([{ kind }]) => kind)]).to.eql([[], ['cancelled']]);
    });

    it('a late failure goes to error, and with complete to quick.error', async () => {
      const { quick, sent, reported } = await oldPage('android', { handlers });
      const error = sinon.spy();
      await quick.runtime.openUrl({ url: 'app://x', error });
      await reply(sent[0], FAILURE);
      expect([error.callCount, reported.length]).to.eql([1, 0]);
      await quick.runtime.openUrl({ url: 'app://x', error, complete() {} });
      await reply(sent[1], FAILURE);
      expect([error.callCount, reported.length]).to.eql([1, 1]);
    });

    it("a native method's empty result is nullish, for ?? to replace", async () => {
      const { quick, sent } = await oldPage('android', { handlers });
      const calls = [quick.callApi(PAY), quick.callApi(PAY)];
      await reply(sent[0], { code: 1 });
      await reply(sent[1], { code: 1, result: null });
      expect(await Promise.all(calls)).to.eql([undefined, null]);
    });

    it('a native method is sent null, and not undefined', async () => {
      const { quick, sent } = await oldPage('android', { handlers });
      for (const coupon of [null, undefined]) quick.callApi({ ...PAY, data: { coupon } });
      expect(sent.map(({ data }) => data)).to.eql([{ coupon: null }, {}]);
    });

    it('a long-lived callback outlives a failure, unless error aborts it', async () => {
      const { quick, sent } = await oldPage('android', { handlers });
      const [outlives, aborted] = [sinon.spy(), sinon.spy()];
      const controller = new AbortController();
      const watch = { module: 'pay', name: 'watch', isLongCb: true };
      await quick.callApi({ ...watch, success: outlives, error() {} });
      await quick.callApi({ ...watch, success: aborted, signal: controller.signal, error: () => controller.abort() });
      for (const request of sent) for (const data of [FAILURE, { code: 1, result: 1 }]) await reply(request, data);
      expect([outlives.callCount, aborted.callCount]).to.eql([1, 0]);
    });

    it("a runCode that hands its options on gives what it returns only with answers: 'return'", async () => {
      const { quick, run } = await oldPage('android');
      const runCode = run("(function (options) { quick.ui.toast(options); return 'saved' })");
      const heard = [];
      for (const answers of [undefined, 'return']) {
        quick.extendApi('draft', { namespace: 'save', os: ['quick'], answers, runCode });
        await quick.draft.save({ message: 'Saved', success: (result) => heard.push(result) });
      }
      expect(JSON.stringify(heard)).to.equal('[{},"saved"]');
    });
  });

  it("a runCode that keeps error ends by its return only with answers: 'return'", async () => {
    const { quick, run } = await oldPage();
    const runCode = run('(function (options) { self.lastError = options.error })');
    const states = [];
    for (const answers of [undefined, 'return']) {
      quick.extendApi('log', { namespace: 'send', os: ['h5'], answers, runCode });
      states.push(await stateOf(quick.log.send({ success() {} })));
    }
    expect(states).to.eql(['pending', 'resolved']);
  });

  it('a native opener on Android gets text escaped twice, and an object whole', async () => {
    const { quick, sent } = await configured('android');
    await quick.page.close('x%2Fy');
    await quick.page.close({ resultData: { path: 'x%2Fy' } });
    expect([sent[0].data.resultData, JSON.parse(sent[1].data.resultData)]).to.eql(['x%252Fy', { path: 'x%2Fy' }]);
  });

  it("a second guest leaves the first one's calls running, and dispose ends them", async () => {
    const { guestEnd, hostEnd } = wire();
    makeHost(hostEnd, { echo, wait: held() });
    const guest = () => makeGuest(guestEnd, ['echo', 'wait']).quick;
    const first = guest();
    const waiting = first.t.wait();
    const second = guest();
    expect([await second.t.echo(2), await stateOf(waiting)]).to.eql([2, 'pending']);

    for (const earlier of [first, second]) earlier.dispose();
    expect([(await rejection(waiting)).kind, await guest().t.echo(3)]).to.eql(['aborted', 3]);
  });

  it('a spread of a contract gets what the caller wrote, and implement gets one form', async () => {
    const { quick } = setUp();
    const durations = [];
    const toast = ({ duration }: { duration?: unknown }) => void durations.push(duration);
    quick.extendApi('ui', { ...catalog.ui.toast, os: ['h5'], runCode: toast });
    await quick.ui.toast({ message: 'Hi', duration: 'long' });
    implement(quick, 'h5', { ui: { toast } });
    await quick.ui.toast({ message: 'Hi', duration: 'long' });
    expect(durations).to.eql(['long', 3500]);
  });
});
