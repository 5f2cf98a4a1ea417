import { expect } from 'chai';
import { open, PHONE } from './open.js';

describe('h5 toast and spinner in Chromium', () => {
  let page;
  beforeEach(async () => (page = await open()));
  afterEach(() => page.expectClean());

  const toasts = () => page.getByRole('alert').allInnerTexts();
  async function stopClock() {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
  }

  it('a toast resolves at once and stays for 2000 ms', async () => {
    await stopClock();
    expect(await page.call('ui.toast', 0)).to.deep.equal({ result: {} });
    await page.clock.runFor(1999);
    expect(await toasts()).to.deep.equal(['0']);
    await page.clock.runFor(1);
    expect(await page.locator('quick-ui').count()).to.equal(0);
  });

  it('a toast replaces the one before, and gets its own full time', async () => {
    await stopClock();
    await page.call('ui.toast', { message: 'one', duration: 100 });
    await page.call('ui.toast', { message: 'two', duration: '500' });
    await page.clock.runFor(499);
    expect(await toasts()).to.deep.equal(['two']);
    await page.call('ui.toast', '');
    expect(await toasts()).to.deep.equal([]);
  });

  it('a toast takes neither the focus nor taps', async () => {
    await page.focus('#own');
    await page.call('ui.toast', { message: 'Saved', duration: 1e6 });
    const { x, y } = await page.getByRole('alert').boundingBox();
    const found = await page.evaluate(
      ([x, y]) => [document.activeElement.id, document.elementFromPoint(x + 9, y + 9).localName],
      [x, y],
    );
    expect(found).to.deep.equal(['own', 'html']);
  });

  it('a toast stays where it is seen and heard while dialogs come and go', async () => {
    await page.call('ui.toast', { message: 'Saved', duration: 1e6 });
    await page.start('ui.alert', 'Hello');
    expect(await page.locator('dialog').getByRole('alert').isVisible()).to.equal(true);
    await page.press('OK');
    expect(await toasts()).to.deep.equal(['Saved']);
  });

  it('the spinner shows its newest text, and one closeWaiting ends it', async () => {
    await page.focus('#own');
    await page.call('ui.showWaiting');
    expect(await page.getByRole('dialog').allInnerTexts()).to.deep.equal(['Loading…']);
    await page.call('ui.showWaiting', 'wait');
    expect(await page.getByRole('dialog').allInnerTexts()).to.deep.equal(['wait']);
    expect(await page.call('ui.closeWaiting')).to.deep.equal({ result: {} });
    expect(await page.call('ui.closeWaiting')).to.deep.equal({ result: {} });
    expect(await page.dialogs()).to.equal(0);
    expect(await page.evaluate(() => document.activeElement.id)).to.equal('own');
  });

  it('a tap or Escape hides the spinner, unless padlock is off', async () => {
    const { width, height } = page.viewportSize();
    for (const leave of [() => page.mouse.click(width / 2, height / 2), () => page.keyboard.press('Escape')]) {
      for (const padlock of [false, null]) {
        await page.call('ui.showWaiting', { padlock });
        await leave();
        expect(await page.dialogs()).to.equal(padlock === false ? 1 : 0);
      }
    }
  });

  it('the spinner steps aside for a dialog, and comes back', async () => {
    await page.call('ui.showWaiting', { message: 'Busy', padlock: 0 });
    const outcome = await page.start('ui.confirm', 'Go on?');
    await page.press('OK');
    expect(await outcome()).to.deep.equal({ result: { which: 1 } });
    expect(await page.getByRole('dialog').allInnerTexts()).to.deep.equal(['Busy']);
  });

  it('no dialog or spinner is answered by the tap that opened it at touchend', async () => {
    const page = await open({ context: PHONE });
    for (const [api, params] of [['ui.confirm', 'Sure?'], ['ui.pickDate'], ['ui.showWaiting']]) {
      await page.evaluate(
        ([api, params]) => {
          addEventListener('touchend', () => track(self.api(api)(params)), { once: true });
          self.clicked = new Promise((resolve) => addEventListener('click', () => resolve(), true));
        },
        [api, params],
      );
      // Where the OK button of the confirm appears, and beside the other two.
      await page.touchscreen.tap(260, 365);
      await page.evaluate(() => self.clicked);
      expect(await page.dialogs(), api).to.equal(1);
      await page.touchscreen.tap(260, 365);
      await page.locator('dialog').waitFor({ state: 'detached' });
    }
  });

  it('lets no key scroll the page behind the spinner', async () => {
    const page = await open();
    await page.evaluate(() => void (document.body.style.height = '3000px'));
    await page.evaluate(() => addEventListener('keydown', (event) => (self.keys ??= []).push(event), true));
    await page.call('ui.showWaiting');
    for (const key of ['Space', 'PageDown']) await page.keyboard.press(key);
    expect(await page.evaluate(() => self.keys.map((event) => event.defaultPrevented))).to.deep.equal([true, true]);
  });
});
