// The types of the testing kit and of the stages, in the shop. Each `@ts-expect-error` is code that must not compile.
import { createQuick, type Middleware, type Quick } from 'quick-dispatch';
import { cache, dedupe, redact } from 'quick-dispatch/middleware';
import { spyOnDispatch, type DispatchSpy, type SpiedCall } from 'quick-dispatch/testing';
import { quick, type Order } from './src/quick.js';
import { typed } from './typed.js';

// The APIs of the second package keep their types, beside the app's own.
typed<Promise<{ receipt: string }>>()(quick.pay.charge({ cents: 1, card: '1' }));
quick.use('pay.charge', (call) => typed<number>()(call.params.cents));
// @ts-expect-error: cents is a number
quick.pay.charge({ cents: '1', card: '1' });
// @ts-expect-error: order.remove takes a plain argument, which cannot carry a token
quick.use('order.*', (call, next) => next({ params: { ...call.params, token: 'abc' } }));
// @ts-expect-error: a flag must answer as the API would
quick.use('order.offers', () => 'none');

export const spy = spyOnDispatch(quick);
typed<number>()(spy.calls('pay.charge')[0].params.cents);
typed<Order[] | undefined>()(spy.calls('order.list')[0].result);
typed<string | undefined>()((await spy.waitFor('pay.charge', { timeout: 5 })).result?.receipt);
for (const call of spy.calls(['order.*', 'pay.charge'])) if (call.api === 'order.remove') typed<number>()(call.params);
typed<SpiedCall[]>()(spy.calls());
typed<SpiedCall[]>()(spy.calls('later.send'));
// @ts-expect-error: no such parameter
void spy.calls('pay.charge')[0].params.cnets;
// @ts-expect-error: a pending call has no result
void spy.calls('pay.charge')[0].result.receipt;

spy.assertCalled('pay.charge');
spy.assertCalled('pay.charge', { cents: 1 });
spy.assertCalled('order.remove', 42);
spy.assertCalled('ui.toast', { message: 'Saved' });
spy.assertCalled('later.send', { any: 1 });
spy.assertNotCalled(['ui.*', 'order.remove']);
spy.assertNotCalled('*');
// @ts-expect-error: no such API
spy.assertNotCalled('ui.confrim');
// @ts-expect-error: no such API, in a list
spy.assertCalled(['ui.toast', 'order.lst']);
// @ts-expect-error: cents is a number
spy.assertCalled('pay.charge', { cents: '1' });
// @ts-expect-error: no such parameter
spy.assertCalled('pay.charge', { cnets: 1 });
// @ts-expect-error: the id is a number
spy.assertCalled('order.remove', '42');
// @ts-expect-error: it takes no parameters to compare
spy.assertNotCalled('pay.charge', { cents: 1 });

// Code from before the spy was typed.
declare const name: string;
export const untyped: DispatchSpy[] = [
  spy,
  spyOnDispatch(createQuick()),
  spyOnDispatch(quick as Pick<Quick, 'events$'>),
];
export const seen: SpiedCall[] = [...spy.calls(name), ...spy.calls('ui.toast'), await spy.waitFor([name])];

export const kept = cache({ ttl: 1000 });
export const stages: Middleware[] = [kept, dedupe()];
quick.use(['order.list', 'order.remove'], kept);
kept.clear();
kept.clear('order.*');
kept.clear(['order.list', 'pay.*'] as const);
// @ts-expect-error: it takes names
kept.clear(quick.order.list);
// @ts-expect-error: it returns nothing
kept.clear().length.toFixed();
// @ts-expect-error: it has no options
dedupe({ ttl: 1000 });
// @ts-expect-error: it keeps nothing to clear
dedupe().clear();
// @ts-expect-error: the factory is no stage
quick.use('pay.charge', dedupe);
// @ts-expect-error: nor is this one
quick.use('order.list', cache);
// @ts-expect-error: the keys are a list
redact({}, 'card');
