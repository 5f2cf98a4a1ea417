// Where each token of a function's source stands: in the function's own code, or in a function written inside it.

/**
 * - `own`: it has run, or been skipped, by the time the function ends;
 * - `nested`: it may run at any later time;
 * - `shadowed`: the same, and a nested function has given the name in question another meaning.
 */
export type Nesting = 'own' | 'nested' | 'shadowed';

interface Scope {
  nesting: Nesting;
  /** How many brackets are open where it starts. */
  depth: number;
  /** Whether its `}` ends it. The body of `a => b` ends at a comma or a semicolon. */
  hasBraces: boolean;
}

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];
const DECLARATIONS = ['var', 'let', 'const'];

/** `if (…) {` looks like the method `name(…) {`. */
const STATEMENTS = ['if', 'for', 'await', 'while', 'switch', 'catch', 'with'];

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

/** The nesting of each token of a function's body, for the variable `name`. */
export function nestingOf(body: readonly string[], name: string): Nesting[] {
  const closers = closersOf(body);
  const scopes: Scope[] = [];
  const innermost = (): Scope | undefined => scopes[scopes.length - 1];
  let depth = 0;

  /** The scope of the function whose parameters start at `at`, if any do. */
  function functionAt(at: number): Scope | undefined {
    const end = body[at] === '(' ? (closers.get(at) ?? at) : at;
    const isArrow = body[end + 1] === '=>' && body[at] !== ')';
    const isFunction = end > at && body[end + 1] === '{' && !STATEMENTS.includes(body[at - 1]!);
    if (!isArrow && !isFunction) return undefined;
    const isShadowed = innermost()?.nesting === 'shadowed' || body.slice(at, end + 1).includes(name);
    return { nesting: isShadowed ? 'shadowed' : 'nested', depth, hasBraces: isFunction || body[end + 2] === '{' };
  }

  function endsAt(token: string, scope: Scope | undefined): boolean {
    if (!scope || depth > scope.depth) return false;
    return depth < scope.depth || (scope.hasBraces ? token === '}' : token === ',' || token === ';');
  }

  return body.map((token, at) => {
    const started = functionAt(at);
    if (started) scopes.push(started);
    const scope = innermost();
    // A minifier reuses the name for a variable of a nested function, too.
    const isInItsBody = scope?.hasBraces && depth === scope.depth + 1;
    if (isInItsBody && token === name && DECLARATIONS.includes(body[at - 1]!)) scope.nesting = 'shadowed';

    if (OPENERS.includes(token)) depth++;
    else if (CLOSERS.includes(token)) depth--;
    while (endsAt(token, innermost())) scopes.pop();
    return scope?.nesting ?? 'own';
  });
}
