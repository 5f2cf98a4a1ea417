// Splits the source of a function into its words and signs, so that text in a string or a comment is not taken for code.
// Each pattern also matches when its closing mark is missing, so no text is read twice and the time is linear.

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?/y;
/** From the opening of a template, or the end of one `${…}` in it, to the next `${` or its end. */
const TEMPLATE_PART = /[`}](?:\\[^]|\$(?!{)|[^`\\$]+)*(?:`|\${)?/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/[\\\n])*\/?/y;
const WORD_OR_SIGN = /[\w$\u0080-\uffff]+|\.\.\.|=>|&&|\+\+|--|[^]/y;

/** After one of these comes a value, so a slash opens a regular expression. */
const KEYWORDS = ['return', 'typeof', 'case', 'in', 'of', 'void', 'throw', 'else', 'do', 'await', 'yield'];
/** After the `(…)` of one of these comes a statement, which may also start with a regular expression. */
const CONDITIONS = ['if', 'for', 'while'];

/** Whether a token can be the last of a value, so that a slash after it divides. */
const endsValue = (token: string, before: string | undefined): boolean =>
  KEYWORDS.includes(token) ? before === '.' : /^(?:[\w$\u0080-\uffff"'\]]|\+\+|--|\/.)/.test(token);

/** Comments are left out. A string or a regular expression is one token, and so is each piece of a template's text. */
export function tokensOf(source: string): string[] {
  const tokens: string[] = [];
  /** For each bracket that is open: `'${'`, or else the token before it. */
  const open: (string | undefined)[] = [];
  let at = 0;
  let isAfterValue = false;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  }

  while (at < source.length) {
    if (take(SPACE_OR_COMMENT)) continue;
    const resumesTemplate = source[at] === '}' && open[open.length - 1] === '${';
    if (resumesTemplate || source[at] === '`') {
      if (resumesTemplate) open.pop();
      const part = take(TEMPLATE_PART)!;
      isAfterValue = !part.endsWith('${');
      if (!isAfterValue) open.push('${');
      tokens.push(part);
      continue;
    }

    const before = tokens[tokens.length - 1];
    const token: string = take(STRING) || (!isAfterValue && take(REGEXP)) || take(WORD_OR_SIGN)!;
    tokens.push(token);
    if (token === '(' || token === '{') open.push(before);
    const opener = token === ')' || token === '}' ? open.pop() : undefined;
    isAfterValue = token === ')' ? !CONDITIONS.includes(opener!) : endsValue(token, before);
  }
  return tokens;
}
