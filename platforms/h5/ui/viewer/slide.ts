// One image of the viewer. It zooms by growing inside a box that scrolls, so the browser drags and flings it.
import { element } from '../dom.js';

/** A place on the screen, as an event gives it. */
export interface Point {
  clientX: number;
  clientY: number;
}

/** A size or a place, in widths and heights of the slide. Such fractions hold under any CSS `zoom` of the page. */
interface Fractions {
  x: number;
  y: number;
}

const SLIDE =
  'flex:none;width:100%;overflow:hidden;scrollbar-width:none;touch-action:var(--_touch);' +
  'scroll-snap-align:center;scroll-snap-stop:always;outline-offset:-3px';
const IMAGE = 'display:block;width:100%;height:100%;object-fit:contain';
const NOTICE =
  'display:flex;align-items:center;justify-content:center;box-sizing:border-box;height:100%;padding:24px;' +
  'text-align:center;color:#ccc';

/** An image that is this many times as high as it is wide is a long screenshot. One of a single screen is about 2.2. */
const LONG_RATIO = 2.5;

/** Every image zooms at least this far, and a large one until each of its pixels shows. */
const LEAST_MAX_ZOOM = 5;

/** An image that is zoomed less than this looks as if it were not. */
const SLIGHT_ZOOM = 1.1;

/** How far an image of this size stands from the edge, when it is smaller than the slide and so is centred. */
const marginOf = (size: number): number => Math.max(1 - size, 0) / 2;

export class Slide {
  readonly element: HTMLElement;
  /** At 1 the whole image shows, or the whole width of a long one. */
  zoom = 1;
  private readonly image: HTMLImageElement;
  private isShown = false;

  /** @param onChange Runs when the image has changed its size. */
  constructor(
    url: string,
    name: string,
    failureNotice: string,
    private readonly onChange: () => void,
  ) {
    this.image = element('img', IMAGE, { loading: 'lazy', src: url, alt: name, draggable: 'false' });
    this.element = element('div', SLIDE, { role: 'group', 'aria-label': name }, this.image);
    this.image.onload = () => this.layOut();
    this.image.onerror = () => this.image.replaceWith(element('div', NOTICE, {}, failureNotice));
  }

  get isLong(): boolean {
    return this.image.naturalHeight > this.image.naturalWidth * LONG_RATIO;
  }

  /** Whether some of the image lies outside the slide. */
  get overflows(): boolean {
    return this.zoom > 1 || this.isLong;
  }

  /** Only the slide that is shown scrolls, and takes the focus. One that is left loses its zoom. */
  setShown(isShown: boolean): void {
    this.isShown = isShown;
    if (!isShown) this.zoom = 1;
    this.layOut();
  }

  layOut(): void {
    const size = this.sizeAt(this.zoom);
    // The element is never smaller than the slide, and `object-fit` centres the image in it.
    this.image.style.width = `${Math.max(size.x, 1) * 100}%`;
    this.image.style.height = `${Math.max(size.y, 1) * 100}%`;
    const canScroll = this.isShown && this.overflows;
    this.element.style.overflow = canScroll ? 'auto' : 'hidden';
    // A sideways swipe must go on to the strip of slides, so only `y` is contained. If it stayed so once the zoom is
    // undone, Chromium would give the next swipe to this slide, and the page would not turn.
    this.element.style.overscrollBehaviorY = canScroll ? 'contain' : 'auto';
    this.element.style.cursor = canScroll ? 'grab' : '';
    this.element.tabIndex = canScroll ? 0 : -1;
    this.onChange();
  }

  /** Takes hold of the spot of the image under `point`. The returned function moves that spot, at a new zoom. */
  grab(point: Point): (to: Point, zoom?: number) => void {
    const { element } = this;
    const from = this.fractionsOf(point);
    const size = this.sizeAt(this.zoom);
    const spot = {
      x: (element.scrollLeft / element.clientWidth + from.x - marginOf(size.x)) / size.x,
      y: (element.scrollTop / element.clientHeight + from.y - marginOf(size.y)) / size.y,
    };
    return (to, zoom = this.zoom) => {
      this.zoom = Math.max(1, Math.min(zoom, this.maxZoom));
      this.layOut();
      const target = this.fractionsOf(to);
      const { x, y } = this.sizeAt(this.zoom);
      element.scrollLeft = (spot.x * x + marginOf(x) - target.x) * element.clientWidth;
      element.scrollTop = (spot.y * y + marginOf(y) - target.y) * element.clientHeight;
    };
  }

  /** Keeps what is under `point` in its place. Default: what is in the middle. */
  zoomTo(zoom: number, point: Point = this.middle): void {
    this.grab(point)(point, zoom);
  }

  /** For the end of a gesture that zooms out. A zoom too slight to see would keep the page from turning. */
  dropSlightZoom(): void {
    if (this.zoom < SLIGHT_ZOOM) this.zoomTo(1);
  }

  /** Scrolls by so many widths and heights of the slide. */
  scrollBy({ x, y }: Fractions): void {
    this.element.scrollBy(x * this.element.clientWidth, y * this.element.clientHeight);
  }

  private get hasSize(): boolean {
    return this.image.naturalWidth > 0 && this.element.clientWidth > 0 && this.element.clientHeight > 0;
  }

  /** An image that is loading or has failed does not zoom. */
  private get maxZoom(): number {
    if (!this.hasSize) return 1;
    const shownWidth = this.sizeAt(1).x * this.element.clientWidth;
    return Math.max(LEAST_MAX_ZOOM, this.image.naturalWidth / shownWidth);
  }

  private get middle(): Point {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return { clientX: left + width / 2, clientY: top + height / 2 };
  }

  private fractionsOf({ clientX, clientY }: Point): Fractions {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  private sizeAt(zoom: number): Fractions {
    if (!this.hasSize) return { x: 1, y: 1 };
    const { naturalWidth, naturalHeight } = this.image;
    const { clientWidth, clientHeight } = this.element;
    const heightAtFullWidth = naturalHeight / naturalWidth / (clientHeight / clientWidth);
    const fillsWidth = this.isLong || heightAtFullWidth <= 1;
    return fillsWidth ? { x: zoom, y: zoom * heightAtFullWidth } : { x: zoom / heightAtFullWidth, y: zoom };
  }
}
