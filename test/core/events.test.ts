import { expect } from 'chai';
import { filter, firstValueFrom } from 'rxjs';
import { dispatcherOf } from '../../src/core/dispatch/dispatcher.js';
import sinon from 'sinon';
import * as z from 'zod';
import { createQuick, QuickError } from '../../src/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

describe('events$', () => {
  it('has a start at once, and an ending with its duration before the caller resumes', async () => {
    const clock = sinon.useFakeTimers(1000);
    const { quick, events } = setUp({ pipeline: [] });
    const call = define(quick, { runCode: (params, resolve) => setTimeout(resolve, 25, 'done') })({
      a: 1,
      signal: new AbortController().signal,
    });
    const about = { id: 1, api: 't.run', os: 'h5' };
    expect(events).to.eql([{ type: 'start', ...about, time: 1000, params: { a: 1 } }]);
    clock.tick(25);
    await call;
    expect(events[1]).to.eql({ type: 'success', ...about, time: 1025, result: 'done', duration: 25 });
  });

  it('covers refused, unsupported and short-circuited calls', async () => {
    const { quick, events } = setUp();
    await rejection(define(quick, { os: ['dd'] })());
    await rejection(define(quick, { schema: z.string(), runCode() {} })(1, 2));
    quick.use(() => 'mine', { before: 'normalize' });
    await quick.t.run();
    expect(events.map(({ type, error }) => error?.kind ?? type)).to.eql([
      'start',
      'unsupported',
      'start',
      'invalid-params',
      'start',
      'success',
    ]);
    expect(events[2]).to.deep.include({ params: 1, args: [1, 2] });
  });

  it('lets no subscriber break or change a call', async () => {
    const { quick, reported } = setUp();
    quick.events$.subscribe((event) => {
      if (event.params) event.params.a = 'changed';
      throw event.type;
    });
    expect(await define(quick, { runCode: ({ a }) => a })({ a: 1 })).to.equal(1);
    expect(reported).to.eql(['start', 'success']);
  });

  it('works with rxjs operators', async () => {
    const { quick } = setUp();
    const ending = firstValueFrom(quick.events$.pipe(filter(({ type }) => type === 'success')));
    define(quick, { runCode: () => 1 })();
    expect(await ending).to.include({ result: 1 });
  });

  it('builds no event while nobody subscribes', async () => {
    const quick = createQuick();
    const send = sinon.spy(dispatcherOf(quick).events, 'send');
    quick.events$.subscribe(() => {}).unsubscribe();
    await define(quick, { async runCode() {} })();
    expect(send.callCount).to.equal(0);
  });
});

describe('errors', () => {
  it('gives each kind its code', () => {
    const kinds = [
      'host',
      'unsupported',
      'read-only',
      'invalid-definition',
      'invalid-params',
      'invalid-result',
      'timeout',
      'aborted',
      'cancelled',
      'denied',
      'too-large',
    ] as const;
    expect(kinds.map((kind) => new QuickError(kind, '').code)).to.eql([
      0, 1001, 1002, 4000, 4001, 4002, 4003, 4004, 4005, 4006, 4007,
    ]);
  });

  it('is an Error whose JSON keeps what JSON can carry', () => {
    const result: any = {};
    result.self = result;
    const error = new QuickError(
      'host',
      'no',
      { api: 'a.b', os: 'dd' },
      { msg: 'no', result, cause: new TypeError('why') },
    );
    expect(error).to.be.instanceOf(Error);
    expect(JSON.parse(JSON.stringify(error))).to.eql({
      name: 'QuickError',
      message: 'a.b: host error on dd: no',
      kind: 'host',
      code: 0,
      api: 'a.b',
      os: 'dd',
      msg: 'no',
      cause: { name: 'TypeError', message: 'why' },
    });
  });

  it('goes to console.error when there is no handler, or the handler throws', () => {
    const printed = sinon.stub(console, 'error');
    const quick: any = createQuick();
    define(quick, {});
    quick.t.run = 1;
    quick.error(() => {
      throw 'handler';
    });
    quick.t = 1;
    expect(printed.args.map(([error]) => error.code ?? error)).to.eql([1002, 'handler']);
  });
});
