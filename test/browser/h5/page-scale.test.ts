import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { ROOT } from '../../support/browser.js';
import { open } from './open.js';
import { openPhone } from './phone.js';

/** lib-flexible scales the viewport only on an iPhone. */
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148';

const withFlexible = (deviceScaleFactor) => ({
  viewport: '',
  head: '<script src="/flexible.js"></script>',
  files: { '/flexible.js': readFileSync(`${ROOT}/node_modules/lib-flexible/flexible.js`, 'utf8') },
  context: { userAgent: IPHONE, deviceScaleFactor },
});

const styled = (css) => ({ head: '<link rel="stylesheet" href="/page.css">', files: { '/page.css': css } });

const PARTS = [
  [['ui.toast', { message: 'Saved', duration: 1e6 }], '[role=alert]'],
  [['ui.showWaiting', 'Sending'], 'dialog > div'],
  [['ui.prompt', { title: 'Amount' }], 'dialog > div, dialog input, dialog button'],
  [['ui.actionSheet', ['Album', 'Camera']], 'dialog button'],
  [['ui.pickDate', '2024-03-05'], 'dialog > div, dialog h2, [role=slider]'],
  [['util.previewImage', ['./a.svg']], 'dialog button'],
];

/** The width, the height and the font size of the parts of each dialog, in px of the glass. */
async function sizesOnGlass(page) {
  const sizes = [];
  for (const [call, selector] of PARTS) {
    await page.start(...call);
    const measure = (nodes) =>
      nodes.flatMap((node) => {
        const { width, height } = node.getBoundingClientRect();
        const fontSize = parseFloat(getComputedStyle(node).fontSize) * node.currentCSSZoom;
        return [width, height, fontSize].map((px) => px * visualViewport.scale);
      });
    sizes.push(...(await page.locator(selector).evaluateAll(measure)));
    await page.keyboard.press('Escape');
    await page.call('ui.toast', '');
  }
  await page.expectClean();
  return sizes;
}

describe('h5 in a page that is scaled, in Chromium', () => {
  let usual;

  for (const [where, options, scale] of [
    ['with lib-flexible at 2 dpr', withFlexible(2), 1 / 2],
    ['with lib-flexible at 3 dpr', withFlexible(3), 1 / 3],
    ['in a viewport of width=750', { viewport: 'width=750' }, 1 / 2],
    ['where CSS zoom makes up for the viewport', { viewport: 'width=750', ...styled('html { zoom: 2 }') }, 1 / 2],
  ]) {
    it(`has the usual size on the glass ${where}`, async () => {
      usual ??= await sizesOnGlass(await openPhone());
      const page = await openPhone(options);
      expect(await page.evaluate(() => visualViewport.scale)).to.be.closeTo(scale, 0.01);
      const sizes = await sizesOnGlass(page);
      expect(sizes).to.have.length(usual.length);
      sizes.forEach((size, index) => expect(size, `size ${index}`).to.be.closeTo(usual[index], 1 + usual[index] / 50));
    });
  }

  for (const [where, viewport, pinchedTo] of [
    ['that the user has pinched in', 'width=device-width', 2],
    ['with no viewport tag', ''],
    ['for a desktop, which the user has pinched in to read', 'width=1200', 1],
    ['that is enlarged to fill the screen', 'width=320'],
  ]) {
    it(`goes by the page's own px in a page ${where}`, async () => {
      const page = await openPhone({ viewport });
      if (pinchedTo) await page.session.send('Emulation.setPageScaleFactor', { pageScaleFactor: pinchedTo });
      await page.start('ui.alert', 'Hello');
      const read = (node) => [visualViewport.scale, getComputedStyle(node).fontSize];
      const [scale, fontSize] = await page.locator('dialog').evaluate(read);
      expect(fontSize).to.equal('17px');
      if (pinchedTo) expect(scale).to.equal(pinchedTo);
    });
  }

  it('has the usual size in a narrow page in quirks mode', async () => {
    const quirks =
      '<script src="/quick.js"></script><script src="/quick.h5.js"></script><link rel="stylesheet" href="/page.css">';
    const page = await open({
      files: { '/app/a/b.html': quirks, '/page.css': 'html, body { width: 400px; overflow: auto }' },
    });
    await page.start('ui.alert', 'Hello');
    const read = (node) => [document.compatMode, getComputedStyle(node).fontSize];
    expect(await page.locator('dialog').evaluate(read)).to.deep.equal(['BackCompat', '17px']);
  });

  for (const [where, options] of [
    ['html { zoom: 0.83 }', styled('html { zoom: 0.83 }')],
    ['body { zoom: 1.17 }', styled('body { zoom: 1.17 }')],
    ['lib-flexible', withFlexible(3)],
    ['a viewport of width=980', { viewport: 'width=980' }],
  ]) {
    it(`gives the row that a long wheel shows, with ${where}`, async () => {
      const page = await openPhone(options);
      const data = Array.from({ length: 3000 }, (_, index) => index);
      const outcome = await page.start('ui.popPicker', { data, value: 2900 });
      expect(await page.shown()).to.equal('2900');
      // The browser itself brings a row into the band, as it does when it snaps.
      await page.wheel('Choose').evaluate((node) => node.children[2500].scrollIntoView({ block: 'center' }));
      await page.reaches('Choose', '2500');
      await page.turn('Choose', 'ArrowDown');
      expect(await page.shown()).to.equal('2501');
      expect((await page.accept(outcome)).items[0].value).to.equal(2501);
    });
  }
});
