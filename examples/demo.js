// npm run demo
import { createQuick } from 'quick-dispatch';
import * as z from 'zod/mini';

const quick = createQuick({ logging: { level: 'silent' } });
quick.error((error) => console.log(`reported ${error.code}: ${error.message}`));

console.log('1. One call, two environments');
quick.extendModule('ui', [
  {
    namespace: 'alert',
    os: ['h5'],
    answers: 'return',
    defaultParams: { message: '' },
    runCode(message) {
      console.log('h5-' + message);
    },
  },
]);
quick.extendModule('ui', [
  {
    namespace: 'alert',
    os: ['quick'],
    answers: 'return',
    defaultParams: { message: '' },
    runCode(message) {
      console.log('quick-' + message);
    },
  },
]);
quick.os.quick = true;
await quick.ui.alert('hello');
quick.os.quick = false;
await quick.ui.alert('hello');
quick.ui.alert = 11;

quick.extendApi('pay', {
  namespace: 'charge',
  os: ['h5'],
  answers: 'return',
  defaultParams: { currency: 'CNY' },
  schema: z.object({ cents: z.int(), currency: z.string() }),
  positional: ['cents', 'currency'],
  runCode: ({ cents, currency, token }) => ({ receipt: `${cents} ${currency}, paid with ${token}` }),
});
const events = [];
quick.events$.subscribe((event) => events.push(event));

console.log('\n2. A middleware adds a token');
quick.use(
  function auth(call, next) {
    return next({ params: { ...call.params, token: 'demo-token' } });
  },
  { only: 'pay.*' },
);
console.log(quick.pipeline.join(' > '));
console.log(await quick.pay.charge(500));

console.log('\n3. A refused call');
await quick.pay.charge('12,50').catch((error) => console.log(`${error.code} ${error.message}`));

console.log('\n4. The event stream of those two calls');
for (const { id, type, api, params, result, error } of events) {
  console.log(`#${id} ${type.padEnd(7)} ${api} ${JSON.stringify(params ?? result ?? error.kind)}`);
}
