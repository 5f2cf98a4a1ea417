import type { CatalogApis } from '../../src/catalog/index.js';
import { checkOptions, checkValue, rule, type Rule, type Rules } from '../../src/core/helpers/index.js';
import type { Platform } from '../../src/core/index.js';
import type { LoadDetector } from './detector.js';
import { browserPlatform } from './platform.js';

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

const EXAMPLE = "as in h5({ locale: 'zh-CN' })";

/** Shows the right form to someone who wrote `h5('zh-CN')`. */
const AN_OBJECT: Rule = { expected: `an object, ${EXAMPLE}`, test: (value) => typeof value === 'object' };

const RULES: Rules<H5Options> = {
  locale: { expected: `a language tag, ${EXAMPLE}`, test: (value) => value === null || typeof value === 'string' },
  // An app may write `barcodeDetector: isSafari && load`.
  barcodeDetector: { expected: 'a function', test: (value) => !value || rule.function.test(value) },
};

/**
 * The browser platform, which is also where the other environments send the APIs that they lack.
 * Where there is no page, as in Node, it installs and its APIs are `unsupported`.
 *
 * @example
 * const quick = createQuick({ platforms: [h5({ locale: 'zh-CN' })] });
 * await quick.ui.alert('你好');
 */
export function h5(options: H5Options = {}): Platform<CatalogApis> {
  checkValue('h5', 'the options', options, AN_OBJECT);
  checkOptions('h5', options ?? {}, RULES);
  return browserPlatform({
    locale: options?.locale,
    loadDetector: options?.barcodeDetector || undefined,
    // An app's bundler makes a file of each, which is fetched at the first call that shows it.
    views: {
      pickers: () => import('./ui/pickers/pickers.js'),
      scanner: () => import('./ui/scanner/scanner.js'),
      viewer: () => import('./ui/viewer/viewer.js'),
    },
  });
}
