// The changes of docs/upgrading.md that need a page, each with its step. The versions of the vendors' files are in
// vendor-loading.test.ts, and the others in test/upgrading.
import { basename } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { newPage, ROOT, serve } from '../support/browser.js';

/* global quick */

describe('upgrading, in Chromium', () => {
  it("a browser's page.open calls success, and its cancelled picker error, only with complete", async () => {
    const page = await newPage();
    await page.goto(
      await serve({ '/': '<script src="/quick.js"></script><script src="/quick.h5.js"></script><body>' }),
    );
    async function callbacksHeard(hasComplete) {
      const heard = page.evaluate(async (hasComplete) => {
        const heard = [];
        const callbacks = { success: () => heard.push('success'), error: ({ kind }) => heard.push(kind) };
        if (hasComplete) Object.assign(callbacks, { complete() {} });
        await quick.ui.pickDate(callbacks).catch(() => {});
        await quick.page.open({ pageUrl: '#next', ...callbacks });
        return heard;
      }, hasComplete);
      await page.getByRole('button', { name: 'Cancel' }).click();
      return heard;
    }
    expect([await callbacksHeard(false), await callbacksHeard(true)]).to.eql([[], ['cancelled', 'success']]);
  });

  it('an offline app opens a picker only if it has cached every file of its bundle', async () => {
    const contents = `
      import { h5 } from './platforms/h5/index.js';
      import { createQuick } from './src/index.js';
      self.quick = createQuick({ platforms: [h5()] });`;
    const options = { bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false } as const;
    const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, ...options });
    const files = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
    const html = '<script type="module" src="/stdin.js"></script><body>';
    const origin = await serve({ '/': html, ...files }, { 'cache-control': 'max-age=3600' });

    async function pickOffline(precached) {
      const page = await newPage();
      await page.goto(origin);
      await page.evaluate((paths) => Promise.all(paths.map(async (path) => (await fetch(path)).text())), precached);
      await page.context().setOffline(true);
      return { page, picked: page.evaluate(() => quick.ui.pickDate('2024-03-05').catch(({ kind }) => kind)) };
    }
    expect(await (await pickOffline([])).picked).to.equal('host');
    const { page, picked } = await pickOffline(Object.keys(files));
    await page.getByRole('button', { name: 'OK' }).click();
    expect(await picked).to.eql({ date: '2024-03-05' });
  });
});
