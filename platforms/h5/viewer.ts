import { box, element } from './dom.js';
import { absolute, insist } from './errors.js';
import type { Module } from './in-page.js';
import { noDialog } from './modal.js';
import { button } from './parts.js';
import type { Stage } from './stage.js';

const SCREEN =
  'display:flex;flex-direction:column;box-sizing:border-box;width:100%;color:#fff;background:#000;direction:ltr;' +
  'padding:env(safe-area-inset-top) 0 env(safe-area-inset-bottom)';
const STRIP =
  'display:flex;flex:1;min-height:0;overflow:auto;overscroll-behavior:contain;scroll-snap-type:x mandatory;' +
  'scrollbar-width:none;outline:0';
const SLIDE = 'flex:none;width:100%;object-fit:contain;scroll-snap-align:center;scroll-snap-stop:always';

/** Resolves at once, as the hosts' viewers do, and stays until the user closes it. */
export const previewImage = (stage: Stage): Module<'util'>['previewImage'] => ({
  whyUnavailable: noDialog,
  runCode({ urls, current }) {
    const sources = urls.map((url) => absolute(url, 'each of urls', this.call));
    const first = urls.includes(current as string) ? urls.indexOf(current as string) : Number(current);
    insist(urls[first], `current must be one of urls or its index, received ${JSON.stringify(current)}`, this.call);

    const { image, previous, next, close } = stage.labels;
    const slides = sources.map((src, at) => element('img', SLIDE, { loading: 'lazy', src, alt: `${image} ${at + 1}` }));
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

    const dismiss = (): void => hide();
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
    const hide = stage.show({ name: image, panel, focus: strip, dismiss, shown: () => go(first) });
  },
});
