import { focused } from '../ui/document.js';
import { box, element } from '../ui/dom.js';
import { absolute, insist } from '../errors.js';
import type { Module } from '../rows.js';
import { noDialog } from '../ui/modal.js';
import { BOTTOM, button, CORNER, RULE, SCROLL } from '../ui/parts.js';
import type { Stage } from '../ui/overlays.js';

const ITEM = 'display:block;width:100%;color:var(--_text);';
const CAPTION = 'margin:0;padding:14px 20px;font:inherit;font-size:14px;text-align:center;color:var(--_muted)';
const ICON = 'flex:none;width:22px;height:22px;margin-inline-end:12px;object-fit:contain';

/** A column of buttons that the arrow keys move through. */
function list(heading: HTMLElement | '', buttons: HTMLElement[]): HTMLElement {
  const node = box(SCROLL, heading, ...buttons);
  node.onkeydown = (event) => {
    const at = buttons.indexOf(focused()!);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons[(to + buttons.length) % buttons.length]!.focus();
  };
  return node;
}

/** With a colour, the image gives only the shape. */
function icon(url: string, color: string): HTMLElement {
  if (!color) return element('img', ICON, { src: url, alt: '' });
  const node = element('span', ICON);
  // The containers take a hex colour without its #.
  node.style.backgroundColor = color.replace(/^(?=[\da-f]+$)/i, '#');
  node.style.setProperty('-webkit-mask', `url(${JSON.stringify(url)}) center/contain no-repeat`);
  return node;
}

/** The APIs that offer a list of actions. */
export const menus = (stage: Stage): Module<'ui'> => ({
  actionSheet: {
    whyUnavailable: noDialog,
    runCode({ title, items, cancelable }) {
      insist(items.length, 'items must hold at least one item', this.call);
      return stage.ask(this.call, ({ answer }) => {
        const { choose, cancel } = stage.labels;
        const dismiss = cancelable ? () => answer({ which: -1 }) : undefined;
        const buttons = items.map((content, which) =>
          button(ITEM + (which || title ? RULE : ''), () => answer({ which, content }), content),
        );
        const panel = box(
          BOTTOM,
          list(title && element('h2', CAPTION, {}, title), buttons),
          dismiss && button('flex:none;border-top:6px solid var(--_line);font-weight:600', dismiss, cancel),
        );
        return { name: title || choose, panel, dismiss, isLight: true };
      });
    },
  },

  popWindow: {
    whyUnavailable: noDialog,
    runCode({ titleItems, iconItems, iconFilterColor }) {
      insist(titleItems.length, 'titleItems must hold at least one item', this.call);
      const icons = iconItems.map((path) => path && absolute(path, 'each of iconItems', this.call));
      return stage.ask(this.call, ({ answer, cancel }) => {
        const buttons = titleItems.map((content, which) =>
          button(
            `${ITEM}display:flex;align-items:center;text-align:start;${which ? RULE : ''}`,
            () => answer({ which, content }),
            icons[which] && icon(icons[which], iconFilterColor),
            content,
          ),
        );
        return { name: stage.labels.choose, panel: box(CORNER, list('', buttons)), dismiss: cancel, isLight: true };
      });
    },
  },
});
