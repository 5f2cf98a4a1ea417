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
      [{ via, method: {} }, /"method" is not an option. Did you mean "methods"/],
      [{ via, methods: { toast: 'showToast' } }, /^toast: .*full name/],
      [{ via, methods: { 'a.b': () => {} } }, /^a\.b: .*name must be/],
      [{ via, methods: { 'a.b': { calback: 'x' } } }, /"calback" is not an option. Did you mean "callback"/],
      [{ via, methods: { 'a.b': { callback: 'window.x' } } }, /callback must be .* no dot/],
      ...['a..b', '.a', 'a.', 'a b', 'a()', '', 'a.__proto__.b'].map((callback) => [
        { via, methods: { 'a.b': { callback } } },
        /callback must be the name of a global function/,
      ]),
      [{ via, methods: { 'a.b': { lacks: 'min' } } }, /lacks must be a list/],
      [{ via, methods: { 'a.b': { callback: 'x', silent: true } } }, /silent row takes no callback/],
      [{ via, methods: { 'a.b': { name: null } } }, /nameless one needs one/],
    ] as any;
    for (const [options, message] of faults) expect(() => bridge(options)).to.throw(QuickError, message);
    expect(() => androidInterface(undefined)).to.throw(QuickError, /object's name/);
  });
});
