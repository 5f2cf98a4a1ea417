import { expect } from 'chai';
import { leave, script } from '../../support/browser.js';
import { holdNavigation, open } from './open.js';

describe('h5 page and navigator in Chromium', () => {
  it('page.open resolves its URL, encodes its data and settles', async () => {
    const page = await open({ init: holdNavigation });
    const cases = [
      [['x.html', { q: 'a&b=c', n: 0 }], '/app/x.html?q=a%26b%3Dc&n=0'],
      [['x.html?z=1#/r', { a: '你 好' }], '/app/x.html?z=1&a=%E4%BD%A0%20%E5%A5%BD#/r'],
      [['./x.html?r=../y'], '/app/a/x.html?r=../y'],
      [['../x.html'], '/app/x.html'],
      [['/x.html'], '/x.html'],
      [['httpdocs/x.html'], '/app/httpdocs/x.html'],
      [['c/../x.html'], '/app/a/x.html'],
      [[`${page.origin.toUpperCase()}/X`], '/X'],
    ];
    for (const [args] of cases) expect(await page.call('page.open', ...args)).to.deep.equal({ result: {} });
    expect(await page.evaluate(() => visited)).to.deep.equal(cases.map(([, path]) => page.origin + path));
  });

  it('goes nowhere for a script URL or a broken one', async () => {
    const page = await open({ init: holdNavigation });
    for (const api of ['page.open', 'page.replace', 'runtime.openUrl']) {
      expect((await page.call(api, ' Java\tScript:alert(1)')).error.kind).to.equal('invalid-params');
      expect((await page.call(api, 'http://')).error.message).to.match(
        /invalid params.*must be a URL, received "http:\/\/"/,
      );
    }
    expect(await page.evaluate(() => visited)).to.deep.equal([]);
  });

  it('open, reload and close really move, and call back before the page is gone', async () => {
    const page = await open();
    for (const [api, path] of [
      ['open', 'next.html'],
      ['reload', 'next.html'],
      ['close', 'b.html'],
    ]) {
      const loaded = page.waitForEvent('load');
      await page.evaluate((api) => {
        // Without `complete`, the script-tag files keep the `success` of `open` quiet, as quickhybrid did.
        const complete = api === 'open' ? () => {} : undefined;
        setTimeout(quick.page[api], 0, {
          pageUrl: './next.html',
          success: () => (sessionStorage.last = api),
          complete,
        });
      }, api);
      await loaded;
      expect(page.url()).to.equal(`${page.origin}/app/a/${path}`);
      expect(await page.evaluate(() => sessionStorage.last)).to.equal(api);
    }
  });

  it('page.replace opens a page in the place of this one', async () => {
    const page = await open();
    await page.goto(`${page.origin}/app/a/next.html`);
    const replace = () => void quick.page.replace('a/next.html#end', { q: 'a&b' });
    await leave(page, replace, `${page.origin}/app/a/next.html?q=a%26b#end`);
    await page.goBack();
    expect(page.url()).to.equal(`${page.origin}/app/a/b.html`);
  });

  it('page.close goes back popPageNumber entries, at most to the first', async () => {
    const page = await open();
    const opened = page.waitForEvent('popup');
    await page.startByClick('runtime.openUrl', './next.html#0');
    const tab = await opened;
    await tab.waitForURL(/#0$/);
    await tab.waitForLoadState();
    await tab.evaluate(() => [1, 2, 3, 4].forEach((step) => history.pushState(null, '', `#${step}`)));
    await tab.evaluate(() => quick.page.close({ popPageNumber: 99 }));
    await tab.waitForURL(/#0$/);
    await tab.evaluate(() => [1, 2, 3].forEach((step) => history.pushState(null, '', `#${step}`)));
    await tab.evaluate(() => quick.page.close({ popPageNumber: 2 }));
    await tab.waitForURL(/#1$/);
  });

  it('openUrl opens a tab that cannot reach its opener, and page.close closes that tab', async () => {
    const page = await open();
    const opened = page.waitForEvent('popup');
    expect(await (await page.startByClick('runtime.openUrl', './next.html'))()).to.deep.equal({ result: {} });
    const tab = await opened;
    await tab.waitForURL(`${page.origin}/app/a/next.html`);
    expect(await tab.evaluate(() => opener)).to.equal(null);
    await Promise.all([tab.waitForEvent('close'), tab.evaluate(() => void setTimeout(() => quick.page.close()))]);
  });

  it('openUrl is denied when the browser blocks the window', async () => {
    const page = await open({ headers: { 'content-security-policy': 'sandbox allow-scripts' } });
    expect((await page.call('runtime.openUrl', './next.html')).error.kind).to.equal('denied');
  });

  it('setTitle sets the title, and ends as it can never fire', async () => {
    const page = await open();
    await page.evaluate(() => new Promise((complete) => quick.navigator.setTitle({ title: '<b>订单</b>', complete })));
    expect(await page.title()).to.equal('<b>订单</b>');
  });

  it('keeps a dialog that opens just after the page asked to go back, until the next step', async () => {
    const page = await open();
    for (const back of ['history.back()', 'history.go(-1)', 'quick.page.close()']) {
      const index = await page.evaluate(`new Promise((resolve) => {
        for (const route of ['#a', '#b']) history.pushState(null, '', route);
        ${back};
        const index = track(quick.ui.alert('Saved'));
        addEventListener('popstate', () => setTimeout(resolve, 0, index), { once: true });
      })`);
      expect(await page.dialogs(), back).to.equal(1);
      const { error } = await page.evaluate((index) => (history.back(), self.calls[index]), index);
      expect(error.kind, back).to.equal('cancelled');
    }
  });

  describe('hookSysBack', () => {
    let page;
    beforeEach(async () => {
      page = await open();
      await page.goto(`${page.origin}/app/a/next.html#here`);
      await page.evaluate(() => history.replaceState({ route: 7 }, ''));
    });

    const hook = (name) =>
      page.evaluate((name) => {
        self.log ??= [];
        self.controller = new AbortController();
        const [success, complete] = [name, `${name} ended`].map((entry) => () => log.push(entry));
        return quick.navigator.hookSysBack({ success, complete, signal: controller.signal });
      }, name);
    const log = () => page.evaluate(() => self.log);
    /** Runs `move` in the page, and waits for the history to have moved. */
    const travel = (move) =>
      page.evaluate(
        `new Promise((resolve) => { addEventListener('popstate', () => resolve(), { once: true }); ${move} })`,
      );
    const expectToLeave = (act) => leave(page, act, /b\.html$/);

    it("fires on each press in place of leaving, and keeps the page's address and state", async () => {
      await hook('a');
      await travel('history.back()');
      await travel('history.back()');
      expect(await log()).to.deep.equal(['a', 'a']);
      expect(await page.evaluate(() => [location.hash, history.state.route])).to.deep.equal(['#here', 7]);
    });

    it('leaves the page scrolled as it was', async () => {
      await hook('a');
      await page.evaluate(() => ((document.body.style.height = '3000px'), scrollTo(0, 900)));
      await travel('history.back()');
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      expect([await log(), await page.evaluate('scrollY')]).to.deep.equal([['a'], 900]);
    });

    it('is replaced by the next call, which adds no entry', async () => {
      await hook('a');
      const length = await page.evaluate(() => history.length);
      await hook('b');
      await travel('history.back()');
      expect(await log()).to.deep.equal(['a ended', 'b']);
      expect(await page.evaluate(() => history.length)).to.equal(length);
    });

    it('does not fire for a link within the page, and still holds after one', async () => {
      await hook('a');
      await travel('location.hash = "further"');
      await travel('location.href = "#further"');
      expect(await log()).to.deep.equal([]);
      await travel('history.back()');
      expect([await log(), new URL(page.url()).hash]).to.deep.equal([['a'], '#further']);
    });

    it('lets page.replace take the page out of the history, after a reload too', async () => {
      for (const reload of [false, true]) {
        await hook('a');
        if (reload) await page.reload();
        await leave(page, () => void quick.page.replace('./next.html', { done: 1 }), /done=1$/);
        await expectToLeave(() => history.back());
        await page.goto(`${page.origin}/app/a/next.html#here`);
      }
    });

    it('serves the newest hook of any copy of the library', async () => {
      await hook('a');
      await page.evaluate(() => delete self.quick);
      for (const name of ['quick', 'quick.h5']) await page.evaluate(await script(name));
      await hook('b');
      await travel('history.back()');
      expect(await log()).to.deep.equal(['a ended', 'b']);
    });

    it('ends as unsupported when the page writes a state that it would destroy', async () => {
      const kind = await page.evaluate(async () => {
        let fail;
        const failure = new Promise((resolve) => (fail = resolve));
        await quick.navigator.hookSysBack({ success() {}, error: fail });
        history.pushState('route', '', '#route');
        return (await failure).kind;
      });
      expect([kind, await page.evaluate(() => history.state)]).to.deep.equal(['unsupported', 'route']);
    });

    it('lets one press leave once it has ended', async () => {
      await hook('a');
      await page.evaluate(() => controller.abort());
      await expectToLeave(() => history.back());
    });

    it('lets page.close leave, from its own callback too', async () => {
      await page.evaluate(() => quick.navigator.hookSysBack(() => quick.page.close()));
      await expectToLeave(() => history.back());
    });

    it('adds no second entry after a reload', async () => {
      await hook('a');
      await page.reload();
      await hook('b');
      await expectToLeave(() => quick.page.close());
    });

    it('is unsupported while the state is no plain object, which it would destroy', async () => {
      await page.evaluate(() => history.replaceState('route', ''));
      expect((await page.call('navigator.hookSysBack')).error.kind).to.equal('unsupported');
      expect(await page.evaluate(() => history.state)).to.equal('route');
    });
  });
});
