import { expect } from 'chai';
import { openClient } from '../../../support/vendor-page.js';

/**
 * Adds `leave()`, which calls `getAuthCode` and gives the address that the page would have left for, and
 * `arrive(url)`, which loads the page anew. The page never does leave: the test plays the consent page.
 */
async function open(client, options) {
  const run = await openClient('wechat', { client });
  await run.page.context().route('https://open.weixin.qq.com/**', (route) => route.abort());
  const prepare = (options) => {
    start(options);
    self.leave = () =>
      new Promise((resolve, reject) => {
        navigation.onnavigate = (event) => {
          if (event.destination.sameDocument) return;
          event.preventDefault();
          resolve({ href: event.destination.url, type: event.navigationType });
        };
        quick.auth.getAuthCode().then(reject, (error) => reject((self.lastError = error)));
      });
  };
  await run(prepare, options);
  const arrive = async (url) => {
    await run.page.goto(url);
    await run((client) => void simulate({ client }), client);
    await run(prepare, options);
  };
  const leave = async () => {
    const { href, type } = await run(() => self.leave());
    return { href, type, ...Object.fromEntries(new URL(href).searchParams) };
  };
  return Object.assign(run, { arrive, leave });
}

describe('WeChat login: on the wire', () => {
  it('leaves for the consent page, and on the way back gives the code once', async () => {
    const run = await open('ios', { appId: 'wx1', oauth: { scope: 'snsapi_userinfo' } });
    const own = `${run.origin}/app/entry.html?q=a%20b,c&state=CA`;
    await run((own) => history.replaceState(null, '', `${own}#/cart`), own);
    const { href, type, state } = await run.leave();
    expect(state).to.match(/^[\da-f]{32}$/);
    expect([href, type]).to.eql([
      `https://open.weixin.qq.com/connect/oauth2/authorize?appid=wx1&redirect_uri=${encodeURIComponent(`${own}#/cart`)}` +
        `&response_type=code&scope=snsapi_userinfo&state=${state}#wechat_redirect`,
      'replace',
    ]);

    await run.arrive(`${own}&code=C1&state=${state}#/cart`);
    const found = await run(async () => {
      history.replaceState({ router: 1 }, '');
      performance.now = () => 0;
      const [first, second] = await Promise.all([quick.auth.getAuthCode(), outcome(quick.auth.getAuthCode())]);
      await quick.util.scan();
      return [first, second.kind, location.href, history.state, signed];
    });
    const entry = `${own}&code=C1&state=${state}`;
    expect(found).to.eql([{ code: 'C1' }, 'denied', `${own}#/cart`, { router: 1 }, [entry]]);

    // A page that left at once would do so on every return.
    expect(await run(() => outcome(quick.auth.getAuthCode()))).to.include({ kind: 'denied' });
    await run(() => void (performance.now = () => 5000));
    expect((await run.leave()).state).to.not.equal(state);
  });

  it('never gives a code that was in the address before it left', async () => {
    const run = await open('android', { oauth: {} });
    const own = `${run.entry}&code=PLANTED`;
    const logIn = async (added) => {
      await run.arrive(own);
      // After a refusal, only a tap lets the page leave again.
      await run.page.mouse.click(1, 1);
      await run.arrive(`${own}${added}&state=${(await run.leave()).state}`);
      return run(async () => {
        const { kind, code } = await outcome(quick.auth.getAuthCode());
        return [kind ?? code, location.href];
      });
    };
    expect(await logIn('')).to.eql(['cancelled', own]);
    expect(await logIn('&code=authdeny')).to.eql(['cancelled', own]);
    expect(await logIn('&code=C1')).to.eql(['C1', own]);
  });

  it('gives no code for a user who refused, nor later for the same state', async () => {
    const run = await open('android', { oauth: {} });
    const comeBack = (query) =>
      run(async (query) => {
        history.replaceState(null, '', `?a=1&${query}`);
        const { kind, code } = await outcome(quick.auth.getAuthCode());
        return [kind ?? code, location.search];
      }, query);
    const { state, appid, scope } = await run.leave();
    expect([appid, scope]).to.eql(['wx-app', 'snsapi_base']);
    expect(await comeBack(`state=${state}`)).to.eql(['cancelled', '?a=1']);
    expect(await comeBack(`code=C&state=${state}`)).to.eql(['cancelled', '?a=1&code=C']);
  });

  it("names WeCom's app, and finds the code after a router has dropped the query", async () => {
    const run = await open('wecom', { appId: 'corp', agentId: 1001, oauth: { scope: 'snsapi_privateinfo' } });
    const { state, href } = await run.leave();
    expect(href).to.match(/\?appid=corp&.*&scope=snsapi_privateinfo&state=\w+&agentid=1001#wechat_redirect$/);
    await run(() => tick(10_000));
    expect(await run(() => lastError.message)).to.include('the consent page did not open');

    await run.arrive(`${run.entry}&code=C2&state=${state}`);
    const found = await run(() => (history.replaceState(null, '', '/app/home'), quick.auth.getAuthCode()));
    expect(found).to.eql({ code: 'C2' });
  });

  it('leaves in WeCom, and asks once, if a sign that is refused waits for a login', async () => {
    const run = await open('wecom', {});
    const found = await run(async () => {
      let sign;
      const leaving = new Promise((resolve) => {
        sign = (url) => (signed.push(url), resolve(self.leave()), new Promise(() => {}));
      });
      void outcome(start({ appId: 'corp', oauth: {}, sign }).util.scan());
      while (!signed.length) await settle();
      await tick(3000);
      return [(await leaving).href, signed.length];
    });
    expect(found[0]).to.include('?appid=corp&');
    expect(found[1]).to.equal(1);
  });

  it('says what is missing', async () => {
    const run = await open('android', {});
    const messages = await run(async () => {
      const attempt = async (options) => (await outcome(start(options).auth.getAuthCode())).message;
      const messages = [];
      for (const options of [{}, { oauth: {}, sign: undefined }, { oauth: { scope: 'all' } }]) {
        messages.push(await attempt(options));
      }
      Object.defineProperty(self, 'sessionStorage', { value: null });
      return [...messages, await attempt({ oauth: {} })];
    });
    [
      /unsupported.*needs the option oauth/,
      /appId is required/,
      /scope must be one of/,
      /needs sessionStorage/,
    ].forEach((pattern, index) => expect(messages[index]).to.match(pattern));
  });
});
