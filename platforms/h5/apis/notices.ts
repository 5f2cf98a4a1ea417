import { box, element } from '../ui/dom.js';
import type { Module } from '../rows.js';
import { noDialog } from '../ui/modal.js';
import { CENTRE, RADIUS } from '../ui/parts.js';
import type { Stage } from '../ui/overlays.js';
import { BASE } from '../ui/theme.js';

// In the opposite colours, so that it stands out from the page and from a dialog.
const TOAST =
  `${BASE}top:auto;right:0;bottom:15%;left:0;z-index:2147483647;width:fit-content;` +
  `max-width:80%;max-height:70%;margin:0 auto;padding:10px 18px;overflow:hidden;border-radius:${RADIUS};` +
  'font-size:15px;white-space:pre-wrap;color:var(--_background);background:var(--_text);pointer-events:none';

const RING =
  'flex:none;width:28px;height:28px;margin:0 auto;border:3px solid var(--_line);border-top-color:var(--_accent);border-radius:50%';

export function showToast(stage: Stage, message: string, ms = 2000): void {
  // Of the live regions, only an alert is announced when it enters the page with its text.
  if (message) stage.setToast(element('div', TOAST, { role: 'alert', popover: 'manual' }, message), ms);
  else stage.dropToast();
}

/** The APIs that tell the user something, and wait for no answer. */
export const notices = (stage: Stage): Module<'ui'> => ({
  toast: ({ message, duration }) => showToast(stage, message, duration),

  showWaiting: {
    whyUnavailable: noDialog,
    runCode({ message = stage.labels.loading, padlock }) {
      const ring = box(RING);
      const text = message && box('margin-top:12px;font-size:15px;text-align:center;white-space:pre-wrap', message);
      const panel = box(`${CENTRE}width:auto;min-width:112px;padding:22px;pointer-events:none`, ring, text);
      stage.setSpinner({
        name: message || stage.labels.loading,
        panel,
        isLight: true,
        dismiss: padlock ? () => stage.setSpinner() : undefined,
        opened() {
          const turning = ring.animate(
            { transform: ['none', 'rotate(1turn)'] },
            { duration: 900, iterations: Infinity },
          );
          // Under happy-dom, `cancel` would leave an unhandled rejection.
          return () => turning.pause();
        },
      });
    },
  },

  closeWaiting: { whyUnavailable: noDialog, runCode: () => stage.setSpinner() },
});
