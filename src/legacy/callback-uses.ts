// What the source of a `runCode(options)` does with the `success` and the `error` among its options.
import { tokensOf } from '../core/dispatch/tokens.js';
import { closersOf, nestingOf, type Nesting } from './nesting.js';

/**
 * - `now`: the function's own code calls or tests the callback, so it cannot be called once that code has ended;
 * - `kept`: the function's own code, if that part runs, stores the callback or hands it on;
 * - `later`: a nested function does any of these, or other code has the options, and may do them.
 */
export type Use = 'now' | 'kept' | 'later';

export type CallbackName = 'success' | 'error';

export type Uses = Record<CallbackName, Use[]>;

/** The first parameter of a function, which is one name or a `{ … }` pattern, and all that follows it. */
function splitAtParameter(tokens: string[]): { parameter: string[]; body: string[] } {
  const arrow = tokens.indexOf('=>');
  const open = tokens.indexOf('(');
  const hasBrackets = open >= 0 && (arrow < 0 || open < arrow);
  if (!hasBrackets) return { parameter: tokens.slice(arrow - 1, arrow), body: tokens.slice(arrow + 1) };
  const closers = closersOf(tokens);
  const parametersEnd = closers.get(open) ?? open;
  const firstEnd = closers.get(open + 1) ?? open + 1;
  const bodyStart = parametersEnd + (tokens[parametersEnd + 1] === '=>' ? 2 : 1);
  return { parameter: tokens.slice(open + 1, firstEnd + 1), body: tokens.slice(bodyStart) };
}

/** The variable into which a pattern takes `key`: `success` for `{ success }`, and `done` for `{ success: done }`. */
function variableFor(key: string, pattern: string[]): string | undefined {
  const at = pattern.findIndex((token) => token === key || isQuoted(key, token));
  if (at < 0) return undefined;
  return pattern[at + 1] === ':' ? pattern[at + 2] : key;
}

const isQuoted = (key: string, token: string | undefined): boolean =>
  !!token && `'"\``.includes(token[0]!) && token.slice(1, -1) === key;

/** The index of the last token of `.key`, `?.key` or `['key']`, if one of them starts at `at`. */
function endOfMember(body: string[], at: number, key: string): number | undefined {
  const start = body[at] === '?' ? at + 1 : at;
  if (body[start] === '.' && body[start + 1] === key) return start + 1;
  if (body[start] === '[' && isQuoted(key, body[start + 1])) return start + 2;
  return undefined;
}

const startsMember = (body: string[], at: number): boolean =>
  body[at] === '.' || body[at] === '[' || (body[at] === '?' && body[at + 1] === '.');

/** Whether the token at `at` opens the arguments of `quick.module.name(…)`. */
const isFirstArgumentOfApi = (body: string[], at: number): boolean =>
  body[at - 6] === 'quick' && body[at - 5] === '.' && body[at - 3] === '.' && body[at - 1] === '(';

/** Whether the token at `at` is the `options` of `callInner.call(this, options)`. */
const isArgumentOfCallInner = (body: string[], at: number): boolean =>
  body[at - 6] === 'callInner' && body[at - 3] === '(' && body[at - 1] === ',';

/** How the callback that stands from `start` to `end` is used. */
function useAt(body: string[], start: number, end: number, nesting: Nesting): Use {
  if (nesting !== 'own') return 'later';
  const [before, after] = [body[start - 1], body[end + 1]];
  const isCalled = after === '(' || body.slice(end + 1, end + 4).join('') === '?.(';
  const isCondition = body[start - 2] === 'if' && after === ')';
  const isTested = isCondition || after === '&&' || before === '!' || before === 'typeof';
  return isCalled || isTested ? 'now' : 'kept';
}

/** The places, from `from` on, where a body names a variable. */
function placesOf(name: string, body: string[], from = 0): { at: number; nesting: Nesting }[] {
  const places = nestingOf(body, name).flatMap((nesting, at) =>
    at >= from && body[at] === name ? { at, nesting } : [],
  );
  // Once the value is handed to other code, a nested function's variable of the same name may well hold it.
  const isHandedOn = places.some(({ at, nesting }) => nesting !== 'shadowed' && !startsMember(body, at + 1));
  return isHandedOn ? places : places.filter(({ nesting }) => nesting !== 'shadowed');
}

/** The uses of a callback that a pattern has taken into a variable. `console.error` is none of them. */
function usesOfVariable(name: string | undefined, body: string[], from?: number): Use[] {
  if (!name) return [];
  const places = placesOf(name, body, from).filter(({ at }) => body[at - 1] !== '.');
  return places.map(({ at, nesting }) => useAt(body, at, at, nesting));
}

/** Other code gets a callback here. A nested function may hand it over at any time. */
const keptAt = (nesting: Nesting): Use => (nesting === 'own' ? 'kept' : 'later');

/** What a function does with one callback, and whether code that we cannot read gets its options, as in `save(options)`. */
interface Handling {
  uses: Use[];
  handsOptionsOn: boolean;
}

/** `{ error, ...rest }` leaves `success` in `rest`, which we do not follow. */
const leavesSuccess = (pattern: string[]): boolean => pattern.includes('...') && !variableFor('success', pattern);

/** For a first parameter such as `{ success }`. */
const handlingOfPattern = (pattern: string[], body: string[], key: CallbackName): Handling => ({
  uses: usesOfVariable(variableFor(key, pattern), body),
  handsOptionsOn: leavesSuccess(pattern),
});

/** For one that has a name: `options.success`, `{ success } = options` and `quick.ui.alert(options)`. */
function handlingOfName(options: string, body: string[], key: CallbackName): Handling {
  const openers = new Map(Array.from(closersOf(body), ([open, close]) => [close, open]));
  const uses: Use[] = [];
  let handsOptionsOn = false;
  let first: { variable: string; from: number } | undefined;

  for (const { at, nesting } of placesOf(options, body)) {
    if (startsMember(body, at + 1)) {
      const end = endOfMember(body, at + 1, key);
      if (end) uses.push(useAt(body, at, end, nesting));
    } else if (isFirstArgumentOfApi(body, at)) {
      uses.push(keptAt(nesting));
    } else if (body[at - 1] === '=' && body[at - 2] === '}') {
      const pattern = body.slice(openers.get(at - 2), at);
      const variable = variableFor(key, pattern);
      // To follow a variable is to read the body again. Doing that for every pattern would take quadratic time.
      if (variable && first) uses.push(keptAt(nesting));
      else if (variable) first = { variable, from: at + 1 };
      handsOptionsOn ||= leavesSuccess(pattern);
    } else {
      handsOptionsOn ||= !isArgumentOfCallInner(body, at);
    }
  }
  return { uses: [...uses, ...usesOfVariable(first?.variable, body, first?.from)], handsOptionsOn };
}

/** Every use that a function makes of each callback. `callInner` takes both out of the options that it gets. */
export function callbackUses(source: string): Uses {
  const { parameter, body } = splitAtParameter(tokensOf(source));
  const [name = ')'] = parameter;
  if (name === ')' || name === '...') return { success: [], error: [] };
  const byCallInner = placesOf('callInner', body).map(({ nesting }) => keptAt(nesting));

  function usesOf(key: CallbackName): Use[] {
    const handling = name === '{' ? handlingOfPattern(parameter, body, key) : handlingOfName(name, body, key);
    const uses = [...byCallInner, ...handling.uses];
    // Newer code hands its options on too, so that counts only in a function which itself uses the callback.
    const isHandedOn = handling.handsOptionsOn || body.includes('arguments');
    return uses.length && isHandedOn ? ['later'] : uses;
  }
  return { success: usesOf('success'), error: usesOf('error') };
}
