import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'chai';
import { samplesOf } from '../../docs/pages.js';
import { ROOT } from '../../support/browser.js';
import { newApp, run, tool } from '../install.js';
import { bin, project } from './project.js';

/** The oldest TypeScript that the manual promises. */
const FLOOR = '5.4';

const STRICT = ['--strict', '--noEmit', '--skipLibCheck', '--target', 'es2022', '--module', 'esnext'];

describe(`TypeScript ${FLOOR}`, () => {
  let app, files;
  before(async () => {
    app = await project('script-tag', `typescript@${FLOOR}`, 'zod@4');
    const fixtures = [
      'package/app/types.ts',
      'types/app/answers.ts',
      'types/app/stages.ts',
      'types/app/typed.ts',
      'bridge/app/rows.ts',
    ];
    for (const file of fixtures) await cp(join(ROOT, 'test/apps', file), join(app, file));
    const samples = ['docs/calls.md', 'docs/defining-apis.md']
      .flatMap(samplesOf)
      .filter(({ language }) => language === 'ts');
    for (const [index, { code }] of samples.entries()) await writeFile(join(app, `sample-${index}.ts`), code);
    files = [...fixtures, ...samples.map((_sample, index) => `sample-${index}.ts`)];
  });

  // `node` is the resolution of older projects, and does not read `exports`.
  for (const resolution of ['bundler', 'node']) {
    const flags = [...STRICT, '--moduleResolution', resolution];

    it(`compiles samples of the manual and the typed sample apps, resolved as ${resolution}`, async () => {
      expect(await run(app, bin(app, 'tsc'), ...flags, ...files)).to.equal('');
    });

    it(`types the script-tag global, resolved as ${resolution}`, async () => {
      expect(await run(app, bin(app, 'tsc'), ...flags, 'page.ts', 'more.ts')).to.equal('');
    });
  }

  it("types that global as the project's own TypeScript does", async () => {
    expect(await run(app, tool('tsc'), ...STRICT, 'page.ts', 'more.ts')).to.equal('');
  });

  it('and the newest TypeScript compile the same files', async () => {
    const newest = bin(await newApp('typescript@latest'), 'tsc');
    expect(await run(app, newest, ...STRICT, ...files)).to.equal('');
    expect(await run(app, newest, ...STRICT, 'page.ts', 'more.ts')).to.equal('');
  });
});
