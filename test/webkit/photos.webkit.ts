import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { withLook, withOrientation } from '../browser/h5/photos.js';
import { bundle, closePages, serve } from '../support/browser.js';
import { keepRunning } from '../support/program.js';

const HOST = fileURLToPath(new URL('host.js', import.meta.url));

/** Runs `steps` in a page with the script-tag files, and gives what they return. */
async function inWebKit(steps, files = {}) {
  let report;
  const outcome = new Promise((resolve) => (report = resolve));
  const main = `import { scalePhoto } from './platforms/shared/scale-photo/scale-photo.js';
    self.__name = (fn) => fn;
    (${withLook})();
    (${steps})(scalePhoto).catch(String).then((found) => fetch('/outcome?json=' + encodeURIComponent(JSON.stringify(found))));`;
  const origin = await serve({
    ...files,
    '/': '<!doctype html><body><script src="quick.js"></script><script src="quick.h5.js"></script><script src="main.js"></script>',
    '/main.js': await bundle(main),
    '/outcome': (query) => (report(JSON.parse(query.get('json'))), ''),
  });
  const controller = new AbortController();
  const shown = keepRunning('xvfb-run', ['--auto-servernum', 'gjs', HOST, origin], controller.signal, {
    NO_AT_BRIDGE: '1',
  });
  return Promise.race([outcome, shown.then(() => outcome)]).finally(() => controller.abort());
}

describe('photos in WebKitGTK', () => {
  afterEach(closePages);

  it('are scaled down and turned once, whatever their orientation', async () => {
    const turned = (query) => withOrientation(Buffer.from(query.get('jpeg'), 'base64'), Number(query.get('by')));
    async function steps(scalePhoto) {
      const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 32 });
      const pen = canvas.getContext('2d');
      ['#f00', '#0f0', '#00f', '#ff0'].forEach((color, index) => {
        pen.fillStyle = color;
        pen.fillRect((index % 2) * 32, Math.floor(index / 2) * 16, 32, 16);
      });
      const jpeg = canvas.toDataURL('image/jpeg').split(',')[1];
      const looks = [];
      for (const by of ['1', '3', '6', '8']) {
        const blob = await (await fetch(`/turned?${new URLSearchParams({ jpeg, by })}`)).blob();
        looks.push(await look(await scalePhoto(new File([blob], 'a.jpg', { type: 'image/jpeg' }), 32, 90)));
      }
      return looks;
    }
    expect(await inWebKit(steps, { '/turned': turned })).to.eql([
      '32x16 red green blue yellow',
      '32x16 yellow blue green red',
      '16x32 blue red yellow green',
      '16x32 green yellow red blue',
    ]);
  });

  it('show in the viewer, where a long one fills the width and a key zooms', async () => {
    const long = '<svg xmlns="http://www.w3.org/2000/svg" width="1080" height="12000"/>';
    async function steps() {
      await quick.util.previewImage(['/missing.png', '/long.svg'], 1);
      const root = document.querySelector('quick-ui').shadowRoot;
      const image = root.querySelector('[alt="Image 2"]');
      await new Promise((resolve) => image.addEventListener('load', resolve));
      const place = () => {
        const { x, width, height } = image.getBoundingClientRect();
        return [(x / innerWidth).toFixed(2), (width / innerWidth).toFixed(2), Math.round(height / width)];
      };
      const fitted = place();
      root.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '+', bubbles: true }));
      return [fitted, place()];
    }
    expect(await inWebKit(steps, { '/long.svg': long })).to.eql([
      ['0.00', '1.00', 11],
      ['-0.25', '1.50', 11],
    ]);
  });
});
