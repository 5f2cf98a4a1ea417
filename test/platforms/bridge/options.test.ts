import { expect } from 'chai';
import fc from 'fast-check';
import { QuickError } from '../../../src/core/index.js';
import { repetitiveText } from './repetitive-text.js';
import { androidInterface, bridge, cleanUp, dsBridge, openPage, startApp, withHints } from './support.js';

describe('bridge: options', () => {
  afterEach(cleanUp);

  it('names what is wrong with a set-up', () => {
    const via = [dsBridge()];
    const faults = [
      [undefined, /via must be a list of adapters/],
      [{ via: [dsBridge] }, /via must be a list of adapters, such as \[dsBridge\(\)\]/],
      [{ via, timeout: '5' }, /timeout must be a number/],
      [{ via, detect: /App/ }, /detect must be a function/],
      [{ via, method: {} }, /"method" is not an option. Did you mean "methods"/],
      [{ via, methods: { toast: 'showToast' } }, /^toast: .*full name/],
      [{ via, methods: { 'a.b': () => {} } }, /^a\.b: .*name must be/],
      [{ via, methods: { 'a.b': { calback: 'x' } } }, /"calback" is not an option. Did you mean "callback"/],
      [{ via, methods: { 'a.b': { callback: 'window.x' } } }, /callback must be .* no dot/],
      ...['a..b', '.a', 'a.', 'a b', 'a()', '', 'a.__proto__.b'].map((callback) => [
        { via, methods: { 'a.b': { callback } } },
        /callback must be the name of a global function/,
      ]),
      [{ via, methods: { 'a.b': { lacks: 'min' } } }, /lacks must be a list/],
      [{ via, methods: { 'a.b': { callback: 'x', silent: true } } }, /silent row takes no callback/],
      [{ via, methods: { 'a.b': { name: null } } }, /nameless one needs one/],
    ] as any;
    for (const [options, message] of faults) expect(() => bridge(options)).to.throw(QuickError, message);
    expect(() => androidInterface(undefined)).to.throw(QuickError, /object's name/);
  });

  it('warns once of a row whose key is a near miss or a pattern, and of none for a module that may come later', async () => {
    const [settings, hints] = withHints();
    startApp('android', { 't.run'() {} });
    const keys = ['ui.tost', 'auth.gettoken', 't.rnu', 'ui.*', 'ui.alert', 'report.send'];
    const { quick } = openPage({ methods: Object.fromEntries(keys.map((key) => [key, 'handler'])) }, settings);
    await quick.t.run();
    await quick.extendApi('report', { namespace: 'send', os: ['app'] }).t.run();
    expect(hints()).to.eql([
      'bridge: "ui.*" matches no API. A key of methods is a full name, and no pattern',
      'bridge: "ui.tost" matches no API. Did you mean "ui.toast"?',
      'bridge: "auth.gettoken" matches no API. Did you mean "auth.getToken"?',
      'bridge: "t.rnu" matches no API. Did you mean "t.run"?',
    ]);
  });

  it('gets through any long, repetitive name or reply', async () => {
    startApp('android', { 't.run': ({ text }) => text });
    const { quick } = openPage();
    const property = fc.asyncProperty(repetitiveText([' ', '.', 'a', '(', '[', '\n']), async (text) => {
      expect(() => bridge({ via: [dsBridge()], methods: { 'a.b': { callback: `${text})` } } })).to.throw('callback');
      expect(await quick.t.run({ text: `${text}!` })).to.equal(`${text}!`);
    });
    await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
  });
});
