import { expect } from 'chai';
import sinon from 'sinon';
import { createQuick, eventsOf, QuickError } from '../../src/index.js';

const auth = (_call, next) => next();
const api = (namespace, os = ['h5']) => ({ namespace, os, runCode() {} });

/** The warnings that `setUp` leads to, by the end of two calls. */
async function warningsOf(setUp, options = {}) {
  const warn = sinon.stub(console, 'warn');
  const quick: any = createQuick(options);
  setUp(quick);
  quick.extendModule('storage', [api('getItem'), api('secure.getItem')]);
  await quick.storage.getItem();
  quick.extendApi('ui', api('toast'));
  await quick.ui.toast();
  return warn.args.flat();
}

describe('a misspelt pattern', () => {
  for (const [written, meant] of Object.entries({
    'storge.*': 'storage.*',
    'Storage.*': 'storage.*',
    'storage.getitem': 'storage.getItem',
    'storge.getItme': 'storage.getItem',
    'storage.secur.*': 'storage.secure.*',
    'storage.secure': 'storage.secure.*',
    'storage.getItem.*': 'storage.getItem',
    'ui.tost': 'ui.toast',
  })) {
    it(`gets one warning that names ${meant}: ${written}`, async () => {
      expect(await warningsOf((quick) => quick.use(auth, { only: written }))).to.eql([
        `the stage "auth": "${written}" matches no API. Did you mean "${meant}"?`,
      ]);
    });
  }

  for (const [where, setUp] of Object.entries({
    'the APIs of use': (quick) => quick.use(['ui.*', 'storge.*'], auth),
    except: (quick) => quick.use('*', auth, { except: 'storge.*' }),
    eventsOf: (quick) => eventsOf(quick, 'storge.*' as any),
  })) {
    it(`gets it in ${where} too`, async () => {
      const warnings = await warningsOf(setUp);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('Did you mean "storage.*"?');
    });
  }

  it("gets it in a platform's options", async () => {
    const platform = { install: (_quick, { expectApis }) => expectApis('tv', ['ui.tost', 'ui.toast']) };
    expect(await warningsOf(() => {}, { platforms: [platform] })).to.eql([
      'tv: "ui.tost" matches no API. Did you mean "ui.toast"?',
    ]);
  });

  it('gets none if its module is not there, or comes later, or the log is silent', async () => {
    expect(
      await warningsOf((quick) => quick.use(auth, { only: ['report.*', 'ai.*', 'ui.*', 'storage.clear'] })),
    ).to.eql([]);
    sinon.restore();
    expect(await warningsOf((quick) => quick.use('storge.*', auth), { logging: { level: 'silent' } })).to.eql([]);
  });
});

describe("a name in the place of an environment's", () => {
  const PAIRS = { wechat: 'wx', wecom: 'wx', dingtalk: 'dd', DingTalk: 'dd', container: 'quick', bridge: 'app' };
  for (const [written, meant] of Object.entries({ ...PAIRS, H5: 'h5', capactor: 'capacitor' })) {
    it(`gets one warning that names ${meant}, in a stage and in a definition: ${written}`, async () => {
      const warnings = await warningsOf((quick) => {
        quick.use(auth, { os: written });
        quick.extendApi('pay', api('charge', ['h5', written]));
      });
      const advice = `"${written}" matches no environment. Did you mean "${meant}"?`;
      expect(warnings).to.eql([`the stage "auth": ${advice}`, `pay.charge: ${advice}`]);
    });
  }

  it('gets one warning if it is a flag of the system, which no stage can be for', async () => {
    expect(await warningsOf((quick) => quick.use(auth, { os: 'ios' }))).to.eql([
      'the stage "auth": "ios" matches no environment. Test quick.os.ios in your code',
    ]);
  });

  it('gets none if a team has an environment of that name, or may have one later', async () => {
    const setUp = (quick) => {
      quick.use(auth, { os: ['wechat', 'television', 'jd', 'capacitor'] });
      quick.registerEnvironment({ name: 'wechat' });
    };
    expect(await warningsOf(setUp)).to.eql([]);
  });
});

describe('faulty options', () => {
  for (const [warning, setUp, options] of [
    ['createQuick: "loging" is ignored. Did you mean "logging"?', () => {}, { loging: {} }],
    ['createQuick: the options must be an object, received false', () => {}, false],
    ['createQuick: the options must be an object, received null', () => {}, null],
    ['use: the options must be an object, received null', (quick) => quick.use(auth, null)],
    ['use: "onyl" is ignored. Did you mean "only"?', (quick) => quick.use(auth, { onyl: 'ui.*' })],
    ['use: "apis" is ignored. It takes only, os, before, except.', (quick) => quick.use(auth, { apis: 'ui.*' })],
    ['use: the options must be an object, received "ui.*"', (quick) => quick.use(auth, 'ui.*')],
    [
      'use: except must be a pattern such as "ui.alert" or "ui.*", or a list of such, received "ui"',
      (quick) => quick.use(auth, { except: 'ui' }),
    ],
    [
      'tv: "detetc" is ignored. Did you mean "detect"?',
      (quick) => quick.registerEnvironment({ name: 'tv', detetc() {}, model: 2 }),
    ],
  ] as any) {
    it(`get the one warning ${warning}`, async () => {
      expect(await warningsOf(setUp, options)).to.eql([warning]);
    });
  }

  it('get none for the null that a request without a user agent gives', async () => {
    const platforms = [
      { install: (quick) => quick.registerEnvironment({ name: 'tv', detect: (text) => text.includes('TV') }) },
    ];
    expect(await warningsOf(() => {}, { userAgent: null, platforms })).to.eql([]);
  });

  it('are refused by config, which says what it expected', () => {
    expect(() => createQuick().config(5 as any))
      .to.throw(QuickError, 'config: invalid params: the parameters must be an object, received 5')
      .with.property('kind', 'invalid-params');
  });
});

describe("a team's own key that a later release gave a meaning", () => {
  for (const key of ['answers', 'mapArguments', 'whyUnavailable']) {
    it(`counts as absent with a warning, and stays for the runCode to read: ${key}`, async () => {
      const warn = sinon.stub(console, 'warn');
      let isAvailable = true;
      const quick: any = createQuick().registerEnvironment({ name: 'tv', [key]: 1 } as any);
      quick.extendApi('quiz', {
        namespace: 'ask',
        os: ['h5'],
        available: () => isAvailable,
        [key]: ['yes', 'no'],
        runCode(_params, resolve) {
          resolve(this.api[key]);
        },
      });
      expect(await quick.quiz.ask()).to.eql(['yes', 'no']);
      const owners = key === 'mapArguments' ? ['quiz.ask'] : ['tv', 'quiz.ask'];
      expect(warn.args.map(([text]) => text.split(`: ${key} must be`)[0])).to.eql(owners);
      isAvailable = false;
      expect(await quick.quiz.ask().catch(({ kind }) => kind)).to.equal('unsupported');
    });
  }
});
