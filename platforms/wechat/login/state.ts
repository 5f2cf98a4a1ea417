// The `state` of a trip: 32 hex digits, which the consent page hands back. They are all that a page without the
// trip's storage has to go by, such as one that was opened from a copied link.
//
//   6  a mark, which tells it from a `state` of the page's own
//   1  how many codes the address had of its own
//   5  for a repeat, the second at which it began; else zeros
//  20  random
//
// A repeat is a trip from a page that was itself loaded with an answer, and that the user has not tapped since.
// It may be the second turn of a loop.
const MARK = '9d15ba';
const FORM = /^[\da-f]{32}$/;

/** A loop comes round well within this. A link that is opened later than this is taken for someone else's. */
export const LOOP_SECONDS = 60;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** A clock that fits five digits, and never shows 0. */
const clock = (): number => (Math.floor(Date.now() / 1000) % 0xfffff) + 1;

const repeatedAt = (state: string): number => (isOurs(state) ? parseInt(state.slice(7, 12), 16) : 0);

export function newState(ownCodeCount: number, isRepeat: boolean): string {
  const random = Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => hex(byte, 2));
  return MARK + hex(Math.min(ownCodeCount, 15), 1) + hex(isRepeat ? clock() : 0, 5) + random.join('');
}

export const isOurs = (state: string): boolean => state.startsWith(MARK) && FORM.test(state);

export const ownCodeCountOf = (state: string): number => parseInt(state[6]!, 16);

export const isRepeat = (state: string): boolean => repeatedAt(state) > 0;

export function isRecentRepeat(state: string): boolean {
  const age = clock() - repeatedAt(state);
  return isRepeat(state) && age >= 0 && age < LOOP_SECONDS;
}
