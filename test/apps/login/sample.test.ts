// The sample of docs/login.md, word for word, with the real vue-router on the simulated WeChat.
import { expect } from 'chai';
import { samplesOf } from '../../docs/pages.js';
import { bundle, newPage, script, serve } from '../../support/browser.js';
import { ENTRIES } from '../../support/entries.js';

const HTML = `<!doctype html><title>App</title><div id="app"></div><script type="module" src="/app.js"></script>`;

const define = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

for (const [history, prefix] of Object.entries({ createWebHistory: '', createWebHashHistory: '/#' })) {
  describe(`the manual's login, with ${history}`, () => {
    let app, page, origin, server, trips, complaints;

    before(async () => {
      const { code } = samplesOf('docs/login.md')[0];
      const source = `${code.replaceAll('createWebHistory', history)}; Object.assign(self, { quick, router });`;
      app = await bundle(source, { format: 'esm', alias: ENTRIES, define });
    });
    afterEach(() => expect([...complaints, ...page.errors]).to.eql([]));

    /** `simulation` is the text of `simulateHost`'s arguments. */
    async function open(route, simulation = `'wechat'`) {
      [server, trips, complaints] = [{ codes: [], user: '', accepts: true }, [], []];
      origin = await serve({ '/': HTML, '/account': HTML, '/app.js': app });
      page = await newPage();
      page.on('console', (message) => {
        const text = message.text();
        if (text.startsWith('trip ')) trips.push(text.slice('trip '.length));
        if (text.startsWith('[Vue')) complaints.push(text);
      });
      await page.route(
        (url) => url.origin !== origin,
        (route) => (complaints.push(route.request().url()), route.abort()),
      );
      await page.route('**/session', (route) => {
        const code = route.request().postData();
        if (code) server.codes.push(code);
        if (code && !server.accepts) return route.fulfill({ status: 403 });
        if (code) server.user = 'Mei';
        return route.fulfill({ body: server.user });
      });
      await page.addInitScript(`${await script('quick.simulate')};
        performance.now = () => 0;
        Date.now = () => ${Date.UTC(2026, 0, 1)};
        self.sent = [];
        simulateHost(${simulation}).messages$.subscribe(({ from, method, data }) => {
          sent.push(data);
          if (from === 'page' && method === 'oauth2/authorize') console.log('trip ' + data.scope);
        });`);
      await page.goto(origin + prefix + route, { waitUntil: 'commit' });
    }

    const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).click();

    /** Waits for `text` to be shown at `route`, and checks that the address and the router hold nothing more. */
    async function shows(text, route) {
      await page.getByText(text).waitFor();
      expect([page.url(), await page.evaluate('router.currentRoute.value.fullPath')]).to.eql([
        origin + prefix + route,
        route,
      ]);
    }

    for (const simulation of [`'wechat', { os: 'android' }`, `'wechat', { os: 'ios' }`, `'wecom'`]) {
      it(`logs in on the way to a guarded route, and keeps the code out of Back and links: ${simulation}`, async () => {
        await open('/', simulation);
        await press('Account', 'link');
        await shows('Mei', '/account');
        await page.evaluate(`router.push('/').then(() => {})`);
        await shows('Log in', '/');
        await page.goBack();
        await page.getByRole('heading').waitFor();
        await shows('Mei', '/account');
        const link = await page.evaluate(async () => {
          await quick.config({ timestamp: 1, nonceStr: 'n', signature: 's' });
          await quick.util.share({});
          return sent.findLast((data) => data?.link).link;
        });
        expect([link, trips, server.codes.length]).to.eql([`${origin}${prefix}/account`, ['snsapi_base'], 1]);
      });
    }

    it('logs in at a deep link that has a code and a state of its own, and not again at a reload', async () => {
      await open('/account?code=SAVE10&state=CA');
      await shows('Mei', '/account?code=SAVE10&state=CA');
      await page.reload();
      await shows('Mei', '/account?code=SAVE10&state=CA');
      expect([trips.length, server.codes.length]).to.eql([1, 1]);
      expect(server.codes[0]).to.not.equal('SAVE10');
    });

    it('asks for the profile only at a tap, and again at the next after a refusal', async () => {
      await open('/');
      await shows('Log in', '/');
      expect(trips).to.eql([]);
      await press('Log in');
      await Promise.all([page.waitForEvent('load'), press('Refuse')]);
      await press('Log in');
      await press('Agree');
      await shows('Mei', '/');
      expect([trips, server.codes.length]).to.eql([Array(2).fill('snsapi_userinfo'), 1]);
    });

    it("goes home after one trip if the guard's login is refused", async () => {
      await open('/account', `'wechat', { results: { 'auth.getAuthCode': 'cancelled' } }`);
      await shows('Log in', '/');
      expect([trips.length, server.codes]).to.eql([1, []]);
    });

    it('goes home after one trip, and says why, if the server refuses the code', async () => {
      await open('/');
      server.accepts = false;
      await press('Account', 'link');
      await shows('The login failed', '/');
      expect([trips.length, server.codes.length]).to.eql([1, 1]);
    });

    it('comes to the guarded route if the consent page drops the fragment', async () => {
      const authorize = `({ redirect_uri, state }) => ({ url: redirect_uri.split('#')[0] + '?code=C1&state=' + state })`;
      await open('/account', `'wechat', { handlers: { 'oauth2/authorize': ${authorize} } }`);
      await shows('Mei', '/account');
      expect([trips.length, server.codes]).to.eql([1, ['C1']]);
    });
  });
}
