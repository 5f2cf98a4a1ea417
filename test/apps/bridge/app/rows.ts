import { createQuick } from 'quick-dispatch';
import {
  androidInterface,
  bridge,
  dsBridge,
  type BridgeAdapter,
  type BridgeMethods,
} from 'quick-dispatch/platforms/bridge';

const own: BridgeAdapter = { name: 'own', isPresent: () => true, call: (handler, [data]) => [handler, data] };

export const quick = createQuick({
  platforms: [
    bridge({
      via: [dsBridge(), androidInterface('Native'), own],
      unwrap: ({ data }: { data: unknown }) => data,
      methods: {
        'ui.toast': { name: 'showToast', args: ({ message }) => [message.trim()], result() {} },
        'ui.confirm': { result: async (reply: { ok: boolean }) => ({ which: reply.ok ? 1 : 0 }) },
        'ui.alert': { result: () => ({ which: 0 }) },
        'util.scan': { name: 'scan', callback: 'onScan', result: (text) => ({ resultData: text }) },
        'page.close': 'close',
        'ui.pickDate': { lacks: ['min', 'max'] },
        'ui.showWaiting': { args: ({ message }) => [message], lacks: [] },
        'pay.charge': {
          args: ({ cents }, answer) => [cents, answer],
          result: (reply: { receipt: string }) => reply.receipt,
        },
        'pay.refund': { args: (params: { receipt: string }) => [params.receipt] },
      },
    }),
  ],
}).extendApi('pay', { namespace: 'charge', os: ['app'] });

export const scanned: Promise<{ resultData: string }> = quick.util.scan();

export const faults: BridgeMethods[] = [
  // @ts-expect-error The parameter is `message`.
  { 'ui.toast': { args: ({ text }) => [text] } },
  // @ts-expect-error `message` is text.
  { 'ui.toast': { args: ({ message }) => [message.toFixed()] } },
  // @ts-expect-error The result is `{ resultData }`.
  { 'util.scan': { result: (text: string) => text } },
  // @ts-expect-error A firing has `which`.
  { 'navigator.setRightBtn': { result: () => ({ index: 0 }) } },
  // @ts-expect-error The arguments are a list.
  { 'pay.charge': { args: () => 'text' } },
  // @ts-expect-error No row has this key.
  { 'pay.charge': { calback: 'onPay' } },
  // @ts-expect-error The parameter is `max`.
  { 'ui.pickDate': { lacks: ['min', 'maximum'] } },
  // @ts-expect-error A key is a full name.
  { toast: 'showToast' },
];
