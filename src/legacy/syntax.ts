// Reads a few forms of JavaScript from the tokens of a function's source.

export const OPENERS = ['(', '[', '{'];
export const CLOSERS = [')', ']', '}'];

/** For the index of each opening bracket, that of the one that closes it. */
export function closersOf(tokens: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach((token, at) => {
    if (OPENERS.includes(token)) open.push(at);
    else if (CLOSERS.includes(token)) closers.set(open.pop()!, at);
  });
  return closers;
}

/** Stands for any one token in `isAfter`. */
export const ANY = '';

/** Whether `expected` are the tokens just before the one at `at`. */
export const isAfter = (tokens: readonly string[], at: number, expected: readonly string[]): boolean =>
  expected.every((token, index) => token === ANY || token === tokens[at - expected.length + index]);

const isQuoted = (token = ''): boolean => /^['"`]/.test(token);

/** The key that a token spells, with or without quotes. */
export const keyIn = (token = ''): string => (isQuoted(token) ? token.slice(1, -1) : token);

/** A function's first parameter, which is empty, one name or a `{ … }` pattern, and the function's body. */
export function splitAtParameter(tokens: string[]): { parameter: string[]; body: string[] } {
  const arrow = tokens.indexOf('=>');
  const open = tokens.indexOf('(');
  const hasBrackets = open >= 0 && (arrow < 0 || open < arrow);
  if (!hasBrackets) return { parameter: tokens.slice(arrow - 1, arrow), body: tokens.slice(arrow + 1) };
  const closers = closersOf(tokens);
  const close = closers.get(open) ?? open;
  const parameterEnd = closers.get(open + 1) ?? open + 1;
  const bodyStart = tokens[close + 1] === '=>' ? close + 2 : close + 1;
  const parameter = close === open + 1 ? [] : tokens.slice(open + 1, parameterEnd + 1);
  return { parameter, body: tokens.slice(bodyStart) };
}

/** The variable into which a pattern takes `key`: `success` for `{ success }`, and `done` for `{ success: done }`. */
export function variableFor(key: string, pattern: string[]): string | undefined {
  const closers = closersOf(pattern);
  // Inner brackets are stepped over, as the `success` of `{ texts: { success } }` is another one.
  for (let at = 1; at < pattern.length; at = (closers.get(at) ?? at) + 1) {
    const startsEntry = at === 1 || pattern[at - 1] === ',';
    if (startsEntry && keyIn(pattern[at]) === key) return pattern[at + 1] === ':' ? pattern[at + 2] : key;
  }
  return undefined;
}

/** Whether the name at `at` stands alone in round brackets, as after a JSDoc cast, and is no argument of a call. */
export function isInBrackets(tokens: string[], at: number): boolean {
  const isArgument = /^[\w$)\]]/.test(tokens[at - 2] ?? '');
  return tokens[at - 1] === '(' && tokens[at + 1] === ')' && !isArgument;
}

const startsOptionalChain = (tokens: string[], at: number): boolean => tokens[at] === '?' && tokens[at + 1] === '.';

export const startsMember = (tokens: string[], at: number): boolean =>
  tokens[at] === '.' || tokens[at] === '[' || startsOptionalChain(tokens, at);

/** The key and the last token of the `.key`, `?.key` or `['key']` at `at`. A key that is computed gives nothing. */
export function memberAt(tokens: string[], at: number): { key: string; end: number } | undefined {
  let next = at;
  if (tokens[next] === '?') next++;
  if (tokens[next] === '.') next++;
  if (tokens[next] !== '[') return { key: keyIn(tokens[next]), end: next };
  const isPlainKey = isQuoted(tokens[next + 1]) && tokens[next + 2] === ']';
  return isPlainKey ? { key: keyIn(tokens[next + 1]), end: next + 2 } : undefined;
}
