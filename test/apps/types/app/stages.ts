// Stages, events and definitions that are typed by their APIs. Each `@ts-expect-error` is code that must not compile.
import {
  createQuick,
  defineApis,
  eventsOf,
  withMeta,
  type Call,
  type Middleware,
  type Next,
  type Quick,
} from 'quick-dispatch';
import type { CatalogApis } from 'quick-dispatch/catalog';
import { retry } from 'quick-dispatch/middleware';
import { h5 } from 'quick-dispatch/platforms/h5';
import * as z from 'zod/mini';
import { typed } from './typed.js';

declare module 'quick-dispatch' {
  interface CallMeta {
    spinner?: boolean;
  }
}

export const payApis = defineApis([
  {
    namespace: 'charge',
    os: ['h5'],
    answers: 'return',
    defaultParams: { currency: 'CNY' },
    schema: z.object({ cents: z.int(), currency: z.string() }),
    runCode({ cents, currency }) {
      typed<number>()(cents);
      return { receipt: currency };
    },
  },
  {
    namespace: 'card.block',
    os: ['h5'],
    answers: 'return',
    schema: z.object({ card: z.string(), why: z.enum(['lost', 'stolen']) }),
    runCode: async ({ card }) => card.length,
  },
  { namespace: 'onPaid', os: ['h5'], isLongCb: true, schema: z.object({}), result: z.object({ at: z.number() }) },
]);
const inline = createQuick().extendModule(
  'list',
  defineApis([
    {
      namespace: 'load',
      os: ['h5'],
      answers: 'return',
      schema: z.object({ sort: z.optional(z.array(z.enum(['name', 'date']))) }),
      runCode: ({ sort }) => sort?.length ?? 0,
    },
  ]),
);
typed<Promise<number>>()(inline.list.load(withMeta({ sort: ['name'] }, {})));
// @ts-expect-error: a definition needs its os
defineApis([{ namespace: 'charge' }]);

export const quick = createQuick({ platforms: [h5()] })
  .extendModule('pay', payApis)
  .extendModule('order', [
    { namespace: 'remove', os: ['h5'], answers: 'return', runCode: (id: number) => id > 0 },
    { namespace: 'raw', os: ['app'] },
  ]);

quick.use('pay.charge', async (call, next) => {
  typed<'pay.charge'>()(call.api);
  typed<{ cents: number; currency: string }>()(call.params);
  typed<boolean | undefined>()(call.meta.spinner);
  call.meta.anyOtherKey = 1;
  const { receipt } = await next({ params: { ...call.params, cents: call.params.cents + 1 } });
  return { receipt: receipt.trim() };
});
quick.use('pay.*', (call, next) => next({ params: { ...call.params, token: 'abc' } }));
quick.use('pay.card.*', async (_call, next) => (await next()) + 1);
quick.use('pay.onPaid', (_call, next) => typed<Promise<void>>()(next()));
quick.use('ui.confirm', () => ({ which: 1 }));
quick.use('ui.confirm', (call, next) => (call.params.message ? next() : { which: 0 }));
quick.use('ui.toast', async (_call, next) => void (await next()));
quick.use(['pay.charge', 'order.remove'], (call, next) => {
  if (call.api === 'order.remove') typed<number>()(call.params);
  else typed<number>()(call.params.cents);
  return next();
});
quick.use('*', (call, next) => (call.api === 'pay.charge' && call.params.cents > 9 ? next() : next()), { os: 'dd' });
quick.use('pay.*', (call, next) => (typed<'pay.charge'>()(call.api), next()), { except: ['pay.card.*', 'pay.onPaid'] });
quick.use('pay.charge', (call, next) => (typed<unknown>()(call.params), next()), { before: 'validate' });
quick.use('pay.charge', (call, next) => (typed<number>()(call.params.cents), next()), { before: 'retry' });

// A plain stage fits any APIs, and a typed call fits a function that takes any call.
const plain: Middleware = (_call, next) => next();
quick.use('*', plain, { except: 'ui.*' });
quick.use('order.remove', retry());
quick.use('pay.charge', async (_call: Call, next: Next) => next());
quick.use('pay.charge', async (_call: Call, next: Next) => void (await next()));
quick.use('pay.charge', (call, next) => (plain(call, () => next()), next()));
quick.use(plain, { only: 'later.*', except: 'later.one' });
quick.use((call, next) => (typed<Call>()(call), typed<Next>()(next), next()), { only: 'later.*' });
export const install = (any: Quick) => any.use('*', (call, next) => (typed<string>()(call.api), next()));

// @ts-expect-error: no such API
quick.use('pay.chrage', plain);
// @ts-expect-error: no such module
quick.use(['ui.*', 'storge.*'], plain);
// @ts-expect-error: no such module
quick.use('*', plain, { except: 'iu.*' });
// @ts-expect-error: no such parameter
quick.use('pay.charge', (call) => void call.params.cnets);
// @ts-expect-error: cents is a number
quick.use('pay.charge', (call, next) => next({ params: { ...call.params, cents: '1' } }));
// @ts-expect-error: the currency is missing
quick.use('pay.charge', (_call, next) => next({ params: { cents: 1 } }));
// @ts-expect-error: the result has a receipt
quick.use('pay.charge', async (_call, next) => (await next()).receipt);
// @ts-expect-error: also from a stage that takes no parameter
quick.use('pay.charge', () => ({ receipt: 1 }));
// @ts-expect-error: a plain argument cannot be spread
quick.use('order.remove', (call, next) => next({ params: { ...call.params, token: 'abc' } }));
// @ts-expect-error: nor the parameters of an API that does not say what it takes
quick.use('order.raw', (call, next) => next({ params: { ...call.params, token: 'abc' } }));
// @ts-expect-error: only one of these has cents
quick.use('pay.*', (call) => void call.params.cents);

typed<Promise<{ receipt: string }>>()(quick.pay.charge(withMeta({ cents: 1 }, { spinner: false })));
quick.pay.card.block(withMeta({ card: '1', why: 'lost' }, {}));
quick.order.remove(withMeta(42, { spinner: false, other: 1 }));
quick.ui.toast(withMeta({ message: 'Saved', duration: 'long' }, {}));
type Json = string | number | null | Json[] | { [key: string]: Json };
export const quietly = <T>(params: T): T => withMeta(params, { spinner: false });
export const send = (data: Json, file: File): { data: Json; file: File } => withMeta({ data, file }, {});
// @ts-expect-error: spinner is a boolean
withMeta({}, { spinner: 'no' });
// @ts-expect-error: cents is still a number
quick.pay.charge(withMeta({ cents: '1' }, {}));

export const charges$ = eventsOf(quick, 'pay.charge');
eventsOf(quick, ['pay.*', 'order.remove']).subscribe((event) => {
  if (event.api === 'pay.charge' && event.type === 'start') typed<string | undefined>()(event.params.currency);
  if (event.api === 'pay.charge' && event.type === 'success') typed<string>()(event.result.receipt);
  if (event.api === 'pay.onPaid' && event.type === 'emit') typed<number>()(event.result.at);
  if (event.api === 'order.remove' && event.type === 'start') typed<number>()(event.params);
  if (event.type === 'error') typed<number>()(event.duration);
});
// @ts-expect-error: no such module
eventsOf(quick, 'pya.*');

// An instance with more APIs still passes for one with fewer.
export const fewer: [Quick<CatalogApis>, Quick] = [quick, quick];
