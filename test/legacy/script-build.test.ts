import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import sinon from 'sinon';
import { PRIVATE_NAMES } from '../../scripts/build.js';
import { logging } from '../../middleware/index.js';
import { logFailures } from '../../src/bundles/log-failures.js';
import { createQuick, QuickError } from '../../src/index.js';
import { ROOT } from '../support/browser.js';

describe("the script-tag files' logging stage", () => {
  afterEach(() => sinon.restore());

  async function warningsOf(makeStage, warn) {
    const quick: any = createQuick({ pipeline: [makeStage()], answers: 'return' }).extendModule('app', [
      { namespace: 'work', os: ['h5'], runCode: () => 1 },
      { namespace: 'fail', os: ['h5'], runCode: ({ make }) => Promise.reject(make()) },
      {
        namespace: 'hear',
        os: ['h5'],
        isLongCb: true,
        runCode({ make }) {
          queueMicrotask(() => this.end(make()));
        },
      },
    ] as any);
    quick.error(() => {});
    await quick.app.work();
    const failures = [
      new QuickError('host', 'no answer from /pay?token=abc&id=1', { api: 'app.fail' }, { code: 7 }),
      new QuickError('invalid-params', 'pin must be a number, received "1234"', { api: 'app.fail' }),
      new QuickError('cancelled', 'the user backed out', { api: 'app.fail' }),
      new TypeError('{"password":"abc"}'),
      'text',
      { code: 1 },
      undefined,
    ];
    for (const failure of failures) {
      for (const name of ['fail', 'hear']) await quick.app[name]({ make: () => failure }).catch(() => {});
    }
    return { pipeline: quick.pipeline, warnings: warn.args.splice(0) };
  }

  it('says what logging() says, also to a console that throws', async () => {
    const warn = sinon.stub(console, 'warn').throws();
    const expected = await warningsOf(logging, warn);
    expect(expected.warnings).to.have.length(11);
    expect(await warningsOf(logFailures, warn)).to.eql(expected);
  });
});

describe('the properties that the script-tag files shorten', () => {
  const read = (path) =>
    statSync(join(ROOT, path)).isFile()
      ? readFileSync(join(ROOT, path), 'utf8')
      : readdirSync(join(ROOT, path))
          .map((name) => read(join(path, name)))
          .join('\n');
  const withoutComments = (code) => code.replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, '');
  const all = Object.values(PRIVATE_NAMES).flat();

  it("are none of the browser's", () => {
    const browsers = new Set(read('node_modules/terser/tools/domprops.js').match(/[\w$]+/g));
    expect(all.filter((name) => browsers.has(name))).to.eql([]);
  });

  it('are no member of a public type, and no parameter or result of the catalogue', () => {
    const code = withoutComments(
      ['src/core/types.ts', 'src/core/quick.ts', 'src/core/errors.ts', 'src/global.ts', 'platforms/h5/index.ts']
        .map(read)
        .join('\n') +
        ['auth', 'device', 'navigator', 'page', 'runtime', 'storage', 'ui', 'util']
          .map((name) => read(`src/catalog/${name}.ts`))
          .join('\n'),
    );
    const isMember = (name) => new RegExp(`(^ +|[{;] |readonly )${name}\\??[:(<]`, 'm').test(code);
    expect(['onProgress', 'takeCallbacks', 'locale'].every(isMember)).to.equal(true);
    expect(all.filter(isMember)).to.eql([]);
  });

  it("are not read off quick.js's objects by the testing kit or the inspector", () => {
    const code = withoutComments(read('src/testing') + read('src/inspector'));
    const isRead = (name) =>
      new RegExp(`\\b(dispatcher|record|work|pipeline|events|entry|call)\\.${name}\\b`).test(code);
    expect(isRead('callerSignal')).to.equal(true);
    expect(PRIVATE_NAMES.quick.filter(isRead)).to.eql([]);
  });
});
