// Real image files for the tests: the page's canvas encodes the pixels, and this file writes the EXIF data.

/**
 * An image of four quarters: red and green above, blue and yellow below. With `isTransparent` the yellow is left out.
 * `noise` gives it the grain of a photo, so that its size depends on the quality.
 */
export async function makeImage(page, { width, height, type = 'image/jpeg', isTransparent = false, noise = false }) {
  const url = await page.evaluate(
    ({ width, height, type, isTransparent, noise }) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const pen = canvas.getContext('2d');
      ['#f00', '#0f0', '#00f', isTransparent ? 'transparent' : '#ff0'].forEach((color, index) => {
        pen.fillStyle = color;
        pen.fillRect((index % 2) * (width / 2), Math.floor(index / 2) * (height / 2), width / 2, height / 2);
      });
      pen.fillStyle = 'rgba(0,0,0,.3)';
      for (let dot = 0; noise && dot < 20_000; dot++)
        pen.fillRect((dot * 7919) % width, (dot * dot) % (height - 1), 3, 3);
      return canvas.toDataURL(type, 0.95);
    },
    { width, height, type, isTransparent, noise },
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

/** Adds an EXIF segment, with the camera's make before the orientation. iPhones write `MM`, and many Androids `II`. */
export function withOrientation(jpeg, orientation, byteOrder = 'MM') {
  const isLittle = byteOrder === 'II';
  const tiff = new DataView(new ArrayBuffer(38));
  tiff.setUint16(0, Buffer.from(byteOrder).readUint16BE());
  tiff.setUint16(2, 42, isLittle);
  tiff.setUint32(4, 8, isLittle);
  tiff.setUint16(8, 2, isLittle);
  for (const [at, tag, type, value] of [
    [10, 0x010f, 2, 0],
    [22, 0x0112, 3, orientation],
  ]) {
    tiff.setUint16(at, tag, isLittle);
    tiff.setUint16(at + 2, type, isLittle);
    tiff.setUint32(at + 4, 1, isLittle);
    tiff.setUint16(at + 8, value, isLittle);
  }
  const segment = Buffer.concat([Buffer.from([0xff, 0xe1, 0, 46]), Buffer.from('Exif\0\0'), Buffer.from(tiff.buffer)]);
  const afterJfif = 4 + jpeg.readUint16BE(4);
  return Buffer.concat([jpeg.subarray(0, afterJfif), segment, jpeg.subarray(afterJfif)]);
}

/** Runs in the page. `look(blob)` gives the size and the colours of the quarters, as the browser itself shows the image. */
export function withLook() {
  const NAMES = { 1001: 'red', '0101': 'green', '0011': 'blue', 1101: 'yellow', '0001': 'black', '0000': 'clear' };
  self.look = async (blob) => {
    const bitmap = await createImageBitmap(blob);
    const pen = new OffscreenCanvas(4, 4).getContext('2d');
    pen.drawImage(bitmap, 0, 0, 4, 4);
    const colorAt = (x, y) => NAMES[[...pen.getImageData(x, y, 1, 1).data].map((level) => +(level > 127)).join('')];
    return `${bitmap.width}x${bitmap.height} ${colorAt(0, 0)} ${colorAt(3, 0)} ${colorAt(0, 3)} ${colorAt(3, 3)}`;
  };
}
