// What reaches an API when a page hands it to a button or a promise, in place of a function of its own.
import { hasTag, unref } from '../core/helpers/index.js';
import { hasNoJsonForm, toJson } from './kinds/json.js';

/** Of the DOM, or of React or jQuery, whose events are objects of their own. */
const isEvent = (value: unknown): boolean => typeof (value as Event | undefined)?.preventDefault === 'function';

/** An event is no argument, and neither is what a component passes after it. */
export function mapArguments(args: unknown[]): unknown[] {
  const event = args.findIndex(isEvent);
  return (event < 0 ? args : args.slice(0, event)).map(unref);
}

/** The Android container takes a request of 10,240 characters once it is encoded, its own parts included. */
const MOST_CHARACTERS = 10000;

const isCallOption = (key: string, value: unknown): boolean =>
  key === 'signal'
    ? hasTag(value, 'AbortSignal')
    : ['success', 'error', 'complete'].includes(key) && typeof value === 'function';

/** The length of one entry in a request, or `Infinity` if JSON cannot carry it whole. */
function encodedLength(key: string, value: unknown): number {
  let parts = 0;
  const json = toJson({ [key]: value }, (part) => {
    // Each part takes at least one character, so there is no need to write all of a huge result.
    if (hasNoJsonForm(part) || ++parts > MOST_CHARACTERS) throw new RangeError('it cannot be sent');
    return part;
  });
  try {
    return json === undefined || json.length > MOST_CHARACTERS ? Infinity : encodeURIComponent(json).length;
  } catch {
    // An old engine leaves half of a surrogate pair in JSON, and that cannot be encoded.
    return Infinity;
  }
}

/** Leaves out whatever in a promise's result a host might refuse: data that is cyclic, too large, or no JSON. */
function onlyWhatFits(args: unknown[]): unknown[] {
  const [first] = mapArguments(args);
  const options: Record<string, unknown> = hasTag(first, 'Object') ? { ...(first as object) } : {};
  let room = MOST_CHARACTERS;
  for (const [key, value] of Object.entries(options)) {
    if (isCallOption(key, value)) continue;
    const length = encodedLength(key, value);
    if (length > room) delete options[key];
    else room -= length;
  }
  return [options];
}

/** For an API that must work as the callback of any promise. */
export const afterAnyResult = <C extends object>(contract: C): C =>
  Object.assign(contract, { mapArguments: onlyWhatFits });
