// Every entry, so that each must resolve and parse.
import { createQuick, QuickError } from 'quick-dispatch';
import { catalog } from 'quick-dispatch/catalog';
import { timeout } from 'quick-dispatch/middleware';
import { bridge } from 'quick-dispatch/platforms/bridge';
import { capacitor } from 'quick-dispatch/platforms/capacitor';
import { channel } from 'quick-dispatch/platforms/channel';
import { container } from 'quick-dispatch/platforms/container';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';
import Vue from 'vue';
import * as z from 'zod/mini';

const quick = createQuick({ platforms: [container(), dingtalk(), wechat(), h5()] }).extendApi('pay', {
  namespace: 'charge',
  os: ['h5'],
  answers: 'return',
  schema: z.object({ cents: z.int() }),
  runCode: async ({ cents }) => `paid ${cents}`,
});
quick.use(timeout(5000), { only: 'pay.*' });

async function pay() {
  const { which } = await quick.ui.confirm('Pay?');
  const refusal = await quick.pay.charge({ cents: 'many' }).catch((error) => error);
  return [which, await quick.pay.charge({ cents: 500 }), refusal instanceof QuickError && refusal.kind].join();
}

self.others = {
  bridge,
  capacitor,
  catalog,
  channel,
  lazy: () => [import('quick-dispatch/inspector'), import('quick-dispatch/testing')],
};

new Vue({
  el: '#app',
  data: { outcome: '' },
  render(h) {
    const click = async () => (this.outcome = await pay());
    return h('main', [h('button', { on: { click } }, 'Pay'), this.outcome && h('output', this.outcome)]);
  },
});
