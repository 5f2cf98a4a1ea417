import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/browser.js';
import { read } from './pages.js';

const STAGES = 'test/apps/shop/app/src/stages';

describe('the stage recipes', () => {
  it('are, word for word, the files that the shop runs', () => {
    const blocks = [...read('docs/stage-recipes.md').matchAll(/^(?:<!-- (\S+) -->\n+)?```\w+\n([^]*?)^```/gm)];
    const files = readdirSync(join(ROOT, STAGES)).map((name) => `${STAGES}/${name}`);
    expect(blocks.map(([, file]) => file)).to.have.members([...files, 'test/apps/shop/pay/src/index.ts']);
    for (const [, file, code] of blocks) expect(code, file).to.equal(read(file));
  });
});
