import { QuickError, type Call } from '../../../src/core/index.js';
import { isPopping, isStepDue, onTraverse } from '../history/back-hook.js';
import { listen, pageRoot } from './document.js';
import { labelsFor, type Labels } from './labels.js';
import { openModal, type Modal, type View } from './modal.js';
import { island, type Island } from './theme.js';

/** The ways in which a dialog ends its call. Each closes it. */
export interface Outcome<Result> {
  answer(result: Result): void;
  fail(error: unknown): void;
  cancel(): void;
}

/** A call's place in the queue. It holds up those behind it even while it has no view yet. */
interface Turn {
  view?: View | void;
}

/** Hears the user leave the page by a step through the history. Returns the remover. */
function onLeave(listener: () => void): () => void {
  // A route guard that refuses Back steps forward again, and the dialog that says why must outlast that.
  let isSpared = isPopping();
  // After `history.back()`, a dialog is meant for the page that the step leads to.
  let isEarly = isStepDue();
  return onTraverse((isBack) => {
    if (!isEarly && (isBack || !isSpared)) listener();
    isSpared = isEarly = false;
  });
}

/**
 * What one instance has on the screen. Dialogs take turns in the order of their calls, the spinner
 * shows while there is none, and the toast floats over both.
 */
export class Stage {
  private queue: Turn[] = [];
  private spinner: View | undefined;
  private modal: Modal | undefined;
  private isUpdating = false;
  private toast: (Island & { content: HTMLElement; timer: number }) | undefined;

  /** @param lifetime Clears the screen when it aborts. */
  constructor(
    private readonly locale: string | undefined,
    private readonly lifetime: AbortSignal,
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
   * Shows a view when its turn comes, until it has an outcome, the call aborts, or a step through the history
   * leaves the page that it belongs to. `build` returns the view, or passes it to `show` later.
   */
  ask<Result>(
    call: Call,
    build: (outcome: Outcome<Result>, show: (view: View) => void) => View | void,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      const turn: Turn = {};
      const ending =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          for (const remove of removers) remove();
          this.queue = this.queue.filter((other) => other !== turn);
          this.update();
          settle(value);
        };
      const fail = ending(reject);
      const cancel = (): void => fail(new QuickError('cancelled', 'the user backed out', call));
      const show = (view: View | void): void => {
        turn.view = view;
        this.update();
      };
      const view = build({ answer: ending(resolve), fail, cancel }, show);
      const removers = [
        onLeave(cancel),
        listen(call.signal, 'abort', () => fail(call.signal.reason)),
        // The image viewer outlasts its call, which then aborts no more.
        listen(this.lifetime, 'abort', cancel),
      ];
      this.queue.push(turn);
      if (call.signal.aborted) fail(call.signal.reason);
      else show(view);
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
    return this.queue[0]?.view || this.spinner;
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
