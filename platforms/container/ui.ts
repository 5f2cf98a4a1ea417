import type { QuickError } from '../../src/core/index.js';
import { asIs, imageAt, type NativeResult, type Row, type Rows } from './rows.js';

const OK = '确定';

/** Android refuses an empty message, has room for two buttons, and counts a lone one as the second. */
const dialog: Row<{ message?: string; buttonLabels?: string[] }> = (send, ios, params, context) => {
  const { message, buttonLabels = ['取消', OK] } = params;
  if (!ios && buttonLabels.length > 2) return context.fallback();
  return send(
    { buttonLabels, message: message === '' && !ios ? ' ' : message },
    { shape: (result) => (buttonLabels.length > 1 ? result : { ...result, which: 0 }) },
  );
};

/** The text comes from the page's own list, so no decoding on the way back can change it. */
const choiceOf =
  (items: string[]) =>
  (result: NativeResult): object =>
    typeof items[result.which] === 'string' ? { ...result, content: items[result.which] } : result;

export function ui(): Rows<'ui'> {
  let isWaiting = false;
  return {
    // The containers know `long` and `short`, and iOS takes any duration for a string.
    toast(send, _ios, _params, { call }) {
      const { duration } = call.params;
      return send({ duration: typeof duration === 'string' ? duration : undefined });
    },
    showDebugDialog: (send, _ios, { debugInfo }) => send({ debugInfo: debugInfo || ' ' }, { silent: true }),
    alert: (send, ios, { message, buttonName }, context) =>
      dialog(
        (changes, plan) => send({ ...changes, buttonName: undefined }, { ...plan, as: 'confirm' }),
        ios,
        { message, buttonLabels: [buttonName || OK] },
        context,
      ),
    confirm: dialog,
    prompt: dialog,
    actionSheet: (send, _ios, { items }) =>
      send({}, { shape: choiceOf(items) }).catch((error: QuickError) =>
        error.kind === 'cancelled' ? { which: -1 } : Promise.reject(error),
      ),
    popWindow: (send, _ios, { titleItems, iconItems, iconFilterColor }) =>
      send(
        {
          iconItems: iconItems.length ? iconItems.map(imageAt) : undefined,
          iconFilterColor: iconFilterColor.replace('#', ''),
        },
        { shape: choiceOf(titleItems) },
      ),
    pickDate: asIs,
    pickTime: asIs,
    pickDateTime: asIs,
    pickMonth: asIs,
    showWaiting(send, ios, { message = '加载中...' }) {
      // iOS would stack a second overlay, and one closeWaiting would leave the first. If this fails, so does the next.
      if (ios && isWaiting) send({}, { as: 'closeWaiting' }).catch(() => {});
      isWaiting = true;
      return send({ message });
    },
    closeWaiting(send) {
      isWaiting = false;
      return send();
    },
  };
}
