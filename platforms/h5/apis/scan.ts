import { QuickError, type Call } from '../../../src/core/index.js';
import { lacks } from '../errors.js';
import type { Module } from '../rows.js';
import { askWithViews } from '../ui/views.js';
import { noDialog } from '../ui/modal.js';
import type { Stage } from '../ui/overlays.js';
import type { Detector } from '../ui/scanner/scanner.js';

interface DetectorClass {
  new (): Detector;
  getSupportedFormats?(): Promise<readonly string[]>;
}

export type LoadDetector = () => DetectorClass | PromiseLike<DetectorClass>;

const builtIn = (): DetectorClass | undefined => (self as { BarcodeDetector?: DetectorClass }).BarcodeDetector;

export type FindDetector = (call: Call) => Promise<Detector>;

/** The browser's own detector if it reads anything, else the app's. */
export async function findDetector(load: LoadDetector, call: Call): Promise<Detector> {
  // On Android without Google's services the class is there, and knows no format.
  const Found = (await builtIn()?.getSupportedFormats?.())?.length ? builtIn() : await load();
  if (typeof Found === 'function') return new Found();
  throw new QuickError('invalid-definition', 'barcodeDetector must give a class', call);
}

/** Without `find`, it uses the browser's own detector. */
export function scan(stage: Stage, find: FindDetector | undefined): Module<'util'>['scan'] {
  // Kept once it has loaded. After a failure, the next scan tries again.
  let detector: Detector | undefined;
  return {
    whyUnavailable: () =>
      noDialog() ||
      lacks('camera, or the page is not on HTTPS', navigator.mediaDevices) ||
      lacks('BarcodeDetector; load one with h5({ barcodeDetector })', find || builtIn()),
    runCode() {
      const getDetector = async (): Promise<Detector> =>
        (detector ||= find ? await find(this.call) : new (builtIn()!)());
      return askWithViews<{ resultData: string }>(stage, this.call, (views, outcome) =>
        views.scanner(stage.labels, outcome, getDetector),
      );
    },
  };
}
