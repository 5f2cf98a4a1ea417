import { isOfKind } from '../../shared/vendor/errors.js';
import { backOut, lacking, numberIn } from '../../shared/vendor/replies.js';
import type { Fields } from '../../shared/vendor/settings.js';
import type { DingTalkClient } from '../client.js';
import type { DingTalkHost, DingTalkRows } from '../sdk.js';

const CHINESE = { cancel: '取消', ok: '确定', loading: '加载中...' };
const ENGLISH = { cancel: 'Cancel', ok: 'OK', loading: 'Loading...' };

const wordsOf = ({ userAgent }: DingTalkClient): typeof ENGLISH =>
  /language\/(?!zh)/i.test(userAgent) ? ENGLISH : CHINESE;

const cancelAndOk = (client: DingTalkClient): string[] => [wordsOf(client).cancel, wordsOf(client).ok];

/** A dialog that closed with no button pressed must not pass for an answer. */
function buttonIn(reply: Fields): number {
  const index = numberIn(reply, 'buttonIndex');
  return index < 0 ? backOut(reply) : index;
}

/** Writes numbers into a format such as `yyyy-MM-dd`. */
const fill = (format: string, parts: (string | number)[]): string =>
  format.replace(/\w+/g, (letters) => String(parts.shift()).padStart(letters.length, '0'));

async function pick({ send }: DingTalkHost, format: string, start?: string): Promise<string> {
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

export const ui: DingTalkRows<'ui'> = {
  toast: {
    methods: ['device.notification.toast'],
    async run({ message, duration = 2000 }, { send }) {
      await send({ text: message, duration: Math.ceil(duration / 1000) || 1, delay: 0 });
    },
  },
  showDebugDialog: {
    methods: ['device.notification.alert'],
    async run({ debugInfo }, { send, client }) {
      await send({ title: '', message: debugInfo, buttonName: wordsOf(client).ok });
    },
  },
  alert: {
    methods: ['device.notification.alert'],
    async run({ title, message, buttonName }, { send, client }) {
      await send({ title, message, buttonName: buttonName || wordsOf(client).ok });
      return { which: 0 as const };
    },
  },
  confirm: {
    methods: ['device.notification.confirm'],
    async run({ title, message, buttonLabels }, { send, client }) {
      return { which: buttonIn(await send({ title, message, buttonLabels: buttonLabels ?? cancelAndOk(client) })) };
    },
  },
  prompt: {
    methods: ['device.notification.prompt'],
    async run({ title, hint, text, buttonLabels }, { send, client }) {
      const labels = buttonLabels ?? cancelAndOk(client);
      const reply = await send({ title, message: hint, defaultText: text, buttonLabels: labels });
      return { which: buttonIn(reply), content: String(reply.value ?? '') };
    },
  },
  actionSheet: {
    methods: ['device.notification.actionSheet'],
    async run({ title, items }, { send, client }) {
      try {
        const which = buttonIn(await send({ title, otherButtons: items, cancelButton: wordsOf(client).cancel }));
        if (which in items) return { which, content: items[which] };
      } catch (error) {
        if (!isOfKind(error, 'cancelled')) throw error;
      }
      return { which: -1 };
    },
  },
  pickDate: {
    methods: ['biz.util.datepicker'],
    run: async (params, host, context) =>
      hasRange(params) ? context.fallback() : { date: await pick(host, 'yyyy-MM-dd', params.datetime) },
  },
  pickTime: {
    methods: ['biz.util.timepicker'],
    run: async (params, host) => ({ time: await pick(host, 'HH:mm', params.datetime) }),
  },
  pickDateTime: {
    methods: ['biz.util.datetimepicker'],
    run: async (params, host, context) =>
      hasRange(params) ? context.fallback() : { datetime: await pick(host, 'yyyy-MM-dd HH:mm', params.datetime) },
  },
  popPicker: {
    methods: ['biz.util.chosen'],
    async run({ layer, data }, { send }, context) {
      if (layer > 1 || !data[0]) return context.fallback();
      // DingTalk carries text only, so the index stands in for the value.
      const source = data.map(({ text }, index) => ({ key: text, value: String(index) }));
      const reply = await send({ source, selectedKey: data[0].text });
      const { text, value } = data[numberIn(reply, 'value')] ?? lacking('known value', reply);
      return { items: [{ text, value }] };
    },
  },
  showWaiting: {
    methods: ['device.notification.showPreloader'],
    async run({ message }, { send, client }) {
      await send({ text: message ?? wordsOf(client).loading, showIcon: true });
    },
  },
  closeWaiting: {
    methods: ['device.notification.hidePreloader'],
    run: async (_params, { send }) => void (await send()),
  },
};
