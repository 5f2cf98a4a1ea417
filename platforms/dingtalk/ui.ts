import type { Implementations } from '../../src/catalog/index.js';
import { isFault } from '../shared/vendor/faults.js';
import { backOut, lacking, numberIn } from '../shared/vendor/replies.js';
import type { Fields } from '../shared/vendor/settings.js';
import type { DingTalk } from './sdk.js';

/** A dialog that closed with no button pressed must not pass for an answer. */
function buttonIn(reply: Fields): number {
  const index = numberIn(reply, 'buttonIndex');
  return index < 0 ? backOut(reply) : index;
}

/** Writes numbers into a format such as `yyyy-MM-dd`. */
const fill = (format: string, parts: (string | number)[]): string =>
  format.replace(/\w+/g, (letters) => String(parts.shift()).padStart(letters.length, '0'));

async function pick(send: (params: Fields) => Promise<Fields>, format: string, start?: string): Promise<string> {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes()];
  const reply = await send({ format, value: start ?? fill(format, format === 'HH:mm' ? parts.slice(3) : parts) });
  if (!reply.value) return backOut(reply);
  const picked = String(reply.value).match(/\d+/g) ?? [];
  return picked.length < format.split(/\W/).length ? lacking(`value like ${format}`, reply) : fill(format, picked);
}

/** DingTalk's pickers offer every year, so they could answer outside a range. */
const hasRange = (params: { beginYear: number; endYear: number }): boolean =>
  params.beginYear > 1900 || params.endYear < 2100;

export function ui({ via, client }: DingTalk): Implementations['ui'] {
  const isChinese = !/language\/(?!zh)/i.test(client.userAgent);
  const [cancel, ok, loading] = isChinese ? ['取消', '确定', '加载中...'] : ['Cancel', 'OK', 'Loading...'];
  return {
    toast: via('device.notification.toast', async ({ message, duration = 2000 }, send) => {
      await send({ text: message, duration: Math.ceil(duration / 1000) || 1, delay: 0 });
    }),
    showDebugDialog: via('device.notification.alert', async ({ debugInfo }, send) => {
      await send({ title: '', message: debugInfo, buttonName: ok });
    }),
    alert: via('device.notification.alert', async ({ title, message, buttonName }, send) => {
      await send({ title, message, buttonName: buttonName || ok });
      return { which: 0 as const };
    }),
    confirm: via('device.notification.confirm', async ({ title, message, buttonLabels = [cancel, ok] }, send) => ({
      which: buttonIn(await send({ title, message, buttonLabels })),
    })),
    prompt: via('device.notification.prompt', async ({ title, hint, text, buttonLabels = [cancel, ok] }, send) => {
      const reply = await send({ title, message: hint, defaultText: text, buttonLabels });
      return { which: buttonIn(reply), content: String(reply.value ?? '') };
    }),
    actionSheet: via('device.notification.actionSheet', async ({ title, items }, send) => {
      try {
        const which = buttonIn(await send({ title, otherButtons: items, cancelButton: cancel }));
        if (which in items) return { which, content: items[which] };
      } catch (error) {
        if (!(isFault(error) && error.faultKind === 'cancelled')) throw error;
      }
      return { which: -1 };
    }),
    pickDate: via('biz.util.datepicker', async (params, send, context) =>
      hasRange(params) ? context.fallback() : { date: await pick(send, 'yyyy-MM-dd', params.datetime) },
    ),
    pickTime: via('biz.util.timepicker', async ({ datetime }, send) => ({ time: await pick(send, 'HH:mm', datetime) })),
    pickDateTime: via('biz.util.datetimepicker', async (params, send, context) =>
      hasRange(params) ? context.fallback() : { datetime: await pick(send, 'yyyy-MM-dd HH:mm', params.datetime) },
    ),
    popPicker: via('biz.util.chosen', async ({ layer, data }, send, context) => {
      if (layer > 1 || !data[0]) return context.fallback();
      // DingTalk carries text only, so the index stands in for the value.
      const source = data.map(({ text }, index) => ({ key: text, value: String(index) }));
      const reply = await send({ source, selectedKey: data[0].text });
      const { text, value } = data[numberIn(reply, 'value')] ?? lacking('known value', reply);
      return { items: [{ text, value }] };
    }),
    showWaiting: via('device.notification.showPreloader', async ({ message = loading }, send) => {
      await send({ text: message, showIcon: true });
    }),
    closeWaiting: via('device.notification.hidePreloader', async (_params, send) => void (await send())),
  };
}
