// How fingers and a mouse zoom and drag the image. A drag by one finger needs no code, as the browser scrolls for it.
import { isPagePinched } from '../page-scale.js';
import type { Point, Slide } from './slide.js';

const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_ZOOM = 2.5;
/** How far a press may move and still be a tap, as a part of the window's shorter side. */
const TAP_SLIP = 0.03;
/** How far apart the two taps of a double tap may be, likewise. */
const DOUBLE_TAP_SLIP = 0.12;

/** The wheel doubles the zoom over this many px. A trackpad's pinch comes as a wheel with Ctrl, in smaller steps. */
const WHEEL_DOUBLING_PX = 300;
const PINCH_DOUBLING_PX = 100;
/** Firefox counts a mouse's wheel in lines. */
const LINE_PX = 30;

const distance = (a: Point, b: Point): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

const between = (a: Point, b: Point): Point => ({
  clientX: (a.clientX + b.clientX) / 2,
  clientY: (a.clientY + b.clientY) / 2,
});

function handlePinch(strip: HTMLElement, shown: () => Slide): void {
  /** Zooms the image to where the two fingers are. It is set only during a pinch. */
  let follow: ((a: Point, b: Point) => void) | undefined;
  let isForPage = false;

  // A finger has come or gone, so the pinch starts again from where the first two are now.
  function restart({ touches }: TouchEvent): void {
    const [first, second] = Array.from(touches);
    if (follow) shown().dropSlightZoom();
    follow = undefined;
    isForPage = isPagePinched();
    if (!first || !second || isForPage) return;
    const slide = shown();
    const move = slide.grab(between(first, second));
    const zoomPerPx = slide.zoom / Math.max(distance(first, second), 1);
    follow = (a, b) => move(between(a, b), zoomPerPx * distance(a, b));
  }

  function onMove(event: TouchEvent): void {
    const [first, second] = Array.from(event.touches);
    if (!first || !second || isForPage) return;
    // Without this, Safari would zoom the page too, even under `user-scalable=no`.
    event.preventDefault();
    follow?.(first, second);
  }

  strip.addEventListener('touchstart', restart);
  strip.addEventListener('touchend', restart);
  strip.addEventListener('touchmove', onMove, { passive: false });
}

/** A double click too. iOS sends no `dblclick` under `user-scalable=no`, so the taps are counted here. */
function handleDoubleTap(strip: HTMLElement, shown: () => Slide): void {
  let press: PointerEvent | undefined;
  let lastTap: PointerEvent | undefined;
  const isNear = (a: Point, b: Point, slip: number): boolean =>
    distance(a, b) <= slip * Math.min(innerWidth, innerHeight);

  strip.addEventListener('pointerdown', (event) => {
    // A second finger makes it a pinch.
    press = event.isPrimary && event.button === 0 ? event : undefined;
  });
  strip.addEventListener('pointerup', (event) => {
    const firstTap = lastTap;
    lastTap = press && isNear(press, event, TAP_SLIP) ? event : undefined;
    if (!firstTap || !lastTap) return;
    if (event.timeStamp - firstTap.timeStamp > DOUBLE_TAP_MS || !isNear(firstTap, event, DOUBLE_TAP_SLIP)) return;
    lastTap = undefined;
    const slide = shown();
    slide.zoomTo(slide.zoom > 1 ? 1 : DOUBLE_TAP_ZOOM, event);
  });
}

function handleMouseDrag(strip: HTMLElement, shown: () => Slide): void {
  let move: ((to: Point) => void) | undefined;
  strip.addEventListener('pointerdown', (event) => {
    if (event.pointerType !== 'mouse' || event.button !== 0) return;
    move = shown().grab(event);
    strip.setPointerCapture(event.pointerId);
  });
  strip.addEventListener('pointermove', (event) => move?.(event));
  strip.addEventListener('lostpointercapture', () => (move = undefined));
}

function handleWheel(strip: HTMLElement, shown: () => Slide): void {
  function onWheel(event: WheelEvent): void {
    const slide = shown();
    const { ctrlKey, deltaX, deltaY, deltaMode } = event;
    // A sideways wheel turns the page, and a long image scrolls as a page does.
    const scrolls = Math.abs(deltaX) > Math.abs(deltaY) || event.shiftKey || slide.isLong;
    const isLeftToBrowser = ctrlKey ? isPagePinched() : scrolls;
    if (isLeftToBrowser) return;
    event.preventDefault();
    const px = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * LINE_PX;
    slide.zoomTo(slide.zoom * 2 ** (-px / (ctrlKey ? PINCH_DOUBLING_PX : WHEEL_DOUBLING_PX)), event);
    if (px > 0) slide.dropSlightZoom();
  }
  strip.addEventListener('wheel', onWheel, { passive: false });
}

/**
 * Has the gestures on `strip` act on the slide that is `shown`. While the page itself is pinched in, a pinch is left
 * to the browser: the viewer's buttons may be off the screen, and the user must be able to zoom out to them.
 */
export function handleGestures(strip: HTMLElement, shown: () => Slide): void {
  handlePinch(strip, shown);
  handleDoubleTap(strip, shown);
  handleMouseDrag(strip, shown);
  handleWheel(strip, shown);
}
