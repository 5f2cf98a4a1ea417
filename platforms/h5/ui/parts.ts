// The pieces that the dialogs are made of.
import { box, element, type Child } from './dom.js';

export const RADIUS = 'var(--quick-radius,14px)';

// The transparent outline shows in a forced-colours mode, which drops shadows and backgrounds.
const PANEL =
  `display:flex;flex-direction:column;box-sizing:border-box;overflow:hidden;border-radius:${RADIUS};` +
  'background:var(--_background);box-shadow:0 8px 40px rgba(0,0,0,.25);outline:1px solid transparent;';

/** Where a panel stands. */
export const CENTRE_PANEL = `${PANEL}margin:auto;width:320px;max-width:86%;max-height:86%;`;
export const BOTTOM_PANEL =
  `${PANEL}margin:auto auto 0;width:100%;max-width:480px;max-height:86%;` +
  `border-radius:${RADIUS} ${RADIUS} 0 0;padding-bottom:env(safe-area-inset-bottom);`;
export const CORNER_PANEL = `${PANEL}margin:calc(8px + env(safe-area-inset-top)) 8px auto auto;min-width:160px;max-width:70%;max-height:86%;`;

export const SCROLLS = 'overflow:auto;overscroll-behavior:contain;outline-offset:-3px;';
export const LINE_ABOVE = 'border-top:1px solid var(--_line);';
export const ONE_LINE = 'overflow:hidden;text-overflow:ellipsis;white-space:nowrap;text-align:center;line-height:44px;';

// Under 16px, iOS zooms in on a field that takes the focus.
export const FIELD =
  'display:block;box-sizing:border-box;width:100%;min-height:46px;margin:8px 0 0;padding:10px 12px;font:inherit;' +
  'font-size:17px;color:var(--_text);background:var(--_background);border:1px solid var(--_muted);border-radius:8px;' +
  'outline-color:var(--_accent);';

const BUTTON =
  'box-sizing:border-box;min-height:50px;margin:0;padding:12px 16px;border:0;background:none;font:inherit;' +
  'color:var(--_accent);cursor:pointer;touch-action:manipulation;outline-color:var(--_accent);outline-offset:-7px;';

export function button(css: string, onPress: () => void, ...content: Child[]): HTMLButtonElement {
  const node = element('button', BUTTON + css, { type: 'button' }, ...content);
  node.onclick = onPress;
  // An inline style has no :hover.
  node.onpointerenter = () => (node.style.backgroundColor = 'rgba(128,128,128,.1)');
  node.onpointerleave = () => (node.style.backgroundColor = 'transparent');
  return node;
}

/** The buttons at the foot of a panel: side by side, or stacked if there are more than two. The last is the main one. */
export function buttonRow(labels: readonly string[], onPress: (which: number) => void): HTMLElement {
  const leastWidth = labels.length > 2 ? '100%' : '40%';
  const css = `${LINE_ABOVE}flex:1 1 ${leastWidth};box-shadow:-1px 0 var(--_line);`;
  return box(
    `${SCROLLS}display:flex;flex-wrap:wrap;flex:none;max-height:50vh`,
    ...labels.map((label, which) =>
      button(css + (which === labels.length - 1 ? 'font-weight:600' : ''), () => onPress(which), label),
    ),
  );
}

export const mainButtonOf = (buttons: HTMLElement): HTMLElement => buttons.lastChild as HTMLElement;

/** The part of a panel above its buttons, which scrolls when it is long. */
export const panelBody = (title: string, ...content: Child[]): HTMLElement =>
  element(
    'div',
    `${SCROLLS}padding:20px`,
    { id: 'body' },
    title && element('h2', 'margin:0;font:inherit;font-weight:600;text-align:center;white-space:pre-wrap', {}, title),
    ...content,
  );

const ENTER_KEY_CODE = 13;

/** Has Enter in a one-line field press the main one of `buttons`. */
export function submitOnEnter(field: HTMLElement, buttons: HTMLElement): void {
  field.onkeydown = (event) => {
    // In Safari, only its `keyCode` (229) tells the Enter that ends an input method's composition from a plain one.
    if (event.keyCode !== ENTER_KEY_CODE || event.isComposing || event.repeat) return;
    // Without this, the same key press would go on to the element that gets the focus back.
    event.preventDefault();
    mainButtonOf(buttons).click();
  };
}
