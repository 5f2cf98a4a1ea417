import type { Catalog } from '../../../src/catalog/index.js';
import { lacks } from '../errors.js';
import type { BrowserRow } from '../rows.js';
import { whyNoDialog } from '../ui/modal.js';
import { askWithView } from '../ui/views.js';

export const scan: BrowserRow<Catalog['util']['scan']> = {
  whyUnavailable: ({ detectors }) =>
    whyNoDialog() ||
    lacks('camera, or the page is not on HTTPS', navigator.mediaDevices) ||
    lacks('BarcodeDetector; load one with h5({ barcodeDetector })', detectors.hasAny),
  run: (_params, host, { call }) =>
    askWithView('scanner', host, call, ({ scanner }, dialog) => scanner(() => host.detectors.find(call), dialog)),
};
