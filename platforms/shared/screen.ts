/** Reads an `orientation`, which is one of Android's `ActivityInfo` constants. The others leave the choice to the system. */
export const sideOf = (orientation: number): 'landscape' | 'portrait' | false =>
  [0, 6, 8, 11].includes(orientation) ? 'landscape' : [1, 7, 9, 12].includes(orientation) && 'portrait';

/** The `pixel` of `device.getVendorInfo`, as the page can tell it. */
export const screenPixels = (): string =>
  [screen.width, screen.height].map((side) => Math.round(side * devicePixelRatio)).join('*');
