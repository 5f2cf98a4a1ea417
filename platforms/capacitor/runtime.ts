import { toGcj02, withQuery } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { forOtherApps } from './addresses.js';
import type { PluginRows } from './host.js';
import { findMethod, isIos } from './native.js';
import { currentPosition } from './position.js';
import { request } from './send.js';

const BROWSER = 'Browser.open';
const LAUNCHER = 'AppLauncher.openUrl';

/** Opens the first of `urls` that an app takes. It shows no screen of ours, so it skips `send`, and waits for no turn. */
async function launch(urls: string[], call: Call): Promise<void> {
  for (const url of urls) {
    const { completed } = await request<{ completed: boolean }>(findMethod(LAUNCHER)!, { url }, call);
    if (completed) return;
  }
  // The query may hold a token, so it stays out of logs.
  throw new QuickError('host', `no app opens ${urls.map((url) => url.split('?')[0]).join(' or ')}`, call);
}

export const runtime: PluginRows<'runtime'> = {
  getAppVersion: {
    methods: ['App.getInfo'],
    async run(_params, { send }) {
      const { version } = await send<{ version: string }>();
      return { version };
    },
  },

  clipboard: {
    methods: ['Clipboard.write'],
    run: ({ text }, { send }) => send({ string: text }),
  },

  getGeolocation: {
    methods: ['Geolocation.getCurrentPosition'],
    async run({ coordinate }, host, { call }) {
      const { longitude, latitude, accuracy } = await currentPosition(host, call);
      const position = { longitude, latitude };
      return { ...(coordinate ? toGcj02(position) : position), accuracy };
    },
  },

  openUrl: {
    methods: [BROWSER, LAUNCHER],
    opensScreen: true,
    run(params, host, context) {
      const url = forOtherApps(params.url, host, context.call);
      // The in-app browser takes web pages only.
      if (/^https?:/.test(url) && findMethod(BROWSER)) return host.send({ url });
      return findMethod(LAUNCHER) ? launch([url], context.call) : context.fallback();
    },
  },

  launchApp: {
    methods: [LAUNCHER],
    run({ packageName, actionName, scheme, data }, _host, { call }) {
      const link = scheme && withQuery(scheme.includes(':') ? scheme : `${scheme}://`, { data: data || undefined });
      // The scheme is first, as nothing else can carry `data`. Android also takes a package or an action as a URL.
      const urls = (isIos() ? [link] : [link, packageName, actionName]).filter(Boolean);
      if (urls.length) return launch(urls, call);
      const needed = isIos() ? 'a scheme' : 'a scheme, a packageName or an actionName';
      throw new QuickError('invalid-params', `give ${needed}`, call);
    },
  },
};
