import { QuickError, type Call } from '../../src/core/index.js';
import { box, element } from './dom.js';
import { lacks } from './errors.js';
import type { Module } from './in-page.js';
import { noDialog } from './modal.js';
import { body, BOTTOM, buttonRow } from './parts.js';
import type { Stage } from './stage.js';

interface Detector {
  detect(source: HTMLVideoElement): Promise<readonly { rawValue: string }[]>;
}

interface DetectorClass {
  new (): Detector;
  getSupportedFormats?(): Promise<readonly string[]>;
}

export type LoadDetector = () => DetectorClass | PromiseLike<DetectorClass>;

const builtIn = (): DetectorClass | undefined => (self as { BarcodeDetector?: DetectorClass }).BarcodeDetector;

const VIDEO = 'display:block;width:100%;height:45vh;margin-top:14px;border-radius:8px;object-fit:cover;background:#000';
const PAUSE_MS = 120;

/** The browser's own detector if it reads anything, else the app's. */
async function findDetector(load: LoadDetector | undefined, call: Call): Promise<Detector> {
  // On Android without Google's services the class is there, and knows no format.
  const Found = !load || (await builtIn()?.getSupportedFormats?.())?.length ? builtIn() : await load();
  if (typeof Found === 'function') return new Found();
  throw new QuickError('invalid-definition', 'barcodeDetector must give a class', call);
}

/** Films into `video` until a code shows or `signal` aborts, and then turns the camera off. */
async function watch(video: HTMLVideoElement, detector: Detector, signal: AbortSignal): Promise<string | undefined> {
  // The user may have left while the detector loaded, and must not be asked for the camera then.
  if (signal.aborted) return;
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
  try {
    video.srcObject = stream;
    while (!signal.aborted) {
      if (!stream.active) throw new Error('the camera stopped');
      // Before the first frame, `detect` rejects.
      const [code] = video.readyState < video.HAVE_CURRENT_DATA ? [] : await detector.detect(video);
      if (code) return code.rawValue;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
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
      return stage.ask(this.call, ({ answer, fail, cancel }) => {
        const { labels } = stage;
        const video = element('video', VIDEO, { autoplay: '', playsinline: '', 'aria-hidden': 'true' });
        video.muted = true;
        const filming = new AbortController();
        const film = async (): Promise<void> => {
          const text = await watch(video, (detector ||= await findDetector(load, this.call)), filming.signal);
          if (text !== undefined) answer({ resultData: text });
        };
        return {
          name: labels.scan,
          panel: box(BOTTOM, body(labels.scan, video), buttonRow([labels.cancel], cancel)),
          dismiss: cancel,
          opened() {
            film().catch(fail);
            return () => filming.abort();
          },
        };
      });
    },
  };
}
