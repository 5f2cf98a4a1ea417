// An unchanged app, in a page that `simulateHost` has prepared as a user's Playwright test would.
import { bundle, leave, newPage, serve } from '../../support/browser.js';

/** Each host and system but `app`, whose rows are a team's own. */
export const CLIENTS = Object.entries({
  dingtalk: 'android ios harmony desktop miniProgram',
  wechat: 'android ios harmony desktop miniProgram',
  wecom: 'android ios harmony desktop',
  capacitor: 'android ios',
  container: 'android ios',
}).flatMap(([host, systems]) => systems.split(' ').map((os) => [host, os]));

/** `start(...more)` makes `quick` with every host's platform, and `outcome(promise)` gives a result or an error's kind. */
const APP = `
  import { createQuick } from './src/index.js';
  import { bridge, flutterInAppWebView } from './platforms/bridge/index.js';
  import { capacitor } from './platforms/capacitor/index.js';
  import { container } from './platforms/container/index.js';
  import { dingtalk } from './platforms/dingtalk/index.js';
  import { h5 } from './platforms/h5/index.js';
  import { wechat } from './platforms/wechat/index.js';
  const sign = () => ({ corpId: 'corp', appId: 'wx-app', agentId: 1, timestamp: 1, nonceStr: 'any', signature: 'any' });
  Object.assign(self, { h5, bridge, flutterInAppWebView });
  self.start = (...more) => {
    self.quick?.dispose();
    const vendors = [dingtalk({ sign }), wechat({ sign, appId: 'wx-app', agentId: 1, oauth: {} })];
    self.quick = createQuick({ logging: { level: 'silent' }, platforms: [container(), ...vendors, capacitor(), ...more] });
    quick.error(() => {});
    return quick;
  };
  self.call = (api, params) => api.split('.').reduce((holder, key) => holder[key], quick)(params);
  self.outcome = (promise) => promise.catch((error) => error.kind ?? String(error));
`;

let bundles;

/** The page has `phone`, and `quick` with h5. `page.elsewhere` lists the requests for another origin. Only loopback gets them. */
export async function openIn(
  host,
  options = {},
  { context = {}, files = {}, headers = {}, hasFakeClock = false } = {},
) {
  const [simulator, app] = await (bundles ??= Promise.all([
    bundle(`import './src/bundles/quick.simulate.js';`),
    bundle(APP),
  ]));
  const html = `<!doctype html><html lang="en"><title>Orders</title><meta name="viewport" content="width=device-width">
    <main><h1>Orders</h1></main><script src="/app.js"></script><script src="/start.js"></script>`;
  const origin = await serve({ '/': html, '/app.js': app, '/start.js': 'start(h5())', ...files }, headers);
  const page = Object.assign(await newPage(context), { origin, elsewhere: [] });
  const isElsewhere = (url) => /^https?:/.test(url) && !url.startsWith(origin);
  page.on('request', (request) => isElsewhere(request.url()) && page.elsewhere.push(request.url()));
  await page.route(
    (url) => !['127.0.0.1', 'localhost'].includes(url.hostname),
    (route) => route.abort(),
  );
  if (hasFakeClock) await page.clock.install();
  await page.addInitScript(`${simulator}; self.phone = simulateHost('${host}', ${JSON.stringify(options)});`);
  // Not `goto`, which would leave about:blank in the history. An app's first page has nothing to go back to.
  await leave(page, `location.replace('${origin}')`, `${origin}/`);
  return page;
}
