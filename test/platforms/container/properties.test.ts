import { expect } from 'chai';
import fc from 'fast-check';
import { rejection } from '../../support/helpers.js';
import { answer, configured, deliver, idOf, leaveContainer, never, stateOf, SYSTEMS } from './support.js';

const SEED = { seed: 20240305, numRuns: 300 };

const AWKWARD = [
  '%',
  '%20',
  '%22',
  '%25',
  '%u',
  '#',
  '&',
  '+',
  '"',
  "'",
  '\\',
  '\\u0025',
  '\0',
  '\u2028',
  '\ufeff',
  '\ud83d',
  '\ude00',
];
const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  maxLength: 40,
});

describe('container: properties', () => {
  afterEach(leaveContainer);

  for (const os of SYSTEMS) {
    it(`any text reaches ${os} as a key and as a value, and comes back where the container allows`, async () => {
      const { quick, sent } = await configured(os, { 't.echo': (data) => data });
      quick.extendApi('t', { namespace: 'echo', os: ['quick'] });
      const property = fc.asyncProperty(text, async (value) => {
        const params = { value, [`key ${value}`]: [value] };
        const controller = new AbortController();
        const call = quick.t.echo({ ...params, signal: controller.signal, error() {} });
        expect(sent.pop().data).to.deep.equal(params);
        // Android's WebView decodes the escapes in a reply before the page sees it.
        if (os === 'android' && /%[\da-f]{2}/i.test(value)) controller.abort();
        else expect(await call).to.deep.equal(params);
      });
      await fc.assert(property, SEED);
    });

    it(`any text inside an object passes from page.close to page.open on ${os}`, async () => {
      let handedBack;
      const handlers = { 'page.close': (data) => void (handedBack = data), 'page.open': () => handedBack };
      const { quick } = await configured(os, handlers);
      const property = fc.asyncProperty(text, async (value) => {
        await quick.page.close({ resultData: { value } });
        expect((await quick.page.open('a.html')).resultData).to.deep.equal({ value });
      });
      await fc.assert(property, SEED);
    });
  }

  it('no message throws, or settles a call that it does not name', async () => {
    const { quick, sent } = await configured('ios', { 'ui.confirm': never });
    const bystander = quick.ui.confirm('bystander');
    const id = idOf(sent[0]);
    const anything = fc.anything({
      withBigInt: true,
      withNullPrototype: true,
      withBoxedValues: true,
      withMap: true,
      maxDepth: 2,
    });
    const nearMiss = fc.constantFrom(
      [id],
      ` ${id}`,
      `0${id}`,
      `${id}0`,
      -id,
      { id },
      '__proto__',
      'constructor',
      Symbol(),
    );
    const envelope = fc.record(
      {
        responseId: fc.oneof(nearMiss, anything),
        responseData: fc.oneof(anything, fc.record({ code: fc.constantFrom(0, 1), msg: anything })),
        handlerName: fc.oneof(fc.constant('handleError'), nearMiss, anything),
        data: fc.oneof(anything, fc.record({ errorUrl: fc.oneof(nearMiss, anything) })),
      },
      { requiredKeys: [] },
    );
    const message = fc.oneof(anything, text, fc.json(), envelope, envelope.map(fc.stringify));
    fc.assert(
      fc.property(message, (value) => void deliver(value)),
      { ...SEED, numRuns: 2000 },
    );
    expect(await stateOf(bystander)).to.equal('pending');
    answer(sent[0], { which: 1 });
    expect(await bystander).to.deep.equal({ which: 1 });
  });

  it('any reply that names a call settles it', async () => {
    const apis = ['ui.alert', 'ui.actionSheet', 'runtime.getGeolocation', 'runtime.launchApp', 'page.openLocal'];
    const { quick, sent } = await configured('ios', {});
    const reply = fc.oneof(
      fc.jsonValue(),
      fc.record({ code: fc.constantFrom(0, 1), msg: fc.jsonValue(), result: fc.jsonValue() }),
    );
    const property = fc.asyncProperty(fc.constantFrom(...apis), reply, async (api, responseData) => {
      const [module, name] = api.split('.');
      const call = quick[module][name]({ className: 'A', scheme: 'a' });
      deliver(JSON.stringify({ responseId: idOf(sent.pop()), responseData }));
      await call.catch((error) => expect(error.kind).to.equal('host'));
    });
    await fc.assert(property, SEED);
  });
});

// A pattern that is quadratic or worse would need minutes for these.
describe('container: a long repetition of any short text', () => {
  afterEach(leaveContainer);

  function checkRepetitions(parts, test) {
    const unit = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(unit, (list) => test(list.join('').repeat(100_000)));
    return fc.assert(property, { ...SEED, numRuns: 5, examples: parts.map((part) => [[part]]) });
  }

  it('is sent as a scheme', async () => {
    const { quick, sent } = await configured('ios');
    await checkRepetitions([':', '/', 'a'], async (text) => {
      await quick.runtime.launchApp({ scheme: `a${text}b://` });
      expect(sent.pop().data.scheme === `a${text}b`).to.equal(true);
    });
  });

  it('is decoded in an address for iOS', async () => {
    const { quick, sent } = await configured('ios', { 'page.open': () => ({}) });
    await checkRepetitions(['%41', 'b', '%e4%b8%ad'], async (text) => {
      await quick.page.open(`https://h.test/?q=${text}`);
      // The container has encoded it again.
      expect(sent.pop().data.pageUrl === encodeURI(`https://h.test/?q=${decodeURIComponent(text)}`)).to.equal(true);
    });
  });

  it('is refused as too large on Android', async () => {
    const { quick } = await configured('android');
    await checkRepetitions(['%', '4', '\ud83d'], async (resultData) => {
      expect((await rejection(quick.page.close({ resultData }))).kind).to.equal('too-large');
    });
  });

  it('is reported when an error report quotes it', async () => {
    const { reported } = await configured('android');
    await checkRepetitions(['QuickHybridJSBridge://', ':', '1', 'a'], async (errorUrl) => {
      deliver({ handlerName: 'handleError', data: { errorUrl } });
      expect(reported.pop().code).to.equal(3000);
    });
  });
});
