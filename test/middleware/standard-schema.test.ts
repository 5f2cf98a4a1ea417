import { expect } from 'chai';
import sinon from 'sinon';
import * as v from 'valibot';
import * as z3 from 'zod3';
import { createQuick } from '../../src/index.js';
import { define, rejection, setUp } from '../support/helpers.js';

const LIBRARIES = {
  'zod 3': {
    order: z3.object({
      cents: z3.number().min(1),
      lines: z3.array(z3.object({ sku: z3.string().transform((sku) => sku.toUpperCase()) })),
    }),
    login: z3.object({ password: z3.enum(['right']) }),
    slow: (check) => z3.object({ a: z3.number().refine(async (a) => check(a), 'must be free') }),
  },
  valibot: {
    order: v.object({
      cents: v.pipe(v.number(), v.minValue(1)),
      lines: v.array(v.object({ sku: v.pipe(v.string(), v.toUpperCase()) })),
    }),
    login: v.object({ password: v.picklist(['right']) }),
    slow: (check) =>
      v.objectAsync({
        a: v.pipeAsync(
          v.number(),
          v.checkAsync(async (a) => check(a), 'must be free'),
        ),
      }),
  },
};

for (const [library, { order, login, slow }] of Object.entries(LIBRARIES)) {
  describe(`a schema of ${library}`, () => {
    const echo = (definition, quick = setUp().quick) => define(quick, { runCode: (params) => params, ...definition });

    it('gives runCode its output, at once', () => {
      const runCode = sinon.spy();
      echo({ schema: order, runCode })({ cents: 1, lines: [{ sku: 'a' }] });
      expect(runCode.args).to.eql([[{ cents: 1, lines: [{ sku: 'A' }] }]]);
    });

    it('names each faulty field, and its value once', async () => {
      const error = await rejection(echo({ schema: order })({ cents: '12,50', lines: [{ sku: 7 }] }));
      expect(error.kind).to.equal('invalid-params');
      expect(error.message).to.match(
        /: cents [^"]*number[^"]*, received "12,50"; lines\.0\.sku [^7]*string[^7]*, received 7$/,
      );
      expect(error.issues.map(({ path }) => path)).to.eql([['cents'], ['lines', 0, 'sku']]);
    });

    it('names a missing field, and a bound', async () => {
      const { message } = await rejection(echo({ schema: order })({ cents: 0 }));
      expect(message).to.match(/: cents .*1.*, received 0; lines .*, received undefined$/);
    });

    it('checks a result', async () => {
      const run = echo({ result: order });
      expect(await run({ cents: 1, lines: [{ sku: 'a' }] })).to.eql({ cents: 1, lines: [{ sku: 'A' }] });
      expect(await rejection(run({ cents: 1 }))).to.include({ kind: 'invalid-result' });
    });

    it('may be async, and runs once for a call', async () => {
      const check = sinon.spy((a) => a === 1);
      const run = echo({ schema: slow(check) });
      expect(await run({ a: 1 })).to.eql({ a: 1 });
      expect((await rejection(run({ a: 2 }))).message).to.contain('a must be free, received 2');
      expect(check.args).to.eql([[1], [2]]);
    });

    it('fails the call, and nothing else, when an async check throws', async () => {
      const check = sinon.fake.throws(new Error('offline'));
      expect((await rejection(echo({ schema: slow(check) })({ a: 1 }))).message).to.equal('offline');
      expect(check.callCount).to.equal(1);
    });

    it('puts no secret in a message or a log', async () => {
      const warn = sinon.spy();
      const run = echo({ schema: login }, createQuick({ logging: { logger: { warn } } }));
      const { message } = await rejection(run({ password: 'hunter2' }));
      expect(warn.callCount).to.equal(1);
      expect(message + JSON.stringify(warn.args))
        .to.contain('password')
        .and.not.contain('hunter2');
    });
  });
}

describe('a Standard Schema that is a function, as those of ArkType are', () => {
  it('is taken, with an issue that has no path', async () => {
    const validate = (value) => (value === 1 ? { value } : { issues: [{ message: `must be 1 (was ${value})` }] });
    const schema = Object.assign(() => {}, { '~standard': { version: 1, vendor: 'test', validate } });
    const run = define(setUp().quick, { schema, runCode: (value) => value });
    expect(await run(1)).to.equal(1);
    expect((await rejection(run(2))).message).to.equal('t.run: invalid params on h5: params must be 1, received 2');
  });
});
