import { expect } from 'chai';
import { open } from './open.js';

describe("h5 dialogs among the page's own handlers, in Chromium", () => {
  let page;
  beforeEach(async () => (page = await open()));
  afterEach(() => page.expectClean());

  /** Has the page note and cancel these events, in the capture phase. */
  const guard = (...types) =>
    page.evaluate((types) => {
      self.heard = [];
      const cancel = (event) => (heard.push(event.type), event.preventDefault(), event.stopImmediatePropagation());
      for (const type of types) document.addEventListener(type, cancel, true);
    }, types);
  const heard = () => page.evaluate(() => heard.splice(0));
  const drawn = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  it('the page hears and cancels nothing of a dialog, and all again after it', async () => {
    await guard(...'keydown keypress keyup beforeinput input focusin pointerdown mousedown mouseup click'.split(' '));
    const typed = await page.start('ui.prompt');
    await page.getByRole('textbox').last().click();
    await page.keyboard.type('abc\n');
    expect(await typed()).to.deep.equal({ result: { which: 1, content: 'abc' } });
    const picked = await page.start('ui.pickTime', { datetime: '10:30' });
    await page.keyboard.press('ArrowUp');
    await page.press('OK');
    expect(await picked()).to.deep.equal({ result: { time: '11:30' } });
    expect(await heard()).to.deep.equal([]);
    await page.keyboard.press('x');
    expect(await heard()).to.deep.equal(['keydown', 'keyup']);
  });

  it('a press belongs to the side on which it began', async () => {
    await guard('keydown', 'keyup', 'mouseup');
    await page.keyboard.down('Shift');
    await page.mouse.down();
    await page.start('ui.alert', 'Saved');
    await page.keyboard.up('Shift');
    await page.mouse.up();
    expect(await heard()).to.deep.equal(['keydown', 'keyup', 'mouseup']);
    for (const act of ['down', 'down', 'up']) await page.keyboard[act]('Enter');
    expect([await page.dialogs(), await heard()]).to.deep.equal([0, []]);
  });

  it('neither the wheel nor a key scrolls the page behind a dialog', async () => {
    await page.evaluate(() => (document.body.style.height = '9000px'));
    for (const call of [
      ['ui.confirm', 'Sure?'],
      ['ui.alert', 'line\n'.repeat(40)],
      ['ui.prompt', { lines: 2, text: 'a\n'.repeat(9) }],
      ['ui.showWaiting'],
      ['util.previewImage', ['./a.svg', './b.svg']],
    ]) {
      await page.start(...call);
      for (const point of [
        [5, 5],
        [640, 360],
        [640, 360],
      ]) {
        await page.mouse.move(...point);
        await page.mouse.wheel(0, 900);
        await drawn();
      }
      for (const key of ['PageDown', 'End', 'ArrowDown']) await page.keyboard.press(key);
      await drawn();
      expect(await page.evaluate(() => scrollY), call[0]).to.equal(0);
      await page.keyboard.press('Escape');
    }
    await page.mouse.wheel(0, 900);
    await page.waitForFunction(() => scrollY > 0);
  });

  it('a dialog that the page marks as hidden or inert is neither', async () => {
    const outcome = await page.start('ui.confirm', 'Sure?');
    await page.locator('quick-ui').evaluate((host) => Object.assign(host, { inert: true, ariaHidden: 'true' }) && 0);
    await page.press('OK');
    expect(await outcome()).to.deep.equal({ result: { which: 1 } });
  });

  it("a dialog outlasts the page's own navigation, and the popstate that a micro-frontend sends", async () => {
    await page.start('ui.alert', 'Please log in');
    await page.evaluate(() => {
      location.hash = 'login';
      dispatchEvent(new PopStateEvent('popstate'));
    });
    await drawn();
    expect(await page.dialogs()).to.equal(1);
  });
});
