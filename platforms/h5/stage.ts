import { QuickError, type Call } from '../../src/core/index.js';
import { isPopping, onTraverse } from './back.js';
import { listen, pageRoot } from './dom.js';
import { labelsFor, type Labels } from './labels.js';
import { openModal, type Modal, type View } from './modal.js';
import { island, type Island } from './theme.js';

/** The ways in which a dialog ends its call. Each closes it. */
export interface Outcome<Result> {
  answer(result: Result): void;
  fail(error: unknown): void;
  cancel(): void;
}

/**
 * What one instance has on the screen. Dialogs take turns in the order of their calls, the spinner
 * shows while there is none, and the toast floats over both.
 */
export class Stage {
  private queue: View[] = [];
  private spinner: View | undefined;
  private modal: Modal | undefined;
  private isUpdating = false;
  private toast: (Island & { content: HTMLElement; timer: number }) | undefined;

  /** @param lifetime Clears the screen when it aborts. */
  constructor(
    private readonly locale: string | undefined,
    lifetime: AbortSignal,
  ) {
    lifetime.addEventListener('abort', () => {
      this.queue = [];
      this.dropToast();
      this.setSpinner();
    });
  }

  /** Read at each call, as a page may change its language. */
  private get language(): string {
    return this.locale || document.documentElement.lang || navigator.language;
  }

  get labels(): Labels {
    return labelsFor(this.language);
  }

  /** Where an element can take the focus and be heard: all outside a modal dialog is inert. */
  get front(): HTMLElement {
    return this.modal ? this.modal.dialog : pageRoot();
  }

  /**
   * Shows a view when its turn comes, and returns the function that takes it away.
   *
   * @param left Runs when a step through the history leaves the page that it belongs to.
   */
  show(view: View, left = view.dismiss): () => void {
    // A route guard that refuses Back steps forward again, and the dialog that says why must outlast that.
    let isSpared = isPopping();
    const unlisten = onTraverse((isBack) => {
      if (isBack || !isSpared) left!();
      isSpared = false;
    });
    this.queue.push(view);
    this.update();
    return () => {
      unlisten();
      this.queue = this.queue.filter((other) => other !== view);
      this.update();
    };
  }

  /** Shows a view until it has an outcome, or the call aborts. */
  ask<Result>(call: Call, build: (outcome: Outcome<Result>) => View): Promise<Result> {
    return new Promise((resolve, reject) => {
      const ending =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          unlisten();
          hide();
          settle(value);
        };
      const fail = ending(reject);
      const cancel = (): void => fail(new QuickError('cancelled', 'the user backed out', call));
      const hide = this.show(build({ answer: ending(resolve), fail, cancel }), cancel);
      const unlisten = listen(call.signal, 'abort', () => fail(call.signal.reason));
      // Moving the focus ran the page's own handlers, and one of them may have aborted the call.
      if (call.signal.aborted) fail(call.signal.reason);
    });
  }

  setSpinner(view?: View): void {
    this.spinner = view;
    this.update();
  }

  /** Shows `content` for `duration` ms, in place of the toast before it. */
  setToast(content: HTMLElement, duration: number): void {
    this.dropToast();
    this.toast = { ...island(content, this.language), content, timer: setTimeout(() => this.dropToast(), duration) };
    this.raiseToast();
  }

  dropToast(): void {
    if (!this.toast) return;
    clearTimeout(this.toast.timer);
    this.toast.remove();
    this.toast = undefined;
  }

  private raiseToast(): void {
    if (!this.toast) return;
    this.front.append(this.toast.host);
    this.toast.paint();
    // Lifts it over the page's own modal dialogs too.
    this.toast.content.showPopover?.();
  }

  private get due(): View | undefined {
    return this.queue[0] || this.spinner;
  }

  private update(): void {
    // Moving the focus runs the page's handlers, which may call in here again: the loop sees what they did.
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      while (this.due !== this.modal?.view) {
        const last = this.modal;
        this.modal = last ? undefined : openModal(this.due!, this.language);
        last?.close();
        this.raiseToast();
      }
    } finally {
      this.isUpdating = false;
    }
  }
}
