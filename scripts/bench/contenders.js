// Each contender returns one function that makes one call. Plain JavaScript on the built package,
// so that no loader rewrites what is measured.
import * as z from 'zod';

const DEFAULTS = { title: '', message: '', buttonName: 'OK', cancelable: 1 };
const schema = z.object({ title: z.string(), message: z.string(), buttonName: z.string(), cancelable: z.number() });
const work = (params) => params.message;
const asyncWork = async (params) => params.message;

async function quickWith(setUp = () => {}, runCode = work, how = { answers: 'return' }) {
  const { createQuick } = await import('quick-dispatch');
  const quick = createQuick().extendApi('ui', {
    namespace: 'alert',
    os: ['h5'],
    defaultParams: DEFAULTS,
    schema,
    runCode,
    ...how,
  });
  setUp(quick);
  return () => quick.ui.alert({ message: 'hello' });
}

const withApis = (count) => (quick) => {
  for (let index = 1; index < count; index++) {
    quick.extendApi(index % 10 ? `module${index % 10}` : 'ui', { namespace: `api${index}`, os: ['h5'], runCode: work });
  }
};

async function koaWith(terminal) {
  const { default: compose } = await import('koa-compose');
  const run = compose([
    (context, next) => ((context.params = { ...DEFAULTS, ...context.params }), next()),
    (context, next) => ((context.params = schema.parse(context.params)), next()),
  ]);
  const last = (context) => terminal(context.params);
  return () => run({ params: { message: 'hello' } }, last);
}

export const CONTENDERS = {
  inline() {
    const alert = async (params) => work(schema.parse({ ...DEFAULTS, ...params }));
    return () => alert({ message: 'hello' });
  },
  'koa-compose': () => koaWith(work),
  'koa-compose, async terminal': () => koaWith(asyncWork),
  async Capacitor() {
    const { registerPlugin, WebPlugin } = await import('@capacitor/core');
    class DialogWeb extends WebPlugin {
      async alert(params) {
        return params.message;
      }
    }
    const dialog = registerPlugin('Dialog', { web: () => new DialogWeb() });
    return () => dialog.alert({ message: 'hello' });
  },
  async oRPC() {
    const { os } = await import('@orpc/server');
    const alert = os
      .input(schema)
      .handler(({ input }) => work(input))
      .callable();
    return () => alert({ ...DEFAULTS, message: 'hello' });
  },
  async tRPC() {
    const t = (await import('@trpc/server')).initTRPC.create();
    const caller = t.router({ alert: t.procedure.input(schema).query(({ input }) => work(input)) }).createCaller({});
    return () => caller.alert({ ...DEFAULTS, message: 'hello' });
  },
  'quick-dispatch': () => quickWith(),
  'quick-dispatch, async runCode': () => quickWith(undefined, asyncWork),
  'quick-dispatch, answers not said': () => quickWith(undefined, work, {}),
  async 'quick-dispatch, catalogue ui.alert'() {
    const [{ createQuick }, { implement }] = await Promise.all([
      import('quick-dispatch'),
      import('quick-dispatch/catalog'),
    ]);
    const quick = implement(createQuick(), 'h5', { ui: { alert: work } });
    return () => quick.ui.alert({ message: 'hello' });
  },
  'quick-dispatch, ten more stages': () =>
    quickWith((quick) => Array.from({ length: 10 }, () => quick.use((call, next) => next()))),
  'quick-dispatch, one subscriber': () => quickWith((quick) => quick.events$.subscribe(() => {})),
  'quick-dispatch, 100 APIs': () => quickWith(withApis(100)),
  'quick-dispatch, 1,000 APIs': () => quickWith(withApis(1000)),
};
