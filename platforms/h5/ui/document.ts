// Reads the page, and listens to it.
import { on } from '../../shared/on.js';

/** Listens in the capture phase. On the window, a listener of wheels and touches is passive unless it says otherwise. */
export const listen = (target: EventTarget, type: string, listener: (event: Event) => void): (() => void) =>
  on(target, type, listener, { capture: true, passive: false });

/** The element that has the focus, inside shadow roots too. */
export function focusedElement(): HTMLElement | null {
  let node = document.activeElement;
  while (node?.shadowRoot?.activeElement) node = node.shadowRoot.activeElement;
  return node as HTMLElement | null;
}

export const canScroll = (node: Element): boolean =>
  node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth;

/** A script in `<head>` runs before there is a body. */
export const pageRoot = (): HTMLElement => document.body || document.documentElement;
