// Which of the codes in a frame the user is aiming at.
import type { Code } from '../../detector.js';

/** A rectangle in the pixels of the camera's frame. */
type Area = NonNullable<Code['boundingBox']>;

const middleOf = ({ x, y, width, height }: Area): { x: number; y: number } => ({ x: x + width / 2, y: y + height / 2 });

/** The part of the frame that the user sees. The video crops it to fill its box, and a short panel clips that box. */
function visibleArea(video: HTMLVideoElement): Area {
  const box = video.getBoundingClientRect();
  const clip = video.parentElement!.getBoundingClientRect();
  const top = Math.max(box.top, clip.top);
  const bottom = Math.min(box.bottom, clip.bottom);
  const scale = Math.max(box.width / video.videoWidth, box.height / video.videoHeight);
  return {
    x: (video.videoWidth - box.width / scale) / 2,
    y: (video.videoHeight - box.height / scale) / 2 + (top - box.top) / scale,
    width: box.width / scale,
    height: (bottom - top) / scale,
  };
}

/** How far the middle of a code is from that of the preview, or `Infinity` if it lies outside the preview. */
function distanceOf({ boundingBox }: Code, preview: Area): number {
  // An app's own detector may not say where a code is. To drop its codes would leave the user unable to scan.
  if (!boundingBox?.width && !boundingBox?.height) return 0;
  const across = Math.abs(middleOf(boundingBox).x - middleOf(preview).x);
  const down = Math.abs(middleOf(boundingBox).y - middleOf(preview).y);
  const isInside = across <= preview.width / 2 && down <= preview.height / 2;
  return isInside ? Math.hypot(across, down) : Infinity;
}

/** The code nearest the middle of the preview, if the user can see any. */
export function aimedAt(codes: readonly Code[], video: HTMLVideoElement): Code | undefined {
  const preview = visibleArea(video);
  const distances = codes.map((code) => distanceOf(code, preview));
  const least = Math.min(...distances);
  return Number.isFinite(least) ? codes[distances.indexOf(least)] : undefined;
}
