import type { Catalog, ParamsOf, ResultOf } from '../../../src/catalog/index.js';
import { invoke, type Quick, type QuickError, type RunContext } from '../../../src/core/index.js';
import { fitText } from '../fit-text.js';
import { SHARED_SLOTS } from '../slots.js';
import { asIs, imageAt, withoutReplyOnIos, type ContainerRows, type Host } from './rows.js';

type Menu = Catalog['navigator']['setRightMenu'];

/** Given both, Android shows the image and iOS the text. With no text, both show the image. */
const asButton = (params: { text: string; imageUrl: string }): object => ({
  ...params,
  text: params.imageUrl ? '' : fitText(params.text),
  imageUrl: imageAt(params.imageUrl),
});

const hideBackBtn = (params: object, { send, isIos }: Host): Promise<void> =>
  send(params, { method: 'hideBackBtn', noReply: isIos });

/** Fires the listener with the user's choice. Backing out of the menu fires nothing, and is no failure. */
async function openMenu(quick: Quick, menu: ParamsOf<Menu>, { call, emit }: RunContext<ResultOf<Menu>>): Promise<void> {
  const { titleItems, iconItems, iconFilterColor } = menu;
  const { signal } = call;
  try {
    const choice = (await (quick.canIUse('ui.popWindow')
      ? invoke(quick, 'ui.popWindow', [{ titleItems, iconItems, iconFilterColor, signal }])
      : invoke(quick, 'ui.actionSheet', [{ items: titleItems, signal }]))) as ResultOf<Menu> | undefined;
    if (choice && choice.which >= 0) emit(choice);
  } catch (error) {
    if (!signal.aborted && (error as QuickError | undefined)?.kind !== 'cancelled') call.report(error);
  }
}

export const navigator: ContainerRows<'navigator'> = {
  setTitle: {
    slot: SHARED_SLOTS.title,
    run: (params, { send }) =>
      send(params, { noReply: !params.clickable, toResult: (result) => ({ ...result, which: 0 }) }),
  },
  setMultiTitle: { slot: SHARED_SLOTS.title, run: asIs },
  show: { run: withoutReplyOnIos },
  hide: { run: withoutReplyOnIos },
  showStatusBar: { run: withoutReplyOnIos },
  hideStatusBar: { run: withoutReplyOnIos },
  hideBackButton: { run: hideBackBtn },
  hideBackBtn: { run: hideBackBtn },
  hookSysBack: { slot: 'navigator.hookSysBack', run: asIs },
  hookBackBtn: { slot: 'navigator.hookBackBtn', run: asIs },
  setRightBtn: {
    slot: ({ which }) => (Number(which) ? `navigator.setRightBtn${Number(which)}` : 'navigator.setRightBtn'),
    // iOS does not say which of the two buttons was tapped.
    run: (params, { send }) =>
      send(asButton(params), { noReply: !params.isShow, toResult: (result) => ({ ...result, which: params.which }) }),
  },
  setLeftBtn: {
    slot: 'navigator.setLeftBtn',
    run: (params, { send }) => send(asButton(params), { noReply: !params.isShow }),
  },
  // No container has this method. It is a button that opens a menu at each tap.
  setRightMenu: {
    run: (params, { send, quick }, context) =>
      send(
        { ...asButton(params), isShow: 1, which: 0 },
        { method: 'setRightBtn', onFiring: () => void openMenu(quick, params, context) },
      ),
  },
};
