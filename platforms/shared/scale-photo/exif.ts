// A camera stores a photo as its sensor saw it, and notes in the EXIF data how to turn it. Whether a browser obeys
// that note when it decodes depends on its version and on the format: Chrome 69 never does. So the note is taken out
// before decoding, and the photo is turned by our own code, in the same way everywhere.

export const UPRIGHT = 1;

/** "II" */
const LITTLE_ENDIAN = 0x4949;
const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/**
 * Gives the orientation, from 1 to 8, and marks `bytes` as upright in its place. `start` is the offset of the EXIF
 * data, from which its own offsets count.
 */
export function takeOrientation(bytes: DataView, start: number): number {
  try {
    const isLittleEndian = bytes.getUint16(start) === LITTLE_ENDIAN;
    const directory = start + bytes.getUint32(start + 4, isLittleEndian);
    const entries = bytes.getUint16(directory, isLittleEndian);
    for (let index = 0; index < entries; index++) {
      // An entry is its tag (2 bytes), its type (2), a count (4) and its value (4).
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (bytes.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
      const orientation = bytes.getUint16(entry + 8, isLittleEndian);
      bytes.setUint16(entry + 8, UPRIGHT, isLittleEndian);
      return orientation;
    }
  } catch {
    // The EXIF data points beyond the file, but the pixels may still be sound.
  }
  return UPRIGHT;
}
