// What a native dialog cannot do goes to h5's.
import { QuickError } from '../../src/core/index.js';
import { isChinese } from '../shared/language.js';
import { realWindow } from '../shared/real-window.js';
import type { PluginRows } from './host.js';
import { findMethod, isIos } from './native.js';

const ALERT = 'Dialog.alert';
const CONFIRM = 'Dialog.confirm';

/** The Toast plugin has two lengths, 2 s and 3.5 s. A duration above their middle gets the long one. */
const LONG_TOAST_ABOVE_MS = 2750;

/** The catalogue's default `maxLength`, which stands for no limit. */
const UNLIMITED_LENGTH = 10_000;

/** The plugins' own labels are English in every country. */
function defaultLabels(): { cancel: string; ok: string } {
  const { document, navigator } = realWindow<Partial<Window>>();
  const language = document?.documentElement.lang || navigator?.language;
  return isChinese(language ?? '') ? { cancel: '取消', ok: '确定' } : { cancel: 'Cancel', ok: 'OK' };
}

/**
 * The two buttons of a native dialog, if it can ask this. On Android the user can always back out, and that is
 * reported as the first button, which must therefore be one that nobody could take for consent.
 */
function nativeButtons(labels: readonly string[] | undefined, cancelable: number): object | undefined {
  const { cancel, ok } = defaultLabels();
  const [cancelButtonTitle = '', okButtonTitle] = labels ?? [cancel, ok];
  if (labels && labels.length !== 2) return undefined;
  const isSafeToBackOut = cancelable && /^(cancel|no|取消|否)$/i.test(cancelButtonTitle);
  return isIos() || isSafeToBackOut ? { cancelButtonTitle, okButtonTitle } : undefined;
}

export const ui: PluginRows<'ui'> = {
  toast: {
    methods: ['Toast.show'],
    run({ message, duration = 0 }, { send }, { call }) {
      const shown = send({ text: message, duration: duration > LONG_TOAST_ABOVE_MS ? 'long' : 'short' });
      if (!isIos()) return shown;
      // iOS answers only once the toast has gone, which the caller should not wait for.
      shown.catch((error) => call.report(error));
    },
  },

  showDebugDialog: {
    methods: [ALERT],
    opensScreen: true,
    run: ({ debugInfo }, { send }) => send({ message: debugInfo, buttonTitle: defaultLabels().ok }),
  },

  alert: {
    methods: [ALERT],
    opensScreen: true,
    async run({ title, message, buttonName, cancelable }, { send }, context) {
      const label = buttonName || defaultLabels().ok;
      if (isIos()) {
        await send({ title, message, buttonTitle: label });
        return { which: 0 };
      }
      if (!cancelable || !findMethod(CONFIRM)) return context.fallback();
      // Android's alert answers the same for its button and for backing out, so this is a confirm with one button.
      // A button with no text is not shown.
      const options = { title, message, okButtonTitle: label, cancelButtonTitle: '' };
      const { value } = await send<{ value: boolean }>(options, CONFIRM);
      if (!value) throw new QuickError('cancelled', 'the user backed out', context.call);
      return { which: 0 };
    },
  },

  confirm: {
    methods: [CONFIRM],
    opensScreen: true,
    async run({ title, message, buttonLabels, cancelable }, { send }, context) {
      const buttons = nativeButtons(buttonLabels, cancelable);
      if (!buttons) return context.fallback();
      const { value } = await send<{ value: boolean }>({ title, message, ...buttons });
      return { which: value ? 1 : 0 };
    },
  },

  prompt: {
    methods: ['Dialog.prompt'],
    opensScreen: true,
    async run({ title, hint, text, lines, maxLength, buttonLabels, cancelable }, { send }, context) {
      // The native field has one line, and no limit.
      const isOneLine = lines < 2 && !text.includes('\n');
      const isUnlimited = !maxLength || maxLength >= UNLIMITED_LENGTH;
      const buttons = nativeButtons(buttonLabels, cancelable);
      if (!isOneLine || !isUnlimited || !buttons) return context.fallback();
      const options = { title, message: '', inputPlaceholder: hint, inputText: text, ...buttons };
      const { value, cancelled } = await send<{ value: string; cancelled: boolean }>(options);
      return { which: cancelled ? 0 : 1, content: value };
    },
  },

  actionSheet: {
    methods: ['ActionSheet.showActions'],
    opensScreen: true,
    async run({ title, items, cancelable }, { send }) {
      const options: object[] = items.map((item) => ({ title: item }));
      // Before 8.1, Android's sheet ignores Back, so this row is the only way out. The page cannot tell the version.
      if (cancelable) options.push({ title: defaultLabels().cancel, style: 'CANCEL' });
      const { index } = await send<{ index: number }>({ title: title || undefined, options, cancelable: !!cancelable });
      const content = items[index];
      return content === undefined ? { which: -1 } : { which: index, content };
    },
  },
};
