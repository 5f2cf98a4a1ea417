import { SourceMap } from 'node:module';
import { expect } from 'chai';
import { compileEarly } from '../../compile-early.js';
import { terser } from '../../scripts/build.js';

const long = (name) => `"${name.padEnd(130, '.')}"`;

const SOURCE = `(() => {
  const early = hoisted();
  function hoisted() { return ${long('hoisted')}; }
  function declared() { return ${long('declared')}; }
  function next() { return (tail) => () => tail + ${long('nested')}; }
  const unused = () => ${long('unused')};
  const short = () => "short";
  const object = { method() { return ${long('method')}; } };
  const getItem = () => [early, declared(), next()(1)(), short(), object.method()];
  self.quick = { unused, ui: { toast() {} }, storage: { getItem } };
})();`;

describe('compileEarly', () => {
  let after;
  beforeEach(async () => {
    const before = await terser(SOURCE, { compress: false, mangle: false, sourceMap: true });
    [after] = await compileEarly([before]);
  });

  it('puts parentheses round the long functions that a starting page runs, where that is safe', () => {
    expect(after.code.replace(/\.{4,}/g, '').split(';')).to.eql([
      '((()=>{const early=hoisted()',
      'function hoisted(){return"hoisted"}var declared=(function(){return"declared"})',
      'var next=(function(){return (tail=>(()=>tail+"nested"))})',
      'const unused=()=>"unused"',
      'const short=()=>"short"',
      'const object={method(){return"method"}}',
      'const getItem=(()=>[early,declared(),next()(1)(),short(),object.method()])',
      'self.quick={unused:unused,ui:{toast(){}},storage:{getItem:getItem}}}))()',
      '',
    ]);
  });

  it('keeps the source map true', () => {
    for (const token of ['"hoisted', '"declared', '"nested', '"unused', '"short"', 'self']) {
      const column = after.code.indexOf(token);
      const entry: any = new SourceMap(JSON.parse(after.map)).findEntry(0, column);
      expect(entry.generatedColumn).to.equal(column);
      expect(SOURCE.split('\n')[entry.originalLine].indexOf(token)).to.equal(entry.originalColumn);
    }
  });
});
