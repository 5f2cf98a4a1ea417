// What reaches an API when a page hands it to a button or a promise, in place of a function of its own.
import { hasTag, unref } from './readers.js';

/** Of the DOM, or of React or jQuery, whose events are objects of their own. */
const isEvent = (value: unknown): boolean => typeof (value as Event | undefined)?.preventDefault === 'function';

/** An event is no argument, and neither is what a component passes after it. */
export function mapArguments(args: unknown[]): unknown[] {
  const event = args.findIndex(isEvent);
  return (event < 0 ? args : args.slice(0, event)).map(unref);
}

const isSmall = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= 100 : typeof value === 'boolean' || Number.isFinite(value);

/** Also leaves out whatever in a promise's result a host might refuse: data that is cyclic, large, or no JSON. */
function withoutData(args: unknown[]): unknown[] {
  const [first] = mapArguments(args);
  const options: Record<string, unknown> = hasTag(first, /^Object$/) ? { ...(first as object) } : {};
  const isLarge = Object.keys(options).length > 8;
  for (const key in options) {
    const value = options[key];
    const isControl = typeof value === 'function' ? /^(success|error|complete)$/.test(key) : key === 'signal';
    if (!isControl && (isLarge || !isSmall(value))) delete options[key];
  }
  return [options];
}

/** For an API that must work as the callback of any promise. */
export const afterAnyResult = <C extends object>(contract: C): C =>
  Object.assign(contract, { mapArguments: withoutData });
