import { implement, type CatalogApis } from '../../src/catalog/index.js';
import { QuickError, type Platform } from '../../src/core/index.js';
import { device } from './device.js';
import { dialogs } from './dialogs.js';
import { files } from './files.js';
import { inPage } from './in-page.js';
import { menus } from './menus.js';
import { navigation } from './navigation.js';
import { notices } from './notices.js';
import { pickers } from './pickers.js';
import { runtime, share } from './runtime.js';
import { scan, type LoadDetector } from './scanner.js';
import { Stage } from './stage.js';
import { storage } from './storage.js';
import { previewImage } from './viewer.js';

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
  return {
    install(quick) {
      const lifetime = new AbortController();
      const stage = new Stage(options?.locale, lifetime.signal);
      quick.registerEnvironment({ name: 'h5', dispose: () => lifetime.abort() });
      implement(
        quick,
        'h5',
        inPage({
          ui: { ...notices(stage), ...dialogs(stage), ...menus(stage), ...pickers(stage) },
          ...navigation(),
          device,
          runtime: runtime(stage),
          util: { ...files(stage), share, scan: scan(stage, load), previewImage: previewImage(stage) },
          storage,
        }),
      );
    },
  };
}
