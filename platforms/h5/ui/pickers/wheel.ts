// The wheels of a picker on a touch screen. The browser scrolls and snaps them; this reads where they stand.
import { box, element } from '../dom.js';
import { ONE_LINE } from '../parts.js';

/** A list of texts of which one is chosen: a wheel, or a `<select>`. */
export interface Column extends HTMLElement {
  selectedIndex: number;
  /** Shows `texts`, and chooses the one at `index`. A wheel takes the nearest that it has. */
  fill(texts: string[], index: number): void;
}

/** How many rows on each side of the choice get their text, ahead of a fling. */
const ROWS_AHEAD = 40;

// The mask fades the rows towards the ends, and hides the scroll bar, which older engines have no property for.
// Colours are written with rgba(): the WebView of an app that targets Android 8 reads no alpha after a #.
const WHEEL =
  'flex:1;height:44px;padding:88px 0;overflow:hidden auto;overscroll-behavior:contain;scroll-snap-type:y mandatory;' +
  '-webkit-mask:linear-gradient(transparent,rgba(0,0,0,.7) 40%,#000 40%,#000 60%,rgba(0,0,0,.7) 60%,transparent) ' +
  '50%/calc(100% - 12px) no-repeat;-webkit-user-select:none;-webkit-tap-highlight-color:transparent;' +
  'outline-style:none;outline-color:var(--_accent);outline-offset:-7px;';
const ROW = 'height:44px;scroll-snap-align:center';
const ROW_TEXT = `${ONE_LINE}padding:0 6px`;

const GROUP = 'position:relative;display:flex;flex:1;min-width:0;font-size:17px;color:var(--_text)';
const BAND =
  'position:absolute;top:88px;left:4px;right:4px;height:44px;border-radius:8px;background:rgba(128,128,128,.14);' +
  'outline:1px solid transparent';

const ROWS_BY_KEY: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  PageUp: -5,
  PageDown: 5,
  Home: -Infinity,
  End: Infinity,
};

/**
 * How far a wheel scrolls from one row to the next, or 0 while it is out of the page. It is measured, as under CSS
 * `zoom` the browser rounds the height of each row, and over a long wheel that adds up to whole rows.
 */
const rowHeight = (node: Column): number =>
  (node.scrollHeight - node.clientHeight) / Math.max(node.childElementCount - 1, 1);

/** Turns a wheel to its choice. An element has no scroll position while it is out of the page. */
export function scrollToChoice(node: Column): void {
  node.scrollTop = node.selectedIndex * rowHeight(node);
}

/**
 * One wheel. Its choice is the row in the middle, also while it moves. To a screen reader it is a slider: one
 * stop that is adjusted in place. Going through the rows of a list would scroll it, and so change the choice.
 */
export function wheel(name: string, onChange: () => void, css = ''): Column {
  const attributes = { role: 'slider', tabindex: 0, 'aria-label': name };
  const node = element('div', WHEEL + css, attributes) as HTMLElement as Column;
  let texts: string[] = [];
  const nearestRow = (index: number): number => Math.max(0, Math.min(Math.round(index), texts.length - 1));

  /** Every row must be there to snap to, but laying out the text of thousands would freeze a phone. */
  function writeRowsAround(middle: number): void {
    for (let index = middle - ROWS_AHEAD; index < middle + ROWS_AHEAD; index++) {
      const row = node.children[index] as HTMLElement | undefined;
      if (!row || row.hasChildNodes()) continue;
      row.onclick = () => turnTo(index);
      row.append(box(ROW_TEXT, texts[index]));
    }
  }

  function choose(index: number): void {
    node.selectedIndex = index;
    node.setAttribute('aria-valuemax', `${texts.length - 1}`);
    node.setAttribute('aria-valuenow', `${index}`);
    node.setAttribute('aria-valuetext', texts[index] ?? '');
    writeRowsAround(index);
  }

  function chooseRowInBand(): void {
    const height = rowHeight(node);
    if (!height) return;
    const index = nearestRow(node.scrollTop / height);
    if (index === node.selectedIndex) return;
    choose(index);
    onChange();
  }

  /** Without animation, so that an OK right after it gets this row. */
  function turnTo(index: number): void {
    node.scrollTop = nearestRow(index) * rowHeight(node);
    chooseRowInBand();
  }

  node.onscroll = chooseRowInBand;
  // The focus ring is for those who use keys. A browser would also draw it when the sheet opens after a tap.
  node.onkeyup = () => node.style.removeProperty('outline-style');
  node.onkeydown = (event) => {
    const rows = ROWS_BY_KEY[event.key];
    if (!rows) return;
    event.preventDefault();
    turnTo(node.selectedIndex + rows);
  };
  node.fill = (newTexts, index) => {
    texts = newTexts;
    node.textContent = '';
    texts.forEach(() => node.append(element('div', ROW, { 'aria-hidden': 'true' })));
    choose(nearestRow(index));
    scrollToChoice(node);
  };
  return node;
}

/** Wheels side by side, over the band that marks their choice. */
export const wheelGroup = (name: string, wheels: Column[]): HTMLElement =>
  element('div', GROUP, { role: 'group', 'aria-label': name }, box(BAND), ...wheels);
