import { expect } from 'chai';
import { openSite, withAnswer } from './site.js';

const dropsFragment = (address, answer) => withAnswer(address.split('#')[0], answer);
const appends = (address, answer) => `${address}${address.includes('?') ? '&' : '?'}${answer}`;

const sharedLink = (site, params = {}) =>
  site.run(async (params) => {
    await quick.util.share(params);
    return host.calls('updateAppMessageShareData').pop().link.replace(location.origin, '');
  }, params);

/** The address at which a trip from `path` comes back, as its user might copy it. */
async function linkOfAnother(site, path) {
  await site.open(path);
  await site.ends();
  const link = await site.run(() => performance.getEntriesByType('navigation')[0].name);
  await site.run(() => sessionStorage.clear());
  await site.page.goto('about:blank');
  return link.replace('#wechat_redirect', '');
}

describe('WeChat login: the address', () => {
  for (const path of ['/#/cart', '/?a=1#/cart', '/#/cart?b=2', '/#/cart?code=SAVE10']) {
    it(`finds a code that comes after the fragment of ${path}`, async () => {
      const site = await openSite({ wayBack: appends });
      await site.open(path);
      expect([await site.ends(), await site.address(), site.trips.length]).to.eql([['C1'], path, 1]);
    });
  }

  for (const query of ['code=SAVE10', 'state=CA', `code=SAVE10&state=${'ab'.repeat(16)}`]) {
    it(`keeps the page's own ${query}`, async () => {
      const site = await openSite({ user: 'refuses' });
      await site.open(`/?${query}`);
      expect([await site.ends(), await site.address()]).to.eql([['cancelled'], `/?${query}`]);
      site.user = 'agrees';
      await site.tap();
      expect([await site.ends(), await site.address()]).to.eql([['C2'], `/?${query}`]);
      expect(await sharedLink(site)).to.equal(`/?${query}`);
    });
  }

  for (const [how, user] of Object.entries({ 'a redirect': 'agrees', 'a consent page': 'waits' })) {
    it(`restores a fragment that ${how} dropped, and adds none`, async () => {
      const site = await openSite({ wayBack: dropsFragment, user });
      for (const path of ['/?a=1#/order/7', '/other']) {
        await site.open(path);
        if (site.user === 'waits') await site.tap('Agree');
        expect([await site.ends(), await site.address()]).to.eql([[`C${site.trips.length}`], path]);
      }
    });
  }

  for (const [name, change] of Object.entries({
    'another state': (answer) => `${answer.slice(0, -1)}${answer.endsWith('0') ? 1 : 0}`,
    'an empty state': () => 'code=C1&state=',
    'no state': () => 'code=C1',
  })) {
    it(`gives no code that comes back with ${name}`, async () => {
      const site = await openSite({ wayBack: (address, answer) => withAnswer(address, change(answer)) });
      await site.open('/');
      expect([await site.ends(), site.trips.length]).to.eql([['denied'], 1]);
    });
  }

  describe("in someone else's link", () => {
    it("starts a fresh login, without that code but with the page's own", async () => {
      const site = await openSite();
      await site.open(await linkOfAnother(site, '/?code=SAVE10#/cart'));
      expect([await site.ends(), await site.address()]).to.eql([['C2'], '/?code=SAVE10#/cart']);
      expect(site.trips[1].redirect_uri).to.equal(`${site.origin}/?code=SAVE10#/cart`);
    });

    it('starts a fresh login for the reader of a link that a reader has copied', async () => {
      const site = await openSite();
      const link = await linkOfAnother(site, await linkOfAnother(site, '/'));
      site.now += 60_000;
      await site.open(link);
      expect(await site.ends()).to.eql(['C3']);
    });

    it('gives no code with interactive: false', async () => {
      const site = await openSite();
      const link = await linkOfAnother(site, '/?a=1');
      site.atLoad = () => ask({ interactive: false }, start());
      await site.open(link);
      expect([await site.ends(), await site.address(), site.trips.length]).to.eql([['cancelled'], '/?a=1', 1]);
    });

    it('is not shared on by a page that never logs in', async () => {
      const site = await openSite();
      const link = await linkOfAnother(site, '/?a=1');
      site.atLoad = () => ((self.quick = start()), report('loaded'));
      await site.open(link);
      await site.ends();
      expect([await sharedLink(site), await sharedLink(site, { url: link })]).to.eql(['/?a=1', '/?a=1']);
    });
  });

  it('leaves the answer in the address until a call takes it, but does not share it', async () => {
    const site = await openSite({ atLoad: () => ((self.quick = start()), report('loaded')) });
    await site.open('/');
    await site.tap();
    await site.ends(2);
    expect([await site.address(), await sharedLink(site)]).to.eql([`/?code=C1&state=${site.trips[0].state}`, '/']);
    await site.begin(() => location.reload());
    await site.ends();
    await site.run(() => ask());
    expect([await site.ends(), await site.address()]).to.eql([['C1'], '/']);
  });

  it('lets the app hand the code on to a route of its own', async () => {
    const site = await openSite();
    await site.open('/');
    await site.ends();
    await site.run(() => history.pushState(null, '', '/account?code=C1'));
    expect(await site.address()).to.equal('/account?code=C1');
  });

  it('cleans an entry that the page left before the first call, when Back comes to it', async () => {
    const site = await openSite({ user: 'waits' });
    await site.open('/');
    await site.leaves();
    site.atLoad = () => (history.pushState(null, '', '/other'), ask({}, start()));
    await site.tap('Agree');
    expect(await site.ends()).to.eql(['C1']);
    await site.page.goBack();
    expect(await site.address()).to.equal('/');
  });

  for (const [client, signs] of Object.entries({ ios: 'loaded', android: 'clean', wecom: 'clean' })) {
    it(`signs the ${signs} URL on ${client} after a login, at the first try`, async () => {
      const site = await openSite({ client, wayBack: dropsFragment });
      await site.open('/?q=a%20b,c#/cart');
      await site.ends();
      const signed = await site.run(async () => ((signed.length = 0), await quick.util.scan(), signed));
      const answer = signs === 'loaded' ? `&code=C1&state=${site.trips[0].state}` : '';
      expect(signed).to.eql([`${site.origin}/?q=a%20b,c${answer}`]);
    });
  }

  describe('returnTo', () => {
    const atLoad = (returnTo) => ask({ returnTo }, start());

    for (const [returnTo, address] of [
      ['/account?tab=2#top', '/account?tab=2#top'],
      ['#/account', '/?a=1#/account'],
      ['/account?code=SAVE10', '/account?code=SAVE10'],
    ]) {
      it(`comes back to ${returnTo}`, async () => {
        const site = await openSite({ atLoad, argument: returnTo, wayBack: dropsFragment });
        await site.open('/?a=1');
        expect([await site.ends(), await site.address()]).to.eql([['C1'], address]);
      });
    }

    for (const returnTo of ['https://other.invalid/', '//other.invalid', '/\\other.invalid', 'javascript:1']) {
      it(`warns of ${returnTo}, and comes back to this page`, async () => {
        const site = await openSite({ atLoad, argument: returnTo });
        await site.open('/?a=1');
        expect([await site.ends(), site.trips[0].redirect_uri]).to.eql([['C1'], `${site.origin}/?a=1`]);
        expect(site.warnings.join()).to.include('returnTo');
      });
    }
  });

  describe('of a trip that version 0.2 began', () => {
    const state = '0123456789abcdef'.repeat(2);

    for (const [answer, end] of [
      ['&code=C1', 'C1'],
      ['', 'cancelled'],
    ]) {
      it(`ends as ${end}, and is cleaned`, async () => {
        const site = await openSite({ atLoad: () => report('loaded') });
        await site.open('/other');
        await site.ends();
        // All that version 0.2 keeps: the state, then the page's own codes.
        await site.run((state) => sessionStorage.setItem('quick-dispatch.oauth-state', `["${state}","SAVE10"]`), state);
        site.atLoad = () => ((self.quick = start()), ask());
        await site.open(`/?code=SAVE10${answer}&state=${state}#/cart`);
        expect([await site.ends(), await site.address(), site.trips]).to.eql([[end], '/?code=SAVE10#/cart', []]);
      });
    }
  });

  describe('beside a vue-router that started first', () => {
    /** Only `/account` needs a user. The router has read the address before the library is there. */
    async function atLoad(mode) {
      const routing = startRouter(mode, async (to) => {
        if (to.path !== '/account' || sessionStorage.user) return;
        sessionStorage.user = await ask({ returnTo: router.resolve(to).href });
      });
      self.quick = start();
      await routing;
      if (sessionStorage.user) report(`at ${router.currentRoute.value.path}`);
    }

    for (const [mode, prefix] of Object.entries({ history: '', hash: '/#' })) {
      for (const wayBack of mode === 'hash' ? [withAnswer, appends, dropsFragment] : [withAnswer]) {
        it(`stays free of the code in ${mode} mode, on the way back ${wayBack.name}`, async () => {
          const site = await openSite({ atLoad, argument: mode, wayBack });
          const account = `${prefix}/account?tab=2`;
          const pushAndGoBack = async () => {
            await site.run(() => router.push('/other').then(() => {}));
            await site.page.goBack();
            await site.page.waitForFunction(() => router.currentRoute.value.path === '/account');
            return site.address();
          };
          await site.open('/');
          await site.page.waitForFunction('self.quick');
          await site.begin(() => router.push('/account?tab=2'));
          expect(await site.ends(2)).to.eql(['C1', 'at /account']);
          expect([await site.address(), await sharedLink(site), await pushAndGoBack()]).to.eql(Array(3).fill(account));
          expect(await site.run(() => JSON.stringify(history.state))).to.not.include('code=');
          await site.page.reload();
          expect([await site.ends(), await pushAndGoBack(), site.trips.length]).to.eql([['at /account'], account, 1]);
        });
      }
    }
  });
});
