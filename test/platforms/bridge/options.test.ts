import { expect } from 'chai';
import { QuickError } from '../../../src/core/index.js';
import { androidInterface, bridge, dsBridge } from './support.js';

describe('bridge: options', () => {
  it('names what is wrong with a set-up', () => {
    const via = [dsBridge()];
    const faults = [
      [undefined, /via must be a list of adapters/],
      [{ via: [dsBridge] }, /via must be a list of adapters, such as \[dsBridge\(\)\]/],
      [{ via, timeout: '5' }, /timeout must be a number/],
      [{ via, detect: /App/ }, /detect must be a function/],
      [{ via, method: {} }, /method is not one of via, methods/],
      [{ via, methods: { toast: 'showToast' } }, /^toast: .*full name/],
      [{ via, methods: { 'a.b': () => {} } }, /^a\.b: .*name must be/],
      [{ via, methods: { 'a.b': { calback: 'x' } } }, /calback is not one of/],
      [{ via, methods: { 'a.b': { callback: 'window.x' } } }, /callback must be .* no dot/],
      [{ via, methods: { 'a.b': { callback: 'x', silent: true } } }, /silent row takes no callback/],
      [{ via, methods: { 'a.b': { name: null } } }, /nameless one needs one/],
    ] as any;
    for (const [options, message] of faults) expect(() => bridge(options)).to.throw(QuickError, message);
    expect(() => androidInterface(undefined)).to.throw(QuickError, /object's name/);
  });
});
