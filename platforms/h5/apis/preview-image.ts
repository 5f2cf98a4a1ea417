import type { Catalog } from '../../../src/catalog/index.js';
import { absoluteUrl, refuseUnless } from '../errors.js';
import type { BrowserRow } from '../rows.js';
import { whyNoDialog } from '../ui/modal.js';
import { askWithView } from '../ui/views.js';

/** Resolves without waiting for the user, as the hosts' viewers do, and stays until the user closes it. */
export const previewImage: BrowserRow<Catalog['util']['previewImage']> = {
  whyUnavailable: whyNoDialog,
  run({ urls, current }, host, { call }) {
    const sources = urls.map((url) => absoluteUrl(url, 'each of urls', call));
    const first = urls.includes(current as string) ? urls.indexOf(current as string) : Number(current);
    const reason = `current must be one of urls or its index, received ${JSON.stringify(current)}`;
    refuseUnless(urls[first] !== undefined, reason, call);

    return new Promise<void>((resolve, reject) => {
      askWithView('viewer', host, call, ({ viewer }, dialog) => {
        resolve();
        return viewer(sources, first, dialog);
      }).catch(reject);
    });
  },
};
