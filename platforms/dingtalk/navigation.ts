import type { Implementations } from '../../src/catalog/index.js';
import { raise } from '../shared/vendor/faults.js';
import type { Listener } from '../shared/vendor/host.js';
import type { Fields } from '../shared/vendor/settings.js';
import { watch, type DingTalk } from './sdk.js';

const LEFT = 'biz.navigation.setLeft';
const RIGHT = 'biz.navigation.setRight';
const MENU = 'biz.navigation.setMenu';

/** A button as DingTalk shows it by itself. */
const PLAIN = { show: true, control: false, showIcon: true, text: '' };

export const openLink = (url: string): Fields => ({ url, credible: true, showMenuBar: true });

function asText(resultData: unknown): string {
  try {
    return typeof resultData === 'string' ? resultData : JSON.stringify(resultData);
  } catch (error) {
    return raise('invalid-params', `JSON cannot carry resultData: ${(error as Error).message}`, error);
  }
}

export const page = ({ via, absolute, withQuery, client: { system } }: DingTalk): Implementations['page'] => ({
  open: via('biz.util.openLink', async ({ pageUrl, data }, send) => {
    await send(openLink(absolute(withQuery(pageUrl, data))));
    return {};
  }),
  replace: via('biz.navigation.replace', async ({ pageUrl, data }, send) => {
    // Without this flag Android keeps the page in its history. The misspelling is the vendor's.
    const query = system === 'android' ? { ...data, dd_enbale_replace: true } : data;
    await send({ url: absolute(withQuery(pageUrl, query)) });
  }),
  close: via('biz.navigation.close', async ({ resultData = '' }, send) => {
    if (system !== 'desktop') return void (await send());
    // The page that opened the panel gets the message. Without one it would get a random value.
    await send({ message: asText(resultData) }, 'biz.navigation.quit');
  }),
});

export function navigator({
  via,
  request,
  hold,
  absolute,
  client: { system },
}: DingTalk): Implementations['navigator'] {
  /** Gives one side of the bar to a listener, and back to DingTalk when that ends. */
  const take = (context: Listener, method: string, params: Fields, onTap: (reply: Fields) => void): Promise<void> =>
    request(context.call, method, async (sdk) => {
      const { signal } = context.call;
      const side = method === LEFT ? LEFT : RIGHT;
      // Once the listener has ended, nobody is left to hear of a failure.
      const fail = hold(side, context, () => void sdk._invoke(side, PLAIN).catch(() => {}));
      const emit = (reply?: unknown): void => onTap(Object(reply) as Fields);
      if (system !== 'desktop') return watch(sdk, system, method, params, { emit, fail });

      // On desktop a reply is only ever an acknowledgement, and a tap is an event.
      await watch(sdk, system, method, params, { emit() {}, fail });
      if (signal.aborted) return;
      sdk.on('leftBtnClick', emit);
      signal.addEventListener('abort', () => sdk.off('leftBtnClick', emit));
    });

  /** Hides a button. That ends its listener, and leaves nothing to listen for. */
  const hide = (context: Listener, side: string): Promise<void> =>
    request(context.call, side, async (sdk) => {
      await watch(sdk, system, side, { ...PLAIN, show: false }, { emit() {}, fail: hold(side, context) });
      context.end();
    });

  const controlled = (text: string): Fields => ({ ...PLAIN, control: true, text });
  const left = (text: string): Fields => ({ ...controlled(text), ...(system === 'android' && { android: true }) });
  const item = (text: string, index: number, icon?: string): Fields => ({
    id: String(index),
    text,
    ...(icon && { url: absolute(icon) }),
  });

  const hideBack: NonNullable<Implementations['navigator']>['hideBackBtn'] = via(LEFT, (_params, _send, context) =>
    hide(context, LEFT),
  );

  return {
    setTitle: via('biz.navigation.setTitle', async ({ title, subTitle }, send, context) => {
      await send({ title, subTitle });
      // DingTalk reports no tap on the title.
      context.end();
    }),
    show: via('biz.navigation.hideBar', async (_params, send) => void (await send({ hidden: false }))),
    hide: via('biz.navigation.hideBar', async (_params, send) => void (await send({ hidden: true }))),
    hideBackButton: hideBack,
    hideBackBtn: hideBack,
    hookBackBtn: via(LEFT, (_params, _send, context) => take(context, LEFT, left(''), () => context.emit({}))),
    setLeftBtn: via(LEFT, ({ text, isShow }, _send, context) =>
      isShow ? take(context, LEFT, left(text), () => context.emit({})) : hide(context, LEFT),
    ),
    setRightBtn: via(RIGHT, async ({ text, imageUrl, isShow, which }, _send, context) => {
      if (which) raise('unsupported', 'DingTalk has one button on the right, so which must be 0');
      const onTap = (): void => context.emit({ which: 0 });
      if (!isShow) return hide(context, RIGHT);
      // Only a menu can show an image.
      if (imageUrl) return take(context, MENU, { items: [item(text, 0, imageUrl)] }, onTap);
      return take(context, RIGHT, controlled(text), onTap);
    }),
    setRightMenu: via(MENU, ({ titleItems, iconItems }, _send, context) =>
      take(context, MENU, { items: titleItems.map((text, index) => item(text, index, iconItems[index])) }, ({ id }) => {
        const which = parseInt(id as string);
        if (which in titleItems) context.emit({ which, content: titleItems[which]! });
      }),
    ),
    hookSysBack: via(LEFT, (_params, _send, context) =>
      request(context.call, LEFT, () => {
        const onBack = (event: Event): void => {
          event.preventDefault();
          context.emit({});
        };
        hold('backbutton', context);
        document.addEventListener('backbutton', onBack);
        context.call.signal.addEventListener('abort', () => document.removeEventListener('backbutton', onBack));
      }),
    ),
  };
}
