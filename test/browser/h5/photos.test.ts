import { expect } from 'chai';
import { open } from './open.js';
import { makeImage, withLook, withOrientation } from './photos.js';
import { ANIMATIONS, ON_THEIR_SIDE } from './sample-images.js';

/* global look, originals, frameRequests, requestFrame */

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800"/>';

describe('h5 choosers with maxSide, in Chromium under a strict policy', () => {
  let page;
  beforeEach(async () => {
    page = await open({ init: withLook });
    await page.evaluate(() => addEventListener('change', ({ target }) => (self.originals = target.files), true));
  });
  afterEach(() => page.expectClean());

  const jpeg = (buffer, name = 'photo.jpg') => ({ name, mimeType: 'image/jpeg', buffer });

  /** Has the user choose `files`. Describes each file of the result, and the `original` that it was made from. */
  async function choose(api, params, files) {
    const [chooser, outcome] = await Promise.all([page.waitForEvent('filechooser'), page.startByClick(api, params)]);
    await chooser.setFiles(files);
    expect((await outcome()).error).to.equal(undefined);
    return page.evaluate(async () => {
      const describe = async (file, index) => ({
        name: file.name,
        type: file.type,
        size: file.size,
        hasExif: (await file.text()).includes('Exif'),
        isOriginal: file === originals[index],
        look: await look(file).catch(() => 'undecodable'),
        original: await look(originals[index]).catch(() => 'undecodable'),
      });
      return Promise.all((await calls.at(-1)).result.files.map(describe));
    });
  }

  it('scale a 12-megapixel photo down, upright, from the album and from the camera', async () => {
    const photo = jpeg(withOrientation(await makeImage(page, { width: 4000, height: 3000, noise: true }), 6));
    for (const api of ['util.selectImage', 'util.cameraImage']) {
      const [file] = await choose(api, { maxSide: 1280 }, [photo]);
      expect(file, api).to.include({ name: 'photo.jpg', type: 'image/jpeg', look: '960x1280 blue red yellow green' });
      expect(file.size).to.be.below(photo.buffer.length / 2);
      expect(file.hasExif).to.equal(false);
    }
  });

  it('turn a photo as the browser itself shows it, for each orientation in either byte order', async () => {
    const stored = await makeImage(page, { width: 402, height: 202 });
    for (const byteOrder of ['MM', 'II']) {
      const photos = [1, 2, 3, 4, 5, 6, 7, 8].map((turn) => jpeg(withOrientation(stored, turn, byteOrder)));
      const files = await choose('util.selectImage', { maxSide: 201 }, photos);
      expect(new Set(files.map(({ original }) => original)).size).to.equal(8);
      for (const { look, original, type } of files) {
        expect([look, type]).to.deep.equal([original.replace('402', '201').replace('202', '101'), 'image/jpeg']);
      }
    }
  });

  it('turn a PNG and a WebP by their EXIF data too', async () => {
    const files = await choose('util.selectImage', { maxSide: 12, quality: 100 }, ON_THEIR_SIDE);
    expect(files.map(({ look }) => look)).to.deep.equal(Array(2).fill('6x12 blue red yellow green'));
  });

  it('leave an animation alone, whatever it is called', async () => {
    const animations = [...ANIMATIONS, ...ANIMATIONS.map(({ buffer }) => jpeg(buffer))];
    const files = await choose('util.selectImage', { maxSide: 8 }, animations);
    expect(files.map(({ isOriginal, look }) => [isOriginal, look.split(' ')[0]])).to.eql(Array(8).fill([true, '16x8']));
  });

  it('scale a photo whose EXIF data is broken, as it is stored', async () => {
    const stored = await makeImage(page, { width: 400, height: 200 });
    const pointsOutside = withOrientation(stored, 6);
    pointsOutside.writeUint32BE(0x7fffffff, pointsOutside.indexOf('Exif') + 10);
    const files = await choose('util.selectImage', { maxSide: 100 }, [
      jpeg(pointsOutside),
      jpeg(withOrientation(stored, 77)),
    ]);
    expect(files.map(({ look }) => look)).to.deep.equal(Array(2).fill('100x50 red green blue yellow'));
  });

  it('compress to quality, which is 70 unless it is given', async () => {
    const photo = jpeg(await makeImage(page, { width: 800, height: 600, noise: true }));
    const sizes = [];
    for (const quality of [0, undefined, 70, 100]) {
      sizes.push((await choose('util.selectImage', { maxSide: 400, quality }, [photo]))[0].size);
    }
    expect(sizes[0]).to.be.below(sizes[1]);
    expect(sizes[1]).to.equal(sizes[2]).and.be.below(sizes[3]);
  });

  it('keep transparent pixels whatever the file is called, and make a JPEG of any other image', async () => {
    const image = (type, isTransparent) => makeImage(page, { width: 400, height: 200, type, isTransparent });
    const files = await choose('util.selectImage', { maxSide: 100 }, [
      { name: 'stamp.png', mimeType: 'image/png', buffer: await image('image/png', true) },
      jpeg(await image('image/png', true), 'really a png.jpg'),
      { name: '印章.v2.webp', mimeType: 'image/webp', buffer: await image('image/webp', true) },
      { name: 'screenshot', mimeType: 'image/png', buffer: await image('image/png', false) },
    ]);
    expect(files.map(({ name, type, look }) => [name, type, look])).to.deep.equal([
      ['stamp.png', 'image/png', '100x50 red green blue clear'],
      ['really a png.png', 'image/png', '100x50 red green blue clear'],
      ['印章.v2.png', 'image/png', '100x50 red green blue clear'],
      ['screenshot.jpg', 'image/jpeg', '100x50 red green blue yellow'],
    ]);
  });

  it('leave alone what is small enough, undecodable, an SVG or a GIF, and everything without maxSide', async () => {
    const large = jpeg(await makeImage(page, { width: 4000, height: 2 }));
    const gif = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
    gif.writeUint16LE(500, 6);
    const files = await choose('util.selectImage', { maxSide: 400 }, [
      jpeg(withOrientation(await makeImage(page, { width: 400, height: 200 }), 6)),
      { name: 'a.heic', mimeType: 'image/heic', buffer: Buffer.from('\0\0\0\x18ftypheic') },
      jpeg(Buffer.alloc(0)),
      { name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) },
      { name: 'a.gif', mimeType: 'image/gif', buffer: gif },
      large,
    ]);
    expect(files.map(({ isOriginal }) => isOriginal)).to.deep.equal([true, true, true, true, true, false]);
    expect(files.slice(4).map(({ look }) => look.split(' ')[0])).to.deep.equal(['500x1', '400x1']);
    for (const api of ['util.selectImage', 'util.cameraImage']) {
      expect((await choose(api, { quality: 10, width: 100 }, [large]))[0].isOriginal, api).to.equal(true);
    }
  });

  it('ask for frames while a photo is encoded, without which Chromium waits a second, and for none after', async () => {
    const photo = jpeg(await makeImage(page, { width: 400, height: 200 }));
    await page.evaluate(() => {
      self.frameRequests = [];
      self.requestFrame = requestAnimationFrame.bind(self);
      const { toBlob } = HTMLCanvasElement.prototype;
      // The encoder starts only after three frames that the page has asked for.
      HTMLCanvasElement.prototype.toBlob = function (...args) {
        self.requestAnimationFrame = (callback) => {
          if (frameRequests.push(callback) === 3) toBlob.apply(this, args);
          return requestFrame(callback);
        };
      };
    });
    expect((await choose('util.selectImage', { maxSide: 100 }, [photo]))[0].isOriginal).to.equal(false);
    const laterRequests = await page.evaluate(async () => {
      const before = frameRequests.length;
      for (let frame = 0; frame < 2; frame++) await new Promise(requestFrame);
      return frameRequests.length - before;
    });
    expect(laterRequests).to.equal(0);
  });

  it('decode nine photos one at a time, and after an abort decode and keep no more', async () => {
    const photos = Array(9).fill(jpeg(await makeImage(page, { width: 400, height: 200 })));
    page.on('filechooser', (chooser) => chooser.setFiles(chooser.isMultiple() ? photos : photos[0]));
    await page.evaluate(() => {
      const decode = createImageBitmap;
      const { close } = ImageBitmap.prototype;
      const { arrayBuffer } = Response.prototype;
      const { createObjectURL } = URL;
      self.log = [];
      Response.prototype.arrayBuffer = function () {
        log.push('read');
        return arrayBuffer.call(this);
      };
      URL.createObjectURL = (blob) => (log.push('address'), createObjectURL(blob));
      self.createImageBitmap = (blob) => (log.push('decode'), decode(blob));
      ImageBitmap.prototype.close = function () {
        log.push('free');
        close.call(this);
        self.controller?.abort();
      };
    });
    const run = (photoCount) =>
      page.evaluate(async (photoCount) => {
        const signal = self.controller?.signal;
        const { error } = await calls[track(quick.util.selectImage({ photoCount, maxSide: 100, signal }))];
        // The next photo would be read within this task.
        await new Promise((resolve) => setTimeout(resolve));
        return [error?.kind, log.splice(0).join(' ')];
      }, photoCount);
    const steps = [...Array(9).fill('read decode free'), ...Array(9).fill('address')];
    expect(await run(9)).to.deep.equal([undefined, steps.join(' ')]);
    for (const photoCount of [9, 1]) {
      await page.evaluate(() => void (self.controller = new AbortController()));
      expect(await run(photoCount)).to.deep.equal(['aborted', 'read decode free']);
    }
  });
});
