import { expect } from 'chai';
import { openIn } from './open.js';

/** An app that logs in at a tap, and at each load takes the code that it came back with. */
const files = (scope) => ({
  '/start.js': `
    start(h5());
    const button = Object.assign(document.createElement('button'), { textContent: 'Log in' });
    button.onclick = () => quick.auth.getAuthCode({ scope: '${scope}' });
    document.body.append(button);
    self.arrived = outcome(quick.auth.getAuthCode({ interactive: false }));`,
});

/** Presses the buttons, and gives what the page has once it is back. */
async function logIn(page, ...buttons) {
  const loaded = page.waitForEvent('load');
  for (const name of ['Log in', ...buttons]) await page.getByRole('button', { name }).click();
  await loaded;
  const arrived = await page.evaluate('arrived');
  expect([page.elsewhere, page.errors, page.url()]).to.eql([[], [], `${page.origin}/`]);
  return arrived;
}

describe("WeChat's simulated consent step", () => {
  for (const host of ['wechat', 'wecom']) {
    it(`lets a person refuse, and then agree, in ${host}`, async () => {
      const page = await openIn(host, {}, { files: files('snsapi_userinfo') });
      expect(await logIn(page, 'Refuse')).to.equal('cancelled');
      expect((await logIn(page, 'Agree')).code).to.match(/^simulated-code-/);
    });
  }

  it('asks nothing for snsapi_base', async () => {
    const page = await openIn('wechat', { os: 'ios' }, { files: files('snsapi_base') });
    expect((await logIn(page)).code).to.match(/^simulated-code-/);
  });

  for (const entry of [{ code: 'a code & more' }, 'cancelled']) {
    it(`gives ${JSON.stringify(entry)} from results, with no dialog`, async () => {
      const options = { results: { 'auth.getAuthCode': entry } };
      const page = await openIn('wechat', options, { files: files('snsapi_userinfo') });
      expect(await logIn(page)).to.eql(entry);
    });
  }

  it('starts a page that cannot stop a navigation as one that has come back, and leaves nothing behind', async () => {
    const page = await openIn('capacitor');
    const entries = [{ code: 'first' }, 'cancelled', { code: 'second' }];
    const found = await page.evaluate(async (entries) => {
      self.navigation = undefined;
      const found = [];
      for (const entry of [{ code: 'never taken' }, ...entries]) {
        phone.restore();
        self.phone = simulateHost('wechat', { results: { 'auth.getAuthCode': entry } });
        if (entries.includes(entry)) found.push(await outcome(start().auth.getAuthCode()));
      }
      return found;
    }, entries);
    expect([found, page.url(), page.elsewhere]).to.eql([entries, `${page.origin}/`, []]);
  });
});
