import { toGcj02, withQuery, type Implementations, type Position } from '../../src/catalog/index.js';
import { QuickError, type Call } from '../../src/core/index.js';
import { request } from './send.js';
import { forOtherApps, via, type Via } from './rows.js';
import { findMethod, isIos } from './native.js';

const LAUNCHER = 'AppLauncher.openUrl';

/** Opens the first of `urls` that an app takes. */
async function launch(urls: string[], call: Call): Promise<void> {
  for (const url of urls) {
    const { completed } = (await request(findMethod(LAUNCHER)!, { url }, call)) as { completed: boolean };
    if (completed) return;
  }
  // The query may hold a token, so it stays out of logs.
  throw new QuickError('host', `no app opens ${urls.map((url) => url.split('?')[0]).join(' or ')}`, call);
}

export const runtime = (viaScreen: Via): Implementations['runtime'] => ({
  getAppVersion: via('App.getInfo', async (_params, send) => ({
    version: (await send<{ version: string }>()).version,
  })),

  clipboard: via('Clipboard.write', ({ text }, send) => send({ string: text })),

  getGeolocation: via('Geolocation.getCurrentPosition', async ({ coordinate }, send) => {
    const options = { enableHighAccuracy: true, timeout: 20_000 };
    const { longitude, latitude, accuracy } = (await send<{ coords: Position & { accuracy: number } }>(options)).coords;
    const position = { longitude, latitude };
    return { ...(coordinate ? toGcj02(position) : position), accuracy };
  }),

  openUrl: viaScreen(`Browser.open or ${LAUNCHER}`, (params, send, context) => {
    const url = forOtherApps(params.url, context.call);
    // The in-app browser takes web pages only.
    if (/^https?:/.test(url) && findMethod('Browser.open')) return send({ url });
    return findMethod(LAUNCHER) ? launch([url], context.call) : context.fallback();
  }),

  launchApp: via(LAUNCHER, ({ packageName, actionName, scheme, data }, _send, { call }) => {
    const link = scheme && withQuery(scheme.includes(':') ? scheme : `${scheme}://`, { data: data || undefined });
    // The scheme is first, as nothing else can carry `data`. Android also takes a package or an action as a URL.
    const urls = (isIos() ? [link] : [link, packageName, actionName]).filter(Boolean);
    if (urls.length) return launch(urls, call);
    throw new QuickError('invalid-params', `give a scheme${isIos() ? '' : ', a packageName or an actionName'}`, call);
  }),
});
