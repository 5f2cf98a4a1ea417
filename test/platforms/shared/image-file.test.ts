import { expect } from 'chai';
import fc from 'fast-check';
import { takeOrientation } from '../../../platforms/shared/scale-photo/exif.js';
import { readImageFile } from '../../../platforms/shared/scale-photo/image-file.js';
import { ANIMATIONS, ON_THEIR_SIDE } from '../../browser/h5/sample-images.js';

const JPEG_START = Buffer.from('\xff\xd8\xff\xe1\0\x20Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12', 'latin1');
const SAMPLES = [JPEG_START, ...[...ANIMATIONS, ...ON_THEIR_SIDE].map(({ buffer }) => buffer)];

describe('the reader of image files', () => {
  it('reads a file that is cut short or damaged to an end, and changes at most its orientation', () => {
    const damaged = fc
      .tuple(fc.constantFrom(...SAMPLES), fc.nat(200), fc.uint8Array({ maxLength: 40 }))
      .map(([sample, length, tail]) => Uint8Array.from([...sample.subarray(0, length), ...tail]));
    const check = (file) => {
      const bytes = new DataView(file.slice().buffer);
      const { exifOffset } = readImageFile(bytes);
      if (exifOffset !== undefined) takeOrientation(bytes, exifOffset);
      expect(file.filter((byte, index) => byte !== bytes.getUint8(index)).length).to.be.at.most(2);
    };
    fc.assert(fc.property(damaged, check), { seed: 27, numRuns: 1000 });
  });
});
