// Keeps a dialog's input from the page. The page's listeners, in the capture phase too, would take it for their own:
// a modal closes on our Escape, a scroll lock cancels our touches, and FastClick clicks the wrong element. So each
// event is stopped at the window, and the dialog gets a copy that stays in its shadow root.
import { canScroll, listen } from './document.js';

const PRESSES = ['keydown', 'pointerdown'];
const RELEASES = ['keyup', 'pointerup', 'mouseup'];
const SHIELDED = [
  ...PRESSES,
  ...RELEASES,
  ...['keypress', 'beforeinput', 'input', 'paste', 'focusin'],
  ...['mousedown', 'click', 'contextmenu', 'wheel', 'touchstart', 'touchmove', 'touchend'],
];

const SCROLL_KEYS = ['PageUp', 'PageDown', 'ArrowUp', 'ArrowDown', 'Home', 'End'];
const FIELDS = 'input,select,textarea';

/** Old engines send a click up to 350 ms after its touch. */
const LATE_CLICK_MS = 500;

type Input = Event & Partial<KeyboardEvent & TouchEvent>;

/** Returns false if a listener cancelled the copy. As a plain `Event`, it has no default action to do twice. */
function dispatchCopy(event: Input, target: Element): boolean {
  const copy = new Event(event.type, { bubbles: true, cancelable: true });
  for (const key in event) {
    if (!(key in copy)) Reflect.set(copy, key, Reflect.get(event, key));
  }
  // A double tap is told by when the user tapped, and on a busy page the copy is made much later.
  Object.defineProperty(copy, 'timeStamp', { value: event.timeStamp });
  return target.dispatchEvent(copy);
}

/** Whether the browser would scroll for this event. */
function wouldScroll({ type, key, ctrlKey, touches }: Input, target: Element): boolean {
  if (key === ' ') return !target.matches(`${FIELDS},button`);
  if (key) return SCROLL_KEYS.includes(key) && !target.matches(FIELDS);
  const wouldZoom = ctrlKey || (touches !== undefined && touches.length > 1);
  return (type === 'wheel' || type === 'touchmove') && !wouldZoom;
}

/** Keeps a dialog's input from the page, until the function that it returns is called. */
export function shieldInput(dialog: HTMLElement): () => void {
  const openedAt = performance.now();
  let isOpen = true;
  /** Whether a key or a pointer has gone down since the dialog opened. */
  let hasOwnPress = false;
  let isKeyDown = false;

  /** Whether the event is the rest of the press that opened the dialog: a key still held, or a tap's late click. */
  function isOfEarlierPress({ repeat, detail: clickCount }: Input): boolean {
    if (hasOwnPress) return false;
    return Boolean(repeat) || (Boolean(clickCount) && performance.now() - openedAt < LATE_CLICK_MS);
  }

  function whileOpen(event: Input): void {
    const { type, key, repeat } = event;
    // Keys go to the body while nothing has the focus.
    const path = (key && event.target === document.body ? [dialog] : event.composedPath()) as Element[];
    if (!path.includes(dialog)) return;
    if (PRESSES.includes(type) && !repeat) hasOwnPress = true;
    // The page must hear the release of a press that began on it, or it would think that the key is still down.
    if (RELEASES.includes(type) && !hasOwnPress) return;
    if (key) isKeyDown = type !== 'keyup';
    event.stopImmediatePropagation();
    if (isOfEarlierPress(event)) return event.preventDefault();

    const target = path[0]!;
    const insideDialog = path.slice(0, path.indexOf(dialog));
    const wouldScrollPage = wouldScroll(event, target) && !insideDialog.some(canScroll);
    const isCancelled = !dispatchCopy(event, target);
    if (isCancelled || wouldScrollPage) event.preventDefault();
  }

  /** The key that closed the dialog is still down. It must not press the element that has got the focus back. */
  function afterClosing(event: Input): void {
    if (!event.key) return;
    if (event.repeat || event.type === 'keyup') {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    if (!event.repeat) stopListening();
  }

  const removers = SHIELDED.map((type) => listen(self, type, (event) => (isOpen ? whileOpen : afterClosing)(event)));
  const stopListening = (): void => removers.forEach((remove) => remove());
  return () => {
    isOpen = false;
    if (!isKeyDown) stopListening();
  };
}
