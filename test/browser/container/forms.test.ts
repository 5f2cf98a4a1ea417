import { expect } from 'chai';
import { bundle, newPage, serve } from '../../support/browser.js';
import { uploadServer } from '../../support/upload-server.js';
import { makeImage } from '../h5/photos.js';

/* global quick */

const TAGS = ['quick', 'quick.native', 'quick.h5'].map((name) => `<script src="/${name}.js"></script>`).join('');

const containerOn = (os) => `
  import { simulateContainer } from './src/testing/index.js';
  self.requests = [];
  simulateContainer({ os: '${os}' }).messages$.subscribe(({ from, api }) => from === 'page' && requests.push(api));`;

async function inContainer(os) {
  const page = await newPage({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });
  await page.addInitScript(await bundle(containerOn(os)));
  await page.goto(
    await serve({ '/': `<!doctype html><meta name="viewport" content="width=device-width"><body>${TAGS}` }),
  );
  await page.evaluate(() => quick.config().then(() => void (self.requests.length = 0)));
  return page;
}

describe('a form in a simulated container, in Chromium', () => {
  for (const [os, api, accept] of [
    ['android', 'selectImage', 'image/*'],
    ['android', 'cameraImage', 'camera/*,image/*'],
    ['ios', 'selectImage', 'image/*'],
    ['ios', 'cameraImage', 'image/*'],
  ]) {
    it(`scales, shows and uploads a photo from ${api} on ${os}, through an input that accepts ${accept}`, async () => {
      const [page, server] = [await inContainer(os), await uploadServer()];
      try {
        const buffer = await makeImage(page, { width: 800, height: 600 });
        const [chooser, chosen] = [
          page.waitForEvent('filechooser'),
          page.evaluate(async (api) => [(await quick.util[api]({ maxSide: 200 })).resultData].flat(), api),
        ];
        expect(await (await chooser).element().getAttribute('accept')).to.equal(accept);
        await (await chooser).setFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer });
        const paths = await chosen;

        await page.evaluate((paths) => quick.util.previewImage(paths), paths);
        const shown = page.getByRole('dialog').locator('img');
        expect(await shown.evaluate((image) => image.decode().then(() => image.naturalWidth))).to.equal(200);
        await page.getByRole('button', { name: 'Close' }).tap();

        const params = { url: server.url, file: paths[0], fileName: 'receipt.jpg' };
        const { body } = await page.evaluate((params) => quick.util.upload(params), params);
        expect(JSON.parse(body).file).to.include({ name: 'receipt.jpg', type: 'image/jpeg' });
        expect(JSON.parse(body).file.size).to.be.within(1, buffer.length - 1);
        expect([await page.evaluate(() => self.requests), page.errors]).to.eql([[], []]);
      } finally {
        server.close();
      }
    });
  }

  it('shows a picker with a limit in the page, whose cancel an old page does not hear', async () => {
    const page = await inContainer('android');
    const pick = () =>
      page.evaluate(() => {
        const heard = [];
        const hear = (value) => heard.push(value);
        const call = quick.ui.pickDate({ datetime: '2030-01-01', max: '2024-03-05', success: hear, error: hear });
        return call.catch(() => {}).then(() => [heard, self.requests]);
      });
    const answer = async (name) => (await Promise.all([pick(), page.getByRole('button', { name }).tap()]))[0];
    expect(await answer('OK')).to.eql([[{ date: '2024-03-05' }], []]);
    expect(await answer('Cancel')).to.eql([[], []]);
  });
});
