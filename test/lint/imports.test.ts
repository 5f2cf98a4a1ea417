import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import config from '../../eslint.config.js';

/** What the project's rules on imports say of the first of these files. */
async function faultsIn(files: Record<string, string>) {
  const cwd = await mkdtemp(join(tmpdir(), 'quick-lint-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      await mkdir(dirname(join(cwd, name)), { recursive: true });
      await writeFile(join(cwd, name), text);
    }
    const linter = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config });
    const [{ messages }] = await linter.lintFiles(Object.keys(files)[0]);
    return messages.filter(({ ruleId }) => !ruleId || ruleId.startsWith('imports/')).map(({ message }) => message);
  } finally {
    await rm(cwd, { recursive: true });
  }
}

describe('the linter', () => {
  for (const closing of [
    "import { a } from './a.js';",
    "import type { A } from './a.js';",
    "export * from './a.js';",
    "export * as a from './a.js';",
    "export type { A } from './a.js';",
    "export type A = import('./a.js').A;",
    "await import('./a.js');",
  ]) {
    it(`refuses a circle that is closed by ${closing}`, async () => {
      const files = { 'src/a.ts': "import './b.js';", 'src/b.ts': "import './c.js';", 'src/c.ts': closing };
      expect(await faultsIn(files)).to.eql([
        'These files import each other in a circle: src/a.ts → src/b.ts → src/c.ts → src/a.ts',
      ]);
    });
  }

  for (const folder of ['middleware', 'platforms/h5']) {
    it(`refuses a circle in ${folder}`, async () => {
      const files = { [`${folder}/a.ts`]: "import './b.js';", [`${folder}/b.ts`]: "import './a.js';" };
      expect(await faultsIn(files)).to.have.length(1);
    });
  }

  it('allows two ways to one file, and an import in a comment', async () => {
    const files = { 'src/a.ts': "import './b.js'; import './c.js';", 'src/b.ts': "import './c.js';" };
    expect(await faultsIn({ ...files, 'src/c.ts': "// import './a.js';" })).to.eql([]);
  });

  for (const [file, allowed, refused] of [
    ['src/core/dispatch/a.ts', '../errors ../define/b ../infer/b', '../../index ../../catalog/index'],
    ['src/catalog/a.ts', './b ../core/index', '../core/errors'],
    ['middleware/a.ts', './b ../src/core/index', '../src/core/errors ../src/catalog/index'],
    [
      'platforms/h5/a.ts',
      './ui/b ../shared/vendor/b ../shared/b ../../src/catalog/index',
      '../wechat/index ../../src/core/errors',
    ],
    ['platforms/h5/ui/a.ts', '../b ../more/b ../../shared/b ../../../src/core/index', '../../wechat/b'],
    ['platforms/shared/vendor/a.ts', './b ../b', '../../wechat/b'],
    ['platforms/shared/a.ts', './b ./vendor/b ../../src/core/index', '../h5/index'],
  ]) {
    it(`keeps ${file} within its layer`, async () => {
      const lint = (path) => faultsIn({ [file]: `import '${path}.js';` });
      for (const path of allowed.split(' ')) expect(await lint(path), path).to.eql([]);
      for (const path of refused.split(' ')) expect(await lint(path), path).to.have.length(1);
    });
  }
});
