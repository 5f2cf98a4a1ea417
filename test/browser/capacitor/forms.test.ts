import { expect } from 'chai';
import { PHOTO_PATH } from '../../platforms/capacitor/expected.js';
import { realApp } from '../../platforms/capacitor/packages.js';
import { uploadServer } from '../../support/upload-server.js';
import { makeImage, withLook, withOrientation } from '../h5/photos.js';
import { open } from './open.js';

declare const quick, look, sent, host;

describe('capacitor in Chromium: the keys of a form', () => {
  let server;
  beforeEach(async () => (server = await uploadServer()));
  afterEach(() => server.close());

  /** The device's first photo is 1200 by 1600 once it is upright, and its second is small. */
  async function openWithPhotos(app = {}) {
    const page = await open({ app });
    const large = withOrientation(await makeImage(page, { width: 1600, height: 1200, noise: true }), 6);
    const small = await makeImage(page, { width: 200, height: 100 });
    await page.route(`**${PHOTO_PATH}`, (route) => route.fulfill({ body: large, contentType: 'image/jpeg' }));
    await page.route('**/photo-2.jpg', (route) => route.fulfill({ body: small, contentType: 'image/jpeg' }));
    await page.evaluate(withLook);
    return Object.assign(page, { small });
  }

  for (const age of ['current', 'old']) {
    it(`maxSide scales the larger photos of the ${age} Camera plugin, upright, and those are uploaded`, async () => {
      const page = await openWithPhotos(realApp('android', age));
      const seen = await page.evaluate(async (url) => {
        const { resultData, previews, files } = await quick.util.selectImage({ maxSide: 400 });
        const { body } = await quick.util.upload(url, resultData[0]);
        const shown = await Promise.all(previews.map(async (preview) => look(await (await fetch(preview)).blob())));
        const taken = await quick.util.cameraImage({ maxSide: 800, quality: 90 });
        const [rough] = (await quick.util.cameraImage({ maxSide: 800, quality: 10 })).files;
        const isRougher = rough.size < taken.files[0].size / 2;
        const sizes = files.map(({ size }) => size);
        return { shown, sizes, part: JSON.parse(body).file, taken: await look(taken.files[0]), isRougher, sent };
      }, server.url);
      expect(seen.shown).to.eql(['300x400 blue red yellow green', '200x100 red green blue yellow']);
      expect(seen.sizes).to.eql([seen.part.size, page.small.length]);
      expect([seen.part.name, seen.taken, seen.isRougher]).to.eql([
        'photo-1.jpg',
        '600x800 blue red yellow green',
        true,
      ]);
      // The default `width` of 720 would have made it smaller than was asked.
      expect(seen.sent[1][1]).to.not.have.any.keys('targetWidth', 'width');
    });
  }

  it('keeps a photo whole that the page cannot read, and tells quick.error why', async () => {
    const page = await open();
    await page.route(`**${PHOTO_PATH}`, (route) => route.abort());
    const { result, errors } = await page.evaluate(async () => {
      const errors = [];
      quick.error(({ message }) => errors.push(message));
      return { result: await quick.util.cameraImage({ maxSide: 400 }), errors };
    });
    expect(result).to.eql({ resultData: '/cache/photo-1.jpg', previews: [page.origin + PHOTO_PATH] });
    expect(errors)
      .to.have.length(1)
      .and.match(/cannot read .*photo-1\.jpg/);
  });

  it('fileName names a chosen photo and a Blob, and withCredentials goes to the request', async () => {
    const page = await open();
    const seen = await page.evaluate(async (url) => {
      const [names, credentials] = [[], []];
      const { send } = XMLHttpRequest.prototype;
      XMLHttpRequest.prototype.send = function (body) {
        credentials.push(this.withCredentials);
        send.call(this, body);
      };
      const { resultData } = await quick.util.cameraImage();
      for (const file of [resultData, new Blob(['a'])]) {
        names.push(JSON.parse((await quick.util.upload({ url, file, fileName: 'receipt.jpg' })).body).file.name);
      }
      await quick.util.upload({ url: '/next.html', file: resultData, withCredentials: true });
      return { names, credentials };
    }, server.url);
    expect(seen).to.eql({ names: ['receipt.jpg', 'receipt.jpg'], credentials: [false, false, true] });
  });

  it('fileName holds where CapacitorHttp sends the request, which is not told of withCredentials', async () => {
    const page = await open({ app: { config: { httpEnabled: true } } });
    const [without, withCookies] = await page.evaluate(async (url) => {
      host.plugins.CapacitorHttp = { request: () => ({ status: 200, headers: {}, data: '' }) };
      for (const withCredentials of [false, true]) {
        await quick.util.upload({ url, file: new Blob(['a']), fileName: 'receipt.jpg', withCredentials });
      }
      return sent.map(([, request]) => ({ ...request, headers: Object.keys(request.headers) }));
    }, server.url);
    expect(without.data[0].fileName).to.equal('receipt.jpg');
    expect(withCookies).to.eql(without);
  });
});
