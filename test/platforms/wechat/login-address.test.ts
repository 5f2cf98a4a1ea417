import { expect } from 'chai';
import fc from 'fast-check';
import { answerTo, anyAnswerIn, codesIn, withoutAnswers } from '../../../platforms/wechat/login/address.js';
import { isOurs, isRepeat, newState } from '../../../platforms/wechat/login/state.js';

const SEEDED = { seed: 26, numRuns: 500 };

const field = fc.constantFrom('a=1', 'q=a%20b,c+d', 'code=SAVE10', 'code=', 'state=CA', 'flag', 'x=%', 'to=/a?code=1');
const query = fc.array(field, { maxLength: 4 }).map((fields) => (fields.length ? `?${fields.join('&')}` : ''));
const fragment = fc.oneof(
  fc.constant(''),
  query.map((text) => `#/order/7${text}`),
);

const separatorAfter = (text) => (text.includes('?') ? '&' : '?');
const WAYS_BACK = {
  'after the query': (search, hash, answer) => search + separatorAfter(search) + answer + hash,
  'at the very end': (search, hash, answer) => search + hash + separatorAfter(search + hash) + answer,
};

describe("a login's answer in an address", () => {
  for (const [place, add] of Object.entries(WAYS_BACK)) {
    it(`is found ${place}, and leaves the address as it was spelled`, () => {
      const check = (search, hash, code) => {
        const own = `https://app.test/${search}${hash}`;
        const ownCodes = codesIn(own);
        const state = newState(ownCodes.length, false);
        const back = `https://app.test/${add(search, hash, `${code ? `code=${code}&` : ''}state=${state}`)}`;
        expect([answerTo({ state, ownCodes }, back), anyAnswerIn(back)]).to.eql(Array(2).fill({ state, code }));
        expect(withoutAnswers(back, [{ state, code }])).to.equal(own);
      };
      fc.assert(fc.property(query, fragment, fc.constantFrom('C1', undefined), check), SEEDED);
    });
  }

  it('is not found in any other text, which stays as it is', () => {
    const text = fc.string({ unit: fc.constantFrom(...'?&#=%a', 'code', 'state'), maxLength: 40 });
    const check = (url) => {
      expect(anyAnswerIn(url)).to.equal(undefined);
      expect(withoutAnswers(url, [{ state: 'S', code: 'C' }])).to.equal(url);
    };
    fc.assert(fc.property(text, check), SEEDED);
  });

  it('is taken out of a very long address', () => {
    const own = `/?${'a=?&'.repeat(50_000)}b#${'?&'.repeat(50_000)}`;
    expect(withoutAnswers(own.replace('?', '?code=C&state=S&'), [{ state: 'S', code: 'C' }]) === own).to.equal(true);
  });

  it("has a state that is new each time, and unlike a page's own", () => {
    const states = [newState(0, false), newState(0, false), newState(99, true)];
    expect(new Set(states).size).to.equal(3);
    expect([states.map(isOurs), states.map(isRepeat)]).to.eql([Array(3).fill(true), [false, false, true]]);
    expect(['', 'CA', 'f'.repeat(32)].filter(isOurs)).to.eql([]);
  });
});
