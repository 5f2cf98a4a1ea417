// The view of `util.previewImage`: a strip of slides that snaps to one at a time, over a bar of buttons.
import { on } from '../../../shared/on.js';
import { box, element } from '../dom.js';
import type { View } from '../modal.js';
import type { Dialog } from '../overlays.js';
import { isPagePinched } from '../page-scale.js';
import { button } from '../parts.js';
import { handleGestures } from './gestures.js';
import { Slide } from './slide.js';

const PANEL =
  'display:flex;flex-direction:column;box-sizing:border-box;width:100%;color:#fff;background:#000;direction:ltr;' +
  'padding:env(safe-area-inset-top) 0 env(safe-area-inset-bottom);touch-action:var(--_touch)';
const STRIP =
  'display:flex;flex:1;min-height:0;overflow-x:auto;overflow-y:hidden;overscroll-behavior:contain;' +
  'scroll-snap-type:x mandatory;scrollbar-width:none;outline:0;-webkit-user-select:none;user-select:none';
const COUNTER = 'flex:1;align-self:center;padding:0 16px;white-space:nowrap';
const DIMMED = '0.5';

const ZOOM_PER_KEY = 1.5;
/** How far a key scrolls, as a part of the slide. */
const ARROW_STEP = 0.15;
const PAGE_STEP = 0.9;

function actionOfKey(key: string, slide: Slide, turnPage: (by: number) => void): (() => void) | undefined {
  const sideways = (direction: number): void =>
    slide.zoom > 1 ? slide.scrollBy({ x: direction * ARROW_STEP, y: 0 }) : turnPage(direction);
  const zoomIn = (): void => slide.zoomTo(slide.zoom * ZOOM_PER_KEY);
  const zoomOut = (): void => {
    slide.zoomTo(slide.zoom / ZOOM_PER_KEY);
    slide.dropSlightZoom();
  };
  return {
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    '0': () => slide.zoomTo(1),
    ArrowLeft: () => sideways(-1),
    ArrowRight: () => sideways(1),
    ArrowUp: () => slide.scrollBy({ x: 0, y: -ARROW_STEP }),
    ArrowDown: () => slide.scrollBy({ x: 0, y: ARROW_STEP }),
    PageUp: () => slide.scrollBy({ x: 0, y: -PAGE_STEP }),
    PageDown: () => slide.scrollBy({ x: 0, y: PAGE_STEP }),
    Home: () => slide.element.scrollTo({ top: 0 }),
    End: () => slide.element.scrollTo({ top: slide.element.scrollHeight }),
  }[key];
}

/** Shows one image at a time, starting with that at the index `first`. */
export function viewer(urls: string[], first: number, { labels, cancel }: Dialog<unknown>): View {
  let index = first;
  const slides = urls.map((url, at) => new Slide(url, `${labels.image} ${at + 1}`, labels.imageFailed, lockIfZoomed));
  const shown = (): Slide => slides[index]!;
  const attributes = { tabindex: 0, role: 'group', 'aria-label': labels.image };
  const strip = element('div', STRIP, attributes, ...slides.map((slide) => slide.element));
  const counter = element('div', COUNTER, { role: 'status' });
  const previous = button('color:inherit', () => turnPage(-1), labels.previous);
  const next = button('color:inherit', () => turnPage(1), labels.next);

  /** A drag that reaches the edge of a zoomed image must not go on to turn the page. */
  function lockIfZoomed(): void {
    strip.style.overflowX = shown().zoom > 1 ? 'hidden' : 'auto';
  }

  function setShown(newIndex: number): void {
    if (newIndex !== index) shown().setShown(false);
    index = newIndex;
    shown().setShown(true);
    counter.textContent = `${index + 1} / ${slides.length}`;
    // They are only dimmed: a disabled button would lose the focus, and the keys with it.
    previous.style.opacity = index > 0 ? '' : DIMMED;
    next.style.opacity = index < slides.length - 1 ? '' : DIMMED;
  }

  function goTo(newIndex: number): void {
    if (!slides[newIndex]) return;
    setShown(newIndex);
    strip.scrollLeft = (newIndex * strip.scrollWidth) / slides.length;
  }

  const turnPage = (by: number): void => goTo(index + by);

  strip.onscroll = () => {
    const nearest = Math.round((strip.scrollLeft / strip.scrollWidth) * slides.length);
    // A screen reader announces each write to the counter, so there is none while the slide stays the same.
    if (nearest !== index && slides[nearest]) setShown(nearest);
  };
  handleGestures(strip, shown);

  const bar = box(
    'display:flex;flex:none',
    counter,
    slides.length > 1 && previous,
    slides.length > 1 && next,
    button('color:inherit;font-weight:600', cancel, labels.close),
  );
  const panel = box(PANEL, strip, bar);
  panel.onkeydown = (event) => {
    // With these, the keys are the browser's own: its zoom, and its Back.
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionOfKey(event.key, shown(), turnPage);
    if (!action) return;
    event.preventDefault();
    action();
  };

  /** The browser always scrolls the panel and the slides. It may zoom the page only if that is pinched in already. */
  const setTouchAction = (): void =>
    panel.style.setProperty('--_touch', isPagePinched() ? 'manipulation' : 'pan-x pan-y');

  return {
    name: labels.image,
    panel,
    focus: strip,
    dismiss: cancel,
    onAttach: () => goTo(index),
    onOpen() {
      setTouchAction();
      const removers = [
        // When the phone is turned, the images must fit anew.
        on(self, 'resize', () => slides.forEach((slide) => slide.layOut())),
        on(self.visualViewport ?? undefined, 'resize', setTouchAction),
      ];
      return () => removers.forEach((remove) => remove());
    },
  };
}
