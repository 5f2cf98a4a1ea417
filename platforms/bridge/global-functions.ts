// The functions on the window through which native code answers.
import { QuickError } from '../../src/core/index.js';
import { realWindow } from '../shared/real-window.js';

/** Where a function is, or is to be. */
export interface Place {
  readonly holder: Record<string, unknown>;
  readonly key: string;
}

/** Finds the place of a name such as `native.events.scanned`, and makes only those parent objects that are missing. */
export function placeOf(name: string): Place {
  const parents = name.split('.');
  const key = parents.pop()!;
  let holder = realWindow();
  for (const parent of parents) {
    const member = (holder[parent] ??= {});
    if (Object(member) !== member) {
      throw new QuickError('invalid-definition', `${name} cannot be defined, as the page's ${parent} is no object`);
    }
    holder = member as Record<string, unknown>;
  }
  return { holder, key };
}

/** Tells `observe` of each call to the function at a place. One that was there still gets them all. Returns the undo. */
export function intercept({ holder, key }: Place, observe: (args: unknown[]) => void): () => void {
  const pagesOwn = holder[key];
  let isActive = true;
  function hook(this: unknown, ...args: unknown[]): unknown {
    if (isActive) observe(args);
    return typeof pagesOwn === 'function' ? pagesOwn.apply(this, args) : undefined;
  }
  holder[key] = hook;
  return () => {
    isActive = false;
    // If the page has wrapped the hook meanwhile, taking it out would take the page's wrapper too.
    if (holder[key] !== hook) return;
    holder[key] = pagesOwn;
    if (pagesOwn === undefined) Reflect.deleteProperty(holder, key);
  };
}

/** How many functions that nobody waits for stay on the window, for each adapter. */
const MOST_RETIRED = 100;

/**
 * Makes a function that retires the callback of an abandoned call. A late answer would throw if it found nothing
 * there, so the latest callbacks stay, as functions that do nothing.
 */
export function createRetirer(): (place: Place) => void {
  const retired: Place[] = [];
  const ignore = (): void => {};
  return (place) => {
    place.holder[place.key] = ignore;
    retired.push(place);
    if (retired.length <= MOST_RETIRED) return;
    const oldest = retired.shift()!;
    Reflect.deleteProperty(oldest.holder, oldest.key);
  };
}
