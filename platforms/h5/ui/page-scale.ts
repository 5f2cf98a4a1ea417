const zoomOf = (node: Element | null): number => (node && Number(getComputedStyle(node).zoom)) || 1;

const cssZoom = (): number => zoomOf(document.documentElement) * zoomOf(document.body);

/** In quirks mode it is the body that tells it, and the root tells only its own width. */
function layoutViewportWidth(): number {
  const { compatMode, body, documentElement } = document;
  return (compatMode === 'BackCompat' && body ? body : documentElement).clientWidth;
}

/**
 * How many of the page's px make one px on the glass. It is 1 in most pages, and 2 or 3 in one that scales its
 * viewport by 1/dpr, as lib-flexible does. The user's own pinch does not change it.
 */
export function pageScale(): number {
  const viewport = self.visualViewport;
  if (!viewport) return 1;
  const glassWidth = viewport.width * viewport.scale;
  const scale = layoutViewportWidth() / glassWidth;
  // Widths are rounded, so a scale near 1 is 1. In a hidden frame they are 0.
  const isScaled = Number.isFinite(scale) && scale > 0 && Math.abs(scale - 1) > 0.05;
  // A page may make up for its scaled viewport with CSS `zoom`, which enlarges our elements too.
  return isScaled ? Math.round((scale / cssZoom()) * 100) / 100 : 1;
}
