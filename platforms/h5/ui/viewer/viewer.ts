import { box, element } from '../dom.js';
import type { View } from '../modal.js';
import type { Dialog } from '../overlays.js';
import { button } from '../parts.js';

const SCREEN =
  'display:flex;flex-direction:column;box-sizing:border-box;width:100%;color:#fff;background:#000;direction:ltr;' +
  'padding:env(safe-area-inset-top) 0 env(safe-area-inset-bottom)';
const STRIP =
  'display:flex;flex:1;min-height:0;overflow:auto;overscroll-behavior:contain;scroll-snap-type:x mandatory;' +
  'scrollbar-width:none;outline:0';
const SLIDE = 'flex:none;width:100%;object-fit:contain;scroll-snap-align:center;scroll-snap-stop:always';

/** Shows one image at a time, starting with that at the index `first`. */
export function viewer(urls: string[], first: number, { labels, cancel: dismiss }: Dialog<unknown>): View {
  const { image, previous, next, close } = labels;
  const slides = urls.map((src, at) => element('img', SLIDE, { loading: 'lazy', src, alt: `${image} ${at + 1}` }));
  const strip = element('div', STRIP, { tabindex: 0, role: 'group', 'aria-label': image }, ...slides);
  const counter = element('div', 'flex:1;align-self:center;padding:0 16px;white-space:nowrap', { role: 'status' });
  const shown = (): number => Math.round(strip.scrollLeft / strip.clientWidth);
  const count = (): void => {
    const text = `${shown() + 1} / ${urls.length}`;
    // Each write is announced.
    if (counter.textContent !== text) counter.textContent = text;
  };
  const go = (index: number): void => {
    strip.scrollLeft = index * strip.clientWidth;
    count();
  };
  strip.onscroll = count;

  const bar = box(
    'display:flex;flex:none',
    counter,
    urls.length > 1 && button('color:inherit', () => go(shown() - 1), previous),
    urls.length > 1 && button('color:inherit', () => go(shown() + 1), next),
    button('color:inherit;font-weight:600', dismiss, close),
  );
  const panel = box(SCREEN, strip, bar);
  panel.onkeydown = (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    go(shown() + step);
  };
  return { name: image, panel, focus: strip, dismiss, onAttach: () => go(first) };
}
