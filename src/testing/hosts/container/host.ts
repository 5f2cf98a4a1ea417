// The container, for `simulateHost`.
import { QuickError } from '../../../core/index.js';
import { fieldsOf, messageOf, textOf, textsOf, type Fields } from '../fields.js';
import { SimulatedFailure, type Host, type NativeSide, type Simulation } from '../native-side.js';
import { labelOf, type BarButton } from '../screen/bar.js';
import { alert } from '../screen/questions.js';
import type { CatalogApi, HostMessage } from '../types.js';
import { android } from './android.js';
import { ios } from './ios.js';
import { rowsOf } from './rows.js';
import { simulateContainer } from './simulate.js';
import type { NativeHandler, SimulatedContainer, WireMessage } from './types.js';

/** The container's words for a refusal. */
const NO_PERMISSION = '没有权限';

export function effectsOf({ screen }: Simulation, native: Pick<SimulatedContainer, 'fire'>): NativeSide['effects'] {
  const { bar } = screen;
  const button = (api: CatalogApi, label: string, which?: number): BarButton => ({
    label,
    apis: [api],
    which,
    tap: () => native.fire(api, which === undefined ? undefined : { which }),
  });
  const ifShown = ({ isShow }: Fields, shown: BarButton): BarButton[] => (Number(isShow) === 0 ? [] : [shown]);
  return {
    'ui.toast': ({ message }) => screen.toast(message),
    'ui.showDebugDialog': ({ debugInfo }) => screen.ask(alert({ message: debugInfo }, 'OK')),
    'ui.showWaiting': ({ message }) => screen.showWaiting(message),
    'ui.closeWaiting': () => screen.closeWaiting(),
    'page.open': ({ pageUrl }) => screen.tell(`would open ${pageUrl}`),
    'page.openLocal': ({ className }) => screen.tell(`would open ${className}`),
    'page.close': () => screen.tell('would close the page'),
    'runtime.openUrl': ({ url }) => screen.tell(`would open ${url}`),
    'navigator.show': () => bar.setHidden(false),
    'navigator.hide': () => bar.setHidden(true),
    'navigator.hideBackBtn': () => bar.set('back'),
    'navigator.setTitle'({ title, subTitle, clickable }) {
      bar.setTitle(title, subTitle);
      if (Number(clickable) === 1) bar.set('title', button('navigator.setTitle', textOf(title) || 'Title'));
    },
    'navigator.setMultiTitle': ({ titles }) =>
      bar.set('title', ...textsOf(titles).map((title, which) => button('navigator.setMultiTitle', title, which))),
    'navigator.hookSysBack': () => bar.setBackKey(() => native.fire('navigator.hookSysBack')),
    'navigator.hookBackBtn': () => bar.set('back', button('navigator.hookBackBtn', 'Back')),
    'navigator.setLeftBtn': (sent) =>
      bar.set('left', ...ifShown(sent, button('navigator.setLeftBtn', labelOf(sent.text, sent.imageUrl)))),
    'navigator.setRightBtn'(sent) {
      const which = Number(sent.which) ? 1 : 0;
      const shown = button('navigator.setRightBtn', labelOf(sent.text, sent.imageUrl), which);
      bar.set(which ? 'secondRight' : 'right', ...ifShown(sent, shown));
    },
  };
}

function fromWire({ from, text, api = '', data }: WireMessage): HostMessage {
  if (from === 'page') return { from, method: api, data, text };
  const message = fieldsOf(JSON.parse(text));
  return { from: 'host', method: api || textOf(message.handlerName), data: message.responseData ?? message.data, text };
}

/** Android's web view percent-decodes each reply. A test's result is to arrive as it was written. */
const escapePercents = (reply: unknown): unknown =>
  reply === undefined ? reply : JSON.parse(JSON.stringify(reply).replace(/%/g, '%25'));

function handlerFor(method: string, simulation: Simulation): NativeHandler {
  return (data) =>
    simulation
      .respond(method, data, () => undefined)
      .then(
        (reply) => (simulation.os === 'android' ? escapePercents(reply) : reply),
        (thrown: unknown) => {
          const kind = thrown instanceof SimulatedFailure && thrown.kind;
          // The user has backed out of a drawn dialog, which the container does not report.
          if (kind === 'cancelled') return null;
          throw new Error(kind === 'denied' ? NO_PERMISSION : messageOf(thrown));
        },
      );
}

export const container: Host = {
  label: 'container',
  systems: ['android', 'ios'],
  start(simulation) {
    const os = simulation.os as 'android' | 'ios';
    // A handler would make the demo module `pay` exist before `config` has listed it.
    const stock = Object.keys((os === 'ios' ? ios() : android()).methods).filter((name) => name !== 'pay.testPay');
    const handlers: Record<string, NativeHandler> = {};
    for (const name of [...stock, ...Object.keys(simulation.handlers)]) handlers[name] = handlerFor(name, simulation);

    const native = simulateContainer({ os, handlers });
    simulation.globals.onRestore(native.restore);
    simulation.screen.bar.showsDocumentTitle = true;
    native.messages$.subscribe((message) => simulation.log(fromWire(message)));
    return {
      rows: rowsOf(simulation),
      effects: effectsOf(simulation, native),
      fire(method, result) {
        try {
          native.fire(method, result);
          return true;
        } catch (error) {
          if (error instanceof QuickError) return false;
          throw error;
        }
      },
    };
  },
};
