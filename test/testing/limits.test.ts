import { expect } from 'chai';
import sinon from 'sinon';
import { watchCalls } from '../../src/inspector/history.js';
import { record, replay } from '../../src/testing/index.js';
import { Player } from '../../src/testing/player.js';
import { UnusedCalls } from '../../src/testing/unused-calls.js';
import { define, setUp } from '../support/helpers.js';

describe('watching a call with a huge value', () => {
  const shared = Array.from({ length: 40 }).reduce((inner) => [inner, inner], []);
  const huge = {
    'JSON text': [() => JSON.stringify({ text: '"'.repeat(10_500_000) }), '21000011 characters'],
    bytes: [() => new Uint8Array(20_000_000), '20000000 bytes'],
    'a buffer': [() => new ArrayBuffer(20_000_000), '20000000 bytes'],
    'a key': [() => ({ ['a=%41&'.repeat(1_000_000)]: 1 }), 'keys of 6000000 characters'],
    'a set': [() => new Set(Array(260_000).keys()), '260000 items'],
    'a list of rows': [() => Array(50_000).fill({ text: 'x'.repeat(99) }), '50000 items'],
    'lists that share their items': [() => shared, '2 items'],
  };
  for (const [kind, [make, size]] of Object.entries<any>(huge)) {
    it(`changes nothing, and says what the tape leaves out: ${kind}`, async () => {
      const value = make();
      const logger = { debug: sinon.spy() };
      const { quick, reported } = setUp({ logging: { level: 'debug', logger } });
      const run = define(quick, { runCode: () => ({ value, name: 'a.bin' }) });
      const recording = record(quick);
      const history = watchCalls(quick, 5, { isSecret: () => false, maxSize: 200_000 }, () => {});
      expect((await run({ value, name: 'a.bin' })).value === value).to.equal(true);

      const shown = [logger.debug.args, [...history.rows.values()], history.tape([1])];
      expect([JSON.stringify(shown).length < 1_000_000, logger.debug.callCount, reported]).to.eql([true, 2, []]);
      replay(quick, recording.stop());
      expect(await run({ value: 'any other', name: 'a.bin' })).to.eql({
        value: `[too large: ${size}, and maxSize is 4000000]`,
        name: 'a.bin',
      });
    });
  }

  it('keeps as much as maxSize says', async () => {
    const { quick } = setUp();
    const run = define(quick, { runCode: (text) => text });
    const recordings = [500, Infinity].map((maxSize) => record(quick, { maxSize }));
    await run('x'.repeat(5_000_000));
    const [small, whole] = recordings.map((recording) => (recording.stop().steps[1] as any).value);
    expect([small.value, whole.length]).to.eql(['[too large: 5000000 characters, and maxSize is 500]', 5_000_000]);
    expect(() => record(quick, { maxSize: 0 })).to.throw('maxSize must be a number of characters above 0');
  });

  it("says in the inspector's row where it is cut", async () => {
    const { quick } = setUp();
    const history = watchCalls(quick, 5, {}, () => {});
    await define(quick, { runCode() {} })({ a: 'x'.repeat(3000), b: 'x'.repeat(300_000), c: Array(2000).fill(1) });
    expect(history.rows.get(1).params)
      .to.contain('x… [cut: 3000 characters in all]')
      .and.contain('[too large: 300000 characters]')
      .and.contain('[cut: over 1000 items]');
  });

  it("goes on when a team's test of keys throws", async () => {
    const { quick } = setUp();
    const recording = record(quick, { redact: () => JSON.parse('') });
    const run = define(quick, { runCode: (value) => value });
    expect([await run('?a=S3'), await run({ a: 'S3' })]).to.eql(['?a=S3', { a: 'S3' }]);
    expect(JSON.stringify(recording.stop())).not.to.contain('S3');
  });
});

// These count how often the steps of a tape are read, where a clock would depend on the machine.
describe('a replay in the opposite order', () => {
  let reads;
  const counted = (step) => new Proxy(step, { get: (target, key) => (reads++, target[key]) });
  const upTo = (length) => Array.from({ length }, (_, index) => index);

  it('finds each call without comparing it with the others, though each has a secret', () => {
    const args = (id, token) => [{ token, url: `/a?id=${id}&token=${token}` }];
    const calls = upTo(1000).map((id) => counted({ type: 'call', id, api: 't.run', args: args(id, '[redacted]') }));
    reads = 0;
    const unused = new UnusedCalls(calls);
    for (const id of upTo(1000).reverse()) expect(unused.take('t.run', args(id, 'S3')).id).to.equal(id);
    expect(reads).to.be.below(1000 * 30);
  });

  it('plays each answer without going through the tape again, and in the recorded order', async () => {
    const steps = upTo(200).flatMap((id) => [counted({ type: 'call', id }), counted({ type: 'result', id })]);
    reads = 0;
    const player = new Player(steps, 0);
    const order = [];
    const make = (id) =>
      new Promise((resolve) => player.make(steps[2 * id], { resolve } as any)).then(() => order.push(id));
    await Promise.all(upTo(200).reverse().map(make));
    expect(order).to.eql(upTo(200));
    expect(reads).to.be.below(200 * 30);
  });
});
