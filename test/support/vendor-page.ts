// Pages in which a vendor's real SDK runs over a simulated host.
import { expect } from 'chai';
import { bundle, newPage, serve } from './browser.js';
import { CASES, conformance, CONTRACTS } from './conformance.js';

export const VENDORS = {
  dingtalk: { simulate: 'simulateDingTalk', script: 'quick.dd', os: 'dd', sdk: 'dingtalk-jsapi' },
  wechat: { simulate: 'simulateWeChat', script: 'quick.wx', os: 'wx', sdk: '@wecom/jssdk' },
};

const cache = new Map();
const bundleOnce = (source) => cache.get(source) ?? cache.set(source, bundle(source)).get(source);

/** A script that defines `simulate(options)`, which sets the global `host`. */
export const hostScript = (vendor) =>
  bundleOnce(`
    import { ${VENDORS[vendor].simulate} as simulate } from './src/testing/hosts/${vendor}/index.js';
    self.simulate = (options) => (self.host = simulate(options));
  `);

/**
 * The page's globals: `start(options, ...platforms)` makes `quick`; `apis` is `dingtalkApis` or `wechatApis`;
 * `importSdk()` gives the SDK as an app imports it;
 * `signed` lists the URLs that went to `sign`; `logLevel`, if set, is that of the next `start`;
 * `outcome(promise)` gives a result or an error as data; `settle()` lets all that needs no timer happen.
 */
const appScript = (vendor) =>
  bundleOnce(`
    import { createQuick } from './src/index.js';
    import { h5 } from './platforms/h5/index.js';
    import { ${vendor} as platform, ${vendor}Apis as apis } from './platforms/${vendor}/index.js';
    Object.assign(self, { h5, apis, signed: [], reported: [] });
    self.importSdk = () => import('${VENDORS[vendor].sdk}');
    self.start = (options, ...others) => {
      const sign = (url) => (signed.push(url), host.sign(url));
      self.quick = createQuick({ logging: { level: self.logLevel ?? 'silent' }, platforms: [platform({ sign, ...options }), ...others] });
      quick.error((error) => reported.push(error.message));
      return quick;
    };
    self.outcome = (promise) => promise.catch((error) => error.toJSON?.() ?? { thrown: String(error) });
    self.settle = () => new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(0);
    });
  `);

/**
 * Opens `/app/entry.html?a=1#top` in a simulated client, and returns `page.evaluate` with `page`, `origin` and `tick`.
 * The page's clock stands still until `tick(ms)`. Each evaluation fails if the page has had an uncaught error or rejection,
 * or has made a request to any origin but its own and `otherOrigins`.
 */
export async function openClient(vendor, hostOptions = {}, files = {}, otherOrigins = []) {
  const origin = await serve({
    '/host.js': await hostScript(vendor),
    '/app.js': await appScript(vendor),
    '/app/entry.html': `<title>Entry</title><script src="/host.js"></script><script src="/app.js"></script>`,
    ...files,
  });
  const page = await newPage({ timezoneId: 'Asia/Shanghai' });
  const requests = [];
  page.on('request', (request) => requests.push(request.url().replace(/^blob:/, '')));
  await page.goto(`${origin}/app/entry.html?a=1#top`);
  // Not Playwright's clock, which also hides the navigation's timing entry.
  await page.evaluate(stopClock);
  await page.evaluate((options) => void (simulate(options), start()), hostOptions);
  const run = async (code, argument?) => {
    const result = await page.evaluate(code, argument);
    await page.evaluate(() => settle());
    expect(page.errors.map(String), 'uncaught').to.eql([]);
    expect(requests.filter((url) => ![origin, ...otherOrigins].some((own) => url.startsWith(own)))).to.eql([]);
    return result;
  };
  return Object.assign(run, { page, origin, entry: `${origin}/app/entry.html?a=1` });
}

/** Gives the page `tick(ms)`, the only way that its timers run, and `timers`, those that are set. */
function stopClock() {
  let [now, lastId] = [0, 0];
  const timers = new Map();
  const set =
    (repeats) =>
    (run, ms = 0) => (timers.set(++lastId, { run, at: now + ms, every: repeats && ms }), lastId);
  const clear = (id) => timers.delete(id);
  async function tick(ms) {
    await settle();
    for (const end = now + ms; now < end; now++) {
      for (const [id, timer] of timers) {
        if (timer.at > now + 1) continue;
        if (timer.every) timer.at += timer.every;
        else timers.delete(id);
        timer.run();
        await settle();
      }
    }
  }
  Object.assign(self, { setTimeout: set(false), setInterval: set(true), clearTimeout: clear, clearInterval: clear });
  Object.assign(self, { tick, timers });
}

/** Declares the conformance suite for one client, without h5, and checks that h5 then takes exactly the rest. */
export function vendorConformance(vendor, client, { works, options = {}, overrides = {} }) {
  const names = CONTRACTS.map(([api]) => api);
  const unsupported = names.filter((api) => !works.includes(api));
  let outcomes;

  // One page serves all the APIs of a client.
  async function attemptAll() {
    const run = await openClient(
      vendor,
      { client, acknowledges: true },
      { '/files/report.pdf': 'text', '/upload': 'ok' },
    );
    await run.page.route('**/report.pdf', (route) =>
      route.fulfill({ headers: { 'content-length': '4' }, body: 'text' }),
    );
    const cases = CONTRACTS.map(([api, { isLongCb }]) => [api, { ...CASES[api][0], ...overrides[api] }, isLongCb]);
    return run(
      async ([cases, options]) => {
        start(options);
        navigation.onnavigate = (event) => event.preventDefault();
        const outcomes = {};
        for (const [api, params, isListener] of cases) {
          const [module, name] = api.split('.');
          const firings = [];
          const found = (outcomes[api] = { canIUse: quick.canIUse(api), firings });
          const controller = new AbortController();
          const call = quick[module][name]({
            ...params,
            signal: controller.signal,
            success: (value) => firings.push(value),
          }).then(
            (result) => (found.result = result),
            (error) => (found.error = error.toJSON()),
          );
          // A button that is not acknowledged counts as set after a while.
          while (module === 'navigator' && !('result' in found || found.error)) await tick(100);
          await call;
          if (!isListener) continue;
          for (const button of ['Left', 'Right', 'Menu']) host.tap(`biz.navigation.set${button}`, { id: '1' });
          host.back();
          await settle();
          controller.abort();
        }
        return outcomes;
      },
      [cases, options],
    );
  }

  conformance(`${vendor} on ${client}`, {
    attempt: async (api) => (await (outcomes ??= attemptAll()))[api],
    unsupported,
    silent: ['navigator.setTitle'],
  });

  it(`leaves the rest to h5 on ${client}`, async () => {
    const run = await openClient(vendor, { client });
    const { together, alone, stored } = await run(
      async ([names, options]) => {
        start(options, h5());
        const together = names.filter(quick.canIUse);
        await quick.storage.setItem('key', 'value');
        const stored = await quick.storage.getItem('key');
        quick.os = { h5: true };
        return { together, stored, alone: names.filter(quick.canIUse) };
      },
      [names, options],
    );
    expect(together).to.have.members([...new Set([...works, ...alone])]);
    expect(stored).to.eql({ key: 'value' });
  });
}

/** `apis({ ui: 'alert toast' })` gives `['ui.alert', 'ui.toast']`. */
export const apis = (modules) =>
  Object.entries(modules).flatMap(([module, names]) => names.split(/\s+/).map((name) => `${module}.${name}`));

/**
 * Declares a test for each row `[api, params, method, what it is sent, result, reply?]`, all in one page.
 * `ORIGIN` stands for the page's. An expected `{ kind }` is an error.
 */
export function mapping(vendor, client, rows, files = {}) {
  let outcomes;
  async function runAll() {
    const run = await openClient(vendor, { client, acknowledges: true }, files);
    const found = await run(async (rows) => {
      await quick.config();
      const found = [];
      for (const [api, params, method, , , reply] of rows) {
        const [module, name] = api.split('.');
        if (reply?.fail) host.fail(method, reply.fail);
        else if (reply) host.answer(method, reply);
        host.messages.length = 0;
        const result = await outcome(quick[module][name](params));
        found.push({ sent: host.calls(method)[0], result: result?.kind ? { kind: result.kind } : result });
        host.restore(method);
      }
      return found;
    }, rows);
    return JSON.parse(JSON.stringify(found).replaceAll(run.origin, 'ORIGIN'));
  }
  rows.forEach(([api, params, , sent, result, reply], index) => {
    const given = reply ? ` given ${JSON.stringify(reply)}` : '';
    it(`${client}: ${api}(${JSON.stringify(params)})${given}`, async () => {
      const found = (await (outcomes ??= runAll()))[index];
      if (sent) expect(found.sent).to.deep.include(sent);
      if (sent === false) expect(found.sent).to.equal(undefined);
      expect(found.result).to.eql(result);
    });
  });
}
