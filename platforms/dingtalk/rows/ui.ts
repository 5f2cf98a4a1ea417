import { startIndexes } from '../../shared/picker-start.js';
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

interface Limits {
  min?: string;
  max?: string;
  beginYear?: number;
  endYear?: number;
}

/** DingTalk's pickers take no limits, so they could answer outside them. */
const hasLimits = ({ min, max, beginYear = 1900, endYear = 2100 }: Limits): boolean =>
  !!(min || max) || beginYear > 1900 || endYear < 2100;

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
      hasLimits(params) ? context.fallback() : { date: await pick(host, 'yyyy-MM-dd', params.datetime) },
  },
  pickTime: {
    methods: ['biz.util.timepicker'],
    run: async (params, host, context) =>
      hasLimits(params) ? context.fallback() : { time: await pick(host, 'HH:mm', params.datetime) },
  },
  pickDateTime: {
    methods: ['biz.util.datetimepicker'],
    run: async (params, host, context) =>
      hasLimits(params) ? context.fallback() : { datetime: await pick(host, 'yyyy-MM-dd HH:mm', params.datetime) },
  },
  popPicker: {
    methods: ['biz.util.chosen'],
    async run(params, { send }, context) {
      const { layer, data } = params;
      const start = data[startIndexes(params)[0]!];
      if (layer > 1 || !start) return context.fallback();
      // DingTalk finds the row to start at by its text, so it would start at an earlier row that reads the same.
      if (data.find(({ text }) => text === start.text) !== start) return context.fallback();
      // DingTalk carries text only, so the index stands in for the value.
      const source = data.map(({ text }, index) => ({ key: text, value: String(index) }));
      const reply = await send({ source, selectedKey: start.text });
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
