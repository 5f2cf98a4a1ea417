// Where each token of a function's source stands: in the function's own code, or in a function written inside it.
import { CLOSERS, closersOf, OPENERS } from './syntax.js';

/**
 * - `own`: it has run, or been skipped, by the time the function ends;
 * - `nested`: it may run at any later time;
 * - `shadowed`: the same, and the nested function has a variable of its own by the name that was asked about.
 */
export type Nesting = 'own' | 'nested' | 'shadowed';

/** A nested function or class. */
interface Scope {
  nesting: Nesting;
  /** How many brackets are open where it starts. */
  depth: number;
  /** Whether its `}` ends it. The body of `a => b` ends at a comma or a semicolon. */
  hasBraces: boolean;
}

const DECLARATIONS = ['var', 'let', 'const'];

/** The last word of `if (…) {` or of `for await (…) {`, which look like the method `name(…) {`. */
const STATEMENTS = ['if', 'for', 'await', 'while', 'switch'];

/** Whether the bracket at `at` belongs to a statement. A `catch` may also be a method, which follows no `}`. */
function isOfStatement(body: readonly string[], at: number): boolean {
  const word = body[at - 1]!;
  return word === 'catch' ? body[at - 2] === '}' : STATEMENTS.includes(word);
}

/** Whether a list of parameters surely declares `name`. `{ name: other }` and `other = name` do not. */
function declares(parameters: string[], name: string): boolean {
  const firstDefault = parameters.indexOf('=');
  const declared = firstDefault < 0 ? parameters : parameters.slice(0, firstDefault);
  return declared.some((token, at) => token === name && declared[at + 1] !== ':');
}

/** How many brackets a token opens, less those that it closes. A template's `${` and its `}` count too. */
function changeOfDepth(token: string): number {
  const opens = OPENERS.includes(token) || token.endsWith('${');
  const closes = CLOSERS.includes(token[0]!);
  return Number(opens) - Number(closes);
}

/** The nesting of each token of a function's body, for the variable `name`. */
export function nestingOf(body: readonly string[], name: string): Nesting[] {
  const closers = closersOf(body);
  const scopes: Scope[] = [];
  const innermost = (): Scope | undefined => scopes[scopes.length - 1];
  let depth = 0;

  /** The scope of the class, or of the function's parameters, that start at `at`, if any do. */
  function scopeAt(at: number): Scope | undefined {
    const end = body[at] === '(' ? (closers.get(at) ?? at) : at;
    const isArrow = body[end + 1] === '=>' && body[at] !== ')';
    const isFunction = end > at && body[end + 1] === '{' && !isOfStatement(body, at);
    const isClass = body[at] === 'class' && body[at - 1] !== '.' && body[at + 1] !== ':';
    if (!isArrow && !isFunction && !isClass) return undefined;
    const isShadowed = innermost()?.nesting === 'shadowed' || declares(body.slice(at, end + 1), name);
    return { nesting: isShadowed ? 'shadowed' : 'nested', depth, hasBraces: !isArrow || body[end + 2] === '{' };
  }

  function endsInnermost(token: string): boolean {
    const scope = innermost();
    if (!scope || depth > scope.depth) return false;
    if (depth < scope.depth) return true;
    return scope.hasBraces ? token === '}' : token === ',' || token === ';';
  }

  return body.map((token, at) => {
    const started = scopeAt(at);
    if (started) scopes.push(started);
    const scope = innermost();
    // A minifier reuses a name for a nested function's variables, as it does for its parameters.
    const isAtTopOfScope = scope?.hasBraces && depth === scope.depth + 1;
    if (isAtTopOfScope && token === name && DECLARATIONS.includes(body[at - 1]!)) scope.nesting = 'shadowed';

    depth += changeOfDepth(token);
    while (endsInnermost(token)) scopes.pop();
    return scope?.nesting ?? 'own';
  });
}
