import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';
import sinon from 'sinon';
import { logging } from '../../middleware/index.js';
import { h5 } from '../../platforms/h5/index.js';
import { implement } from '../../src/catalog/index.js';
import { createQuick } from '../../src/index.js';
import { stubApi } from '../../src/testing/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

const wrapped =
  (fn) =>
  (...args) =>
    fn(...args);

async function outcome(definition, args = [], options = {}) {
  const call = define(setUp(options).quick, definition)(...args);
  return Promise.race([call.catch((error) => `rejected ${error}`), flush().then(() => 'pending')]);
}

describe("answers: 'return'", () => {
  for (const [name, runCode, args, expected] of [
    ['an optional argument left out', (message, title) => message + (title ?? ''), ['a'], 'a'],
    ['a rest parameter', (...parts) => parts.join('-'), ['a', 'b'], 'a-b'],
    ['no result, behind a wrapper', wrapped(() => {}), [], undefined],
    ['no result, behind an async wrapper', async (..._args) => {}, [], undefined],
    ['a rejection', wrapped(() => Promise.reject('no')), [], 'rejected no'],
    ['a thenable', (_params, _unused) => ({ then: (resolve) => resolve(1) }), [], 1],
  ] as any) {
    it(`settles with ${name}, said by the definition or by the instance`, async () => {
      expect(await outcome({ answers: 'return', runCode }, args)).to.equal(expected);
      expect(await outcome({ runCode }, args, { answers: 'return' })).to.equal(expected);
    });
  }

  it('gives a runCode nothing of the callbacks of its caller', async () => {
    const runCode = (...args) => args.map((arg) => Reflect.ownKeys(arg));
    expect(await outcome({ answers: 'return', runCode }, [{ a: 1, success() {} }])).to.eql([['a']]);
  });
});

describe("answers: 'callback'", () => {
  for (const [name, runCode, expected] of [
    ['resolve', (_params, resolve) => resolve(1), 1],
    ['a later resolve', wrapped((_params, resolve) => Promise.resolve().then(() => (resolve(1), 2))), 1],
    ['reject', wrapped((_params, _resolve, reject) => reject('no')), 'rejected no'],
    ['a resolve that has a default', (_params, resolve = (_value) => {}) => void resolve(1), 1],
    ['a throw', () => Promise.resolve().then(sinon.fake.throws(new Error('no'))), 'rejected Error: no'],
    ['nothing that it returns', wrapped(() => 'a timer id'), 'pending'],
  ] as any) {
    it(`settles by ${name}, said by the definition or by the instance`, async () => {
      expect(await outcome({ answers: 'callback', runCode })).to.equal(expected);
      expect(await outcome({ runCode }, [], { answers: 'callback' })).to.equal(expected);
    });
  }

  it('registers a listener that fails right after it resolved, and then ends it', async () => {
    for (const fail of [(_context, reject) => reject('late'), (context) => context.end('late')]) {
      const error = sinon.spy();
      const run = define(setUp().quick, {
        answers: 'callback',
        isLongCb: true,
        runCode(_params, resolve, reject) {
          setImmediate(() => (resolve(), fail(this, reject)));
        },
      });
      await run({ error });
      await flush();
      expect(error.args).to.eql([['late']]);
    }
  });

  it("runs no callback of the caller's inside resolve", async () => {
    const order = [];
    const runCode = (_params, resolve) => setImmediate(() => (resolve(), order.push('resolved')));
    await define(setUp().quick, { answers: 'callback', runCode })(() => order.push('success'));
    expect(order).to.eql(['resolved', 'success']);
  });
});

describe("an instance's answers", () => {
  it("gives way to a definition's", async () => {
    expect(await outcome({ answers: 'return', runCode: () => 1 }, [], { answers: 'callback' })).to.equal(1);
  });

  it("gives way to an environment's, for its runCode", async () => {
    const { quick } = setUp({ answers: 'callback' });
    quick.registerEnvironment({ name: 'h5', answers: 'return', runCode: (...args) => args.length });
    expect(await define(quick, {})()).to.equal(1);
  });

  it('reaches no built-in platform and no stub', async () => {
    const { quick } = setUp({ answers: 'callback', platforms: [h5()] });
    implement(quick, 'h5', { ui: { confirm: () => ({ which: 1 }) } });
    stubApi(quick, 'ui.alert', () => ({ which: 0 }));
    expect([await quick.ui.confirm('?'), await quick.ui.alert('!')]).to.eql([{ which: 1 }, { which: 0 }]);
  });

  it('is refused when it is neither word', () => {
    expect(() => createQuick({ answers: 'promise' } as any)).to.throw("answers must be 'return' or 'callback'");
  });
});

describe('a doubtful guess', () => {
  let clock, warn;
  beforeEach(() => {
    clock = sinon.useFakeTimers();
    warn = sinon.stub(console, 'warn');
  });

  const twoNames = (message, title) => message + title;

  for (const [name, runCode, args] of [
    ['plain arguments', twoNames, ['a']],
    ['a rest parameter', wrapped(() => {}), [{}]],
  ] as any) {
    it(`over ${name} is warned of after 2 s, once for each API`, async () => {
      const quick: any = createQuick();
      const run = define(quick, { runCode });
      run(...args);
      run(...args);
      await clock.tickAsync(1999);
      expect(warn.callCount).to.equal(0);
      await clock.tickAsync(1);
      run(...args);
      quick.extendApi('t', { namespace: 'other', os: ['h5'], runCode }).t.other(...args);
      await clock.tickAsync(2000);
      expect(warn.args.map(([text]) => /^(\S+) .*Set answers/.exec(text)[1])).to.eql(['t.run', 't.other']);
    });
  }

  for (const [name, options, definition, args] of [
    ['a plain resolve after named parameters', {}, { runCode: twoNames }, [{}]],
    ['plain arguments that positional names', {}, { positional: ['a', 'b'], runCode: twoNames }, [1, 2]],
    ['a definition that says how it answers', {}, { answers: 'callback', runCode: twoNames }, ['a']],
    ['an instance that says it', { answers: 'callback' }, { runCode: twoNames }, ['a']],
    ['a slow promise', {}, { runCode: (_text) => new Promise(() => {}) }, ['a']],
    ['an answer in time', {}, { runCode: (_text, resolve) => setTimeout(resolve, 1000) }, ['a']],
    ['the log level silent', { logging: { level: 'silent' } }, { runCode: twoNames }, ['a']],
    ['a silent stage', { pipeline: [logging({ level: 'silent' })] }, { runCode: twoNames }, ['a']],
  ] as any) {
    it(`is not warned of with ${name}`, async () => {
      define(createQuick(options), definition)(...args);
      await clock.tickAsync(5000);
      expect(warn.args).to.eql([]);
    });
  }

  it('leaves no timer once the call is aborted', async () => {
    const quick = createQuick();
    const call = rejection(define(quick, { runCode: twoNames })('a'));
    expect(clock.countTimers()).to.equal(1);
    quick.dispose();
    await call;
    expect(clock.countTimers()).to.equal(0);
  });

  it('keeps no process alive', async () => {
    clock.restore();
    const code = `import { createQuick } from '${new URL('../../src/index.ts', import.meta.url)}';
      createQuick().extendApi('t', { namespace: 'run', os: ['h5'], runCode: (a, b) => {} }).t.run('a');
      console.log(process.getActiveResourcesInfo().includes('Timeout'));`;
    const args = ['--import=tsx/esm', '--input-type=module', '--eval', code];
    expect(await promisify(execFile)(process.execPath, args)).to.eql({ stdout: 'false\n', stderr: '' });
  });
});
