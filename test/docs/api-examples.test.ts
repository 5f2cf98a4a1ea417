import { expect } from 'chai';
import { implement } from '../../src/catalog/index.js';
import { CONTRACTS } from '../support/conformance.js';
import { setUp } from '../support/helpers.js';
import { apiComments } from '../../scripts/docs/api-reference.js';
import { read } from './pages.js';

describe("the catalogue's comments", () => {
  it('are up to date in src/catalog/comments.ts; `npm run docs` writes it', function () {
    this.timeout(120_000);
    expect(read('src/catalog/comments.ts')).to.equal(apiComments());
  });

  it('hold an example that reaches each API with valid parameters', async () => {
    const reached = new Set();
    const table = {};
    for (const [api] of CONTRACTS) {
      const [module, name] = api.split('.');
      (table[module] ??= {})[name] = () => reached.add(api) && { resultData: '/files/a' };
    }
    const quick = implement(setUp().quick, 'h5', table);
    for (const [, example] of read('src/catalog/comments.ts').matchAll(/@example (.*) \*\//g)) {
      await new Function('quick', 'fetch', `return (async () => { ${example} })()`)(quick, async () => 'text');
    }
    quick.dispose();
    expect([...reached]).to.have.members(CONTRACTS.map(([api]) => api));
  });
});
