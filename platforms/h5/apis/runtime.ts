import { toGcj02 } from '../../../src/catalog/index.js';
import { QuickError } from '../../../src/core/index.js';
import { focused, listen } from '../ui/document.js';
import { element } from '../ui/dom.js';
import { absolute, lacks, needsTap } from '../errors.js';
import type { Module } from '../rows.js';
import type { Stage } from '../ui/overlays.js';

/** Counted from when the user has allowed it. */
const FIX_TIMEOUT_MS = 20_000;

const FIX_FAILURES = {
  1: ['denied', 'the user or the browser refused the position'],
  2: ['host', 'the device cannot find its position'],
  3: ['timeout', `no position within ${FIX_TIMEOUT_MS} ms`],
} as const;

/** The way to copy on a page served over plain HTTP, which has no `navigator.clipboard`. */
function copyByCommand(text: string, parent: HTMLElement): boolean {
  const opener = focused();
  // Safari runs the command only on a selection. The listener then gives the exact text.
  const field = element('textarea', 'position:fixed;top:0;opacity:0;font-size:16px', { readonly: '' }, '.');
  const unlisten = listen(self, 'copy', (event) => {
    event.preventDefault();
    event.stopPropagation();
    (event as ClipboardEvent).clipboardData!.setData('text/plain', text);
  });
  parent.append(field);
  field.select();
  const isCopied = document.execCommand('copy');
  unlisten();
  field.remove();
  opener?.focus({ preventScroll: true });
  return isCopied;
}

export const runtime = (stage: Stage): Module<'runtime'> => ({
  getGeolocation: {
    // Over plain HTTP it exists, and always refuses.
    whyUnavailable: () =>
      lacks('geolocation, or the page is not on HTTPS', self.isSecureContext && navigator.geolocation),
    runCode({ coordinate }) {
      return new Promise((resolve, reject) =>
        navigator.geolocation.getCurrentPosition(
          ({ coords: { longitude, latitude, accuracy } }) =>
            resolve({ longitude, latitude, accuracy, ...(coordinate && toGcj02({ longitude, latitude })) }),
          (cause) => {
            const [kind, reason] = FIX_FAILURES[cause.code as 1 | 2 | 3];
            reject(new QuickError(kind, reason, this.call, { cause, msg: cause.message }));
          },
          { enableHighAccuracy: true, timeout: FIX_TIMEOUT_MS },
        ),
      );
    },
  },

  clipboard: {
    whyUnavailable: () => lacks('clipboard', navigator.clipboard || document.execCommand),
    runCode({ text }) {
      if (navigator.clipboard) return navigator.clipboard.writeText(text);
      if (!copyByCommand(text, stage.front)) throw needsTap('copy', this.call);
    },
  },

  openUrl({ url }) {
    // With `noopener`, a blocked window could not be told from an opened one.
    const opened = open(absolute(url, 'url', this.call));
    if (!opened) throw needsTap('open a window', this.call);
    opened.opener = null;
  },
});

export const share: Module<'util'>['share'] = {
  whyUnavailable: () => lacks('navigator.share, or the page is not on HTTPS', navigator.share),
  async runCode({ title, text, url }) {
    const link = url ? absolute(url, 'url', this.call) : location.href;
    await navigator.share({ title: title || document.title, ...(text && { text }), url: link });
    return { opened: true };
  },
};
