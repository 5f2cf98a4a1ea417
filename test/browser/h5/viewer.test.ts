import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { open } from './open.js';
import { openPhone } from './phone.js';

const picture = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="teal"/></svg>`;

const files = {
  '/receipt.svg': picture(900, 1200),
  '/huge.svg': picture(6000, 4000),
  '/long.svg': picture(1080, 12000),
  '/screen.svg': picture(1080, 2400),
};
const RECEIPTS = ['/receipt.svg', '/receipt.svg', '/receipt.svg'];

/** Opens the viewer, and gives the ways to read what it shows. */
async function view(page, urls, current = 0) {
  await page.call('util.previewImage', urls, current);

  /** Where the pixels of the image in view are on the screen, once it has loaded and nothing moves. */
  const image = () =>
    page.locator('dialog').evaluate(async (dialog) => {
      function measure() {
        const slides = [...dialog.querySelectorAll('img')].map((node) => node.parentElement);
        const node = slides.find((slide) => Math.abs(slide.getBoundingClientRect().x) < 1)?.firstChild;
        if (!node?.naturalWidth) return undefined;
        const { x, y, width, height } = node.getBoundingClientRect();
        const fit = Math.min(width / node.naturalWidth, height / node.naturalHeight);
        const size = { width: node.naturalWidth * fit, height: node.naturalHeight * fit };
        return JSON.stringify({ x: x + (width - size.width) / 2, y: y + (height - size.height) / 2, ...size });
      }
      const seen = [];
      while (seen.length < 4 || !seen.slice(-4).every((each) => each && each === seen.at(-1))) {
        await new Promise(requestAnimationFrame);
        seen.push(measure());
      }
      return JSON.parse(seen.at(-1));
    });

  const fitted = await image();
  return {
    image,
    fitted,
    zoom: async () => (await image()).width / fitted.width,
    counter: () => page.getByRole('status').innerText(),
    /** Expects the spot of the image that was at `from` when it opened to be at `to` now. */
    async expectSpot(from, to = from, slack = 3) {
      const now = await image();
      expect(now.x + ((from.x - fitted.x) * now.width) / fitted.width, 'x').to.be.closeTo(to.x, slack);
      expect(now.y + ((from.y - fitted.y) * now.height) / fitted.height, 'y').to.be.closeTo(to.y, slack);
    },
  };
}

describe('h5 image viewer in Chromium', () => {
  let page;
  afterEach(() => page.expectClean());

  describe('under real touch', () => {
    const SPOT = { x: 150, y: 280 };
    const pageScale = () => page.evaluate(() => visualViewport.scale);

    /** Slowly, so that there is no fling. */
    async function drag(from, by) {
      const points = [0, 1, 2, 3, 4].map((step) => ({ x: from.x + (by.x * step) / 4, y: from.y + (by.y * step) / 4 }));
      const lift = await page.swipe([...points, points[4]], 0.2);
      await lift();
    }
    const swipeLeft = () => drag({ x: 340, y: 300 }, { x: -300, y: 0 });

    for (const [where, options] of [
      ['in a page that can be zoomed', {}],
      ['under user-scalable=no', { viewport: 'width=device-width,initial-scale=1,maximum-scale=1,user-scalable=no' }],
      ['under CSS zoom', { head: '<link rel="stylesheet" href="/zoom.css">' }],
    ]) {
      it(`zooms the image and not the page, by a pinch or a double tap, ${where}`, async () => {
        page = await openPhone({ files: { ...files, '/zoom.css': 'html { zoom: 1.25 }' }, ...options });
        const viewer = await view(page, RECEIPTS, 1);
        expect(viewer.fitted.width).to.be.closeTo(375, 1);

        await page.pinch({ at: SPOT, gap: 80 }, { at: { x: 170, y: 300 }, gap: 240 });
        expect(await viewer.zoom()).to.be.closeTo(3, 0.02);
        await viewer.expectSpot(SPOT, { x: 170, y: 300 });
        await page.pinch({ at: SPOT, gap: 260 }, { at: SPOT, gap: 40 });
        expect(await viewer.image()).to.deep.equal(viewer.fitted);

        await page.taps([SPOT, SPOT], 0.05);
        expect(await viewer.zoom()).to.be.closeTo(2.5, 0.02);
        await viewer.expectSpot(SPOT);
        await page.taps([SPOT, SPOT], 0.05);
        expect(await viewer.image()).to.deep.equal(viewer.fitted);
        expect([await pageScale(), await viewer.counter()]).to.deep.equal([1, '2 / 3']);
      });
    }

    it('lets the user zoom out a page that is pinched in, and zooms the image from then on', async () => {
      page = await openPhone({ files });
      await page.session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      const viewer = await view(page, RECEIPTS);
      const at = { x: 90, y: 150 };
      await page.pinch({ at, gap: 170 }, { at, gap: 20 });
      expect([await viewer.zoom(), await pageScale()]).to.deep.equal([1, 1]);
      await page.pinch({ at: SPOT, gap: 80 }, { at: SPOT, gap: 240 });
      expect(await viewer.zoom()).to.be.closeTo(3, 0.02);
      expect(await pageScale()).to.equal(1);
    });

    it('turns the page after a pinch that has all but undone the zoom', async () => {
      page = await openPhone({ files });
      const viewer = await view(page, RECEIPTS);
      await page.pinch({ at: SPOT, gap: 80 }, { at: SPOT, gap: 240 });
      await page.pinch({ at: SPOT, gap: 240 }, { at: SPOT, gap: 84 });
      await swipeLeft();
      expect([await viewer.zoom(), await viewer.counter()]).to.deep.equal([1, '2 / 3']);
    });

    it('takes neither two slow taps nor two distant ones for a double tap', async () => {
      page = await openPhone({ files });
      const viewer = await view(page, RECEIPTS);
      await page.taps([SPOT, SPOT], 0.25);
      expect(await viewer.zoom()).to.equal(1);
      await page.taps([{ x: 300, y: 500 }, SPOT], 0.05);
      expect(await viewer.zoom()).to.equal(1);
    });

    for (const [kind, url] of [
      ['photo', '/receipt.svg'],
      ['long screenshot', '/long.svg'],
    ]) {
      it(`drags a zoomed ${kind} up to its edge, and turns the page only when it is not zoomed`, async () => {
        page = await openPhone({ files });
        const viewer = await view(page, [url, url, url]);
        await page.taps([SPOT, SPOT], 0.05);
        await viewer.image();
        await drag(SPOT, { x: -100, y: -100 });
        // Chromium ignores the first 15 px.
        await viewer.expectSpot(SPOT, { x: 50, y: 180 }, 16);
        for (let swipe = 0; swipe < 3; swipe++) await swipeLeft();
        const { x, width } = await viewer.image();
        expect(x + width).to.be.closeTo(375, 1);
        expect(await viewer.counter()).to.equal('1 / 3');

        await page.taps([SPOT, SPOT], 0.05);
        await viewer.image();
        await swipeLeft();
        expect([await viewer.zoom(), await viewer.counter()]).to.deep.equal([1, '2 / 3']);
      });
    }

    it('leaves the zoom behind when a button turns the page', async () => {
      page = await openPhone({ files });
      const viewer = await view(page, RECEIPTS);
      await page.taps([SPOT, SPOT], 0.05);
      await page.tapOn('Next');
      expect([await viewer.zoom(), await viewer.counter()]).to.deep.equal([1, '2 / 3']);
      await swipeLeft();
      expect([await viewer.zoom(), await viewer.counter()]).to.deep.equal([1, '3 / 3']);
      await page.tapOn('Previous');
      await page.tapOn('Previous');
      expect(await viewer.image()).to.deep.equal(viewer.fitted);
    });

    it('fills the width with a long screenshot, which scrolls from its top and still turns the page', async () => {
      page = await openPhone({ files });
      await page.evaluate(() => (document.body.style.height = '300vh'));
      const viewer = await view(page, ['/long.svg', '/screen.svg']);
      expect([viewer.fitted.x, viewer.fitted.y, viewer.fitted.width].map(Math.round)).to.deep.equal([0, 0, 375]);
      await drag({ x: 180, y: 500 }, { x: 0, y: -400 });
      expect((await viewer.image()).y).to.be.closeTo(-400, 16);

      await swipeLeft();
      // A screenshot of one screen shows whole.
      const { y, height } = await viewer.image();
      expect(await viewer.counter()).to.equal('2 / 2');
      expect(y).to.be.closeTo(0, 1);
      expect(height).to.be.within(600, 667);
      await drag({ x: 180, y: 500 }, { x: 0, y: -400 });
      expect(await page.evaluate(() => scrollY)).to.equal(0);
    });

    it('fits the image anew when the phone is turned', async () => {
      page = await openPhone({ files });
      const viewer = await view(page, ['/receipt.svg', '/long.svg', '/receipt.svg'], 1);
      await page.setViewportSize({ width: 667, height: 375 });
      expect((await viewer.image()).width).to.be.closeTo(667, 1);
      expect(await viewer.counter()).to.equal('2 / 3');
    });

    it('shows a notice in place of an image that does not load, and the others still show', async () => {
      page = await openPhone({ lang: 'zh-CN', files: { ...files, '/text.png': 'not an image' } });
      const viewer = await view(page, ['/receipt.svg', '/missing.png', '/text.png', '/receipt.svg']);
      for (const name of ['图片 2', '图片 3']) {
        await swipeLeft();
        const notice = page.getByRole('group', { name }).getByText('图片加载失败');
        await notice.waitFor();
        await page.waitForFunction(
          (node) => Math.abs(node.getBoundingClientRect().x) < 1,
          await notice.elementHandle(),
        );
        await page.pinch({ at: SPOT, gap: 80 }, { at: SPOT, gap: 240 });
      }
      await expectAccessible(page, 'quick-ui', 'the notice');
      await swipeLeft();
      expect(await viewer.image()).to.deep.equal(viewer.fitted);
      expect([await viewer.counter(), await pageScale()]).to.deep.equal(['4 / 4', 1]);
    });
  });

  describe('on a desktop', () => {
    const SPOT = { x: 400, y: 200 };
    beforeEach(async () => {
      page = await open({ files, context: { viewport: { width: 900, height: 650 } } });
      await page.mouse.move(SPOT.x, SPOT.y);
    });

    it('zooms at the pointer by the wheel or a double click, and drags by the mouse', async () => {
      const viewer = await view(page, ['/huge.svg']);
      await page.mouse.wheel(0, -300);
      expect(await viewer.zoom()).to.be.closeTo(2, 0.01);
      await viewer.expectSpot(SPOT);
      await page.mouse.down();
      await page.mouse.move(300, 250, { steps: 2 });
      await page.mouse.up();
      await page.mouse.move(100, 100);
      await viewer.expectSpot(SPOT, { x: 300, y: 250 });

      await page.mouse.wheel(0, -9000);
      expect((await viewer.image()).width, 'until each pixel shows').to.be.closeTo(6000, 1);
      await page.mouse.dblclick(SPOT.x, SPOT.y);
      expect(await viewer.image()).to.deep.equal(viewer.fitted);
    });

    it('zooms and pans by the keys, whose arrows turn the page only when it is not zoomed', async () => {
      const viewer = await view(page, ['/huge.svg', '/huge.svg']);
      const middle = { x: 450, y: 300 };
      for (const key of ['+', '=', '+', '-', 'Control+=']) await page.keyboard.press(key);
      expect(await viewer.zoom()).to.be.closeTo(2.25, 0.01);
      await viewer.expectSpot(middle);
      for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
      await viewer.expectSpot(middle, { x: 450 - 135, y: 300 - 90 });
      expect(await viewer.counter()).to.equal('1 / 2');
      await expectAccessible(page, 'quick-ui', 'a zoomed image');
      for (const key of ['0', 'ArrowRight']) await page.keyboard.press(key);
      expect([await viewer.zoom(), await viewer.counter()]).to.deep.equal([1, '2 / 2']);
    });

    it('zooms in by the smallest step of the wheel, and out to the end when a step all but gets there', async () => {
      const viewer = await view(page, ['/huge.svg']);
      await page.mouse.wheel(0, -10);
      expect(await viewer.zoom()).to.be.closeTo(1.02, 0.01);
      await page.keyboard.press('+');
      await page.keyboard.press('-');
      expect(await viewer.zoom()).to.equal(1);
      for (const px of [-100, 90]) await page.mouse.wheel(0, px);
      expect(await viewer.zoom()).to.equal(1);
    });

    it('scrolls a long screenshot by the wheel and the keys, and zooms it by the wheel with Ctrl', async () => {
      const viewer = await view(page, ['/long.svg']);
      await page.mouse.wheel(0, 500);
      await page.waitForFunction((node) => node.parentNode.scrollTop, await page.locator('dialog img').elementHandle());
      expect((await viewer.image()).y).to.be.closeTo(-500, 1);
      await page.keyboard.press('End');
      const { y, height } = await viewer.image();
      expect(y + height).to.be.closeTo(600, 2);
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, -100);
      expect(await viewer.zoom()).to.be.closeTo(2, 0.01);
    });
  });
});
