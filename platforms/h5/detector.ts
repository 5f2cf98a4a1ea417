// Finds the `BarcodeDetector` that `util.scan` reads codes with.
import { QuickError, type Call } from '../../src/core/index.js';

export interface Code {
  rawValue: string;
  /** Where it is, in the pixels of the camera's frame. */
  boundingBox?: { x: number; y: number; width: number; height: number };
}

export interface Detector {
  detect(source: HTMLVideoElement): Promise<readonly Code[]>;
}

interface DetectorClass {
  new (): Detector;
  getSupportedFormats?(): Promise<readonly string[]>;
}

export type LoadDetector = () => DetectorClass | PromiseLike<DetectorClass>;

const builtIn = (): DetectorClass | undefined => (self as { BarcodeDetector?: DetectorClass }).BarcodeDetector;

/** The browser's own detector, and the one that the app can load. */
export class Detectors {
  private found: Detector | undefined;

  constructor(private readonly load: LoadDetector | undefined) {}

  get hasAny(): boolean {
    return Boolean(this.load || builtIn());
  }

  /** The first that works is kept. After a failure, the next scan tries again. */
  async find(call: Call): Promise<Detector> {
    if (this.found) return this.found;
    const Class = await this.findClass();
    if (typeof Class !== 'function') {
      throw new QuickError('invalid-definition', 'barcodeDetector must give a class', call);
    }
    this.found = new Class();
    return this.found;
  }

  private async findClass(): Promise<DetectorClass | undefined> {
    const { load } = this;
    if (!load) return builtIn();
    // On Android without Google's services the browser's class is there, and knows no format.
    const formats = await builtIn()?.getSupportedFormats?.();
    return formats?.length ? builtIn() : load();
  }
}
