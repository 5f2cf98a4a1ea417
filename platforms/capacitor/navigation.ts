import type { Done, Implementations } from '../../src/catalog/index.js';
import type { RunContext } from '../../src/core/index.js';
import { realWindow } from '../shared/real-window.js';
import { via } from './rows.js';
import { findMethod, isIos } from './native.js';
import { listen } from './send.js';

/** iOS lists the same methods, but has no back key and lets no app exit. */
const onAndroid = <Row extends { available(): boolean; whyUnavailable(): string }>(row: Row): Row => ({
  ...row,
  available: () => !isIos() && row.available(),
  whyUnavailable: () => (isIos() ? 'not on iOS' : row.whyUnavailable()),
});

/** Whether there is certainly no page to go back to. `navigation` does not see the entries of other origins. */
function isFirstPage(): boolean {
  const { history, navigation } = realWindow<{
    history?: History;
    navigation?: { canGoBack?: boolean; entries(): unknown[] };
  }>();
  const length = history?.length ?? 1;
  return length < 2 || (navigation?.canGoBack === false && navigation.entries().length === length);
}

/** `page` and `navigator`. The app is one web view, so h5 does the rest with its history. */
export function navigation(): Implementations {
  let backHook: RunContext<Done> | undefined;
  return {
    page: {
      close: onAndroid(
        via('App.exitApp', (_params, send, context: RunContext<Done>) => (isFirstPage() ? send() : context.fallback())),
      ),
    },
    navigator: {
      // Only SystemBars reads `bar`. Without it, the navigation bar would go too.
      showStatusBar: via('StatusBar.show or SystemBars.show', (_params, send) => send({ bar: 'StatusBar' })),
      hideStatusBar: via('StatusBar.hide or SystemBars.hide', (_params, send) => send({ bar: 'StatusBar' })),

      hookSysBack: onAndroid(
        via('App.addListener', (_params, _send, context: RunContext<Done>) => {
          // Android goes back by itself while there is no listener, so the new one comes before the old one goes.
          listen(findMethod('App.addListener')!, { eventName: 'backButton' }, context, () => context.emit({}));
          const last = backHook;
          backHook = context;
          last?.end();
        }),
      ),
    },
  };
}
