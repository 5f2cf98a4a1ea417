import { takeOrientation, UPRIGHT } from './exif.js';

/** How to set a photo upright, by its EXIF orientation: mirror it left to right, and then turn it clockwise. */
const CORRECTIONS: Record<number, { isMirrored: boolean; quarterTurns: number } | undefined> = {
  1: { isMirrored: false, quarterTurns: 0 },
  2: { isMirrored: true, quarterTurns: 0 },
  3: { isMirrored: false, quarterTurns: 2 },
  4: { isMirrored: true, quarterTurns: 2 },
  5: { isMirrored: true, quarterTurns: 3 },
  6: { isMirrored: false, quarterTurns: 1 },
  7: { isMirrored: true, quarterTurns: 1 },
  8: { isMirrored: false, quarterTurns: 3 },
};

/** A canvas would keep only the first frame of a GIF, and would turn a drawing into pixels. */
const NEVER_SCALED = ['image/gif', 'image/svg+xml'];

const JPEG = { type: 'image/jpeg', extension: 'jpg' };
const PNG = { type: 'image/png', extension: 'png' };
type Format = typeof JPEG;

function drawUpright(pen: CanvasRenderingContext2D, bitmap: ImageBitmap, orientation: number, scale: number): void {
  const { isMirrored, quarterTurns } = CORRECTIONS[orientation] ?? CORRECTIONS[UPRIGHT]!;
  const width = Math.max(Math.round(bitmap.width * scale), 1);
  const height = Math.max(Math.round(bitmap.height * scale), 1);
  const isOnItsSide = quarterTurns % 2 === 1;
  const { canvas } = pen;
  canvas.width = isOnItsSide ? height : width;
  canvas.height = isOnItsSide ? width : height;

  // A canvas applies these to the image in the reverse order.
  pen.translate(canvas.width / 2, canvas.height / 2);
  pen.rotate((quarterTurns * Math.PI) / 2);
  if (isMirrored) pen.scale(-1, 1);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(bitmap, -width / 2, -height / 2, width, height);
}

function hasTransparency(pen: CanvasRenderingContext2D): boolean {
  const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  // A pixel is four bytes: red, green, blue and alpha.
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return true;
  return false;
}

function withExtension(name: string, extension: string): string {
  const dot = name.lastIndexOf('.');
  return `${dot > 0 ? name.slice(0, dot) : name}.${extension}`;
}

/** Gives nothing if the canvas is too large to encode. */
async function toFile(
  canvas: HTMLCanvasElement,
  format: Format,
  quality: number,
  original: File,
): Promise<File | undefined> {
  const { type, extension } = format;
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality / 100));
  if (!blob) return undefined;
  const name = type === original.type ? original.name : withExtension(original.name, extension);
  return new File([blob], name, { type, lastModified: original.lastModified });
}

/**
 * The photo, upright, with its longer side at `maxSide`. One that is no larger comes back as it is, as does one that
 * this browser cannot decode or draw. `quality` runs from 0 to 100.
 */
export async function scalePhoto(photo: File, maxSide: number, quality: number): Promise<File> {
  if (NEVER_SCALED.includes(photo.type)) return photo;
  const canvas = document.createElement('canvas');
  let bitmap: ImageBitmap | undefined;
  try {
    const { isJpeg, orientation, unturned } = await takeOrientation(photo);
    // Unlike an <img>, this needs no `blob:` in the page's Content-Security-Policy.
    bitmap = await createImageBitmap(unturned);
    const scale = maxSide / Math.max(bitmap.width, bitmap.height);
    if (scale >= 1) return photo;
    const pen = canvas.getContext('2d')!;
    drawUpright(pen, bitmap, orientation, scale);
    // In a JPEG, transparent pixels would turn black.
    const format = !isJpeg && hasTransparency(pen) ? PNG : JPEG;
    return (await toFile(canvas, format, quality, photo)) ?? photo;
  } catch {
    // Such as HEIC outside Safari. The app's server may well read it.
    return photo;
  } finally {
    // Left to the garbage collector, these would pile up over several photos, until iOS refuses a new canvas.
    bitmap?.close();
    canvas.width = 0;
    canvas.height = 0;
  }
}
