// What the bytes of an image file tell before it is decoded. Its name and its type may be wrong.

export interface ImageFile {
  isJpeg?: boolean;
  /** Any GIF counts as animated. */
  isAnimated?: boolean;
  /** Where the EXIF data starts in the file. */
  exifOffset?: number;
}

const JPEG_EXIF_SEGMENT = 0xffe1;
const JPEG_PIXELS_SEGMENT = 0xffda;
/** Stands before the EXIF data in a JPEG, and in some WebP files. */
const EXIF_PREFIX = 'Exif\0\0';

const hasText = (bytes: DataView, offset: number, text: string): boolean =>
  offset + text.length <= bytes.byteLength &&
  [...text].every((character, index) => bytes.getUint8(offset + index) === character.charCodeAt(0));

/** A segment is its marker (2 bytes), its length without the marker (2), and its content. */
function readJpeg(bytes: DataView): ImageFile {
  for (let segment = 2; segment + 4 <= bytes.byteLength; segment += 2 + bytes.getUint16(segment + 2)) {
    const marker = bytes.getUint16(segment);
    if (marker === JPEG_PIXELS_SEGMENT) break;
    if (marker === JPEG_EXIF_SEGMENT && hasText(bytes, segment + 4, EXIF_PREFIX)) {
      return { isJpeg: true, exifOffset: segment + 4 + EXIF_PREFIX.length };
    }
  }
  return { isJpeg: true };
}

/** A chunk is the length of its content (4 bytes), its name (4), its content, and a checksum (4). */
function readPng(bytes: DataView): ImageFile {
  for (let chunk = 8; chunk + 8 <= bytes.byteLength; chunk += 12 + bytes.getUint32(chunk)) {
    if (hasText(bytes, chunk + 4, 'acTL')) return { isAnimated: true };
  }
  // Its EXIF data is left to the browser: a change to it would break the checksum.
  return {};
}

/** A chunk is its name (4 bytes), the length of its content (4), and its content, padded to an even length. */
function readWebp(bytes: DataView): ImageFile {
  let chunk = 12;
  while (chunk + 8 <= bytes.byteLength) {
    const content = chunk + 8;
    if (hasText(bytes, chunk, 'ANIM')) return { isAnimated: true };
    if (hasText(bytes, chunk, 'EXIF')) {
      return { exifOffset: hasText(bytes, content, EXIF_PREFIX) ? content + EXIF_PREFIX.length : content };
    }
    const length = bytes.getUint32(chunk + 4, true);
    chunk = content + length + (length % 2);
  }
  return {};
}

export function readImageFile(bytes: DataView): ImageFile {
  if (hasText(bytes, 0, '\xff\xd8')) return readJpeg(bytes);
  if (hasText(bytes, 0, '\x89PNG')) return readPng(bytes);
  if (hasText(bytes, 8, 'WEBP')) return readWebp(bytes);
  const isAvifSequence = hasText(bytes, 4, 'ftypavis');
  return { isAnimated: isAvifSequence || hasText(bytes, 0, 'GIF8') };
}
