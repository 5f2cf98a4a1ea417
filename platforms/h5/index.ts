import type { CatalogApis } from '../../src/catalog/index.js';
import { QuickError, type Platform } from '../../src/core/index.js';
import { browser } from './platform.js';
import { findDetector, type LoadDetector } from './apis/scan.js';

export interface H5Options {
  /** A language tag: `zh…` gives Chinese labels, any other English. Default: the page's `lang`, else the browser's. */
  locale?: string;
  /**
   * Loads a `BarcodeDetector` class for `util.scan`. It is called at the first scan, where the browser has none that works.
   *
   * @example async () => (await import('barcode-detector/ponyfill')).BarcodeDetector
   */
  barcodeDetector?: LoadDetector;
}

/**
 * The browser platform, which is also where the other environments send the APIs that they lack.
 * Where there is no page, as in Node, it installs and its APIs are `unsupported`.
 *
 * @example
 * const quick = createQuick({ platforms: [h5({ locale: 'zh-CN' })] });
 * await quick.ui.alert('你好');
 */
export function h5(options: H5Options = {}): Platform<CatalogApis> {
  if (typeof options !== 'object' || typeof (options?.locale ?? '') !== 'string') {
    throw new QuickError('invalid-definition', "h5 takes a language tag as its locale: h5({ locale: 'zh-CN' })");
  }
  const load = options?.barcodeDetector;
  if (load && typeof load !== 'function')
    throw new QuickError('invalid-definition', 'barcodeDetector must be a function');
  return browser(options?.locale, load && ((call) => findDetector(load, call)));
}
