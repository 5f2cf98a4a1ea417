import { implement, type CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { device } from './device.js';
import { dialogs } from './dialogs.js';
import { files } from './files.js';
import { inPage } from './in-page.js';
import { menus } from './menus.js';
import { navigation } from './navigation.js';
import { notices } from './notices.js';
import { pickers } from './pickers.js';
import { runtime, share } from './runtime.js';
import { scan, type FindDetector } from './scanner.js';
import { Stage } from './stage.js';
import { storage } from './storage.js';
import { previewImage } from './viewer.js';

/** Joins the modules into one platform. `h5` checks an app's options first; a script tag passes none. */
export function browser(locale?: string, findDetector?: FindDetector): Platform<CatalogApis> {
  return {
    install(quick) {
      const lifetime = new AbortController();
      const stage = new Stage(locale, lifetime.signal);
      quick.registerEnvironment({ name: 'h5', dispose: () => lifetime.abort() });
      implement(
        quick,
        'h5',
        inPage({
          ui: { ...notices(stage), ...dialogs(stage), ...menus(stage), ...pickers(stage) },
          ...navigation(),
          device,
          runtime: runtime(stage),
          util: { ...files(stage), share, scan: scan(stage, findDetector), previewImage: previewImage(stage) },
          storage,
        }),
      );
    },
  };
}
