import { trace } from '@opentelemetry/api';
import { expect } from 'chai';
import sinon from 'sinon';
import * as factories from '../../middleware/index.js';
import { bundle } from '../support/browser.js';
import { define, rejection, setUp } from '../support/helpers.js';

const { allow, cache, dedupe, logging, retry, serial, timeout, tracing } = factories;

const STAGES = {
  timeout: () => timeout(1000),
  retry: () => retry({ delay: 10 }),
  cache: () => cache(),
  serial: () => serial(),
  allow: () => allow('t.*'),
  tracing: () => tracing(trace.getTracer('test')),
};

const orders = (names) =>
  names.length ? names.flatMap((name) => orders(names.filter((n) => n !== name)).map((rest) => [name, ...rest])) : [[]];

describe('the optional stages together', () => {
  it('serve promises, callbacks, listeners and aborts in all 720 orders, and leave no timer', async () => {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    for (const [index, order] of orders(Object.keys(STAGES)).entries()) {
      const { quick, reported } = setUp();
      for (const name of order) quick.use(STAGES[name](), { before: [undefined, 'logging', 'validate'][index % 3] });
      const failOnce = new Set(['flaky', 'listen']);
      const hosts: any = {};
      const runCode = function ({ name }) {
        hosts[name] = this;
        if (failOnce.delete(name)) throw new Error('busy');
        return name === 'stuck' ? new Promise(() => {}) : name;
      };
      const run = define(quick, { runCode });
      define(quick, { namespace: 'on', isLongCb: true, runCode });
      const [success, fired, complete] = [sinon.spy(), sinon.spy(), sinon.spy()];
      const [stuck, listener] = [new AbortController(), new AbortController()];
      const outcomes = Promise.all([
        run({ name: 'stuck', signal: stuck.signal }).catch((error) => error.kind),
        run({ name: 'flaky' }),
        run({ name: 'flaky', success }),
        quick.t.on({ name: 'listen', success: fired, complete, signal: listener.signal }).then(() => 'registered'),
      ]);
      stuck.abort();
      await clock.tickAsync(500);
      expect(await outcomes, order.join()).to.eql(['aborted', 'flaky', 'flaky', 'registered']);
      hosts.listen.emit(1);
      listener.abort();
      hosts.listen.emit(2);
      const aborted = [hosts.stuck, hosts.listen].map(({ call }) => call.signal.aborted);
      const seen = [success.args, fired.args, complete.callCount, aborted, clock.countTimers(), reported];
      expect(seen, order.join()).to.eql([[['flaky']], [[1]], 1, [true, true], 0, []]);
    }
  });

  it('keep their names in a minified bundle', async () => {
    const source = `import * as m from './middleware/index.ts';
      const tracer = { startActiveSpan() {} };
      found([m.timeout(1), m.retry(), m.cache(), m.serial(), m.allow('*'), m.tracing(tracer)].map((s) => s.name));`;
    const found = sinon.spy();
    new Function('found', await bundle(source, { minify: true }))(found);
    expect(found.args).to.eql([[Object.keys(STAGES)]]);
  });

  it('refuse a faulty option when they are made, and name it', () => {
    const faults = [
      [
        timeout,
        '5000',
        'timeout: invalid definition: the time must be a number of ms from 1 to 2147483647, received "5000"',
      ],
      [timeout, Infinity, 'received Infinity'],
      [timeout, undefined, 'received undefined'],
      [retry, 3, 'retry: invalid definition: the options must be an object, received 3'],
      [retry, { attempts: 0 }, 'retry: invalid definition: attempts must be a whole number of at least 1, received 0'],
      [retry, { delay: NaN }, 'retry: invalid definition: delay must be'],
      [retry, { when: true }, 'retry: invalid definition: when must be a function'],
      [cache, { ttl: -1 }, 'cache: invalid definition: ttl must be'],
      [cache, { max: 1.5 }, 'cache: invalid definition: max must be'],
      [allow, /ui/, 'allow: invalid definition: the rule must be a pattern'],
      [allow, 'ui', 'an API pattern looks like'],
      [tracing, trace, 'tracing: invalid definition: the tracer must be an OpenTelemetry Tracer'],
    ];
    for (const [make, option, message] of faults as any) expect(() => make(option)).to.throw(message);
  });

  it('warn once of a misspelt option, with the right spelling, and go on without it', async () => {
    const warn = sinon.stub(console, 'warn');
    const { quick } = setUp();
    const slips = [
      [retry, { attempt: 5 }],
      [cache, { TTL: 5 }],
      [logging, { levle: 'debug' }],
      [logging, { logger: console.log }],
      [logging, { level: 'silent', loger: console }],
      [serial, { max: 2 }],
    ];
    for (const [make, options] of slips as any) quick.use(make(options));
    const run = define(quick, { runCode: () => 'ran' });
    expect([await run(1), await run(2)]).to.eql(['ran', 'ran']);
    expect(warn.args.flat()).to.eql([
      'retry: "attempt" is ignored. Did you mean "attempts"?',
      'cache: "TTL" is ignored. Did you mean "ttl"?',
      'logging: "levle" is ignored. Did you mean "level"?',
      'logging: logger must be an object with a warn or a debug method, received a value of type function',
      'serial: "max" is ignored. It takes no options.',
    ]);
  });

  it('say so when a factory is used in place of its stage', async () => {
    for (const factory of [retry, cache, dedupe, serial]) {
      const { quick } = setUp();
      quick.use(factory);
      const error = await define(quick, { runCode: () => 1 })().catch((error) => error);
      expect(error.message).to.contain(`write use(${factory.name}()), not use(${factory.name})`);
    }
  });

  it('fail a call, rather than answer it, when one is passed without its ()', async () => {
    for (const [name, factory] of Object.entries(factories).filter(([name]) => name !== 'redact')) {
      const run = define(setUp({ pipeline: [factory] }).quick, { runCode: () => 'ran' });
      expect(await rejection(run()), name).to.include({ kind: 'invalid-definition' });
    }
  });
});
