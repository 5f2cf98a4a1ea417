import { expect } from 'chai';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { tokensOf } from '../../src/core/dispatch/tokens.js';
import { createQuick, matchApi } from '../../src/index.js';
import { define, flush, setUp } from '../support/helpers.js';

/** Whether a function of this source is taken to answer through `arguments`, and not by returning. */
async function waitsForResolve(source) {
  const call = define(setUp().quick, { runCode: new Function(`return ${source}`)() })({});
  return Promise.race([call.then(() => false), flush().then(() => true)]);
}

const text = fc
  .array(fc.constantFrom(...'"\'`/\\*{}[]()$?中\n ', 'arguments', '//', '/*', '*/', '${'), { maxLength: 12 })
  .map((parts) => parts.join(''));
const regExpOf = (value) => String(RegExp(value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')));

/** Code that does nothing, and holds any text in a string, a template, a regular expression or a comment. */
const noise = fc.oneof(
  text.map((value) => `s += ${JSON.stringify(value)};`),
  text.map((value) => `s += \`\${{ a: ${JSON.stringify(value)} }.a}${value.replace(/[\\`$]/g, '\\$&')}\`;`),
  text.map((value) => `s = s.replace(${regExpOf(value)}, '');`),
  text.map((value) => `if (s) ${regExpOf(value)}.test(s);`),
  text.map((value) => `n = n++ / 2 + (n) / 3 + [n][0] / s.in / ${JSON.stringify(value)}.length;`),
  text.map((value) => `/* ${value.replaceAll('*', '')} */ // ${value.replaceAll('\n', '')}\n`),
  fc.constant('s = s.replace(/[/"\']/g, "");'),
);

describe('reading the source of a runCode', () => {
  it('finds `arguments` in code and nowhere else, minified or not', async () => {
    const lines = fc.array(noise, { maxLength: 5 }).map((list) => list.join(''));
    const property = fc.asyncProperty(lines, lines, fc.boolean(), async (before, after, reads) => {
      const read = reads ? 's += `${arguments[1].length}`;' : '';
      const source = `function f(o) { let s = String(o), n = 1; ${before} ${read} ${after} o.out = [s, n]; }`;
      expect(await waitsForResolve(source), source).to.equal(reads);
      const minified = transformSync(source, { minify: true }).code.trim();
      expect(await waitsForResolve(minified), minified).to.equal(reads);
    });
    await fc.assert(property, { seed: 22, numRuns: 200 });
  });

  it('is not misled by a quote or two slashes in a regular expression', async () => {
    const escapes = '\\u4e2d'.repeat(5000);
    expect(await waitsForResolve(`function(e){String(e).replace(/"/g,''),e.a='${escapes}'}`)).to.equal(false);
    expect(await waitsForResolve('function(e){/^https?:\\/\\//.test(e),arguments[1].length}')).to.equal(true);
  });

  it("takes Babel's minified default value for no use of `arguments`", async () => {
    const source = 'function(){var e=arguments.length>0&&void 0!==arguments[0]?arguments[0]:{}}';
    expect(await waitsForResolve(source)).to.equal(false);
  });
});

// A pattern that is quadratic or worse would need minutes for these.
describe('a long repetition of any short text', () => {
  const repeated = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map((unit) => unit.join('').repeat(100_000));
  const check = (arbitrary, test) => fc.assert(fc.property(arbitrary, test), { seed: 22, numRuns: 12 });

  it('is split into tokens that lose none of it', () => {
    check(repeated(...'"\'`/\\[({$a', '${'), (source) => {
      const kept = tokensOf(source).join('');
      // Two slashes open a comment, which is left out.
      return kept === source || source.startsWith(`${kept}//`);
    });
  });

  it('is read as a user agent', () => {
    check(repeated('iPad', 'Android', ' ', '/', 'OS', '1'), (userAgent) => createQuick({ userAgent }).os.h5);
  });

  it('is refused as a pattern when it ends in a space', () => {
    check(repeated('a', '.', '*'), (pattern) => void expect(() => matchApi(`${pattern} `)).to.throw('looks like'));
  });
});
