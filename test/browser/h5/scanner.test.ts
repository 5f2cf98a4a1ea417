import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { prepareZXingModule, writeBarcode } from 'zxing-wasm/writer';
import { bundle, ROOT } from '../../support/browser.js';
import { open, PHONE } from './open.js';

/* global sheet, reads */

const wasm = (kind) => readFileSync(`${ROOT}/node_modules/zxing-wasm/dist/${kind}/zxing_${kind}.wasm`);

/** The app of the manual. It counts the frames that the real detector has read, and keeps what was in the last. */
const APP = `import { createQuick } from './src/index.js';
  import { h5 } from './platforms/h5/index.js';
  async function barcodeDetector() {
    const { BarcodeDetector, prepareZXingModule } = await import('barcode-detector/ponyfill');
    await prepareZXingModule({ overrides: { locateFile: () => '/zxing_reader.wasm' }, fireImmediately: true });
    return class extends BarcodeDetector {
      async detect(video) {
        const codes = await super.detect(video);
        self.reads.push(codes.map(({ rawValue }) => rawValue).sort().join());
        return codes;
      }
    };
  }
  self.quick = createQuick({ platforms: [h5({ barcodeDetector })] });`;

/** Runs in the page. The camera films the canvas `sheet`, upright as a phone's does. */
function withCamera() {
  self.reads = [];
  self.sheet = Object.assign(document.createElement('canvas'), { width: 480, height: 960 });
  const pen = sheet.getContext('2d');
  // A canvas sends a frame only when it is drawn on.
  setInterval(() => pen.drawImage(sheet, 0, 0), 50);
  navigator.mediaDevices.getUserMedia = async () => sheet.captureStream();
}

describe('h5 scanner in Chromium, with a real detector and a sheet of labels before a simulated camera', () => {
  let page;
  before(() => prepareZXingModule({ overrides: { wasmBinary: wasm('writer') }, fireImmediately: true }));
  afterEach(() => page.expectClean());

  async function openScanner(context = PHONE) {
    const files = { '/app.js': await bundle(APP), '/zxing_reader.wasm': wasm('reader') };
    const headers = { 'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
    page = await open({ head: '<script src="/app.js"></script>', files, headers, context, init: withCamera });
  }

  /** Draws a QR code of each text, with its middle at the given place in the frame. */
  async function show(places) {
    const codes = [];
    for (const [text, [x, y]] of Object.entries(places)) {
      const { symbol } = await writeBarcode(text, { format: 'QRCode' });
      codes.push({ x, y, side: symbol.width, modules: [...symbol.data] });
    }
    await page.evaluate((codes) => {
      const pen = sheet.getContext('2d');
      pen.fillStyle = '#fff';
      pen.fillRect(0, 0, sheet.width, sheet.height);
      pen.fillStyle = '#000';
      for (const { x, y, side, modules } of codes) {
        modules.forEach((level, at) => {
          if (!level) pen.fillRect(x + ((at % side) - side / 2) * 4, y + (Math.floor(at / side) - side / 2) * 4, 4, 4);
        });
      }
    }, codes);
  }

  it('gives the code nearest the middle, wherever the detector lists it', async () => {
    await openScanner();
    for (const places of [
      { first: [100, 360], aimed: [260, 490], last: [380, 610] },
      { first: [70, 330], aimed: [330, 560], cropped: [240, 100] },
      { aimed: [170, 420], last: [400, 600], cropped: [240, 860] },
    ]) {
      await show(places);
      expect(await page.call('util.scan')).to.deep.equal({ result: { resultData: 'aimed' } });
      expect(await page.evaluate(() => reads.at(-1))).to.equal(Object.keys(places).sort().join());
    }
  });

  for (const [where, viewport, y] of [
    ['an upright phone', PHONE.viewport, 200],
    ['a phone on its side', { width: 667, height: 320 }, 340],
  ]) {
    it(`gives no code that the preview crops away on ${where}, and goes on until there is one to see`, async () => {
      await openScanner({ ...PHONE, viewport });
      await show({ above: [240, y], below: [240, 960 - y] });
      const outcome = await page.start('util.scan');
      await page.waitForFunction(() => reads.filter((read) => read === 'above,below').length > 1);
      await show({ above: [240, y], edge: [420, 480] });
      expect(await outcome()).to.deep.equal({ result: { resultData: 'edge' } });
    });
  }
});
