import { defineApis, QuickError } from 'quick-dispatch';
import * as z from 'zod/mini';

export const payApis = defineApis([
  {
    namespace: 'charge',
    os: ['h5'],
    answers: 'return',
    schema: z.object({ cents: z.int(), card: z.string() }),
    result: z.object({ receipt: z.string() }),
    async runCode(params) {
      const response = await fetch('/api/pay', { method: 'POST', body: JSON.stringify(params) });
      if (response.status === 409) throw new QuickError('cancelled', 'the buyer backed out', this.call);
      if (!response.ok) throw new QuickError('host', `the bank answered ${response.status}`, this.call);
      return response.json();
    },
  },
]);
