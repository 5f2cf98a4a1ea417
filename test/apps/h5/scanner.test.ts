import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';
import { prepareZXingModule, writeBarcode } from 'zxing-wasm/writer';
import { open } from '../../browser/h5/open.js';
import { ENTRIES } from '../../support/entries.js';

const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier));
const wasm = (kind) => readFileSync(pathOf(`zxing-wasm/${kind}/zxing_${kind}.wasm`));

/** A browser like Safari, whose camera films a canvas: a grey table with `self.picture` on it, a little turned. */
function withoutDetector() {
  delete self.BarcodeDetector;
  navigator.mediaDevices.getUserMedia = async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
    const pen = canvas.getContext('2d');
    self.stream = canvas.captureStream();
    pen.rotate(0.05);
    pen.fillStyle = '#aaa';
    (function draw() {
      pen.fillRect(0, -50, 700, 550);
      if (self.picture) pen.drawImage(self.picture, 150, 80);
      if (self.stream.active) requestAnimationFrame(draw);
    })();
    return self.stream;
  };
}

describe('util.scan with the barcode-detector package', () => {
  let chunks;
  before(async () => {
    prepareZXingModule({ overrides: { wasmBinary: wasm('writer') } });
    const { outputFiles } = await build({
      ...{ entryPoints: [pathOf('./scanner-app.ts')], alias: ENTRIES, outdir: 'app', write: false },
      ...{ bundle: true, splitting: true, format: 'esm' },
    });
    chunks = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  });

  async function openApp(policy, serveWasm = () => wasm('reader')) {
    const page = await open({
      init: withoutDetector,
      headers: { 'content-security-policy': policy },
      files: {
        ...chunks,
        '/zxing_reader.wasm': serveWasm,
        '/app/a/b.html': '<!doctype html><html lang="en"><script type="module" src="/scanner-app.js"></script>',
      },
    });
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    return Object.assign(page, { requested });
  }

  /** Starts a scan of the empty table, and then lays a code on it. */
  async function scan(page, text, format) {
    const { image } = await writeBarcode(text, { format, scale: 4 });
    await page.evaluate(() => void (self.picture = self.stream = undefined));
    const outcome = await page.start('util.scan');
    await page.waitForFunction(() => self.stream?.active);
    await page.evaluate(
      async (bytes) => void (self.picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]))),
      [...new Uint8Array(await image.arrayBuffer())],
    );
    return outcome();
  }

  const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

  it("reads a QR code and a barcode, and fetches its code at the first scan, from the app's own site", async () => {
    const page = await openApp(POLICY);
    expect(await page.canIUse('util.scan')).to.equal(true);
    for (const [text, format] of [
      ['https://example.com/订单?id=1', 'QRCode'],
      ['6901234567892', 'EAN13'],
    ]) {
      expect(await scan(page, text, format)).to.deep.equal({ result: { resultData: text } });
      expect(await page.evaluate(() => stream.active)).to.equal(false);
    }
    const paths = page.requested.map((url) => url.replace(page.origin, '').replace(/-\w+\.js$/, '.js'));
    expect([...new Set(paths)].filter((path) => path !== '/favicon.ico')).to.deep.equal([
      '/scanner.js',
      '/ponyfill.js',
      '/zxing_reader.wasm',
    ]);
    await page.expectClean();
  });

  it('fails before it asks for the camera while the wasm is missing, and works once it is there', async () => {
    let file = undefined;
    const page = await openApp(POLICY, () => file);
    const { error } = await page.call('util.scan');
    expect([error.kind, await page.dialogs(), await page.evaluate(() => !!self.stream)]).to.eql(['host', 0, false]);
    expect(error.message).to.contain('wasm');
    file = wasm('reader');
    expect(await scan(page, 'again', 'QRCode')).to.deep.equal({ result: { resultData: 'again' } });
  });

  it('names the policy that forbids wasm', async () => {
    const page = await openApp("default-src 'self'");
    expect((await page.call('util.scan')).error.message).to.match(/Content Security Policy/i);
  });
});
