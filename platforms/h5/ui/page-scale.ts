// How large the page's px are on the screen.

/** Widths are rounded, so a scale up to this one counts as 1. */
const LEAST_SCALE = 1.05;
/** A page of which more than this part shows counts as whole. The rest may be a scroll bar. */
const NEARLY_WHOLE = 0.9;

const zoomOf = (node: Element | null): number => (node && Number(getComputedStyle(node).zoom)) || 1;

const cssZoom = (): number => zoomOf(document.documentElement) * zoomOf(document.body);

/** In quirks mode, the root's `clientWidth` is only its own width, and the body's is that of the viewport. */
function layoutViewportWidth(): number {
  const { compatMode, body, documentElement } = document;
  return (compatMode === 'BackCompat' && body ? body : documentElement).clientWidth;
}

/**
 * What our lengths must be multiplied by to keep their usual size on the screen. It is 2 or 3 in a page that scales
 * its viewport by 1/dpr, as lib-flexible does, and never under 1.
 */
export function pageScale(): number {
  const viewport = self.visualViewport;
  // A page without the tag is laid out for a desktop. Its own text is small too, and our dialogs match that.
  if (!viewport || !document.querySelector('meta[name=viewport i]')) return 1;
  const screenWidth = viewport.width * viewport.scale;
  // A user who has pinched in sees only a part of the page, and a dialog sized for all of it would not fit.
  const shownWidth = Math.min(viewport.width, layoutViewportWidth());
  // A page may make up for its scaled viewport with CSS `zoom`, which enlarges our elements too.
  const scale = shownWidth / screenWidth / Math.max(cssZoom(), 1);
  // In a hidden frame the widths are 0, and the scale is NaN.
  return scale > LEAST_SCALE ? Math.round(scale * 100) / 100 : 1;
}

/** Whether the page is pinched in, so that the screen shows only a part of a dialog that covers it. */
export function isPagePinched(): boolean {
  const viewport = self.visualViewport;
  // In Chrome, content that is wider than the viewport widens `innerWidth`, and a dialog with it.
  return !!viewport && viewport.width < Math.max(layoutViewportWidth(), innerWidth) * NEARLY_WHOLE;
}
