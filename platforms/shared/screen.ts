// Android's `ActivityInfo.SCREEN_ORIENTATION_` constants for each side: plain, SENSOR_, REVERSE_ and USER_.
const LANDSCAPE = [0, 6, 8, 11];
const PORTRAIT = [1, 7, 9, 12];

/** Reads the `orientation` of `device.setOrientation`. It gives `false` for one that leaves the choice to the system. */
export function sideOf(orientation: number): 'landscape' | 'portrait' | false {
  if (LANDSCAPE.includes(orientation)) return 'landscape';
  if (PORTRAIT.includes(orientation)) return 'portrait';
  return false;
}

/** The `pixel` of `device.getVendorInfo`, as the page can tell it. */
export const screenPixels = (): string =>
  [screen.width, screen.height].map((side) => Math.round(side * devicePixelRatio)).join('*');
