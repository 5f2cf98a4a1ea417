import type { Catalog } from '../../../src/catalog/index.js';
import { absoluteUrl, lacks } from '../errors.js';
import type { BrowserRow } from '../rows.js';

export const share: BrowserRow<Catalog['util']['share']> = {
  whyUnavailable: () => lacks('navigator.share, or the page is not on HTTPS', navigator.share),
  async run({ title, text, url }, _host, { call }) {
    const link = url ? absoluteUrl(url, 'url', call) : location.href;
    await navigator.share({ title: title || document.title, ...(text && { text }), url: link });
    return { opened: true };
  },
};
