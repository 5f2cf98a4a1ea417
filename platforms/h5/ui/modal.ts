import { lacks } from '../errors.js';
import { canScroll, focusedElement, pageRoot } from './document.js';
import { element } from './dom.js';
import { shieldInput } from './shield.js';
import { isolate, OUTERMOST } from './theme.js';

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
  /** A tap beside the panel runs `dismiss` too. */
  dismissesOnBackdrop?: boolean;
  /** Runs each time the panel is put into the page, which resets its scroll positions. */
  onAttach?: () => void;
  /** Runs once, when the dialog opens. What it returns runs when the dialog closes. */
  onOpen?: () => () => void;
}

export interface Modal {
  readonly view: View;
  readonly dialog: HTMLElement;
  close(): void;
}

/** The `whyUnavailable` of an API that shows a dialog. */
export const whyNoDialog = (): string | undefined =>
  lacks('modal <dialog>', self.HTMLDialogElement?.prototype.showModal) || lacks('Element.animate', pageRoot().animate);

// The dialog fills the screen and is its own backdrop, as an inline style cannot reach ::backdrop.
const DIALOG =
  `${OUTERMOST}top:0;left:0;display:flex;width:100%;height:100%;max-width:none;max-height:none;margin:0;padding:0;` +
  'overflow:hidden;outline:0;background:var(--_backdrop);touch-action:pinch-zoom';

function slideIn(panel: HTMLElement): void {
  if (self.matchMedia?.('(prefers-reduced-motion:reduce)')?.matches) return;
  panel.animate({ transform: ['translateY(12px)', 'none'] }, { duration: 140, easing: 'ease-out' });
}

/** Has Escape, the system's back key and a tap on the backdrop dismiss the view, as far as it allows. */
function handleDismissal(dialog: HTMLDialogElement, view: View): void {
  const dismiss = (event: Event): void => {
    event.preventDefault();
    view.dismiss?.();
  };
  dialog.oncancel = dismiss;
  dialog.onkeydown = (event) => {
    if (event.key === 'Escape' && !event.isComposing) dismiss(event);
  };
  // A drag from the panel to the backdrop ends in a click on the backdrop too, and must not count as a tap there.
  let wasPressOnBackdrop = false;
  dialog.onpointerdown = (event) => {
    wasPressOnBackdrop = event.target === dialog;
  };
  dialog.onclick = (event) => {
    if (view.dismissesOnBackdrop && wasPressOnBackdrop && event.target === dialog) dismiss(event);
  };
}

/** Shows a view at once. Closing it gives the focus back. */
export function openModal(view: View, lang: string): Modal {
  const opener = focusedElement();
  const alertRole = view.isAlert && { role: 'alertdialog', 'aria-describedby': 'message' };
  const dialog = element('dialog', DIALOG, { 'aria-label': view.name, tabindex: -1, ...alertRole }, view.panel);
  const { shadowHost, appendTo, remove } = isolate(dialog, lang);
  const removeShield = shieldInput(dialog);

  const showIn = (parent: HTMLElement): void => {
    // `showModal` throws for a dialog that is still marked as open.
    dialog.removeAttribute('open');
    appendTo(parent);
    dialog.showModal();
    // A keyboard can scroll only what it can focus.
    const body = dialog.querySelector<HTMLElement>('#body');
    if (body && canScroll(body)) body.tabIndex = 0;
    const first = view.focus || dialog.querySelector<HTMLElement>('input,select,textarea,button') || dialog;
    first.focus();
    view.onAttach?.();
  };
  showIn(pageRoot());
  slideIn(view.panel);

  const pageObserver = new MutationObserver(() => {
    // The page's own modal marks all its siblings as hidden, this dialog too, though it is in front.
    shadowHost.removeAttribute('aria-hidden');
    shadowHost.removeAttribute('inert');
    // A page that redraws its whole body would take the dialog with it, and leave the call unanswered.
    if (shadowHost.isConnected) return;
    pageObserver.disconnect();
    showIn(document.documentElement);
  });
  pageObserver.observe(document, { childList: true, subtree: true, attributeFilter: ['aria-hidden', 'inert'] });

  handleDismissal(dialog, view);
  // At a second press of the back key, a browser closes the dialog without a `cancel` event.
  dialog.onclose = () => (view.dismiss ? view.dismiss() : showIn(pageRoot()));

  const onClose = view.onOpen?.();
  return {
    view,
    dialog,
    close() {
      pageObserver.disconnect();
      dialog.onclose = null;
      dialog.close();
      remove();
      removeShield();
      onClose?.();
      opener?.focus({ preventScroll: true });
    },
  };
}
