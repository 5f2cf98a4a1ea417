import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { chromiumPath } from '../../../support/chromium.js';
import { openSite } from './site.js';

const onlyStarts = () => ((self.quick = start()), report('loaded'));
const asks = () => ((self.quick = start()), ask());

describe('WeChat login: no failure leaves again by itself', () => {
  describe('after a refusal', () => {
    let site;
    beforeEach(async () => {
      site = await openSite({ user: 'refuses' });
      await site.open('/');
      expect(await site.ends()).to.eql(['cancelled']);
      site.user = 'agrees';
    });

    it('cancels a call however late, also with storage cleared, until the user taps', async () => {
      await site.run(() => ((self.elapsed = 3_600_000), ask()));
      await site.run(() => (document.body.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true })), ask()));
      await site.run(() => (sessionStorage.clear(), ask()));
      expect([await site.ends(3), site.trips.length]).to.eql([Array(3).fill('cancelled'), 1]);
      await site.tap();
      expect(await site.ends()).to.eql(['C2']);
    });

    it('cancels the call of a page that a script loads next, and lets a later load try again', async () => {
      for (const load of [() => location.reload(), () => location.assign('/other')]) {
        site.now += 4000;
        await site.begin(load);
        expect([await site.ends(), site.trips.length]).to.eql([['cancelled'], 1]);
      }
      // Those loads have not put off the end, or a user who keeps reloading would never get through.
      site.now += 2000;
      await site.begin(() => location.reload());
      expect(await site.ends()).to.eql(['C2']);
    });

    it("leaves at a test's click", async () => {
      await site.begin(() => document.querySelector('button').click());
      expect(await site.ends()).to.eql(['C2']);
    });

    for (const retry of [
      () => confirm('Try again?') && ask(),
      () => prompt('Your name?') !== null && ask(),
      () => (alert('Please agree'), location.reload()),
    ]) {
      it(`leaves after a dialog of the browser's: ${retry}`, async () => {
        site.page.on('dialog', (dialog) => dialog.accept());
        await site.begin(retry);
        expect(await site.ends()).to.eql(['C2']);
      });
    }

    it('lets the next page try again if a key or a tap led there', async () => {
      await site.page.keyboard.press('Tab');
      await site.begin(() => location.assign('/other'));
      expect(await site.ends()).to.eql(['C2']);
    });
  });

  it("takes neither a dialog nor a script's click at load for the user's next try", async () => {
    const atLoad = () => ((self.quick = start()), alert('Welcome'), document.querySelector('button').click());
    const site = await openSite({ atLoad, user: 'refuses' });
    await site.open('/');
    expect([await site.ends(), site.trips.length]).to.eql([['cancelled'], 1]);
  });

  it('does not break a page that keeps JSON in the name of its window', async () => {
    const site = await openSite({ atLoad: () => (JSON.parse(window.name || '{}'), ask({}, start())) });
    await site.open('/');
    expect(await site.ends()).to.eql(['C1']);
  });

  it('leaves at the first tap on a page that did not ask how the refused trip ended', async () => {
    const site = await openSite({ atLoad: onlyStarts, user: 'refuses' });
    await site.open('/?a=1');
    for (let trip = 0; trip < 2; trip++) {
      expect(await site.ends()).to.eql(['loaded']);
      await site.tap();
    }
    expect(await site.ends()).to.eql(['loaded']);
    expect(site.trips.map((trip) => trip.redirect_uri)).to.eql(Array(2).fill(`${site.origin}/?a=1`));
  });

  for (const user of ['agrees', 'waits']) {
    const way = user === 'waits' ? 'a consent page' : 'a redirect';
    const clearsStorage = () => (sessionStorage.clear(), (self.quick = start()), ask());
    const dropsQuery = (address) => address;

    for (const [fault, options, cause] of [
      ['the query is lost', { wayBack: dropsQuery }, 'dropped the query'],
      ['storage is cleared', { atLoad: clearsStorage }, 'sessionStorage was cleared'],
      ['both are lost', { atLoad: clearsStorage, wayBack: dropsQuery }, 'sessionStorage was cleared'],
    ]) {
      it(`makes one trip through ${way} if ${fault}, and names the cause`, async () => {
        const site = await openSite({ user, ...options });
        await site.open('/?a=1');
        if (user === 'waits') await site.tap('Agree');
        expect([await site.ends(), await site.address()]).to.eql([['denied'], '/?a=1']);
        expect(await site.message()).to.include(cause);
        await site.run(() => ask());
        expect([await site.ends(), site.trips.length]).to.eql([['denied'], 1]);
      });
    }
  }

  describe("in a web view that forgets the window's name too", () => {
    const atLoad = () => (sessionStorage.clear(), (window.name = ''), (self.quick = start()), ask());

    it('knows its own trip by the consent page as referrer', async () => {
      const site = await openSite({ atLoad, user: 'waits' });
      await site.open('/');
      await site.tap('Agree');
      expect([await site.ends(), site.trips.length]).to.eql([['denied'], 1]);
    });

    it("takes the first return for someone else's link, and stops at the second", async () => {
      const site = await openSite({ atLoad });
      await site.open('/');
      expect([await site.ends(), site.trips.length]).to.eql([['denied'], 2]);
    });
  });

  it('leaves alone a name that the page gave its window, and takes its own away', async () => {
    const site = await openSite();
    await site.open('/');
    await site.ends();
    expect(await site.run(() => window.name)).to.equal('');
    await site.begin(() => ((window.name = 'shop'), location.reload()));
    expect([await site.ends(), await site.run(() => window.name)]).to.eql([['C2'], 'shop']);
  });

  for (const [fault, breakStorage] of Object.entries({
    'cannot be reached': () => Object.defineProperty(self, 'sessionStorage', { get: () => new URL('throws') }),
    'is full': () => (Storage.prototype.setItem = () => new URL('throws')),
  })) {
    it(`does not leave if storage ${fault}, and still shares`, async () => {
      const site = await openSite({ atLoad: `() => ((${breakStorage})(), (${asks})())` });
      await site.open('/');
      expect(await site.ends()).to.eql(['unsupported']);
      expect(await site.message()).to.include('needs sessionStorage');
      await site.run(() => ask({ interactive: false }).then(() => quick.util.share({})));
      expect([await site.ends(), site.trips]).to.eql([['cancelled'], []]);
    });
  }

  it('gives the code if storage has filled up during the trip', async () => {
    const site = await openSite({ user: 'waits' });
    await site.open('/');
    await site.leaves();
    site.atLoad = `() => { Storage.prototype.setItem = () => new URL('throws'); (${asks})() }`;
    await site.tap('Agree');
    expect(await site.ends()).to.eql(['C1']);
  });

  it('takes storage that holds something else for empty', async () => {
    const site = await openSite({ atLoad: onlyStarts });
    await site.open('/');
    await site.ends();
    site.atLoad = asks;
    await site.begin(() => {
      Object.assign(sessionStorage, { 'quick-dispatch.oauth-state': '{', 'quick-dispatch.login': '7' });
      location.reload();
    });
    expect(await site.ends()).to.eql(['C1']);
  });

  it('fails every waiting call if the consent page does not open, and tries again only at a tap', async () => {
    const site = await openSite({ user: 'stays', atLoad: () => ((self.quick = start({ timeout: 1 })), ask(), ask()) });
    await site.open('/');
    expect(await site.ends(2)).to.eql(['timeout', 'timeout']);
    await site.leaves();
    await site.run(() => ask());
    expect([await site.ends(), site.trips.length]).to.eql([['timeout'], 1]);
    expect(await site.message()).to.equal('auth.getAuthCode: timeout on wx: the consent page did not open within 1 ms');
    await site.tap();
    await site.leaves(2);
  });

  it('makes one trip for a double tap', async () => {
    const site = await openSite({ atLoad: onlyStarts, user: 'stays' });
    await site.open('/');
    await site.ends();
    await site.tap();
    await site.leaves();
    const stored = () => site.run(() => JSON.stringify(sessionStorage));
    const before = await stored();
    await site.tap();
    expect([await stored(), site.trips.length]).to.eql([before, 1]);
  });

  describe('after Back from the consent page', () => {
    /** Leaves from a second route, so that Back has somewhere to go. */
    async function leaveFromSecondRoute(page?) {
      const site = await openSite({ atLoad: onlyStarts, user: 'waits', page });
      await site.open('/');
      await site.ends();
      await site.begin(() => (history.pushState(null, '', '/account'), ask()));
      await site.page.getByText('Agree').waitFor();
      return site;
    }

    it('cancels the call at load, and still takes the code if the user goes forward and agrees', async () => {
      const site = await leaveFromSecondRoute();
      site.atLoad = asks;
      await site.page.goBack();
      expect([await site.ends(), site.trips.length]).to.eql([['cancelled'], 1]);
      expect(await site.message()).to.include('without answering');
      await site.page.goForward();
      await site.tap('Agree');
      expect(await site.ends()).to.eql(['C2']);
      expect(site.trips[1].state).to.equal(site.trips[0].state);
    });

    it('leaves at the first tap', async () => {
      const site = await leaveFromSecondRoute();
      await site.page.goBack();
      expect(await site.ends()).to.eql(['loaded']);
      await site.tap();
      await site.leaves(2);
    });

    it('forgets the trip in ten minutes', async () => {
      const site = await leaveFromSecondRoute();
      Object.assign(site, { atLoad: asks, user: 'agrees', now: site.now + 600_000 });
      await site.open('/other');
      expect(await site.ends()).to.eql(['C2']);
    });
  });

  // Playwright turns that cache off, so these tests have a browser of their own.
  describe('in a page from the back-forward cache', () => {
    let browser;
    before(async () => {
      browser = await chromium.launch({
        executablePath: chromiumPath(),
        ignoreDefaultArgs: ['--disable-back-forward-cache'],
        args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      });
    });
    after(() => browser.close());

    /** The page asks when it is shown again, and not when it is loaded. */
    const atLoad = () => {
      self.quick = start();
      onpageshow = ({ persisted }) => (persisted ? ask() : report('loaded'));
    };

    it('cancels the call that was waiting when the page went, and the next', async () => {
      const site = await openSite({ page: await browser.newPage(), user: 'stays', atLoad });
      await site.open('/');
      await site.ends();
      await site.tap();
      await site.leaves();
      await site.begin(() => location.assign('/other'));
      expect(await site.ends()).to.eql(['loaded']);
      await site.begin(() => history.back());
      expect([await site.ends(2), site.trips.length]).to.eql([['cancelled', 'cancelled'], 1]);
    });

    it("cancels a call after Back from a later page's trip", async () => {
      const site = await openSite({ page: await browser.newPage(), user: 'waits', atLoad });
      await site.open('/');
      await site.ends();
      await site.begin(() => location.assign('/other'));
      await site.ends();
      await site.tap();
      await site.page.getByText('Agree').waitFor();
      await site.begin(() => history.back());
      expect([await site.ends(), site.trips.length]).to.eql([['cancelled'], 1]);
    });
  });
});
