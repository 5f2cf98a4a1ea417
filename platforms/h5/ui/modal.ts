import { canScroll, focused, pageRoot } from './document.js';
import { element } from './dom.js';
import { lacks } from '../errors.js';
import { shield } from './shield.js';
import { BASE, island } from './theme.js';

/** What one modal dialog shows, and how it can be left. */
export interface View {
  /** What a screen reader calls it. */
  name: string;
  panel: HTMLElement;
  /** Makes it an alert dialog, which is read out with its `#message`. */
  isAlert?: boolean;
  /** Default: the first control. */
  focus?: HTMLElement;
  /** Runs on Escape or the system's back key. Without it they do nothing. */
  dismiss?: (() => void) | undefined;
  /** A tap beside the panel dismisses it too. */
  isLight?: boolean;
  /** Runs each time it is put into the page, which resets scroll positions. */
  shown?: () => void;
  /** Runs once it is on the screen. What it returns runs when it leaves. */
  opened?: () => (() => void) | void;
}

export interface Modal {
  readonly view: View;
  readonly dialog: HTMLElement;
  close(): void;
}

/** The `whyUnavailable` of an API that shows a dialog. */
export const noDialog = (): string | undefined =>
  lacks('modal <dialog>', self.HTMLDialogElement?.prototype.showModal) || lacks('Element.animate', pageRoot().animate);

// The dialog fills the screen and is its own backdrop, as an inline style cannot reach ::backdrop.
const SCREEN =
  `${BASE}top:0;left:0;display:flex;width:100%;height:100%;max-width:none;max-height:none;margin:0;padding:0;` +
  'overflow:hidden;outline:0;background:var(--_backdrop);touch-action:pinch-zoom';

/** Shows a view at once. Closing it gives the focus back. */
export function openModal(view: View, lang: string): Modal {
  const opener = focused();
  const alert = view.isAlert && { role: 'alertdialog', 'aria-describedby': 'message' };
  const dialog = element('dialog', SCREEN, { 'aria-label': view.name, tabindex: -1, ...alert }, view.panel);
  const { host, paint, remove } = island(dialog, lang);
  const unshield = shield(dialog);

  const show = (parent: HTMLElement): void => {
    dialog.removeAttribute('open');
    parent.append(host);
    paint();
    dialog.showModal();
    // A keyboard can scroll only what it can focus.
    const body = dialog.querySelector<HTMLElement>('#body');
    if (body && canScroll(body)) body.tabIndex = 0;
    const first = view.focus || dialog.querySelector<HTMLElement>('input,select,textarea,button') || dialog;
    first.focus();
    view.shown?.();
  };
  show(pageRoot());
  if (!self.matchMedia?.('(prefers-reduced-motion:reduce)')?.matches) {
    view.panel.animate({ transform: ['translateY(12px)', 'none'] }, { duration: 140, easing: 'ease-out' });
  }

  const rescue = new MutationObserver(() => {
    // The page's own modal hides all its siblings, though this one is in front of it.
    host.removeAttribute('aria-hidden');
    host.removeAttribute('inert');
    // A page that redraws its whole body would take the dialog with it, and leave the call unanswered.
    if (host.isConnected) return;
    rescue.disconnect();
    show(document.documentElement);
  });
  rescue.observe(document, { childList: true, subtree: true, attributeFilter: ['aria-hidden', 'inert'] });

  const dismiss = (event: Event): void => {
    event.preventDefault();
    view.dismiss?.();
  };
  dialog.oncancel = dismiss;
  // A browser closes it without asking on a second press of the back key.
  dialog.onclose = () => (view.dismiss ? view.dismiss() : show(pageRoot()));
  dialog.onkeydown = (event) => {
    if (event.key === 'Escape' && !event.isComposing) dismiss(event);
  };
  // A drag from the panel to the backdrop ends in a click on the backdrop too.
  let pressed: EventTarget | null = null;
  dialog.onpointerdown = ({ target }) => (pressed = target);
  dialog.onclick = (event) => {
    if (view.isLight && event.target === dialog && pressed === dialog) dismiss(event);
  };

  const leave = view.opened?.();
  return {
    view,
    dialog,
    close() {
      rescue.disconnect();
      dialog.onclose = null;
      dialog.close();
      remove();
      unshield();
      leave?.();
      opener?.focus({ preventScroll: true });
    },
  };
}
