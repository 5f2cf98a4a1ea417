import { QuickError, type Call } from '../../../src/core/index.js';
import { onLeave } from '../history/steps.js';
import { listen, pageRoot } from './document.js';
import { labelsFor, type Labels } from './labels.js';
import { openModal, type Modal, type View } from './modal.js';
import { createToast, type Toast } from './toast.js';

/** What a view is built with: its labels, and the three ways to end its call. Each of those closes the dialog. */
export interface Dialog<Result> {
  readonly labels: Labels;
  answer(result: Result): void;
  fail(error: unknown): void;
  cancel(): void;
}

/** A call's place in the queue. It holds up those behind it even while its view is loading. */
interface Place {
  view?: View;
}

const TOAST_MS = 2000;

/**
 * What one instance shows over the page. Dialogs take turns in the order of their calls, the spinner
 * shows while there is none, and the toast floats over both.
 */
export class Overlays {
  private queue: Place[] = [];
  private spinner: View | undefined;
  private modal: Modal | undefined;
  private isUpdating = false;
  private toast: Toast | undefined;
  private toastTimer: number | undefined;

  /** @param lifetime Clears the screen when it aborts. */
  constructor(
    private readonly locale: string | undefined,
    private readonly lifetime: AbortSignal,
  ) {
    lifetime.addEventListener('abort', () => {
      this.queue = [];
      this.hideToast();
      this.hideSpinner();
    });
  }

  /** Read at each call, as a page may change its language. */
  private get language(): string {
    return this.locale || document.documentElement.lang || navigator.language;
  }

  get labels(): Labels {
    return labelsFor(this.language);
  }

  /** Where an element can take the focus and be read out: everything outside a modal dialog is inert. */
  get frontmost(): HTMLElement {
    return this.modal ? this.modal.dialog : pageRoot();
  }

  /**
   * Shows the view that `build` gives when its turn comes. It stays until it ends its call, the call aborts, or a
   * step through the history leaves the page that it belongs to.
   */
  ask<Result>(call: Call, build: (dialog: Dialog<Result>) => View | Promise<View>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const place: Place = {};
      const show = (view: View): void => {
        place.view = view;
        this.update();
      };
      const close = (): void => {
        for (const remove of removers) remove();
        this.queue = this.queue.filter((other) => other !== place);
        this.update();
      };
      const answer = (result: Result): void => {
        close();
        resolve(result);
      };
      const fail = (error: unknown): void => {
        close();
        reject(error);
      };
      const cancel = (): void => fail(new QuickError('cancelled', 'the user backed out', call));

      if (call.signal.aborted) throw call.signal.reason;
      const view = build({ labels: this.labels, answer, fail, cancel });
      const removers = [
        onLeave(cancel),
        listen(call.signal, 'abort', () => fail(call.signal.reason)),
        // The image viewer stays after its call has resolved, so `dispose` no longer aborts that call's signal.
        listen(this.lifetime, 'abort', cancel),
      ];
      this.queue.push(place);
      if ('then' in view) view.then(show).catch(fail);
      else show(view);
    });
  }

  showSpinner(view: View): void {
    this.spinner = view;
    this.update();
  }

  hideSpinner(): void {
    this.spinner = undefined;
    this.update();
  }

  /** Shows `message` in place of the toast before it. An empty one only hides that. */
  showToast(message: string, ms = TOAST_MS): void {
    this.hideToast();
    if (!message) return;
    this.toast = createToast(message, this.language);
    this.toast.showIn(this.frontmost);
    this.toastTimer = setTimeout(() => this.hideToast(), ms);
  }

  private hideToast(): void {
    clearTimeout(this.toastTimer);
    this.toast?.remove();
    this.toast = undefined;
  }

  private get viewToShow(): View | undefined {
    return this.queue[0]?.view || this.spinner;
  }

  /** Closes and opens modal dialogs until the right one shows. */
  private update(): void {
    // Opening or closing one moves the focus, and the page's `blur` handler may then make another call. That call
    // must not open a second dialog halfway through, so it only joins the queue, where this loop finds it.
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      while (this.viewToShow !== this.modal?.view) {
        const { modal } = this;
        if (modal) {
          this.modal = undefined;
          modal.close();
        } else {
          this.modal = openModal(this.viewToShow!, this.language);
        }
        this.toast?.showIn(this.frontmost);
      }
    } finally {
      this.isUpdating = false;
    }
  }
}
