// The APIs that tell the user something, and wait for no answer.
import type { BrowserRows } from '../rows.js';
import { box } from '../ui/dom.js';
import { whyNoDialog } from '../ui/modal.js';
import { CENTRE_PANEL } from '../ui/parts.js';

const SPINNER_PANEL = `${CENTRE_PANEL}width:auto;min-width:112px;padding:22px;pointer-events:none`;
const SPINNER_TEXT = 'margin-top:12px;font-size:15px;text-align:center;white-space:pre-wrap';
const RING =
  'flex:none;width:28px;height:28px;margin:0 auto;border:3px solid var(--_line);border-top-color:var(--_accent);border-radius:50%';

/** Returns the function that stops it. */
function spin(ring: HTMLElement): () => void {
  const animation = ring.animate({ transform: ['none', 'rotate(1turn)'] }, { duration: 900, iterations: Infinity });
  // Under happy-dom, `cancel` would leave an unhandled rejection.
  return () => animation.pause();
}

export const notices: BrowserRows<'ui'> = {
  toast: { run: ({ message, duration }, { overlays }) => overlays.showToast(message, duration) },

  showWaiting: {
    whyUnavailable: whyNoDialog,
    run(params, { overlays }) {
      const { loading } = overlays.labels;
      const { message = loading, padlock } = params;
      const ring = box(RING);
      overlays.showSpinner({
        name: message || loading,
        panel: box(SPINNER_PANEL, ring, message && box(SPINNER_TEXT, message)),
        dismiss: padlock ? () => overlays.hideSpinner() : undefined,
        dismissesOnBackdrop: true,
        onOpen: () => spin(ring),
      });
    },
  },

  closeWaiting: { whyUnavailable: whyNoDialog, run: (_params, { overlays }) => overlays.hideSpinner() },
};
