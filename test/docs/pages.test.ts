import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { ROOT } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';
import { apiReference } from '../../scripts/docs/api-reference.js';
import { PAGES, read, samplesOf } from './pages.js';

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([entry, file]) => [entry, [file]])),
};

describe('the docs', () => {
  it('hold only TypeScript that compiles', function () {
    this.timeout(180_000);
    const all = PAGES.flatMap(samplesOf).filter(({ language }) => language === 'ts');
    const samples = new Map(all.map(({ page, line, code }) => [join(ROOT, `${page}.line-${line}.ts`), code]));
    const host = ts.createCompilerHost(OPTIONS);
    const { readFile } = host;
    host.readFile = (file) => samples.get(file) ?? readFile(file);
    const program = ts.createProgram([...samples.keys()], OPTIONS, host);
    const faults = [...samples.keys()].flatMap((file) =>
      ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
    );
    expect(samples.size).to.be.above(0);
    expect(ts.formatDiagnostics(faults, host)).to.equal('');
  });

  for (const page of PAGES) {
    it(`link only to files and headings that exist, in ${page}`, () => {
      const anchorsOf = (text) =>
        [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replace(/ /g, '-'),
        );
      const prose = read(page).replace(/```[^]*?```/g, '');
      const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
        const target = join(ROOT, file ? join(page, '..', file) : page);
        return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
      });
      expect(broken.map(([link]) => link)).to.eql([]);
    });
  }

  it('hold an API reference that is up to date; `npm run docs` writes it', function () {
    this.timeout(120_000);
    expect(read('docs/api.md')).to.equal(apiReference());
  });

  it('take each recipe, word for word, from a file of a tested project', () => {
    const recipes = [...read('docs/recipes.md').matchAll(/^(?:<!-- (\S+) -->\n+)?```\w+\n([^]*?)^```/gm)];
    expect(recipes).to.not.eql([]);
    for (const [, file, code] of recipes) expect(code, file).to.equal(file?.startsWith('test/apps/') && read(file));
  });

  it('are all listed in the README', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).to.eql([]);
  });
});
