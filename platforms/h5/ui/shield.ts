// The page's handlers, those of the capture phase too, would take input that is meant for a dialog
// as their own: they close their modal on it, cancel it, or answer it with a click on the wrong
// element. So it is stopped at the window, and the dialog gets a copy that stays in its shadow root.
import { canScroll, listen } from './document.js';

const INPUT =
  'keydown keypress keyup beforeinput input paste focusin click contextmenu wheel ' +
  'pointerdown pointerup mousedown mouseup touchstart touchmove touchend';

/** Old engines send a click up to 350 ms after its touch. */
const GHOST_CLICK_MS = 500;

type Input = Event & Partial<KeyboardEvent & TouchEvent>;

/** Returns false if a listener cancelled the copy. As a plain `Event`, it has no default action to do twice. */
function relay(event: Input, target: Element): boolean {
  const copy = new Event(event.type, { bubbles: true, cancelable: true });
  for (const key in event) if (!(key in copy)) (copy as Record<typeof key, never> & Event)[key] = event[key as never];
  return target.dispatchEvent(copy);
}

/** Whether the browser would scroll for it. With Ctrl or a second finger, it would zoom. */
const isScroll = (event: Input, target: Element): boolean =>
  event.key
    ? /^(Page|Arrow[UD]|Home|End| $)/.test(event.key) &&
      !target.matches(event.key === ' ' ? 'input,select,textarea,button' : 'input,select,textarea')
    : /wheel|move/.test(event.type) && !event.ctrlKey && !(event.touches && event.touches[1]);

/** Keeps a dialog's input from the page, until the function that it returns is called. */
export function shield(dialog: HTMLElement): () => void {
  const openedAt = performance.now();
  let isOpen = true;
  let hasPress = false;
  let isKeyDown = false;

  function intercept(event: Input): void {
    const { type, key, repeat } = event;
    const isRelease = /up/.test(type);
    // Keys go to the body while nothing has the focus.
    const path = (key && event.target === document.body ? [dialog] : event.composedPath()) as Element[];
    const depth = path.indexOf(dialog);
    if (isOpen) {
      if (depth < 0) return;
      if (/keydown|pointerdown/.test(type) && !repeat) hasPress = true;
      // The page must hear the end of a press that began before the dialog.
      if (isRelease && !hasPress) return;
      if (key) isKeyDown = !isRelease;
      // Nor may that press answer: a key that is still down, or the click that follows a `touchend`.
      const isLeftOver = !hasPress && (repeat || (event.detail && performance.now() - openedAt < GHOST_CLICK_MS));
      const target = path[0]!;
      const scrollsPage = isScroll(event, target) && !path.slice(0, depth).some(canScroll);
      if (isLeftOver || !relay(event, target) || scrollsPage) event.preventDefault();
    } else {
      // The key that closed the dialog is still the dialog's, until it is let go.
      if (key && !repeat) remove();
      if (!key || !(repeat || isRelease)) return;
      event.preventDefault();
    }
    event.stopImmediatePropagation();
  }

  const removers = INPUT.split(' ').map((type) => listen(self, type, intercept));
  const remove = (): void => removers.forEach((each) => each());
  return () => {
    isOpen = false;
    if (!isKeyDown) remove();
  };
}
