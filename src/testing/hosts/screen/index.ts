// What a host would show around and over the page. Without a real page it keeps the bar's state, and draws nothing.
import { textOf } from '../fields.js';
import { Bar } from './bar.js';
import { drawDialog } from './dialog.js';
import { element, isRealPage } from './dom.js';
import { agree, type Question } from './questions.js';
import { STYLES } from './styles.js';

/** The page never hears of a touch on a native screen. An app's own modal would take it for a click outside. */
const KEPT_FROM_PAGE = ['pointerdown', 'mousedown', 'touchstart', 'click', 'keydown', 'keyup', 'focusin', 'input'];

function addStyles(root: ShadowRoot): void {
  // A Content Security Policy may forbid a `<style>`, but not a constructed sheet. Older engines have none.
  if (!root.adoptedStyleSheets) return root.append(element('style', {}, STYLES));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
}

export class Screen {
  readonly bar = new Bar(() => this.drawBar());
  /** The element in the page, and the one inside its shadow root that holds all that is drawn. */
  private drawn?: { host: HTMLElement; content: HTMLElement };
  private drawnBar?: HTMLElement;
  private drawnTitle?: string;
  private drawnToast?: HTMLElement;
  private drawnWaiting?: HTMLElement;
  private toastTimer?: ReturnType<typeof setTimeout>;
  private observer?: MutationObserver;
  private isRemoved = false;

  /** @param mark Says on everything drawn that it is simulated. */
  constructor(
    private readonly mark: string,
    private readonly hasBar: boolean,
  ) {}

  /** Draws the bar. In an init script there is no document element yet, so it waits for the page to be parsed. */
  show(): void {
    if (typeof HTMLDialogElement !== 'function') return;
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', this.drawBar, { once: true });
    else this.drawBar();
  }

  async ask<Result>(question: Question<Result>): Promise<Result | 'cancelled'> {
    const content = this.content();
    return content ? drawDialog(content, this.mark, question) : agree(question);
  }

  toast(text: unknown, ms = 2000): void {
    clearTimeout(this.toastTimer);
    this.drawnToast?.remove();
    const toast = this.notice('toast', textOf(text));
    this.drawnToast = toast;
    if (toast) this.toastTimer = setTimeout(() => toast.remove(), ms);
  }

  /** Says what a real host would do outside the page, so that a developer sees that the call has arrived. */
  tell(what: string): void {
    this.toast(`${this.mark}: ${what}`);
  }

  showWaiting(text: unknown): void {
    this.closeWaiting();
    this.drawnWaiting = this.notice('waiting', textOf(text) || 'Loading...');
  }

  closeWaiting(): void {
    this.drawnWaiting?.remove();
  }

  remove(): void {
    this.isRemoved = true;
    clearTimeout(this.toastTimer);
    this.observer?.disconnect();
    this.drawn?.host.remove();
  }

  private notice(kind: string, text: string): HTMLElement | undefined {
    const attributes = { class: `notice ${kind}`, role: 'status', 'aria-label': this.mark };
    return this.content()?.appendChild(element('p', attributes, text));
  }

  private readonly drawBar = (): void => {
    const content = this.hasBar && this.content();
    if (!content) return;
    this.drawnBar?.remove();
    this.drawnBar = this.bar.draw(this.mark);
    this.drawnTitle = document.title;
    content.prepend(this.drawnBar);
  };

  /** Where to draw, or `undefined` if nobody could see it. */
  private content(): HTMLElement | undefined {
    if (this.isRemoved || !isRealPage()) return undefined;
    const { host, content } = (this.drawn ??= this.createRoot());
    // Before the body and not in it: the bar pushes the page down as a real one does, and no app redraws that place.
    if (!host.isConnected) document.documentElement.insertBefore(host, document.body);
    return content;
  }

  private createRoot(): { host: HTMLElement; content: HTMLElement } {
    const host = document.createElement('quick-simulated-host');
    const root = host.attachShadow({ mode: 'open' });
    addStyles(root);
    for (const type of KEPT_FROM_PAGE) host.addEventListener(type, (event) => event.stopPropagation());
    this.observer = new MutationObserver(() => document.title !== this.drawnTitle && this.drawBar());
    this.observer.observe(document, { subtree: true, childList: true, characterData: true });
    return { host, content: root.appendChild(element('div', { class: 'screen' })) };
  }
}
