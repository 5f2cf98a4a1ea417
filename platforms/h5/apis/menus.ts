// The APIs that offer a list of actions.
import { absoluteUrl, refuseUnless } from '../errors.js';
import type { BrowserRows } from '../rows.js';
import { focusedElement } from '../ui/document.js';
import { box, element } from '../ui/dom.js';
import { whyNoDialog } from '../ui/modal.js';
import { BOTTOM_PANEL, button, CORNER_PANEL, LINE_ABOVE, SCROLLS } from '../ui/parts.js';

const ITEM = 'display:block;width:100%;color:var(--_text);';
const ITEM_WITH_ICON = `${ITEM}display:flex;align-items:center;text-align:start;`;
const CANCEL = 'flex:none;border-top:6px solid var(--_line);font-weight:600';
const CAPTION = 'margin:0;padding:14px 20px;font:inherit;font-size:14px;text-align:center;color:var(--_muted)';
const ICON = 'flex:none;width:22px;height:22px;margin-inline-end:12px;object-fit:contain';

/** A column of buttons that the arrow keys move through, round and round. */
function buttonList(buttons: HTMLElement[], caption = ''): HTMLElement {
  const list = box(SCROLLS, caption && element('h2', CAPTION, {}, caption), ...buttons);
  list.onkeydown = (event) => {
    const current = buttons.indexOf(focusedElement()!);
    const target = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    buttons[(target + buttons.length) % buttons.length]!.focus();
  };
  return list;
}

/** With a colour, the image gives only the shape. */
function icon(url: string, color: string): HTMLElement {
  if (!color) return element('img', ICON, { src: url, alt: '' });
  const shape = element('span', ICON);
  // The containers take a hex colour without its #.
  shape.style.backgroundColor = /^[\da-f]+$/i.test(color) ? `#${color}` : color;
  shape.style.setProperty('-webkit-mask', `url(${JSON.stringify(url)}) center/contain no-repeat`);
  return shape;
}

export const menus: BrowserRows<'ui'> = {
  actionSheet: {
    whyUnavailable: whyNoDialog,
    run({ title, items, cancelable }, { overlays }, { call }) {
      refuseUnless(items.length > 0, 'items must hold at least one item', call);
      return overlays.ask(call, ({ labels, answer }) => {
        const dismiss = cancelable ? () => answer({ which: -1 }) : undefined;
        const buttons = items.map((content, which) =>
          button(ITEM + (which > 0 || title ? LINE_ABOVE : ''), () => answer({ which, content }), content),
        );
        const panel = box(BOTTOM_PANEL, buttonList(buttons, title), dismiss && button(CANCEL, dismiss, labels.cancel));
        return { name: title || labels.choose, panel, dismiss, dismissesOnBackdrop: true };
      });
    },
  },

  popWindow: {
    whyUnavailable: whyNoDialog,
    run({ titleItems, iconItems, iconFilterColor }, { overlays }, { call }) {
      refuseUnless(titleItems.length > 0, 'titleItems must hold at least one item', call);
      const iconUrls = iconItems.map((path) => path && absoluteUrl(path, 'each of iconItems', call));
      return overlays.ask(call, ({ labels, answer, cancel }) => {
        const buttons = titleItems.map((content, which) =>
          button(
            ITEM_WITH_ICON + (which > 0 ? LINE_ABOVE : ''),
            () => answer({ which, content }),
            iconUrls[which] && icon(iconUrls[which], iconFilterColor),
            content,
          ),
        );
        const panel = box(CORNER_PANEL, buttonList(buttons));
        return { name: labels.choose, panel, dismiss: cancel, dismissesOnBackdrop: true };
      });
    },
  },
};
