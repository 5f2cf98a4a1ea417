import { expect } from 'chai';
import { read } from './pages.js';

describe('docs/simulated-hosts.md', () => {
  it('takes its three recipes, word for word, from the app that test/apps/simulate runs', () => {
    const page = read('docs/simulated-hosts.md');
    const recipes = [...page.matchAll(/^<!-- (test\/apps\/simulate\/\S+) -->\n```\w+\n([^]*?)^```/gm)];
    expect(recipes).to.have.length(3);
    for (const [, file, code] of recipes) expect(code, file).to.equal(read(file));
  });
});
