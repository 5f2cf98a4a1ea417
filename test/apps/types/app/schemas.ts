import { createQuick, type Middleware } from 'quick-dispatch';
import * as v from 'valibot';
import * as z from 'zod/mini';
import * as z3 from 'zod3';
import { typed } from './typed.js';

const quick = createQuick({ answers: 'return' }).extendModule('pay', [
  {
    namespace: 'three',
    os: ['h5'],
    schema: z3.object({ cents: z3.string().transform(Number) }),
    result: z3.object({ receipt: z3.string() }),
    positional: ['cents'],
    runCode: ({ cents }) => typed<number>()(cents),
  },
  {
    namespace: 'vali',
    os: ['h5'],
    schema: v.object({ cents: v.pipe(v.string(), v.transform(Number)), note: v.optional(v.string()) }),
    result: v.array(v.string()),
    runCode: ({ cents }) => typed<number>()(cents),
  },
]);

typed<Promise<{ receipt: string }>>()(quick.pay.three('5'));
typed<Promise<string[]>>()(quick.pay.vali({ cents: '5' }));
// @ts-expect-error the input is text
quick.pay.three(5);
// @ts-expect-error cents is required
quick.pay.vali({ note: '' });
// @ts-expect-error it is no schema
quick.extendApi('pay', { namespace: 'none', os: ['h5'], schema: { cents: Number } });

export const describing: Middleware = ({ definition }) => definition.schema && z.toJSONSchema(definition.schema);
