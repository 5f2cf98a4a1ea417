import type { QuickError, RunContext } from '../../../src/core/index.js';
import type { NativeResult } from '../wire.js';
import { asIs, imageAt, type ContainerRows, type Facts, type Host } from './rows.js';

/** The stock containers' own screens are in Chinese. */
const LABELS = { ok: '确定', cancel: '取消', loading: '加载中...' };

/** Each picker or menu is a view with a callback of its own, so several can be open. */
const stackingSlot = (slot: string): Facts => ({ slot, stacksOn: ['android', 'ios'] });

const picker = (slot: string): Facts => ({ ...stackingSlot(slot), cannotKeep: ['min', 'max'] });

/** Android refuses an empty message, has room for two buttons, and counts a lone one as the second. */
function showDialog<Result>(
  method: string,
  params: { title: string; message?: string; buttonLabels?: string[] },
  { send, isIos }: Host,
  context: RunContext<Result>,
): Promise<Result> {
  const { buttonLabels = [LABELS.cancel, LABELS.ok] } = params;
  if (!isIos && buttonLabels.length > 2) return context.fallback();
  const message = !isIos && params.message === '' ? ' ' : params.message;
  return send(
    { ...params, buttonLabels, message },
    { method, toResult: (result) => (buttonLabels.length > 1 ? result : { ...result, which: 0 }) as Result },
  );
}

/** Adds the text of the chosen item. It comes from the page's own list, so no decoding of the reply can change it. */
function withContent<Result>(result: NativeResult, items: string[]): Result {
  const content = items[result.which as number];
  return (typeof content === 'string' ? { ...result, content } : result) as Result;
}

export const ui: ContainerRows<'ui'> = {
  toast: {
    run(params, { send }, { call }) {
      // The containers know the words `long` and `short`, which only `call.params` still has. A number may crash iOS.
      const { duration } = call.params;
      return send({ ...params, duration: typeof duration === 'string' ? duration : undefined });
    },
  },
  showDebugDialog: {
    onlyOn: 'ios',
    // iOS refuses empty text.
    run: (params, { send }) => send({ ...params, debugInfo: params.debugInfo || ' ' }, { noReply: true }),
  },
  // No container has this method. It is a confirm with one button.
  alert: {
    run: ({ buttonName, ...params }, host, context) =>
      showDialog('confirm', { ...params, buttonLabels: [buttonName || LABELS.ok] }, host, context),
  },
  confirm: { run: (params, host, context) => showDialog('confirm', params, host, context) },
  prompt: { onlyOn: 'android', run: (params, host, context) => showDialog('prompt', params, host, context) },
  actionSheet: {
    ...stackingSlot('ui.actionSheet'),
    run: (params, { send }) =>
      send<{ which: number }>(params, { toResult: (result) => withContent(result, params.items) }).catch(
        (error: QuickError) => (error.kind === 'cancelled' ? { which: -1 } : Promise.reject(error)),
      ),
  },
  popWindow: {
    ...stackingSlot('ui.popWindow'),
    onlyOn: 'android',
    run(params, { send }) {
      // Android refuses an empty list of icons, and a colour with its #.
      const iconItems = params.iconItems.length ? params.iconItems.map(imageAt) : undefined;
      const iconFilterColor = params.iconFilterColor.replace('#', '');
      return send(
        { ...params, iconItems, iconFilterColor },
        { toResult: (result) => withContent(result, params.titleItems) },
      );
    },
  },
  pickDate: { ...picker('ui.pickDate'), run: asIs },
  pickTime: { ...picker('ui.pickTime'), run: asIs },
  pickDateTime: { ...picker('ui.pickDateTime'), run: asIs },
  pickMonth: { ...picker('ui.pickMonth'), onlyOn: 'android', run: asIs },
  showWaiting: {
    run(params, { send, isIos, state }) {
      // iOS would put a second spinner over the first, and one closeWaiting would leave the first behind.
      if (isIos && state.showsSpinner) {
        // What makes this request fail makes the next one fail too, and the caller hears of that one.
        send(params, { method: 'closeWaiting' }).catch(() => {});
      }
      state.showsSpinner = true;
      return send({ ...params, message: params.message ?? LABELS.loading });
    },
  },
  closeWaiting: {
    run(params, { send, state }) {
      state.showsSpinner = false;
      return send(params);
    },
  },
};
