import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { replay } from '../../../src/testing/index.js';
import { expectAccessible } from '../../support/axe.js';
import { bundle, newPage, serve } from '../../support/browser.js';
import { rejection, setUp } from '../../support/helpers.js';
import { open as openH5, PHONE, STRICT } from '../h5/open.js';

/* global quick, host, everyState, mountInspector, timeout, unmount */

let app;
const HTML = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>App</title>
<main><h1>App</h1></main><script src="/app.js"></script>`;

async function open(options: object = { open: true }, context = {}) {
  app ??= await bundle('', { stdin: undefined, entryPoints: [fileURLToPath(new URL('app.ts', import.meta.url))] });
  const page = await newPage({ ...PHONE, reducedMotion: 'reduce', ...context });
  page.on('console', (message) => page.errors.push(message.text()));
  await page.goto(await serve({ '/': HTML, '/app.js': app }, STRICT));
  await page.evaluate((options) => void (self.unmount = mountInspector(quick, options)), options);
  const painted = () => page.evaluate(() => new Promise(requestAnimationFrame));
  return Object.assign(page, {
    press: (name) => page.getByRole('button', { name }).click(),
    /** The text of one part of each visible row, oldest first. */
    column: async (part) => (await painted(), await page.locator(`${part}:visible`).allTextContents()).reverse(),
    async details(api) {
      const row = page.locator('details', { hasText: api }).first();
      await row.locator('summary').click();
      return row.locator('dl').textContent();
    },
  });
}

describe('the inspector in Chromium', () => {
  it('lists calls live, with their environment, state and duration', async () => {
    const page = await open();
    await page.evaluate(() => everyState());
    const states = ['ok', 'listening', 'ok', 'ok', 'ok', 'cancelled', 'invalid params', 'ok', 'pending'];
    expect(await page.column('.state')).to.eql(states);
    expect(await page.column('.note')).to.eql(['1 firing', 'answered by a stage', '3 attempts']);
    expect(await page.column('.os')).to.eql(Array(9).fill('h5'));
    for (const time of await page.column('.time')) expect(time).to.match(/^[\d.]+ m?s$/);

    await page.evaluate(() => (host.answer({ which: 1 }), host.button.end()));
    expect(await page.column('.state')).to.eql(states.with(1, 'ended').with(8, 'ok'));
    expect(page.errors).to.eql([]);
  });

  it('shows parameters, what the stages made of them, and the result or error, on a tap', async () => {
    const page = await open();
    await page.evaluate(() => everyState());
    expect(await page.details('ui.toast')).to.match(/Parameters[^]*"Saved"[^]*After the stages[^]*2000[^]*Result/);
    expect(await page.details('pay.charge')).to.match(/Error[^]*cents must be a number[^]*4001/);
  });

  it('hides secrets in the rows and on the tape, unless told not to', async () => {
    for (const redact of [undefined, false]) {
      const page = await open({ open: true, redact });
      await page.evaluate(() => everyState());
      const texts = [await page.details('auth.getToken'), await page.details('pay.charge')];
      await page.press('Export');
      texts.push(await page.getByLabel('Tape').inputValue());
      expect(texts.map((text) => text.includes('hunter2'))).to.eql(Array(3).fill(redact === false));
    }
  });

  it('shows markup as text, and outlasts cyclic and huge values', async () => {
    const page = await open();
    await page.evaluate(() => {
      const params = { html: '<img src=x onerror=alert(1)>', huge: 'x'.repeat(1e6), long: 'x'.repeat(1e4) };
      return void quick.t.echo(Object.assign(params, { params }));
    });
    const text = await page.details('t.echo');
    expect(text).to.include('<img src=x onerror=alert(1)>').and.include('[circular]').and.have.length.below(10_000);
    expect([await page.locator('img').count(), page.errors]).to.eql([0, []]);
  });

  it('passes 30 MB of text and of bytes on untouched, and says that it leaves them out', async () => {
    const page = await open();
    const lengths = await page.evaluate(async () => {
      const { text, bytes } = await quick.t.echo({ text: '"'.repeat(3e7), bytes: new Uint8Array(3e7) });
      return [text.length, bytes.length];
    });
    expect(await page.details('t.echo')).to.include('[too large: 30000000 characters]');
    await page.press('Export');
    expect(await page.getByRole('status').textContent()).to.include('A value over maxSize is left out.');
    expect(await page.getByLabel('Tape').inputValue()).to.include('[too large: 30000000 bytes');
    expect([lengths, page.errors]).to.eql([[3e7, 3e7], []]);
  });

  it('filters by API and state, and clears', async () => {
    const page = await open();
    await page.evaluate(() => everyState());
    await page.getByRole('searchbox').fill('UI. pending');
    expect(await page.column('.api')).to.eql(['ui.confirm']);
    await page.getByRole('searchbox').fill('');
    await page.press('Clear');
    expect(await page.column('.api')).to.eql([]);
  });

  it('follows the pipeline as it changes', async () => {
    const page = await open();
    await page.evaluate(() => void quick.use(timeout(50)));
    await page.getByLabel('Pipeline').getByText('timeout').waitFor();
    const stages = await page.getByLabel('Pipeline').locator('li').allTextContents();
    expect(stages.join(' ')).to.equal('normalize logging defaults validate timeout terminal');
  });

  it('keeps the last `max` calls, and drops a pending one last', async () => {
    const page = await open({ open: true, max: 3 });
    await page.evaluate(async () => {
      quick.ui.confirm('Wait');
      for (let n = 0; n < 50; n++) await quick.t.echo({ n });
    });
    expect(await page.column('.api')).to.eql(['ui.confirm', 't.echo', 't.echo']);
    await page.press('Export');
    const { steps } = JSON.parse(await page.getByLabel('Tape').inputValue());
    expect(steps.flatMap(({ args = [] }) => args)).to.eql([{ message: 'Wait' }, { n: 48 }, { n: 49 }]);
  });

  it('exports a file that replay takes', async () => {
    const page = await open();
    await page.evaluate(() => everyState());
    await page.press('Export');
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
    const { quick } = setUp();
    quick.extendApi('device', { namespace: 'getVendorInfo', os: ['quick'] });
    quick.extendApi('util', { namespace: 'scan', os: ['quick'] });
    replay(quick, await readFile(await download.path()), { wait: 0 });
    expect(await quick.device.getVendorInfo()).to.include({ uaInfo: 'Pixel 8' });
    expect(await rejection(quick.util.scan())).to.include({ kind: 'cancelled' });
  });

  it('exports only the calls that the filter shows, and says so', async () => {
    const page = await open();
    await page.evaluate(() => everyState());
    const exported = async (filter) => {
      await page.getByRole('searchbox').fill(filter);
      await page.press('Export');
      const { steps } = JSON.parse(await page.getByLabel('Tape').inputValue());
      const status = await page.getByRole('status').textContent();
      await page.press('Back');
      return [steps.map(({ api, type }) => api ?? type), status];
    };
    expect(await exported('ui.')).to.eql([
      ['ui.toast', 'result', 'ui.confirm'],
      'A tape of 2 calls to the host, for replay() in a test. The filter shows 2 of 9 calls, and the rest is left out.',
    ]);
    await page.evaluate(() => quick.t.echo({ bytes: new Uint8Array(30e6) }).then(() => {}));
    expect((await exported(''))[1]).to.equal(
      'A tape of 10 calls to the host, for replay() in a test. A value over maxSize is left out.',
    );
  });

  it('opens from its button, closes on Escape, and gives the focus back', async () => {
    const page = await open({});
    await page.evaluate(() => everyState());
    await page.press('Open the inspector: 1 failed');
    expect(await page.column('.api')).to.have.length(9);
    await page.keyboard.press('Escape');
    expect([await page.column('.api'), await page.locator('.launcher:focus').count()]).to.eql([[], 1]);
  });

  it('unmounts cleanly, and leaves calls under way alone', async () => {
    const page = await open();
    const found = await page.evaluate(async () => {
      const call = quick.ui.confirm('Sure?');
      unmount();
      unmount();
      host.answer('yes');
      return [await call, await quick.t.echo('on'), document.querySelector('quick-inspector'), quick.pipeline.length];
    });
    expect([found, page.errors]).to.eql([['yes', 'on', null, 4], []]);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`passes axe-core, and fits a 320 px screen: ${colorScheme}`, async () => {
      const page = await open({}, { colorScheme, viewport: { width: 320, height: 568 } });
      await page.evaluate(() => everyState());
      await expectAccessible(page, 'quick-inspector', 'the button');
      await page.press('Open the inspector');
      await page.details('pay.charge');
      await expectAccessible(page, 'quick-inspector', 'the list');
      expect(await page.locator('.scroll').evaluate((list) => list.scrollWidth)).to.equal(320);
      await page.press('Export');
      await expectAccessible(page, 'quick-inspector', 'the tape');
    });
  }

  it('mounts once from its script tag, and can be mounted another way', async () => {
    const page = await openH5({ head: '<script src="/quick.inspector.js"></script>'.repeat(2) });
    await page.call('storage.getItem', 'a');
    await page.getByRole('button', { name: 'Open the inspector' }).click();
    expect(await page.locator('.api').allTextContents()).to.eql(['storage.getItem']);
    await page.evaluate(() => void quick.mountInspector({ container: document.querySelector('main') }));
    expect([await page.locator('quick-inspector').count(), await page.locator('main .panel').count()]).to.eql([1, 1]);
    await page.expectClean();
  });
});
