// When a later request ends an earlier one. A slot is a place for one request, such as a button of the bar or the
// result of a screen. A container says nothing when a request loses its slot, or when the user backs out of its view.
import type { Params } from '../../src/core/index.js';
import { on } from '../shared/on.js';
import { realWindow } from '../shared/real-window.js';
import type { System } from './transport.js';

/** Other copies of the library in the page compare these, older releases too. So a slot's value never changes. */
export type Slot = string | number;

/** The slots that several methods share. The others are named after their method. */
export const SHARED_SLOTS = { screen: 1, photo: 2, title: 3 };

export interface SlotFacts {
  /** The slot that a request takes from the one before it. */
  slot?: Slot | ((params: Params) => Slot);
  /**
   * On these systems each request has a view and a callback of its own, so the earlier one may still get its reply.
   * It ends only once the user has been back on the page.
   */
  stacksOn?: readonly System[];
}

export const slotOf = ({ slot }: SlotFacts, params: Params): Slot | undefined =>
  typeof slot === 'function' ? slot(params) : slot;

/** By then a native view covers the page. A touch before that may be the second of a double tap. */
const OPENING_MS = 500;

/** The user's touches of the page and its bar. A touch shows that no native view covers them. */
export class Touches {
  private lastAt = 0;
  private stopListening: (() => void) | undefined;
  /** Each is called after every touch. */
  readonly listeners = new Set<() => void>();

  readonly note = (): void => {
    this.lastAt = Date.now();
    for (const listener of this.listeners) listener();
  };

  /** Calling it again adds no second listener. */
  listen(): void {
    this.stopListening = on(realWindow(), 'pointerdown', this.note, { capture: true });
  }

  stop(): void {
    this.stopListening?.();
  }

  /** Whether the user has left the view that a request opened at `sentAt`. */
  cameBackSince(sentAt: number): boolean {
    return this.lastAt > sentAt + OPENING_MS;
  }
}
