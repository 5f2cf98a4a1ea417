// The app is one web view, so h5 does the rest of `page` and `navigator` with its history.
import { realWindow } from '../shared/real-window.js';
import type { PluginRows } from './host.js';
import { findMethod } from './native.js';
import { listen } from './send.js';

const ADD_LISTENER = 'App.addListener';

/** Only SystemBars reads this. Without it, the navigation bar would go too. */
const STATUS_BAR_ONLY = { bar: 'StatusBar' };

/** Whether there is certainly no page to go back to. `navigation` does not see the entries of other origins. */
function isFirstPage(): boolean {
  const { history, navigation } = realWindow<{
    history?: History;
    navigation?: { canGoBack?: boolean; entries(): unknown[] };
  }>();
  const length = history?.length ?? 1;
  return length < 2 || (navigation?.canGoBack === false && navigation.entries().length === length);
}

export const page: PluginRows<'page'> = {
  close: {
    methods: ['App.exitApp'],
    androidOnly: true,
    run: (_params, { send }, context) => (isFirstPage() ? send() : context.fallback()),
  },
};

export const navigator: PluginRows<'navigator'> = {
  showStatusBar: {
    methods: ['StatusBar.show', 'SystemBars.show'],
    run: (_params, { send }) => send(STATUS_BAR_ONLY),
  },

  hideStatusBar: {
    methods: ['StatusBar.hide', 'SystemBars.hide'],
    run: (_params, { send }) => send(STATUS_BAR_ONLY),
  },

  hookSysBack: {
    methods: [ADD_LISTENER],
    androidOnly: true,
    run(_params, { state }, context) {
      // Android goes back by itself while there is no listener, so the new one comes before the old one goes.
      listen(findMethod(ADD_LISTENER)!, { eventName: 'backButton' }, context, () => context.emit({}));
      const replaced = state.backHook;
      state.backHook = context;
      replaced?.end();
    },
  },
};
