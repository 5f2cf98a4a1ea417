import { expect } from 'chai';
import { bundle, newPage, serve } from '../../support/browser.js';
import { uploadServer } from '../../support/upload-server.js';
import { makeImage } from '../h5/photos.js';

/* global quick */

const TAGS = ['quick', 'quick.native', 'quick.h5'].map((name) => `<script src="/${name}.js"></script>`).join('');

const CONTAINER = `
  import { simulateContainer } from './src/testing/index.js';
  self.requests = [];
  simulateContainer({ os: 'android' }).messages$.subscribe(({ from, api }) => from === 'page' && requests.push(api));`;

async function onAndroid() {
  const page = await newPage({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });
  await page.addInitScript(await bundle(CONTAINER));
  await page.goto(
    await serve({ '/': `<!doctype html><meta name="viewport" content="width=device-width"><body>${TAGS}` }),
  );
  await page.evaluate(() => quick.config().then(() => void (self.requests.length = 0)));
  return page;
}

describe('a form in the simulated Android container, in Chromium', () => {
  for (const [api, accept] of Object.entries({ selectImage: 'image/*', cameraImage: 'camera/*,image/*' })) {
    it(`scales and uploads a photo from ${api}, through a file input that accepts ${accept}`, async () => {
      const [page, server] = [await onAndroid(), await uploadServer()];
      try {
        const buffer = await makeImage(page, { width: 800, height: 600 });
        const opened = page.waitForEvent('filechooser');
        const uploaded = page.evaluate(
          async ([api, url]) => {
            const { resultData, files } = await quick.util[api]({ maxSide: 200 });
            const { body } = await quick.util.upload({ url, file: [resultData].flat()[0], fileName: 'receipt.jpg' });
            return [(await createImageBitmap(files[0])).width, JSON.parse(body).file.name, self.requests];
          },
          [api, server.url],
        );
        const chooser = await opened;
        expect(await chooser.element().getAttribute('accept')).to.equal(accept);
        await chooser.setFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer });
        expect(await uploaded).to.eql([200, 'receipt.jpg', []]);
      } finally {
        server.close();
      }
    });
  }

  it('shows a picker with a limit in the page, whose cancel an old page does not hear', async () => {
    const page = await onAndroid();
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
