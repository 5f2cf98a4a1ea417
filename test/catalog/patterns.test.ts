// A pattern that is not linear would not get through these texts.
import { expect } from 'chai';
import fc from 'fast-check';
import { reactNativeHostTransport } from '../../platforms/channel/index.js';
import { keyIn, offerOf } from '../../platforms/channel/transports/react-native-key.js';
import { catalog, resolveUrl, withQuery } from '../../src/catalog/index.js';

const LENGTH = 300_000;
const RUNS = { seed: 1, numRuns: 20, endOnFailure: true };

const some = (pieces, minLength = 0, maxLength = 3) =>
  fc.array(fc.constantFrom<string>(...pieces), { minLength, maxLength }).map((chosen) => chosen.join(''));

/** Each piece by itself and each pair of them is tried first, and then any few, with others before and after. */
function holds(pieces: string[], check: (text: string) => void) {
  const pairs = pieces.flatMap((first, index) => pieces.slice(index).map((second) => [['', first + second, '!']]));
  const property = fc.property(fc.tuple(some(pieces), some(pieces, 1), some(pieces)), ([start, unit, end]) => {
    check(start + unit.repeat(LENGTH / unit.length) + end);
  });
  fc.assert(property, { ...RUNS, numRuns: pairs.length + RUNS.numRuns, examples: pairs as any });
}

const wrongKeys = ({ schema }, params) => schema.safeParse(params).error?.issues.map(({ path }) => path[0]) ?? [];

describe('long, repetitive text', () => {
  it('is no date', () =>
    holds(['1', '-', ':', 'T', '\u0301', '\u0316'], (text) =>
      expect(wrongKeys(catalog.ui.pickDateTime, { datetime: `2024-03-05 ${text}` })).to.eql(['datetime']),
    ));

  it('may pad a date, if it is white space', () =>
    holds([' ', '\t', '\u3000'], (text) => {
      const space = text.replace('!', '');
      const { datetime } = catalog.ui.pickDateTime.schema.parse({ datetime: `${space}2024/3/5${space}9:05${space}` });
      expect(datetime).to.equal('2024-03-05 09:05');
    }));

  it('is no number and no flag', () =>
    holds(['1', '.', ' ', 'long'], (text) => {
      expect(wrongKeys(catalog.ui.toast, { duration: `${text}x` })).to.eql(['duration']);
      expect(wrongKeys(catalog.ui.alert, { cancelable: `${text}x` })).to.eql(['cancelable']);
    }));

  it('is read as an address, and hides no script', () =>
    holds(['a', '/', '.', '%2', ' '], (text) => {
      expect(wrongKeys(catalog.page.open, { pageUrl: `x${text}` })).to.eql([]);
      expect(wrongKeys(catalog.page.open, { pageUrl: `java%09script:${text}` })).to.eql(['pageUrl']);
      expect(resolveUrl(`x${text}`, `https://a.test/p${text}`)).to.match(/^https:\/\/a\.test\//);
      expect(withQuery(text, { a: ' ' }).endsWith('?a=%20')).to.equal(true);
    }));

  it("is no origin of a channel's transport, and no key", () =>
    holds(['a', '.', ':', '1', '['], (text) => {
      expect(() => reactNativeHostTransport({ current: null }, { origin: `https://${text}*` })).to.throw('exact');
      expect(keyIn(offerOf(`${text}*`))).to.equal(undefined);

      const transport = reactNativeHostTransport({ current: null }, { origin: 'https://a.test' });
      transport.listen(
        () => expect.fail('it was heard'),
        () => {},
      );
      transport.onMessage({ nativeEvent: { data: '{}', url: `https://a.test${text}` } });
    }));
});

describe('an address that the contract takes', () => {
  it('can be resolved on any web page', () => {
    const address = some(['/', '\\', '[', ']', ':', '@', '%', '.', 'a', '1', ' ', '\t', '?', '#'], 1, 6);
    const pages = fc.constantFrom('https://a.test/app/b.html?c#d', 'http://localhost:8080/');
    const property = fc.property(address, pages, (given, page) => {
      const { data } = catalog.page.open.schema.safeParse({ pageUrl: given });
      if (data) expect(URL.canParse(resolveUrl(data.pageUrl, page), page), data.pageUrl).to.equal(true);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
