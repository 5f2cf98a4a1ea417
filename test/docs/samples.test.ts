// pages.test.ts compiles every TypeScript sample. This runs the samples that say what they give.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'chai';
import { bundle, newPage, ROOT, serve } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';
import { node } from '../support/run.js';
import { PAGES, samplesOf } from './pages.js';

/** A line such as `console.log(x); // 1` promises its output, and so does each `// > line`. */
const promised = (code) => [...code.matchAll(/^(?:console\.log.*; \/\/|\/\/ >) (.*)/gm)].map(([, line]) => line);

describe("the docs' samples", () => {
  let folder;
  before(async () => {
    // Where the samples find chai, sinon and rxjs.
    await mkdir(join(ROOT, 'node_modules/.cache'), { recursive: true });
    folder = await mkdtemp(join(ROOT, 'node_modules/.cache/samples-'));
  });
  after(() => rm(folder, { recursive: true }));

  async function compile(code) {
    const file = join(folder, 'sample.mjs');
    await writeFile(
      file,
      await bundle(code, { format: 'esm', platform: 'node', packages: 'external', alias: ENTRIES }),
    );
    return file;
  }

  // The guide's samples are the files of one app, which test/apps/toolchains/guide.test.ts builds.
  for (const { page, line, language, code } of PAGES.filter((page) => page !== 'docs/guide.md').flatMap(samplesOf)) {
    if (language === 'js') {
      it(`pass as mocha tests: ${page}:${line}`, async () => {
        const mocha = join(ROOT, 'node_modules/mocha/bin/mocha.js');
        const report = await node(folder, mocha, '--no-config', '--no-package', '--fail-zero', await compile(code));
        expect(report).to.match(/[1-9]\d* passing/);
      });
    } else if (language === 'ts' && promised(code).length) {
      it(`print what they say: ${page}:${line}`, async () => {
        expect((await node(folder, await compile(code))).split('\n')).to.eql(promised(code));
      });
    } else if (language === 'html') {
      it(`load in Chromium with no error: ${page}:${line}`, async () => {
        const tab = await newPage();
        tab.on('console', (message) => message.type() === 'error' && tab.errors.push(message.text()));
        await tab.goto(await serve({ '/': `<!doctype html><body>${code}` }));
        expect([await tab.evaluate('quick.os.h5'), tab.errors]).to.eql([true, []]);
      });
    }
  }
});
