// What the source of a `runCode(options)` does with the `success` and the `error` among its options.
// In doubt it says `later`, as a call that ends too soon loses the answer that its callback would have given.
import { tokensOf } from '../core/dispatch/tokens.js';
import { nestingOf, type Nesting } from './nesting.js';
import {
  ANY,
  closersOf,
  isAfter,
  isInBrackets,
  keyIn,
  memberAt,
  splitAtParameter,
  startsMember,
  variableFor,
} from './syntax.js';

/**
 * - `now`: the function's own code calls or tests the callback, so it cannot be called once that code has ended;
 * - `kept`: the function's own code stores the callback or hands it on, if that branch runs;
 * - `later`: a nested function does any of these, or code that we cannot read has the options.
 */
export type Use = 'now' | 'kept' | 'later';

export type CallbackName = 'success' | 'error';

export type Uses = Record<CallbackName, Use[]>;

/** What a function does with one callback. */
interface Handling {
  uses: Use[];
  /** Whether the options go where we do not follow them, as in `save(options)` or `options[name]`. */
  losesTrack: boolean;
}

/** The tokens before the `options` of `quick.ui.alert(options)`, and of `callInner.call(this, options)`. */
const API_CALL = ['quick', '.', ANY, '.', ANY, '('];
const CALL_INNER = ['callInner', '.', 'call', '(', ANY, ','];

/** The use of a callback that other code gets here. A nested function may hand it over at any time. */
const handedOver = (nesting: Nesting): Use => (nesting === 'own' ? 'kept' : 'later');

/** The use of the callback whose tokens run from `start` to `end`. */
function useAt(body: string[], start: number, end: number, nesting: Nesting): Use {
  if (nesting !== 'own') return 'later';
  const [before, after] = [body[start - 1], body[end + 1]];
  const isCalled = after === '(' || body.slice(end + 1, end + 4).join('') === '?.(';
  const isCondition = isAfter(body, start, ['if', '(']) && after === ')';
  const isTested = isCondition || after === '&&' || before === '!' || before === 'typeof';
  return isCalled || isTested ? 'now' : 'kept';
}

/** The places where a body names a variable. */
function placesOf(name: string, body: string[]): { at: number; nesting: Nesting }[] {
  const places = nestingOf(body, name).flatMap((nesting, at) => (body[at] === name ? { at, nesting } : []));
  // In `setTimeout(function (o) { … }, 0, o)`, the nested function's own `o` holds the same value.
  const isHandedOn = places.some(({ at, nesting }) => nesting !== 'shadowed' && !startsMember(body, at + 1));
  return isHandedOn ? places : places.filter(({ nesting }) => nesting !== 'shadowed');
}

/** The uses of a callback that a pattern has taken into a variable. `console.error` is none of them. */
function usesOfVariable(name: string, body: string[]): Use[] {
  const places = placesOf(name, body).filter(({ at }) => body[at - 1] !== '.');
  return places.map(({ at, nesting }) => useAt(body, at, at, nesting));
}

/** `{ error, ...rest }` leaves `success` in `rest`. */
const leavesSuccess = (pattern: string[]): boolean => pattern.includes('...') && !variableFor('success', pattern);

/** For a first parameter such as `{ success }`. */
function handlingOfPattern(pattern: string[], body: string[], key: CallbackName): Handling {
  const variable = variableFor(key, pattern);
  return { uses: variable ? usesOfVariable(variable, body) : [], losesTrack: leavesSuccess(pattern) };
}

/** For one that has a name: `options.success`, `{ success } = options` and `quick.ui.alert(options)`. */
function handlingOfName(options: string, body: string[], key: CallbackName): Handling {
  const openers = new Map(Array.from(closersOf(body), ([open, close]) => [close, open]));
  let uses: Use[] = [];
  let losesTrack = false;
  let hasFollowedVariable = false;

  for (const { at, nesting } of placesOf(options, body)) {
    const next = isInBrackets(body, at) ? at + 2 : at + 1;
    if (startsMember(body, next)) {
      const member = memberAt(body, next);
      if (!member) losesTrack = true;
      else if (member.key === key) uses.push(useAt(body, at, member.end, nesting));
    } else if (isAfter(body, at, API_CALL)) {
      uses.push(handedOver(nesting));
    } else if (isAfter(body, at, ['}', '='])) {
      const patternStart = openers.get(at - 2) ?? 0;
      const pattern = body.slice(patternStart, at - 1);
      const variable = variableFor(key, pattern);
      losesTrack ||= leavesSuccess(pattern);
      if (!variable) continue;
      if (hasFollowedVariable) {
        // Following a variable reads the whole body. To do so for every pattern would take quadratic time.
        uses.push(handedOver(nesting));
      } else {
        const withoutPattern = [...body.slice(0, patternStart), ...body.slice(at - 1)];
        uses = [...uses, ...usesOfVariable(variable, withoutPattern)];
        hasFollowedVariable = true;
      }
    } else if (!isAfter(body, at, CALL_INNER)) {
      losesTrack = true;
    }
  }
  return { uses, losesTrack };
}

/** Every use that a function makes of each callback. */
export function callbackUses(source: string): Uses {
  const { parameter, body } = splitAtParameter(tokensOf(source));
  const [first] = parameter;
  // With a rest parameter, the core itself knows to wait for a callback.
  if (!first || first === '...') return { success: [], error: [] };
  // `callInner` takes both callbacks out of the options that it gets.
  const byCallInner = nestingOf(body, 'callInner')
    .filter((_nesting, at) => keyIn(body[at]) === 'callInner')
    .map(handedOver);

  function usesOf(key: CallbackName): Use[] {
    const handling = first === '{' ? handlingOfPattern(parameter, body, key) : handlingOfName(first!, body, key);
    const uses = [...byCallInner, ...handling.uses];
    // Code that answers by its return also passes its options around. So that counts only beside a use of the callback.
    const losesTrack = handling.losesTrack || body.includes('arguments');
    return uses.length && losesTrack ? ['later'] : uses;
  }
  return { success: usesOf('success'), error: usesOf('error') };
}
