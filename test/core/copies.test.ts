import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { QuickError } from '../../src/index.js';

function secondCopy() {
  const entryPoints = [fileURLToPath(new URL('../../src/index.ts', import.meta.url))];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, packages: 'external', format: 'cjs', write: false });
  const module: any = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

describe('instanceof QuickError', () => {
  it('holds for an error of another copy of the library, both ways', () => {
    const Other = secondCopy().QuickError;
    expect(Other).to.not.equal(QuickError);
    expect(new Other('denied', 'no') instanceof QuickError).to.equal(true);
    expect(new QuickError('denied', 'no') instanceof Other).to.equal(true);
  });

  it('holds for nothing else, and a subclass keeps its own test', () => {
    class PayError extends QuickError {}
    const error = new QuickError('denied', 'no');
    const others: any[] = [null, 'text', new Error('no'), error.toJSON(), { ...error }];
    expect(others.filter((value) => value instanceof QuickError)).to.eql([]);
    const pay = new PayError('denied', 'no');
    expect([pay instanceof QuickError, pay instanceof PayError, error instanceof PayError]).to.eql([true, true, false]);
  });
});
