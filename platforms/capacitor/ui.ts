import type { Implementations } from '../../src/catalog/index.js';
import { QuickError } from '../../src/core/index.js';
import { isChinese } from '../shared/language.js';
import { realWindow } from '../shared/real-window.js';
import { via, type Via } from './rows.js';
import { findMethod, isIos } from './native.js';

const CONFIRM = 'Dialog.confirm';

/** The plugins' own labels are English in every country. */
function labels(): [cancel: string, ok: string] {
  const { document, navigator } = realWindow<Partial<Window>>();
  const language = document?.documentElement.lang || navigator?.language;
  return isChinese(language ?? '') ? ['取消', '确定'] : ['Cancel', 'OK'];
}

/**
 * Whether the native dialog can ask this. It has two buttons. On Android the user can always back out of it, and
 * that is reported as the first button, which must therefore be one that nobody could take for consent.
 */
const fits = (buttons: readonly string[], cancelable: number): boolean =>
  buttons.length === 2 && (isIos() || (!!cancelable && /^(cancel|no|取消|否)$/i.test(buttons[0]!)));

/** What a native dialog cannot do goes to h5's. */
export const ui = (viaScreen: Via): Implementations['ui'] => ({
  toast: via('Toast.show', ({ message, duration = 0 }, send, { call }) => {
    // The plugin has two lengths, 2 s and 3.5 s, and gets the nearer one.
    const shown = send({ text: message, duration: duration > 2750 ? 'long' : 'short' });
    // iOS answers only once the toast has gone.
    return isIos() ? void shown.catch((error) => call.report(error)) : shown;
  }),

  showDebugDialog: viaScreen('Dialog.alert', ({ debugInfo }, send) =>
    send({ message: debugInfo, buttonTitle: labels()[1] }),
  ),

  alert: viaScreen('Dialog.alert', async ({ title, message, buttonName, cancelable }, send, context) => {
    const label = buttonName || labels()[1];
    if (isIos()) await send({ title, message, buttonTitle: label });
    else {
      if (!cancelable || !findMethod(CONFIRM)) return context.fallback();
      // Android's alert answers the same for its button and for backing out. A button with no text is not shown.
      const options = { title, message, okButtonTitle: label, cancelButtonTitle: '' };
      const { value } = await send<{ value: boolean }>(options, CONFIRM);
      if (!value) throw new QuickError('cancelled', 'the user backed out', context.call);
    }
    return { which: 0 as const };
  }),

  confirm: viaScreen(CONFIRM, async (params, send, context) => {
    const { title, message, buttonLabels = labels(), cancelable } = params;
    if (!fits(buttonLabels, cancelable)) return context.fallback();
    const [cancelButtonTitle, okButtonTitle] = buttonLabels;
    const { value } = await send<{ value: boolean }>({ title, message, cancelButtonTitle, okButtonTitle });
    return { which: value ? 1 : 0 };
  }),

  prompt: viaScreen('Dialog.prompt', async (params, send, context) => {
    const { title, hint, text, lines, maxLength, buttonLabels = labels(), cancelable } = params;
    // The native field has one line, and no limit.
    const isPlain = lines < 2 && !text.includes('\n') && (!maxLength || maxLength >= 10000);
    if (!isPlain || !fits(buttonLabels, cancelable)) return context.fallback();
    const [cancelButtonTitle, okButtonTitle] = buttonLabels;
    const options = { title, message: '', inputPlaceholder: hint, inputText: text, cancelButtonTitle, okButtonTitle };
    const { value, cancelled } = await send<{ value: string; cancelled: boolean }>(options);
    return { which: cancelled ? 0 : 1, content: value };
  }),

  actionSheet: viaScreen('ActionSheet.showActions', async ({ title, items, cancelable }, send) => {
    const options: object[] = items.map((title) => ({ title }));
    // Android would show this as one more item.
    if (cancelable && isIos()) options.push({ title: labels()[0], style: 'CANCEL' });
    const { index } = await send<{ index: number }>({ title: title || undefined, options, cancelable: !!cancelable });
    return index in items ? { which: index, content: items[index] } : { which: -1 };
  }),
});
