import { expect } from 'chai';
import { computed, isRef, reactive, ref } from 'vue';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { define, rejection, setUp } from '../support/helpers.js';

describe('validate', () => {
  const checked = (schema) => define(setUp().quick, { schema, runCode: (params) => params });

  for (const [flavour, zod] of [
    ['zod', z],
    ['zod/mini', mini],
  ] as any) {
    describe(`with ${flavour}`, () => {
      it('names the API, the field, what was expected and what came', async () => {
        const error = await rejection(checked(zod.object({ cents: zod.number() }))({ cents: '12,50' }));
        expect(error).to.include({
          kind: 'invalid-params',
          code: 4001,
          message: 't.run: invalid params on h5: cents must be a number, received "12,50"',
        });
        expect(error.issues[0]).to.deep.include({ code: 'invalid_type', path: ['cents'] });
      });

      for (const [field, value, words] of [
        [zod.int(), 1.5, 'a must be an integer, received 1.5'],
        [zod.string(), undefined, 'a must be a string, received undefined'],
        [zod.number().check(zod.gt(0)), 0, 'a must be more than 0, received 0'],
        [zod.string().check(zod.maxLength(1)), 'ab', 'a must have a length of at most 1, received "ab"'],
        [zod.enum(['x', 'y']), 'z', 'a must be "x" or "y", received "z"'],
        [zod.array(zod.object({ b: zod.string() })), [{ b: [] }], 'a.0.b must be a string, received an array'],
        [zod.string('Invalid card'), 1, 'a is not valid (Invalid card), received 1'],
        [
          zod.object({ password: zod.number() }),
          { password: 'hunter2' },
          'a.password must be a number, received a secret string',
        ],
        [zod.array(zod.string()), [1, 2, 3, 4, 5], 'received 3; and 2 more'],
      ]) {
        it(`says ${words}`, async () => {
          expect((await rejection(checked(zod.object({ a: field }))({ a: value }))).message).to.contain(words);
        });
      }

      it('runs an async refinement once for each call', async () => {
        let runs = 0;
        const run = checked(zod.object({ a: zod.number().check(zod.refine(async (a) => ++runs && a > 0)) }));
        expect(await run({ a: 1 })).to.eql({ a: 1 });
        expect(await rejection(run({ a: 0 }))).to.include({ kind: 'invalid-params' });
        expect(runs).to.equal(2);
      });

      it('awaits a plain function that returns a promise', async () => {
        expect(
          await checked(
            zod.pipe(
              zod.number(),
              zod.transform((n) => Promise.resolve(n + 1)),
            ),
          )(1),
        ).to.equal(2);
      });
    });
  }

  it('checks the result, and passes on what zod made of it', async () => {
    const run = define(setUp().quick, { result: z.object({ id: z.string().trim() }), runCode: (params) => params });
    expect(await run({ id: ' a ', extra: 1 })).to.eql({ id: 'a' });
    expect(await rejection(run({ id: 1 }))).to.include({ kind: 'invalid-result', code: 4002 });
  });

  it("takes Vue's refs for their values, unless the schema asks for a ref", async () => {
    const order = z.object({ id: z.number(), items: z.array(z.string()) });
    for (const schema of [order, order.refine(async () => true)]) {
      const params = { id: ref(7), items: [computed(() => 'tea')] };
      for (const given of [params, ref(params), reactive(params)]) {
        expect(await checked(schema)(given)).to.eql({ id: 7, items: ['tea'] });
      }
      expect((await rejection(checked(schema)({ ...params, id: ref('7') }))).message).to.contain('received "7"');
    }
    const progress = ref(0);
    expect((await checked(z.object({ progress: z.custom(isRef) }))({ progress })).progress).to.equal(progress);
  });

  it("lets a refinement's own error through", async () => {
    const mine = new RangeError('mine');
    expect(
      await rejection(
        checked(
          z.any().refine(() => {
            throw mine;
          }),
        )(),
      ),
    ).to.equal(mine);
  });

  it('refuses data too deep for a recursive schema as too-large', async () => {
    const tree = z.object({
      get child() {
        return tree.optional();
      },
    });
    let deep = {};
    for (let depth = 0; depth < 100_000; depth++) deep = { child: deep };
    expect(await rejection(checked(tree)(deep))).to.include({ kind: 'too-large', code: 4007 });
  });
});
