import { expect } from 'chai';
import { newPage } from '../../support/browser.js';
import { site } from './pages.js';

describe('channel: a host that does not know maxSide', () => {
  it('has its photos scaled by the guest, which shows and uploads the small ones', async () => {
    const page = await newPage();
    await page.goto((await site()).origin);
    const sizes = await page.evaluate(async () => {
      const canvas = new OffscreenCanvas(800, 600);
      canvas.getContext('2d').fillRect(0, 0, 800, 600);
      const photo = new File([await canvas.convertToBlob()], 'photo.png', { type: 'image/png' });
      const path = URL.createObjectURL(photo);
      const sizeOf = (blob) => createImageBitmap(blob).then(({ width, height }) => `${width}x${height}`);
      const util = {
        cameraImage: () => ({ resultData: path, previews: [path], files: [photo] }),
        upload: async ({ file }) => ({ status: 200, body: await sizeOf(file) }),
      };
      const { port1, port2 } = new MessageChannel();
      serve(implement(createQuick(), 'h5', { util }), portTransport(port1), { allow: ['util.*', 'util.upload'] });
      const quick = createQuick({ platforms: [channel(portTransport(port2))] });

      async function sizesWith(params) {
        const { resultData, previews, files } = await quick.util.cameraImage(params);
        const shown = await (await fetch(previews[0])).blob();
        return [await sizeOf(files[0]), await sizeOf(shown), (await quick.util.upload('/photos', resultData)).body];
      }
      return [await sizesWith({ maxSide: 400 }), await sizesWith({})];
    });
    expect(sizes).to.eql([Array(3).fill('400x300'), Array(3).fill('800x600')]);
  });
});
