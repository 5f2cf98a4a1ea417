import { TOO_LARGE } from '../testing/encode.js';
import type { Tape } from '../testing/tape.js';
import { button, count, h } from './dom.js';

export interface ExportView {
  readonly element: HTMLElement;
  /** `note` says what the tape leaves out. */
  show(tape: Tape, note: string): void;
  /** Also lets go of the tape. */
  hide(): void;
}

/** Offers the tape as text too, since many WebViews ignore a download. */
export function exportView(goBack: () => void): ExportView {
  const text = h('textarea', { readonly: '', 'aria-label': 'Tape', spellcheck: 'false' });
  const status = h('p', { role: 'status' });
  const link = h('a', { class: 'action', download: 'quick.tape.json' }, 'Download');

  async function copy(): Promise<void> {
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(text.value);
    } catch {
      // A page on plain HTTP has no clipboard object, and some WebViews refuse it.
      text.focus();
      text.setSelectionRange(0, text.value.length);
      isCopied = text.ownerDocument.execCommand('copy');
    }
    status.textContent = isCopied ? 'Copied.' : 'Copying is blocked here. The text is selected: copy it by hand.';
  }

  const back = button({ class: 'action back' }, goBack, 'Back');
  const tools = h('div', { class: 'tools' }, back, link, button({ class: 'action primary' }, copy, 'Copy'));
  const element = h('div', { class: 'view export', hidden: '' }, tools, status, text);

  function hide(): void {
    if (link.href) URL.revokeObjectURL(link.href);
    link.removeAttribute('href');
    element.hidden = true;
    text.value = '';
  }

  function show(tape: Tape, note: string): void {
    const json = `${JSON.stringify(tape, null, 2)}\n`;
    element.hidden = false;
    text.value = json;
    link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
    const calls = count(tape.steps.filter(({ type }) => type === 'call').length, 'call');
    const cut = json.includes(TOO_LARGE) ? 'A value over maxSize is left out.' : '';
    status.textContent = [`A tape of ${calls} to the host, for replay() in a test.`, note, cut]
      .filter(Boolean)
      .join(' ');
    back.focus();
  }

  return { element, show, hide };
}
