import { toGcj02 } from '../../../src/catalog/index.js';
import { QuickError, type Call } from '../../../src/core/index.js';
import { absoluteUrl, lacks, needsTap } from '../errors.js';
import type { BrowserRows } from '../rows.js';
import { focusedElement, listen } from '../ui/document.js';
import { element } from '../ui/dom.js';

/** Counted from when the user has allowed it. */
const POSITION_TIMEOUT_MS = 20_000;

/** By the `code` of a `GeolocationPositionError`. */
const POSITION_FAILURES = {
  1: { kind: 'denied', reason: 'the user or the browser refused the position' },
  2: { kind: 'host', reason: 'the device cannot find its position' },
  3: { kind: 'timeout', reason: `no position within ${POSITION_TIMEOUT_MS} ms` },
} as const;

function currentPosition(call: Call): Promise<GeolocationPosition> {
  return new Promise((resolve, reject) => {
    const fail = (cause: GeolocationPositionError): void => {
      const { kind, reason } = POSITION_FAILURES[cause.code as 1 | 2 | 3];
      reject(new QuickError(kind, reason, call, { cause, msg: cause.message }));
    };
    navigator.geolocation.getCurrentPosition(resolve, fail, { enableHighAccuracy: true, timeout: POSITION_TIMEOUT_MS });
  });
}

/** The way to copy on a page served over plain HTTP, which has no `navigator.clipboard`. */
function copyByCommand(text: string, parent: HTMLElement): boolean {
  const opener = focusedElement();
  // Safari runs the command only on a selection, so there is a dot to select. The listener then gives the exact text.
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

export const runtime: BrowserRows<'runtime'> = {
  getGeolocation: {
    // Over plain HTTP `navigator.geolocation` exists, and always refuses.
    whyUnavailable: () =>
      lacks('geolocation, or the page is not on HTTPS', self.isSecureContext && navigator.geolocation),
    async run({ coordinate }, _host, { call }) {
      const { longitude, latitude, accuracy } = (await currentPosition(call)).coords;
      const position = { longitude, latitude };
      return { ...(coordinate ? toGcj02(position) : position), accuracy };
    },
  },

  clipboard: {
    whyUnavailable: () => lacks('clipboard', navigator.clipboard || document.execCommand),
    run({ text }, { overlays }, { call }) {
      if (navigator.clipboard) return navigator.clipboard.writeText(text);
      if (!copyByCommand(text, overlays.frontmost)) throw needsTap('copy', call);
    },
  },

  openUrl: {
    run({ url }, _host, { call }) {
      // With `noopener`, a blocked window could not be told from an opened one.
      const opened = open(absoluteUrl(url, 'url', call));
      if (!opened) throw needsTap('open a window', call);
      opened.opener = null;
    },
  },
};
