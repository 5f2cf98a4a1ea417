import { implement, type CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { device } from './apis/device.js';
import { dialogs } from './apis/dialogs.js';
import { files } from './apis/files.js';
import { inPage } from './rows.js';
import { menus } from './apis/menus.js';
import { navigation } from './apis/navigation.js';
import { notices } from './apis/notices.js';
import { pickers } from './apis/pickers.js';
import { runtime, share } from './apis/runtime.js';
import { scan, type FindDetector } from './apis/scan.js';
import { Stage } from './ui/overlays.js';
import { storage } from './apis/storage.js';
import { previewImage } from './apis/preview-image.js';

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
