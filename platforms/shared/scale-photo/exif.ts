// A camera stores a photo as its sensor saw it, and notes in the EXIF data how to turn it. Whether a browser obeys
// that note when it decodes depends on its version, and Chrome 69 never does. So the note is taken out before
// decoding, and the photo is turned by our own code, in the same way everywhere.

export const UPRIGHT = 1;

const JPEG_START = 0xffd8;
const EXIF_SEGMENT = 0xffe1;
const PIXELS_SEGMENT = 0xffda;
/** "Exif" */
const EXIF_NAME = 0x45786966;
/** "II" */
const LITTLE_ENDIAN = 0x4949;
const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/** The EXIF data stands among the first segments, and each of those has at most 64 kB. */
const HEAD_BYTES = 256 * 1024;

/** Where the two bytes of the orientation stand in the file. */
interface Field {
  offset: number;
  isLittleEndian: boolean;
}

/** `start` is that of the TIFF structure inside the EXIF segment, from which its offsets count. */
function findInExif(bytes: DataView, start: number): Field | undefined {
  const isLittleEndian = bytes.getUint16(start) === LITTLE_ENDIAN;
  const directory = start + bytes.getUint32(start + 4, isLittleEndian);
  const entries = bytes.getUint16(directory, isLittleEndian);
  for (let index = 0; index < entries; index++) {
    // An entry is its tag (2 bytes), its type (2), a count (4) and its value (4).
    const entry = directory + 2 + index * ENTRY_BYTES;
    if (bytes.getUint16(entry, isLittleEndian) === ORIENTATION_TAG) return { offset: entry + 8, isLittleEndian };
  }
  return undefined;
}

/** Throws a `RangeError` if the data points beyond `bytes`. */
function findOrientation(bytes: DataView): Field | undefined {
  // A segment is its marker (2 bytes), its length without the marker (2), and its content.
  for (let segment = 2; bytes.getUint16(segment) !== PIXELS_SEGMENT; segment += 2 + bytes.getUint16(segment + 2)) {
    const isExif = bytes.getUint16(segment) === EXIF_SEGMENT && bytes.getUint32(segment + 4) === EXIF_NAME;
    if (isExif) return findInExif(bytes, segment + 10);
  }
  return undefined;
}

export interface Stored {
  /** By its first bytes, as a file's name and type may be wrong. */
  isJpeg: boolean;
  /** From 1 to 8. Any file but a JPEG counts as upright, as does one with broken EXIF data. */
  orientation: number;
  /** The same file, marked as upright. */
  unturned: Blob;
}

export async function takeOrientation(file: Blob): Promise<Stored> {
  // Chrome 69 has no `Blob.arrayBuffer`.
  const head = await new Response(file.slice(0, HEAD_BYTES)).arrayBuffer();
  const bytes = new DataView(head);
  const isJpeg = bytes.byteLength > 2 && bytes.getUint16(0) === JPEG_START;
  try {
    const field = isJpeg && findOrientation(bytes);
    if (field) {
      const orientation = bytes.getUint16(field.offset, field.isLittleEndian);
      bytes.setUint16(field.offset, UPRIGHT, field.isLittleEndian);
      return { isJpeg, orientation, unturned: new Blob([head, file.slice(HEAD_BYTES)], { type: file.type }) };
    }
  } catch {
    // The EXIF data is broken, but the pixels may still be sound.
  }
  return { isJpeg, orientation: UPRIGHT, unturned: file };
}
