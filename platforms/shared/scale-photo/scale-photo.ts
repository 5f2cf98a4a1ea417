import { takeOrientation, UPRIGHT } from './exif.js';
import { readImageFile } from './image-file.js';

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

const JPEG = { type: 'image/jpeg', extension: 'jpg' };
const PNG = { type: 'image/png', extension: 'png' };
type Format = typeof JPEG;

function drawUpright(context: CanvasRenderingContext2D, bitmap: ImageBitmap, orientation: number, scale: number): void {
  const { isMirrored, quarterTurns } = CORRECTIONS[orientation] ?? CORRECTIONS[UPRIGHT]!;
  const width = Math.max(Math.round(bitmap.width * scale), 1);
  const height = Math.max(Math.round(bitmap.height * scale), 1);
  const isOnItsSide = quarterTurns % 2 === 1;
  const { canvas } = context;
  canvas.width = isOnItsSide ? height : width;
  canvas.height = isOnItsSide ? width : height;

  // A canvas applies these to the image in the reverse order.
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((quarterTurns * Math.PI) / 2);
  if (isMirrored) context.scale(-1, 1);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, -width / 2, -height / 2, width, height);
}

function hasTransparency(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  // A pixel is four bytes: red, green, blue and alpha.
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return true;
  return false;
}

function withExtension(name: string, extension: string): string {
  const dot = name.lastIndexOf('.');
  return `${dot > 0 ? name.slice(0, dot) : name}.${extension}`;
}

/** Gives `null` if the canvas is too large to encode. */
function encode(canvas: HTMLCanvasElement, type: string, quality: number): Promise<Blob | null> {
  return new Promise((resolve) => {
    let isEncoding = true;
    canvas.toBlob(
      (blob) => {
        isEncoding = false;
        resolve(blob);
      },
      type,
      quality / 100,
    );
    // Chromium encodes in the idle time between frames. After a tap on a page that draws none, it would wait
    // a second for each photo.
    const keepDrawing = (): void => {
      if (isEncoding) requestAnimationFrame(keepDrawing);
    };
    keepDrawing();
  });
}

async function toFile(
  canvas: HTMLCanvasElement,
  { type, extension }: Format,
  quality: number,
  original: File,
): Promise<File | undefined> {
  const blob = await encode(canvas, type, quality);
  if (!blob) return undefined;
  const name = type === original.type ? original.name : withExtension(original.name, extension);
  return new File([blob], name, { type, lastModified: original.lastModified });
}

/**
 * The photo, upright, with its longer side at `maxSide`. One that is no larger comes back as it is, as do an SVG, an
 * animation and what this browser cannot decode or draw. `quality` runs from 0 to 100.
 */
export async function scalePhoto(photo: File, maxSide: number, quality: number): Promise<File> {
  if (photo.type === 'image/svg+xml') return photo;
  const canvas = document.createElement('canvas');
  let bitmap: ImageBitmap | undefined;
  try {
    // Chrome 69 has no `Blob.arrayBuffer`.
    const bytes = new DataView(await new Response(photo).arrayBuffer());
    const { isJpeg, isAnimated, exifOffset } = readImageFile(bytes);
    // A canvas would keep only the first frame.
    if (isAnimated) return photo;
    const orientation = exifOffset === undefined ? UPRIGHT : takeOrientation(bytes, exifOffset);
    // Unlike an <img>, this needs no `blob:` in the page's Content-Security-Policy.
    bitmap = await createImageBitmap(new Blob([bytes], { type: photo.type }));
    const scale = maxSide / Math.max(bitmap.width, bitmap.height);
    if (scale >= 1) return photo;
    const context = canvas.getContext('2d')!;
    drawUpright(context, bitmap, orientation, scale);
    // In a JPEG, transparent pixels would turn black.
    const format = !isJpeg && hasTransparency(context) ? PNG : JPEG;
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
