import { QuickError, type Call } from '../../src/core/index.js';
import { lacks } from './errors.js';
import type { Module } from './in-page.js';
import { askWithViews } from './load-views.js';
import { noDialog } from './modal.js';
import type { Stage } from './stage.js';
import type { Detector } from './views/scanner.js';

interface DetectorClass {
  new (): Detector;
  getSupportedFormats?(): Promise<readonly string[]>;
}

export type LoadDetector = () => DetectorClass | PromiseLike<DetectorClass>;

const builtIn = (): DetectorClass | undefined => (self as { BarcodeDetector?: DetectorClass }).BarcodeDetector;

/** The browser's own detector if it reads anything, else the app's. */
async function findDetector(load: LoadDetector | undefined, call: Call): Promise<Detector> {
  // On Android without Google's services the class is there, and knows no format.
  const Found = !load || (await builtIn()?.getSupportedFormats?.())?.length ? builtIn() : await load();
  if (typeof Found === 'function') return new Found();
  throw new QuickError('invalid-definition', 'barcodeDetector must give a class', call);
}

export function scan(stage: Stage, load: LoadDetector | undefined): Module<'util'>['scan'] {
  // Kept once it has loaded. After a failure, the next scan tries again.
  let detector: Detector | undefined;
  return {
    whyUnavailable: () =>
      noDialog() ||
      lacks('camera, or the page is not on HTTPS', navigator.mediaDevices) ||
      lacks('BarcodeDetector; load one with h5({ barcodeDetector })', load || builtIn()),
    runCode() {
      const getDetector = async (): Promise<Detector> => (detector ||= await findDetector(load, this.call));
      return askWithViews<{ resultData: string }>(stage, this.call, (views, outcome) =>
        views.scanner(stage.labels, outcome, getDetector),
      );
    },
  };
}
