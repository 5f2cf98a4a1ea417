// A site in a simulated WeChat whose pages really leave and load again. The test answers for the consent page.
import { EventEmitter, once } from 'node:events';
import { expect } from 'chai';
import { bundle, newPage, serve } from '../../../support/browser.js';
import { hostScript } from '../../../support/vendor-page.js';

const CONSENT_PAGE = 'https://open.weixin.qq.com/connect/oauth2/authorize?';

/** Each run of this script is a copy of the library. `start(options)` makes an instance of the last copy. */
const LIBRARY = `
  import { createQuick } from './src/index.js';
  import { wechat } from './platforms/wechat/index.js';
  self.start = (options) =>
    createQuick({ logging: { level: 'warn' }, platforms: [wechat({ ...defaults, ...options })] });`;

const ROUTER = `
  import { createRouter, createWebHashHistory, createWebHistory } from 'vue-router';
  self.startRouter = (mode, guard) => {
    const history = mode === 'hash' ? createWebHashHistory() : createWebHistory();
    self.router = createRouter({ history, routes: [{ path: '/:any(.*)', component: {} }] });
    router.beforeEach(guard);
    return router.replace(history.location);
  };`;

const define = { 'process.env.NODE_ENV': '"production"', __VUE_PROD_DEVTOOLS__: 'false', __VUE_OPTIONS_API__: 'false' };
let scripts;

/** The page's globals. Its clocks stand still: `elapsed` is the time since the load. */
function setUpPage(client, now) {
  simulate({ client });
  Object.assign(self, { signed: [], elapsed: 0 });
  Date.now = () => now + elapsed;
  performance.now = () => elapsed;
  self.defaults = { appId: 'wx1', oauth: {}, timeout: 60_000, sign: (url) => (signed.push(url), host.sign(url)) };
  // A synchronous request keeps the order, and is not lost with the page.
  self.report = (value) => {
    const request = new XMLHttpRequest();
    request.open('GET', `/report?${new URLSearchParams({ value })}`, false);
    request.send();
  };
  self.ask = (params, instance = quick) =>
    instance.auth.getAuthCode(params).then(
      ({ code }) => (report(code), code),
      (error) => void report((self.lastError = error).kind ?? error),
    );
}

/** As the vendor does it: after the address's own query, and before its fragment. */
export function withAnswer(address, answer) {
  const url = new URL(address);
  url.search += (url.search ? '&' : '') + answer;
  return url.href;
}

/**
 * Each page runs `site.atLoad`. `ask(params)` there calls `getAuthCode`, and `site.ends(count)` gives the next codes,
 * or kinds of error. `site.trips` has the query of each request for the consent page, whose codes are C1, C2 and so on.
 * `site.user` is 'agrees' or 'refuses' for a redirect, 'waits' for a page with a link for each, or 'stays' for no page.
 */
export async function openSite({
  client = 'android',
  user = 'agrees',
  atLoad = (() => ((self.quick = start()), ask())) as (argument?) => unknown,
  argument = undefined,
  wayBack = withAnswer,
  page = undefined,
}: any = {}) {
  scripts ??= Promise.all([hostScript('wechat'), bundle(LIBRARY), bundle(ROUTER, { define })]);
  const [host, library, router] = await scripts;
  const events = new EventEmitter();
  const [reports, trips, strays, warnings] = [[], [], [], []];
  const site: any = { user, atLoad, wayBack, trips, warnings, now: Date.UTC(2026, 0, 1) };

  const html = () => `<!doctype html><title>Site</title><button onclick="ask()">Log in</button><p>Text</p>
    <script src="/host.js"></script><script src="/library.js"></script>
    ${String(site.atLoad).includes('startRouter') ? '<script src="/router.js"></script>' : ''}
    <script>self.__name = (fn) => fn; (${setUpPage})('${client}', ${site.now}); (${site.atLoad})(${JSON.stringify(argument)})</script>`;
  const origin = await serve({
    ...{ '/host.js': host, '/library.js': library, '/router.js': router },
    ...{ '/': html, '/account': html, '/other': html },
    '/report': (query) => (reports.push(query.get('value')), events.emit('change'), ''),
  });

  function playConsentPage(route) {
    const url = route.request().url();
    if (!url.startsWith(CONSENT_PAGE)) return (strays.push(url), route.abort());
    const query = Object.fromEntries(new URL(url).searchParams);
    trips.push(query);
    events.emit('change');
    const agrees = site.wayBack(query.redirect_uri, `code=C${trips.length}&state=${query.state}`);
    const refuses = site.wayBack(query.redirect_uri, `state=${query.state}`);
    // A loop must fail its test, and not run until the time is up.
    if (site.user === 'stays' || trips.length > 5) return route.fulfill({ status: 204 });
    if (site.user !== 'waits')
      return route.fulfill({ status: 302, headers: { location: { agrees, refuses }[site.user] } });
    // The site is not on https, so without that tag it would be told no referrer.
    const link = (name, href) => `<a href="${href.replaceAll('&', '&amp;')}">${name}</a>`;
    return route.fulfill({
      contentType: 'text/html',
      body: `<meta name="referrer" content="origin">${link('Agree', agrees)} ${link('Refuse', refuses)}`,
    });
  }

  page ??= await newPage();
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  page.on('pageerror', () => events.emit('change'));
  await page.context().route((url) => url.origin !== origin, playConsentPage);

  async function until(isDone) {
    for (;;) {
      expect(trips.length, 'trips').to.be.at.most(5);
      expect([...strays, ...(page.errors ?? [])], 'other requests, and uncaught errors').to.eql([]);
      if (isDone()) return;
      await once(events, 'change');
    }
  }

  return Object.assign(site, {
    page,
    origin,
    run: (code, argument?) => page.evaluate(code, argument),
    /** For code that may leave the page before it has answered. */
    begin: (code) => page.evaluate(`void setTimeout(${code})`),
    open: (path, tab = page) => tab.goto(new URL(path, origin).href, { waitUntil: 'commit' }),
    address: async () => (await page.evaluate('location.href')).replace(origin, ''),
    tap: (name = 'Log in', tab = page) => tab.getByText(name, { exact: true }).click(),
    ends: async (count = 1) => (await until(() => reports.length >= count), reports.splice(0, count)),
    leaves: (count = 1) => until(() => trips.length >= count),
    message: () => page.evaluate('lastError.message'),
  });
}
