import { expect } from 'chai';
import { openIn } from './open.js';

/** An app that logs in at a tap, and at each load takes the code that it came back with. */
const files = (scope) => ({
  '/start.js': `
    start(h5());
    const button = Object.assign(document.createElement('button'), { textContent: 'Log in' });
    button.onclick = () => {
      self.pending = quick.auth.getAuthCode({ scope: '${scope}' }).catch((error) => (self.ended = error.message));
    };
    document.body.append(button);
    self.arrived = outcome(quick.auth.getAuthCode({ interactive: false }));`,
});

/** Presses the buttons, and gives what the page has once it is back. */
async function pressAndReturn(page, ...buttons) {
  const loaded = page.waitForEvent('load');
  for (const name of buttons) await page.getByRole('button', { name }).click();
  await loaded;
  const arrived = await page.evaluate('arrived');
  expect([page.elsewhere, page.errors, page.url()]).to.eql([[], [], `${page.origin}/`]);
  return arrived;
}

const logIn = (page, ...buttons) => pressAndReturn(page, 'Log in', ...buttons);

/** Runs in the page, before the simulation. */
const withoutNavigationApi = () => (self.navigation = undefined);

describe("WeChat's simulated consent step", () => {
  it('lets a person refuse, and then agree however long they take', async () => {
    const page = await openIn('wechat', {}, { files: files('snsapi_userinfo'), hasFakeClock: true });
    expect(await logIn(page, 'Refuse')).to.equal('cancelled');

    await page.getByRole('button', { name: 'Log in' }).click();
    await page.getByRole('dialog').waitFor();
    await page.clock.runFor(60_000);
    expect(await page.evaluate('self.ended')).to.equal(undefined);
    expect((await pressAndReturn(page, 'Agree')).code).to.match(/^simulated-code-/);
  });

  it('asks in WeCom too, unless there is an entry', async () => {
    const page = await openIn('wecom', {}, { files: files('snsapi_userinfo') });
    expect((await logIn(page, 'Agree')).code).to.match(/^simulated-code-/);
    for (const entry of ['cancelled', { code: 'a code & more' }]) {
      // A call within seconds of a code is refused, so the page starts afresh.
      await page.reload();
      await page.evaluate((entry) => phone.answer('auth.getAuthCode', entry), entry);
      expect(await logIn(page)).to.eql(entry);
    }
  });

  it('asks nothing for snsapi_base, and times out if a handler keeps the page from opening', async () => {
    const page = await openIn('wechat', { os: 'ios' }, { files: files('snsapi_base'), hasFakeClock: true });
    expect((await logIn(page)).code).to.match(/^simulated-code-/);

    await page.reload();
    await page.evaluate(async () => {
      phone.restore();
      const { promise: isAsked, resolve } = Promise.withResolvers();
      simulateHost('wechat', { handlers: { 'oauth2/authorize': () => (resolve(), null) } });
      self.pending = outcome(start().auth.getAuthCode({ scope: 'snsapi_userinfo' }));
      await isAsked;
    });
    await page.clock.runFor(10_000);
    expect(await page.evaluate('pending')).to.equal('timeout');
  });

  it('leaves blank and sandboxed frames alone, where the Navigation API sends no events', async () => {
    const page = await openIn(
      'wechat',
      { results: { 'auth.getAuthCode': { code: 'abc' } } },
      { files: { '/frame': 'Inside' } },
    );
    await page.evaluate(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<iframe></iframe><iframe sandbox="allow-scripts" src="/frame"></iframe>',
      ),
    );
    await page.frameLocator('[sandbox]').getByText('Inside').waitFor();
    expect([await page.evaluate('Object.keys(sessionStorage)'), page.errors]).to.eql([[], []]);
  });

  describe('without the Navigation API', () => {
    it('starts the page as one that has come back, and leaves nothing behind', async () => {
      const page = await openIn('capacitor');
      await page.evaluate(withoutNavigationApi);
      const entries = [{ code: 'same' }, 'cancelled', { code: 'same' }];
      const found = await page.evaluate(async (entries) => {
        const found = [];
        for (const entry of [{ code: 'never taken' }, ...entries]) {
          phone.restore();
          self.phone = simulateHost('wechat', { results: { 'auth.getAuthCode': entry } });
          if (entries.includes(entry)) found.push(await outcome(start().auth.getAuthCode()));
        }
        phone.restore();
        return found;
      }, entries);
      expect([found, page.url(), page.elsewhere]).to.eql([entries, `${page.origin}/`, []]);
      expect(await page.evaluate('Object.keys(sessionStorage)')).to.eql([]);
    });

    it('never leaves for the vendor: with no entry, or once the entry is used, it says what to set', async () => {
      const page = await openIn('capacitor', {}, { files: files('snsapi_base') });
      await page.evaluate(withoutNavigationApi);
      async function tapLogIn() {
        await page.getByRole('button', { name: 'Log in' }).click();
        return page.evaluate('pending');
      }
      await page.evaluate("phone.restore(); self.phone = simulateHost('wechat'); void start()");
      expect(await tapLogIn()).to.match(/unsupported.*Navigation API.*an entry for 'auth.getAuthCode'/);

      await page.evaluate(() => phone.answer('auth.getAuthCode', 'cancelled'));
      expect(await page.evaluate('outcome(quick.auth.getAuthCode())')).to.equal('cancelled');
      expect(await tapLogIn()).to.include('Navigation API');
      expect([page.url(), page.elsewhere]).to.eql([`${page.origin}/`, []]);
    });
  });
});
