// Follows docs/guide.md word for word, in an empty folder.
import { spawn } from 'node:child_process';
import { copyFile, mkdtemp, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { read, samplesOf } from '../../docs/pages.js';
import { newPage } from '../../support/browser.js';
import { emptyFolder, packed, run, tool } from '../install.js';
import { bin } from './project.js';

const GUIDE = 'docs/guide.md';
const STRICT = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
const files = [...read(GUIDE).matchAll(/^Save this as `(.+)`:\n\n```\w+\n([^]*?)^```/gm)];
const [install, test] = samplesOf(GUIDE).filter(({ language }) => language === 'sh');

/** The address that a dev server prints. */
async function addressOf(server) {
  for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
    const address = /http:\/\/localhost:\d+/.exec(text);
    if (address) return address[0];
  }
  throw new Error('The server ended, and printed no address.');
}

describe('the guide', () => {
  let app;
  before(async () => {
    const { tarball } = await packed();
    app = await emptyFolder();
    await copyFile(tarball, join(app, basename(tarball)));
    await run(app, 'bash', '-ec', install.code);
    for (const [, name, code] of files) await writeFile(join(app, name), code);
  });

  it('gives a page that works', async () => {
    const server = spawn(bin(app, 'vite'), { cwd: app, env: { ...process.env, NO_COLOR: '1' } });
    try {
      const page = await newPage();
      await page.goto(await addressOf(server));
      await page.getByRole('button', { name: 'Delete' }).click();
      await page.getByText('My shop').waitFor();
      await page.getByRole('button', { name: 'OK' }).click();
      await page.getByText('deleted', { exact: true }).waitFor();
      expect(page.errors).to.eql([]);
    } finally {
      server.kill();
    }
  });

  it('gives tests that pass', async () => {
    expect(await run(app, 'bash', '-ec', `NO_COLOR=1 ${test.code}`)).to.match(/Tests +2 passed \(2\)/);
  });

  it('gives files that compile', async () => {
    const sources = files.map(([, name]) => name).filter((name) => name.endsWith('.ts'));
    expect(await run(app, tool('tsc'), ...STRICT, ...sources)).to.equal('');
  });

  for (const readme of ['README.md', 'README.zh-CN.md']) {
    it(`gives an app in which the first samples of ${readme} compile and pass`, async () => {
      const folder = await mkdtemp(join(app, 'readme-'));
      const [source, spec] = samplesOf(readme).filter(({ language }) => language === 'typescript');
      await writeFile(join(folder, 'app.ts'), source.code);
      await writeFile(join(folder, 'app.test.ts'), spec.code);
      expect(await run(folder, tool('tsc'), ...STRICT, 'app.test.ts')).to.equal('');
      const report = await run(folder, bin(app, 'vitest'), 'run', '--no-color', '--environment', 'jsdom');
      expect(report).to.match(/Tests +1 passed \(1\)/);
    });
  }
});
