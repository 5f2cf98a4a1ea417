// Compiled against the built package. Each @ts-expect-error is a wrong call that must not compile.
import { createQuick, type Middleware, type Platform, type QuickError } from 'quick-dispatch';
import { catalog, implement, type CatalogApis } from 'quick-dispatch/catalog';
import { defaults, validate } from 'quick-dispatch/middleware';
import { stubApi } from 'quick-dispatch/testing';
import type { Observable } from 'rxjs';
import * as z from 'zod';
import * as mini from 'zod/mini';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typed<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void;

const quick = createQuick({ pipeline: [defaults(), validate()] })
  .extendModule('pay', [
    {
      namespace: 'card.charge',
      os: ['h5'],
      defaultParams: { currency: 'CNY' },
      schema: z.object({ cents: z.int(), currency: z.string() }),
      positional: ['cents', 'currency'],
      async runCode(params) {
        typed<{ cents: number; currency: string }>()(params);
        return { receipt: `${params.cents}` };
      },
    },
    {
      namespace: 'card.list',
      os: ['h5'],
      schema: mini.object({ limit: mini.optional(mini.number()) }),
      result: mini.array(mini.string()),
      runCode: ({ limit }) => ['a'].slice(0, limit),
    },
    {
      namespace: 'onPaid',
      os: ['h5'],
      isLongCb: true,
      result: z.object({ cents: z.number() }),
      runCode() {
        this.emit({ cents: 1 });
      },
    },
    { namespace: 'native', os: ['quick'] },
    { namespace: 'balance', os: ['h5'], runCode: async () => 1 },
    {
      namespace: 'loose',
      os: ['quick'],
      defaultParams: { currency: 'CNY' },
      schema: z.looseObject({ cents: z.int(), currency: z.string() }),
      positional: ['cents'],
    },
  ])
  .extendApi('maths', { namespace: 'add', os: ['h5'], runCode: (a: number, b: number) => a + b })
  .extendApi('maths', { namespace: 'half', os: ['h5'], schema: z.number(), runCode: (value) => value / 2 })
  .extendApi('maths', { namespace: 'area', os: ['h5'], runCode: (size: { width: number }) => size.width ** 2 })
  .extendApi('maths', {
    namespace: 'later',
    os: ['h5'],
    runCode(_params: object, resolve: (result: boolean) => void) {
      resolve(true);
    },
  })
  .extendModule('ui', [
    {
      namespace: 'alert',
      os: ['h5'],
      defaultParams: { message: '' },
      runCode(message) {
        console.log('h5-' + message);
      },
    },
  ]);

const { signal } = new AbortController();
typed<Promise<{ receipt: string }>>()(quick.pay.card.charge({ cents: 500, signal }));
quick.pay.card.charge(500);
quick.pay.card.charge(500, 'EUR', (result) => typed<{ receipt: string }>()(result));
quick.pay.card.charge(
  500,
  (result) => result.receipt,
  (error) => error.kind,
);
quick.pay.card.charge({ cents: 500, success: (result) => typed<{ receipt: string }>()(result) });
typed<Promise<string[]>>()(quick.pay.card.list());
typed<Promise<void>>()(quick.pay.onPaid({ success: (paid) => typed<{ cents: number }>()(paid) }));
typed<Observable<{ cents: number }>>()(quick.observe('pay.onPaid'));
typed<Promise<unknown>>()(quick.pay.native({ anything: 1 }));
quick.pay.native();
typed<Promise<number>>()(quick.pay.balance());
quick.pay.loose(1);
quick.pay.loose({ cents: 1, more: true });
// @ts-expect-error cents is required, though other keys may pass
quick.pay.loose({ more: true });
typed<Promise<number>>()(quick.maths.add(1, 2));
typed<Promise<number>>()(quick.maths.half(1));
typed<Promise<number>>()(quick.maths.area({ width: 1 }));
typed<Promise<boolean>>()(quick.maths.later());
typed<Promise<void>>()(quick.ui.alert('hello'));
quick.ui.alert({ message: 'hello' });
quick.ui.alert();

// @ts-expect-error cents is required
quick.pay.card.charge({ currency: 'EUR' });
// @ts-expect-error cents is required
quick.pay.card.charge();
// @ts-expect-error cents is a number
quick.pay.card.charge('500');
// @ts-expect-error currency is text
quick.pay.card.charge(500, 1);
// @ts-expect-error a misspelt key
quick.pay.card.charge({ cents: 500, curency: 'EUR' });
// @ts-expect-error no such API
quick.pay.card.refund();
// @ts-expect-error it has no positional names
quick.pay.card.list(3);
// @ts-expect-error b is required
quick.maths.add(1);
// @ts-expect-error the schema is a number
quick.maths.half('1');
// @ts-expect-error width is a number
quick.maths.area({ width: '1' });
// @ts-expect-error the default makes message text
quick.ui.alert({ message: 1 });
// @ts-expect-error APIs are read-only
quick.maths.add = quick.maths.add; // eslint-disable-line no-self-assign
// @ts-expect-error os is required
quick.extendApi('t', { namespace: 'run' });

const auth: Middleware = async (call, next) => next({ params: { ...call.params, token: 't' } });
quick.use(auth, { only: 'pay.*' });
quick.events$.subscribe((event) => event.type === 'success' && typed<number>()(event.duration));

const tv: Platform<CatalogApis> = {
  install(instance) {
    implement(instance, 'tv', {
      ui: {
        toast: ({ message }) => typed<string>()(message),
        confirm: async () => ({ which: 1 }),
        // @ts-expect-error the contract wants a date
        pickDate: () => ({ day: '2024-03-05' }),
      },
    });
  },
};
const app = createQuick({ platforms: [tv] }).extendApi('ui', { ...catalog.ui.prompt, os: ['quick'] });
typed<Promise<{ which: number }>>()(app.ui.confirm('Sure?', 'Title'));
typed<Promise<{ date: string }>>()(app.ui.pickDate(new Date()));
typed<Promise<Record<string, string | null>>>()(app.storage.getItem(['a', 'b']));
typed<Observable<{ which: number }>>()(app.observe('navigator.setRightBtn', { text: 'Save' }));
app.storage.setItem('key', { any: 'value' });
app.storage.setItem({ key: 1, success: () => {} });
app.ui.toast({ message: 5, duration: '500' });
app.ui.closeWaiting();
app.page.open('next.html', { id: 1 });
// @ts-expect-error a misspelt key
app.ui.alert({ mesage: 'hello' });
// @ts-expect-error pageUrl is required
app.page.open();
// @ts-expect-error an object is no text
app.ui.toast({ message: {} });

// @ts-expect-error with no success before it, the error callback would be taken for one
app.ui.confirm('Sure?', undefined, (error: QuickError) => error.kind);
declare const onError: ((error: QuickError) => void) | undefined;
app.ui.confirm('Sure?', ({ which }) => typed<number>()(which), onError);

interface Order {
  cents: number;
}
declare const order: Order;
quick.pay.native(order);
app.storage.setItem(order);

stubApi(app, 'ui.confirm', ({ message }) => ({ which: message.length }));

// With `declaration`, every type in these must have a name that the package exports.
export const { ui, page, navigator, device, runtime, util, storage } = app;
export const { pay, maths } = quick;
export { app };
