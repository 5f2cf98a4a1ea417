import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import * as z from 'zod';
import { cache, retry, timeout } from '../../middleware/index.js';
import { container } from '../../platforms/container/index.js';
import { h5 } from '../../platforms/h5/index.js';
import { QuickError } from '../../src/index.js';
import { record, replay, simulateContainer } from '../../src/testing/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

/** Records `session` against `runCode`, and returns the tape's text and a second instance that replays it. */
async function taped(session, { prepare = (_quick) => {}, options = {}, wait = 0, ...definition }: any = {}) {
  const [phone, ci] = [
    { runCode: (params) => params, ...definition },
    { ...definition, runCode: undefined },
  ].map((own) => {
    const instance = setUp();
    prepare(instance.quick);
    return { ...instance, run: define(instance.quick, own) };
  });
  const recording = record(phone.quick, options);
  const live = await session(phone.run, phone.quick);
  const text = JSON.stringify(recording.stop());
  return { ...ci, live, text, steps: JSON.parse(text).steps, restore: replay(ci.quick, text, { wait }) };
}

describe('record and replay', () => {
  it('run an app in plain Node as it ran in a simulated container', async () => {
    async function app(quick, tap = () => {}) {
      const tapped = new Promise((resolve) => quick.navigator.setRightBtn('Pay', resolve));
      const seen = [await quick.device.getDeviceId(), quick.canIUse('util.scan'), quick.canIUse('auth.getAuthCode')];
      tap();
      seen.push(await tapped, await quick.ui.confirm('Sure?'));
      return [...seen, (await rejection(quick.util.scan())).toJSON(), (await rejection(quick.auth.getAuthCode())).kind];
    }
    const handlers = { 'util.scan': () => Promise.reject(new Error('camera busy')) };
    const native = simulateContainer({ os: 'android', handlers });
    let live, tape;
    try {
      const { quick } = setUp({ platforms: [container(), h5()] });
      const recording = record(quick);
      await quick.config();
      live = await app(quick, () => native.fire('navigator.setRightBtn'));
      tape = recording.stop();
    } finally {
      native.restore();
    }
    const { quick } = setUp({ platforms: [container(), h5()] });
    replay(quick, tape, { wait: 0 });
    await quick.config();
    expect(await app(quick)).to.eql(live);
    expect([live[1], live[2], live[5].msg, live[6]]).to.eql([true, false, 'camera busy', 'unsupported']);
    expect(JSON.parse(JSON.stringify(tape))).to.eql(tape);
  });

  it('give back any JSON value, and what else a result may hold', async () => {
    const odd = [undefined, NaN, 1n, new Date(5), new Map([[1, new Set([2])]]), new Uint8Array([1]), { $type: 'date' }];
    const samples = JSON.parse(JSON.stringify(fc.sample(fc.jsonValue(), { numRuns: 60, seed: 1 })));
    const values = [...odd, ...samples, JSON.parse('{"__proto__":{"a":1}}')];
    const session = (run) => Promise.all(values.map((value) => run({ list: [value] })));
    const { run, live } = await taped(session, { options: { redact: false } });
    expect(await session(run)).to.eql(live);
  });

  it('describe what a tape cannot hold, and never break the call', async () => {
    const value: any = {
      file: new Blob([]),
      fn() {},
      url: new URL('https://a.example/'),
      bad: { toJSON: () => JSON.parse('') },
    };
    value.self = value;
    const { run, live } = await taped((run) => run(), { runCode: () => value });
    expect(live).to.equal(value);
    expect(await run()).to.eql({
      file: '[object Blob]',
      fn: '[function]',
      url: 'https://a.example/',
      bad: '[unreadable]',
      self: '[circular]',
    });
  });

  it('keep failures with their class and fields', async () => {
    const failures = [
      new QuickError('host', 'no', { api: 't.run', os: 'dd' }, { msg: 'no', result: { n: 1 } }),
      Object.assign(new RangeError('far'), { code: 'E_FAR' }),
      new DOMException('denied', 'NotAllowedError'),
      { errorCode: 3 },
      undefined,
    ];
    const session = (run) => Promise.all(failures.map((_, index) => rejection(run({ index }))));
    const runCode = ({ index }) => Promise.reject(failures[index]);
    const { run } = await taped(session, { runCode, options: { redact: ['code', 'name'] } });
    const [ours, range, dom, ...plain] = await session(run);
    expect(ours).to.be.instanceOf(QuickError);
    expect(ours.toJSON()).to.eql((failures[0] as QuickError).toJSON());
    expect(range).to.be.instanceOf(RangeError).and.include({ message: 'far', code: 'E_FAR' });
    expect([dom.name, dom.message, ...plain]).to.eql(['NotAllowedError', 'denied', { errorCode: 3 }, undefined]);
  });

  it('keep the order of answers, firings and the end of a listener, under a fake clock too', async () => {
    const hosts: any = {};
    function runCode({ name }, resolve) {
      hosts[name] = { resolve, context: this };
      if (name === 'listen') this.api.isLongCb = true;
    }
    const begin = (run, log) => {
      for (const name of ['slow', 'quick']) run({ name }).then(() => log.push(name));
      return new Promise((complete) =>
        run({ name: 'listen', success: (n) => log.push(n), error: (error) => log.push(error.message), complete }),
      );
    };
    const log = [];
    const session = async (run) => {
      begin(run, log);
      const { listen, quick, slow } = hosts;
      const emit = (n) => () => listen.context.emit(n);
      for (const step of [listen.resolve, emit(1), quick.resolve, emit(2), slow.resolve]) await (step(), flush());
      listen.context.end(new Error('lost'));
    };
    const { run } = await taped(session, { runCode });
    sinon.useFakeTimers({ toFake: ['setTimeout'] });
    const replayed = [];
    await begin(run, replayed);
    expect(replayed).to.eql(log).and.to.eql([1, 'quick', 2, 'slow', 'lost']);
  });

  describe('with a firing that came after another call', () => {
    let emit;
    const session = async (run) => {
      await run({ listen: true, success() {} });
      await run({ listen: false });
      emit('tap');
    };
    function runCode({ listen }) {
      if (!listen) return;
      this.api.isLongCb = true;
      emit = this.emit;
    }

    it('hold it until the app has made that call', async () => {
      const { run } = await taped(session, { runCode, wait: 20_000 });
      const other = await taped(async (run) => [await run(1), await run(2), await run(3)]);
      const log = [];
      const fired = new Promise((resolve) => run({ listen: true, success: (value) => resolve(log.push(value)) }));
      // Some turns of the event loop, in which a firing that did not wait would come.
      for (const n of [1, 2, 3]) await other.run(n);
      await run({ listen: false }).then(() => log.push('answer'));
      await fired;
      expect(log).to.eql(['answer', 'tap']);
    });

    it('go on when the app never makes it, and still answer it late', async () => {
      const { run } = await taped(session, { runCode });
      expect(await new Promise((success) => run({ listen: true, success }))).to.equal('tap');
      expect(await run({ listen: false })).to.equal(undefined);
    });
  });

  it('let the stages do their work once, on what the host answered', async () => {
    let nonce = 0;
    const prepare = (quick) => {
      quick.use(cache());
      quick.use(retry({ delay: 0 }));
      quick.use(async (call, next) => `${await next({ params: { ...call.params, nonce: nonce++ } })}!`);
    };
    const runCode = sinon.stub().returns('yes');
    runCode.onFirstCall().throws(new Error('busy'));
    const session = async (run) => [await run({ n: 1 }), await run({ n: 1 }), (await rejection(run({ n: 'x' }))).kind];
    const { run, steps } = await taped(session, { prepare, runCode, schema: z.object({ n: z.number() }) });
    expect(await session(run)).to.eql(['yes!', 'yes!', 'invalid-params']);
    expect(steps.map(({ type }) => type)).to.eql(['call', 'error', 'call', 'result']);
  });

  it('replay a timeout without the wait', async () => {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const session = (run) => Promise.all([rejection(run()), clock.runAllAsync()]);
    const prepare = (quick) => quick.use(timeout(60_000));
    const { run } = await taped(session, { prepare, runCode: () => new Promise(() => {}) });
    expect((await rejection(run())).kind).to.equal('timeout');
  });

  it('change neither the pipeline nor the timing of a call, and note an answer before its callback runs', async () => {
    const session = (run, quick) => {
      let isCalled = false;
      run({ n: 1, success: (result) => (result.n++, run({ n: 2 }), (isCalled = true)) });
      return [isCalled, quick.pipeline];
    };
    const { live, steps } = await taped(session, { runCode: ({ n }) => ({ n }) });
    expect(live).to.eql([true, ['normalize', 'logging', 'defaults', 'validate']]);
    expect(steps.map(({ type, value }) => value?.n ?? type)).to.eql(['call', 1, 'call', 2]);
  });

  it('leave out the end of a listener that the app ended itself', async () => {
    const { quick } = setUp();
    define(quick, { isLongCb: true, runCode() {} });
    const recording = record(quick);
    const subscription = quick.observe('t.run').subscribe();
    await flush();
    subscription.unsubscribe();
    expect(recording.stop().steps.map(({ type }) => type)).to.eql(['call', 'result']);
  });

  it("leave out a runCode's own calls, and those aborted before they began", async () => {
    const session = async (run, quick) => {
      quick.extendApi('t', { namespace: 'outer', os: ['h5'], runCode: () => run() });
      await rejection(run({ signal: AbortSignal.abort() }));
      await quick.t.outer();
    };
    expect((await taped(session)).steps.map(({ api, type }) => api ?? type)).to.eql(['t.outer', 'result']);
  });

  describe('secrets', () => {
    const params = (secret, pin) => ({
      user: 'li',
      auth: { token: secret, pin },
      idCard: secret,
      url: `/a?ticket=${secret}&b=1`,
    });

    it('stay off the tape, and match any value on replay', async () => {
      const { run, text } = await taped((run) => run(params('hunter2', 4321)), { options: { redact: ['idcard'] } });
      expect(text).to.not.match(/hunter2|4321/);
      const miss = await rejection(run({ ...params('other', 9876), user: 'wu' }));
      expect(miss.message)
        .to.contain('differs in user')
        .and.not.match(/other|9876/);
      expect(await run(params('other', 9876))).to.eql(params('[redacted]', 0));
    });

    it('include what an API named after one takes and gives', async () => {
      const { quick } = setUp();
      define(quick, { namespace: 'getAuthCode', runCode: () => ({ code: 'hunter2', isNew: true }) });
      define(quick, { namespace: 'setPassword', runCode: (text) => text });
      const recording = record(quick);
      await Promise.all([quick.t.getAuthCode({ corpId: 'c1' }), quick.t.setPassword('hunter2')]);
      expect(JSON.stringify(recording.stop())).to.contain('c1').and.contain('"isNew":true').and.not.contain('hunter2');
    });

    it('are kept with redact: false, and any other odd value is refused', async () => {
      const { text, quick } = await taped((run) => run(params('hunter2', 1)), { options: { redact: false } });
      expect(text).to.not.contain('redacted');
      expect(() => record(quick, { redact: 'idCard' as any })).to.throw(
        'record: invalid definition: redact must be a list of keys',
      );
    });
  });

  describe('a call with no answer on the tape', () => {
    const message = async (promise) => (await rejection(promise)).message.replace(/^.*?: unsupported on h5: /, '');

    it('rejects, showing the nearest one', async () => {
      const { quick, run } = await taped(async (run) => [
        await run({ a: 9, b: { c: 9 } }),
        await run({ a: 1, b: { c: 2 } }),
      ]);
      expect(await message(run({ b: { c: 3 }, a: 1 }))).to.equal(
        't.run({"b":{"c":3},"a":1}) is not on the tape; the nearest is t.run({"a":1,"b":{"c":2}}), which differs in b.c',
      );
      define(quick, { namespace: 'other', runCode: () => 'real' });
      expect(await message(quick.t.other())).to.match(/^t.other\({}\) is not on the tape; the nearest is t.run/);
    });

    it('says when the answers are used up, the tape is empty or the recording stopped too soon', async () => {
      const counted = await taped(async (run) => [await run(), await run()], {
        runCode: (
          (n) => () =>
            ++n
        )(0),
      });
      expect([await counted.run(), await counted.run()]).to.eql([1, 2]);
      expect(await message(counted.run())).to.equal('t.run({}) is on the tape 2 times, and this is one call more');
      expect(await message((await taped(() => {})).run())).to.contain('which holds no call');
      const cut = await taped((run) => void run(), { runCode: () => new Promise(() => {}) });
      expect(await message(cut.run())).to.contain('the recording stopped during this call');
    });
  });

  it('on restore answer what is under way, end the listeners and give the API back', async () => {
    const { run, restore } = await taped((run) => run({ success() {} }), { isLongCb: true, runCode: () => {} });
    const complete = sinon.spy();
    const registered = run({ complete });
    restore();
    await registered;
    expect([complete.callCount, (await rejection(run())).kind]).to.eql([1, 'unsupported']);
  });

  it('hide a secret inside JSON text, and still match the call that has it', async () => {
    const [phone, app] = [1, 2].map(() => setUp().quick);
    const text = (token) => JSON.stringify({ name: 'Ann', token, pin: 1234 });
    const recording = record(phone);
    await define(phone, { runCode: ({ user }) => user })({ user: text('a"S3') });
    const tape = JSON.stringify(recording.stop());
    expect(tape).not.to.match(/S3|1234/);
    const run = define(app, {});
    replay(app, tape);
    expect(JSON.parse(await run({ user: text('other') }))).to.eql({
      name: 'Ann',
      token: '[redacted]',
      pin: '[redacted]',
    });
  });
});
