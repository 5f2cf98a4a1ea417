import { expect } from 'chai';
import { bundle, newPage, serve } from '../../support/browser.js';

/* global quick, heard, callbacks, native */

const TAGS = `<html lang="en"><script src="/before.js"></script>
  <script src="/quick.js"></script><script src="/quick.native.js"></script><script src="/quick.h5.js"></script>
  <script>
    var heard = [];
    var callbacks = { success: () => heard.push('success'), error: (error) => heard.push(error.kind) };
  </script><body style="height: 100vh">`;

const ANDROID = `
  import { simulateContainer } from './src/testing/hosts/container/index.js';
  window.native = simulateContainer({ os: 'android', handlers: { 'ui.pickDate': () => null } });`;

async function open(before = '') {
  const page = await newPage();
  await page.goto(await serve({ '/': TAGS, '/before.js': before }));
  return page;
}

describe('a page written for quickhybrid', () => {
  it('in a browser, hears no success of page.open, and no error of a picker that the user left', async () => {
    const page = await open();
    expect(await page.evaluate(() => quick.page.open({ pageUrl: '#next', ...callbacks }))).to.eql({});
    await page.waitForURL(/#next$/);

    async function leavePicker(isNewCode) {
      const ended = page.evaluate(
        (isNewCode) =>
          quick.ui.pickDate({ ...callbacks, ...(isNewCode && { complete() {} }) }).catch(({ kind }) => kind),
        isNewCode,
      );
      await page.getByRole('button', { name: 'Cancel' }).click();
      return [await ended, await page.evaluate(() => heard)];
    }
    expect(await leavePicker(false)).to.eql(['cancelled', []]);
    expect(await leavePicker(true)).to.eql(['cancelled', ['cancelled']]);
    expect(page.errors).to.eql([]);
  });

  it('in a simulated Android container, knows by a real touch that a picker has gone', async () => {
    const page = await open(await bundle(ANDROID));
    const pick = () => page.evaluate(() => void quick.ui.pickDate({ ...callbacks, complete() {} }));
    await page.clock.setFixedTime(1e12);
    await pick();
    await page.clock.setFixedTime(1e12 + 5000);
    await pick();
    expect(await page.evaluate(() => heard)).to.eql([]);
    await page.mouse.click(50, 50);
    await pick();
    expect(await page.evaluate(() => heard)).to.eql(['cancelled']);
  });

  it('in a simulated Android container, is told why it cannot upload a chosen file', async () => {
    const page = await open(await bundle(ANDROID));
    const [kind, message] = await page.evaluate(async () => {
      await quick.config();
      const { resultData } = await quick.util.cameraImage();
      return quick.util.upload('/upload', resultData).catch(({ kind, message }) => [kind, message]);
    });
    expect(kind).to.equal('unsupported');
    expect(message).to.contain('cannot read this file');
  });

  it("gives page.close text that outlasts a real javascript: URL, which carries Android's reply", async () => {
    const page = await open(await bundle(ANDROID));
    const texts = ['a%20b', '%22', '100%', '%%41 %25', '%E4%B8%AD 中', '%ff 中'];
    const arrived = await page.evaluate(async (texts) => {
      const results = [];
      let sent;
      native.messages$.subscribe(({ data }) => (sent = data));
      for (const text of texts) {
        await quick.page.close(text);
        const script = `javascript:void take(${JSON.stringify(sent.resultData)})`;
        results.push(await new Promise((take) => (Object.assign(self, { take }).location.href = script)));
      }
      return results;
    }, texts);
    expect(arrived).to.eql(texts);
  });
});
