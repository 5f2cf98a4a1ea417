import type { Detector } from '../../detector.js';
import { box, element } from '../dom.js';
import type { View } from '../modal.js';
import { BOTTOM_PANEL, buttonRow, panelBody } from '../parts.js';
import type { Dialog } from '../overlays.js';
import { aimedAt } from './aim.js';

const VIDEO = 'display:block;width:100%;height:45vh;margin-top:14px;border-radius:8px;object-fit:cover;background:#000';
const PAUSE_MS = 120;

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
      const codes = video.readyState < video.HAVE_CURRENT_DATA ? [] : await detector.detect(video);
      const code = aimedAt(codes, video);
      if (code) return code.rawValue;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

/** Shows what the camera sees, and answers with the code that the user aims it at. */
export function scanner(
  findDetector: () => Promise<Detector>,
  { labels, answer, fail, cancel }: Dialog<{ resultData: string }>,
): View {
  const video = element('video', VIDEO, { autoplay: '', playsinline: '', 'aria-hidden': 'true' });
  video.muted = true;
  const filming = new AbortController();
  const film = async (): Promise<void> => {
    const text = await watch(video, await findDetector(), filming.signal);
    if (text !== undefined) answer({ resultData: text });
  };
  return {
    name: labels.scan,
    panel: box(BOTTOM_PANEL, panelBody(labels.scan, video), buttonRow([labels.cancel], cancel)),
    dismiss: cancel,
    onOpen() {
      film().catch(fail);
      return () => filming.abort();
    },
  };
}
