// The files that a simulated device holds.

/** A picture of one pixel. */
export const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export const base64In = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

export const blobOf = (dataUrl: string): Blob =>
  new Blob([Uint8Array.from(atob(base64In(dataUrl)), (char) => char.charCodeAt(0))]);

export const samplePhoto = (): Blob => blobOf(PIXEL);

export const sampleDocument = (): Blob => new Blob(['A report']);
