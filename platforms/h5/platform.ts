import type { CatalogApis } from '../../src/catalog/index.js';
import type { Platform } from '../../src/core/index.js';
import { implementRows, type Table } from '../shared/rows.js';
import { device } from './apis/device.js';
import { dialogs } from './apis/dialogs.js';
import { files } from './apis/files.js';
import { menus } from './apis/menus.js';
import { navigatorRows, page } from './apis/navigation.js';
import { notices } from './apis/notices.js';
import { pickers } from './apis/pickers.js';
import { previewImage } from './apis/preview-image.js';
import { runtime } from './apis/runtime.js';
import { scan } from './apis/scan.js';
import { share } from './apis/share.js';
import { storage } from './apis/storage.js';
import { Detectors, type LoadDetector } from './detector.js';
import { watchStepRequests } from './history/steps.js';
import { runnerFor, type Browser, type Facts } from './rows.js';
import { Overlays } from './ui/overlays.js';
import type { Views } from './ui/views.js';

export interface Settings {
  locale?: string;
  loadDetector?: LoadDetector;
  views: Views;
}

/** The platform behind both `h5()` and quick.h5.js. */
export function browserPlatform({ locale, loadDetector, views }: Settings): Platform<CatalogApis> {
  const table: Table<Browser, Facts> = {
    ui: { ...notices, ...dialogs, ...menus, ...pickers },
    page,
    navigator: navigatorRows,
    device,
    runtime,
    util: { ...files, share, scan, previewImage },
    storage,
  };
  return {
    install(quick) {
      const lifetime = new AbortController();
      const overlays = new Overlays(locale, lifetime.signal);
      quick.registerEnvironment({ name: 'h5', dispose: () => lifetime.abort() });
      if (typeof history === 'object') watchStepRequests();
      implementRows(quick, 'h5', table, runnerFor({ overlays, views, detectors: new Detectors(loadDetector) }));
    },
  };
}
