// The wheels of a picker on a touch screen. The browser scrolls and snaps them; this reads where they stand.
import { box, element } from '../dom.js';
import { ONE_LINE } from '../parts.js';

/** A list of texts of which one is chosen: a wheel, or a `<select>`. */
export interface Column extends HTMLElement {
  selectedIndex: number;
  /** Shows `texts`, and chooses the one at `index`, or the last. */
  fill(texts: string[], index: number): void;
}

/** The height of a row, as in the styles below. */
const ROW = 44;

/** How many rows on each side of the choice get their text, ahead of a fling. */
const REACH = 40;

// The mask fades the rows towards the ends, and hides the scroll bar, which older engines have no property for.
// Colours are written with rgba(): the WebView of an app that targets Android 8 reads no alpha after a #.
const WHEEL =
  'flex:1;height:44px;padding:88px 0;overflow:hidden auto;overscroll-behavior:contain;scroll-snap-type:y mandatory;' +
  '-webkit-mask:linear-gradient(transparent,rgba(0,0,0,.7) 40%,#000 40%,#000 60%,rgba(0,0,0,.7) 60%,transparent) ' +
  '50%/calc(100% - 12px) no-repeat;-webkit-user-select:none;-webkit-tap-highlight-color:transparent;' +
  'outline-style:none;outline-color:var(--_accent);outline-offset:-7px';

const BAND =
  'position:absolute;top:88px;left:4px;right:4px;height:44px;border-radius:8px;background:rgba(128,128,128,.14);' +
  'outline:1px solid transparent';

/** Rows to move, by `keyCode` from 33: Page Up, Page Down, End, Home, Left, Up, Right, Down. */
const STEPS = [-5, 5, Infinity, -Infinity, -1, -1, 1, 1];

/** Turns a wheel to its choice. An element has no scroll position while it is out of the page. */
export function place(node: Column): void {
  node.scrollTop = node.selectedIndex * ROW;
}

/**
 * One wheel. Its choice is the row in the middle, also while it moves. To a screen reader it is a slider: one
 * stop that is adjusted in place, where going through the rows of a list would scroll it, and change the choice.
 */
export function wheel(name: string, onChange: () => void): Column {
  const node = element('div', WHEEL, { role: 'slider', tabindex: 0, 'aria-label': name }) as HTMLElement as Column;
  let rows: string[] = [];
  const nearest = (index: number): number => Math.max(0, Math.min(Math.round(index), rows.length - 1));

  function choose(index: number): void {
    node.selectedIndex = index;
    node.setAttribute('aria-valuemax', `${rows.length - 1}`);
    node.setAttribute('aria-valuenow', `${index}`);
    node.setAttribute('aria-valuetext', rows[index] || '');
    // Every row must be there to snap to, but laying out the text of thousands would freeze a phone.
    for (let at = index - REACH; at < index + REACH; at++) {
      const row = node.children[at] as HTMLElement | undefined;
      if (!row || row.onclick) continue;
      row.onclick = () => turn(at);
      row.append(box(`${ONE_LINE}padding:0 6px`, rows[at]));
    }
  }

  function follow(): void {
    const index = nearest(node.scrollTop / ROW);
    if (index === node.selectedIndex) return;
    choose(index);
    onChange();
  }

  /** At once, so that an OK right after it gets this row. */
  function turn(index: number): void {
    node.scrollTop = nearest(index) * ROW;
    follow();
  }

  node.onscroll = follow;
  // The focus ring is for those who use keys. A browser would also draw it when the sheet opens after a tap.
  node.onkeyup = () => (node.style.outlineStyle = '');
  node.onkeydown = (event) => {
    const step = STEPS[event.keyCode - 33];
    if (!step) return;
    event.preventDefault();
    turn(node.selectedIndex + step);
  };
  node.fill = (texts, index) => {
    rows = texts;
    node.textContent = '';
    texts.forEach(() => node.append(element('div', 'height:44px;scroll-snap-align:center', { 'aria-hidden': 'true' })));
    choose(nearest(index));
    place(node);
  };
  return node;
}

/** Wheels side by side, over the band that marks their choice. */
export const drum = (name: string, wheels: Column[]): HTMLElement =>
  element(
    'div',
    'position:relative;display:flex;flex:1;min-width:0;font-size:17px;color:var(--_text)',
    { role: 'group', 'aria-label': name },
    box(BAND),
    ...wheels,
  );
