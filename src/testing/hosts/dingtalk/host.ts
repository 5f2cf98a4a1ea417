// DingTalk, for `simulateHost`.
import { fieldsOf, listOf, textOf, type Fields } from '../fields.js';
import type { Host, NativeSide, Simulation } from '../native-side.js';
import { labelOf, type BarButton } from '../screen/bar.js';
import type { FailureKind } from '../types.js';
import { vendorOptions } from '../vendor-replies.js';
import type { DingTalkClient } from './clients.js';
import { simulateDingTalk, type DingTalkHost } from './index.js';
import { LEFT, MENU, RIGHT, rowsOf } from './rows.js';

function failure(kind: FailureKind, _method: string, reason: string): Fields {
  if (kind === 'cancelled') return { errorCode: '-1', errorMessage: 'user cancel' };
  return { errorCode: '3', errorMessage: kind === 'denied' ? 'permission denied by the user' : reason };
}

function effectsOf({ screen }: Simulation, host: DingTalkHost): NativeSide['effects'] {
  const { bar } = screen;
  /** A button is the page's only while it is shown and under the page's control. */
  const controlled = ({ show, control }: Fields, button: BarButton): BarButton[] => (show && control ? [button] : []);
  const menuItem = ({ id, text, url }: Fields, which: number): BarButton => ({
    label: labelOf(text, url),
    // A right button that shows an image is a menu of one.
    apis: url && !which ? ['navigator.setRightMenu', 'navigator.setRightBtn'] : ['navigator.setRightMenu'],
    which,
    tap: () => host.tap(MENU, { id }),
  });
  return {
    'device.notification.toast': ({ text, duration }) => screen.toast(text, Number(duration || 2) * 1000),
    'device.notification.showPreloader': ({ text }) => screen.showWaiting(text),
    'device.notification.hidePreloader': () => screen.closeWaiting(),
    'biz.navigation.setTitle': ({ title, subTitle }) => bar.setTitle(title, subTitle),
    'biz.navigation.hideBar': ({ hidden }) => bar.setHidden(!!hidden),
    [LEFT](sent) {
      const apis = ['navigator.setLeftBtn', 'navigator.hookBackBtn'] as const;
      bar.set('left', ...controlled(sent, { label: textOf(sent.text) || 'Back', apis, tap: () => host.tap(LEFT) }));
    },
    [RIGHT](sent) {
      const apis = ['navigator.setRightBtn'] as const;
      bar.set('right', ...controlled(sent, { label: labelOf(sent.text), apis, tap: () => host.tap(RIGHT) }));
    },
    [MENU]: ({ items }) => bar.set('right', ...listOf(items).map(fieldsOf).map(menuItem)),
    'biz.util.openLink': ({ url }) => screen.tell(`would open ${url}`),
    'biz.navigation.replace': ({ url }) => screen.tell(`would open ${url}`),
    'biz.navigation.close': () => screen.tell('would close the page'),
    'biz.navigation.quit': () => screen.tell('would close the page'),
    'biz.util.share': ({ url }) => screen.tell(`would share ${url}`),
    'biz.util.previewImage': ({ current }) => screen.tell(`would show ${current}`),
  };
}

/** No native call hooks Android's back key: the page only listens to `backbutton`, so that is what is watched. */
function watchBackKey({ globals, screen }: Simulation, host: DingTalkHost): void {
  const { document } = globals.page;
  if (!document) return;
  const listeners = new Set<unknown>();
  for (const name of ['addEventListener', 'removeEventListener'] as const) {
    const original = document[name];
    globals.replace(document, name, (...args: Parameters<EventTarget['addEventListener']>) => {
      Reflect.apply(original, document, args);
      if (args[0] !== 'backbutton') return;
      if (name === 'addEventListener') listeners.add(args[1]);
      else listeners.delete(args[1]);
      screen.bar.setBackKey(listeners.size ? () => host.back() : undefined);
    });
  }
}

export const dingtalk: Host = {
  label: 'DingTalk',
  systems: ['android', 'ios', 'harmony', 'desktop', 'miniProgram'],
  start(simulation) {
    const client = simulation.os as DingTalkClient;
    // Without an acknowledgement the platform would wait for one by the clock, which a test may have stopped.
    const host = simulateDingTalk({ ...vendorOptions(simulation, failure), client, acknowledges: true });
    simulation.globals.onRestore(() => host.globals.restore());
    simulation.screen.bar.showsDocumentTitle = true;
    const rows = rowsOf(simulation, host);
    if (rows['navigator.hookSysBack']) watchBackKey(simulation, host);
    return { rows, effects: effectsOf(simulation, host), fire: (method, data) => host.tap(method, data) };
  },
};
