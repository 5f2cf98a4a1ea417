// The recipe of docs/browser.md.
import { createQuick } from 'quick-dispatch';
import { h5 } from 'quick-dispatch/platforms/h5';

async function barcodeDetector() {
  const { BarcodeDetector, prepareZXingModule } = await import('barcode-detector/ponyfill');
  await prepareZXingModule({ overrides: { locateFile: () => '/zxing_reader.wasm' }, fireImmediately: true });
  return BarcodeDetector;
}

self.quick = createQuick({ platforms: [h5({ barcodeDetector })] });
