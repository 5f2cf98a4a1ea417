import { element } from './dom.js';
import { RADIUS } from './parts.js';
import { isolate, OUTERMOST } from './theme.js';

export interface Toast {
  /** Puts it, or moves it, into `parent`. */
  showIn(parent: HTMLElement): void;
  remove(): void;
}

// In the opposite colours, so that it stands out from the page and from a dialog.
const TOAST =
  `${OUTERMOST}top:auto;right:0;bottom:15%;left:0;z-index:2147483647;width:fit-content;` +
  `max-width:80%;max-height:70%;margin:0 auto;padding:10px 18px;overflow:hidden;border-radius:${RADIUS};` +
  'font-size:15px;white-space:pre-wrap;color:var(--_background);background:var(--_text);pointer-events:none';

export function createToast(message: string, lang: string): Toast {
  // Of the live regions, only an alert is announced when it enters the page with its text.
  const content = element('div', TOAST, { role: 'alert', popover: 'manual' }, message);
  const { appendTo, remove } = isolate(content, lang);
  return {
    showIn(parent) {
      appendTo(parent);
      // Lifts it over the page's own modal dialogs too.
      content.showPopover?.();
    },
    remove,
  };
}
