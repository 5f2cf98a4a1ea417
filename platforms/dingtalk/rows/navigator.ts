import { on } from '../../shared/on.js';
import { raise } from '../../shared/vendor/errors.js';
import { Places } from '../../shared/vendor/places.js';
import type { Fields } from '../../shared/vendor/settings.js';
import { absolute } from '../../shared/vendor/urls.js';
import { listen, setSilentButton } from '../listen.js';
import { LEFT, MENU, PLAIN_BUTTON, RIGHT } from '../listener-rows.js';
import type { DingTalkHost, DingTalkRows } from '../sdk.js';

/** Gives one side of the bar to this call, and back to DingTalk when the call ends. */
async function setButton(
  host: DingTalkHost,
  method: string,
  params: Fields,
  onTap: (reply: Fields) => void,
): Promise<void> {
  const listener = host.listener(method, (reply) => onTap(Object(reply) as Fields));
  await host.request(method, (sdk) => listen(sdk, host.client, { method, params, listener }));
}

/** Ends the button's listener, and this call too, as a hidden button cannot fire. The button stays hidden. */
async function hideButton(host: DingTalkHost, method: string): Promise<void> {
  const listener = host.listener(method, () => {});
  const params = { ...PLAIN_BUTTON, show: false };
  await host.request(method, (sdk) => setSilentButton(sdk, host.client, { method, params, listener }));
  listener.end();
}

const controlled = (text: string): Fields => ({ ...PLAIN_BUTTON, control: true, text });

function setLeft(host: DingTalkHost, text: string, onTap: () => void): Promise<void> {
  const params = { ...controlled(text), ...(host.client.system === 'android' && { android: true }) };
  return setButton(host, LEFT, params, onTap);
}

const menuItem = (text: string, index: number, icon?: string): Fields => ({
  id: String(index),
  text,
  ...(icon && { url: absolute(icon) }),
});

export function navigatorRows(): DingTalkRows<'navigator'> {
  /** The back key is an event of the page, so a hook replaces only the earlier one of its own instance. */
  const instancePlaces = new Places();

  return {
    setTitle: {
      methods: ['biz.navigation.setTitle'],
      async run({ title, subTitle }, { send }, context) {
        await send({ title, subTitle });
        // DingTalk reports no tap on the title.
        context.end();
      },
    },
    show: {
      methods: ['biz.navigation.hideBar'],
      run: async (_params, { send }) => void (await send({ hidden: false })),
    },
    hide: {
      methods: ['biz.navigation.hideBar'],
      run: async (_params, { send }) => void (await send({ hidden: true })),
    },
    hideBackButton: { methods: [LEFT], run: (_params, host) => hideButton(host, LEFT) },
    hideBackBtn: { methods: [LEFT], run: (_params, host) => hideButton(host, LEFT) },
    hookBackBtn: { methods: [LEFT], run: (_params, host, context) => setLeft(host, '', () => context.emit({})) },
    setLeftBtn: {
      methods: [LEFT],
      run: ({ text, isShow }, host, context) =>
        isShow ? setLeft(host, text, () => context.emit({})) : hideButton(host, LEFT),
    },
    setRightBtn: {
      methods: [RIGHT, MENU],
      run({ text, imageUrl, isShow, which }, host, context) {
        if (which) raise('unsupported', 'DingTalk has one button on the right, so which must be 0');
        const onTap = (): void => void context.emit({ which: 0 });
        if (!isShow) return hideButton(host, RIGHT);
        // Only a menu can show an image.
        if (imageUrl) return setButton(host, MENU, { items: [menuItem(text, 0, imageUrl)] }, onTap);
        return setButton(host, RIGHT, controlled(text), onTap);
      },
    },
    setRightMenu: {
      methods: [MENU],
      run({ titleItems, iconItems }, host, context) {
        const items = titleItems.map((text, index) => menuItem(text, index, iconItems[index]));
        return setButton(host, MENU, { items }, ({ id }) => {
          const which = parseInt(id as string);
          if (which in titleItems) context.emit({ which, content: titleItems[which]! });
        });
      },
    },
    hookSysBack: {
      methods: [],
      run: (_params, host, context) =>
        host.request('backbutton', () => {
          const listener = host.listener('backbutton', () => context.emit({}));
          instancePlaces.join('backbutton', listener, { replaces: true }).accept();
          const unlisten = on(document, 'backbutton', (event) => {
            event.preventDefault();
            listener.emit(event);
          });
          listener.signal.addEventListener('abort', unlisten);
        }),
    },
  };
}
