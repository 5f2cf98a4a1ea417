// The page's handlers, those of the capture phase too, would take input that is meant for a dialog
// as their own: they close their modal on it, cancel it, or answer it with a click on the wrong
// element. So it is stopped at the window, and the dialog gets a copy that stays in its shadow root.
import { realWindow } from '../real-window.js';
import { listen } from './dom.js';

const INPUT =
  'keydown keypress keyup beforeinput input paste focus focusin click dblclick contextmenu wheel ' +
  'pointerdown pointermove pointerup mousedown mousemove mouseup touchstart touchmove touchend';

type Input = Event & Partial<KeyboardEvent & TouchEvent>;

/** Returns whether a listener cancelled the copy. As a plain `Event`, it has no default action to do twice. */
function relay(event: Event, target: EventTarget): boolean {
  const copy = new Event(event.type, { bubbles: event.bubbles, cancelable: true });
  for (const key in event) if (!(key in copy)) Reflect.set(copy, key, event[key as keyof Event]);
  return !target.dispatchEvent(copy);
}

/** Whether the browser would scroll the page for it, as nothing on its `path` through the dialog can scroll. */
function scrollsPage({ type, key, ctrlKey, touches }: Input, path: Element[]): boolean {
  const isScroll =
    type === 'keydown'
      ? /^(Page|Arrow[UD]|Home|End)/.test(key!) && !path[0]?.matches('input,select,textarea')
      : // With Ctrl or a second finger, it is a zoom.
        /wheel|touchmove/.test(type) && !ctrlKey && !touches?.[1];
  return isScroll && !path.some((node) => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth);
}

/** Keeps a dialog's input from the page, until the function that it returns is called. */
export function shield(dialog: HTMLElement): () => void {
  let isOpen = true;
  let hasPress = false;
  let isKeyDown = false;

  function intercept(event: Input): void {
    const { type } = event;
    const isKey = type.startsWith('key');
    if (!isOpen) {
      if (!isKey) return;
      // The key that closed the dialog is still the dialog's, until it is let go.
      if (type === 'keyup' || !event.repeat) remove();
      if (type !== 'keyup' && !event.repeat) return;
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    const path = event.composedPath() as Element[];
    const depth = path.indexOf(dialog);
    // Keys go to the body while nothing has the focus.
    if (depth < 0 && !(isKey && path[0] === document.body)) return;
    // The page must hear the end of a press that began before the dialog.
    hasPress ||= type.endsWith('down') && !event.repeat;
    if (!hasPress && type.endsWith('up')) return;
    if (isKey) isKeyDown = type !== 'keyup';
    event.stopImmediatePropagation();
    if (relay(event, depth < 0 ? dialog : path[0]!) || scrollsPage(event, path.slice(0, Math.max(depth, 0))))
      event.preventDefault();
  }

  const removers = INPUT.split(' ').map((type) => listen(realWindow<Window>(), type, intercept));
  const remove = (): void => removers.forEach((each) => each());
  return () => {
    isOpen = false;
    if (!isKeyDown) remove();
  };
}
