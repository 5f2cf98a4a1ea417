// Each @ts-expect-error is a wrong use that must not compile.
import { createQuick, type ApiDefinition, type Quick, type QuickOptions } from 'quick-dispatch';
import { h5 } from 'quick-dispatch/platforms/h5';
import { stubApi } from 'quick-dispatch/testing';
import * as z from 'zod/mini';
import { typed } from './typed.js';

const quick = createQuick().extendModule('t', [
  { namespace: 'title', os: ['h5'], answers: 'return', runCode: (text: string, title?: string) => text + title },
  { namespace: 'join', os: ['h5'], answers: 'return', runCode: (...parts: string[]) => parts.join('-') },
  {
    namespace: 'charge',
    os: ['h5'],
    answers: 'return',
    schema: z.object({ cents: z.int() }),
    async runCode({ cents }) {
      return (typed<string>()(this.call.api), cents);
    },
  },
  {
    namespace: 'later',
    os: ['h5'],
    answers: 'callback',
    schema: z.object({ ms: z.int() }),
    result: z.boolean(),
    runCode: ({ ms }, resolve) => setTimeout(() => resolve(true), ms),
  },
  { namespace: 'ignored', os: ['h5'], answers: 'callback', runCode: () => 'a timer id' },
]);

typed<Promise<string>>()(quick.t.title('a'));
typed<Promise<string>>()(quick.t.title('a', 'b'));
typed<Promise<string>>()(quick.t.join('a', 'b', 'c'));
typed<Promise<number>>()(quick.t.charge({ cents: 1 }));
typed<Promise<boolean>>()(quick.t.later({ ms: 1 }));
typed<Promise<unknown>>()(quick.t.ignored());
// @ts-expect-error the parts are text
quick.t.join('a', 1);
// @ts-expect-error no such way to answer
quick.extendApi('t', { namespace: 'run', os: ['h5'], answers: 'promise' });

const schema = z.object({});
const waits = (_params: object, resolve: () => void) => resolve();
// @ts-expect-error a runCode that returns gets no resolve
quick.extendApi('t', { namespace: 'run', os: ['h5'], answers: 'return', schema, runCode: waits });

const app = createQuick({ answers: 'return', platforms: [h5()] })
  .extendApi('t', { namespace: 'join', os: ['h5'], runCode: (...parts: string[]) => parts.join('-') })
  .extendApi('t', { namespace: 'count', os: ['h5'], runCode: (...parts: string[]) => parts.length })
  .extendApi('t', { namespace: 'later', os: ['h5'], answers: 'callback', schema, runCode: (_, done) => done() });
typed<Promise<string>>()(app.t.join('a', 'b'));
typed<Promise<number>>()(app.t.count('a', 'b'));
typed<Promise<{ which: number }>>()(app.ui.confirm('Sure?'));
// @ts-expect-error the instance says that it returns
app.extendApi('t', { namespace: 'run', os: ['h5'], schema, runCode: waits });
stubApi(app, 't.join', () => 'a');

declare const definition: ApiDefinition;
declare const options: QuickOptions;
export const untyped: Quick = app.extendApi('t', definition).extendModule('t', [definition]);
createQuick(options).extendApi('t', { namespace: 'run', os: ['h5'], schema, runCode: (_, resolve) => resolve() });
export { app };
