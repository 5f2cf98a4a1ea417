import { expect } from 'chai';
import { PHONE } from '../../browser/h5/open.js';
import { openApp } from './open.js';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148';

/** Drags a finger upwards from the middle of `locator`, or from a point. */
async function swipe(page, locator) {
  const { x, y, width = 0, height = 0 } = (await locator.boundingBox?.()) ?? locator;
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const point = (rise) => ({ x: x + width / 2, y: y + height / 2 - rise });
  await touch('touchStart', point(0));
  for (const rise of [20, 40, 60, 80, 100]) await touch('touchMove', point(rise));
  await touch('touchEnd');
}

describe('h5 dialogs over a Radix dialog', () => {
  let page;
  async function start(context = {}) {
    page = await openApp('radix-app', { context });
    await page.waitForFunction(
      () => document.body.style.pointerEvents === 'none' && document.activeElement.id === 'own',
    );
  }
  afterEach(async () => {
    await page.drawn();
    expect(await page.locator('#theirs').count(), "the app's dialog").to.equal(1);
    expect(page.errors).to.deep.equal([]);
  });

  it('take a press, Escape and a press beside them for themselves, and give the focus back', async () => {
    await start();
    for (const [act, end] of [
      [() => page.button('One').click(), { which: 0, content: 'One' }],
      [() => page.keyboard.press('Escape'), { which: -1 }],
      [() => page.mouse.click(600, 200), { which: -1 }],
    ]) {
      await page.evaluate(() => track(quick.ui.actionSheet(['One'])));
      await act();
      expect(await page.ends(1)).to.deep.equal([end]);
      expect(await page.evaluate(() => document.activeElement.id)).to.equal('own');
    }
  });

  it('keep an Escape that is held down, or pressed while nothing has the focus', async () => {
    await start();
    await page.evaluate(() => (track(quick.ui.prompt()), quick.device.closeInputKeyboard()));
    for (const act of ['down', 'down', 'up']) await page.keyboard[act]('Escape');
    expect(await page.ends(1)).to.deep.equal(['cancelled']);
  });

  it('take typing and Tab in spite of the focus trap', async () => {
    await start();
    await page.evaluate(() => track(quick.ui.prompt()));
    await page.keyboard.type('abc');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await page.ends(1)).to.deep.equal([{ which: 1, content: 'abc' }]);
    expect(await page.inputValue('#own')).to.equal('kept');
  });

  it('stay usable and audible when it opens after them', async () => {
    await start();
    await page.evaluate(() => setOpen(false));
    await page.locator('#theirs').waitFor({ state: 'detached' });
    await page.evaluate(() => (track(quick.ui.confirm('Sure?')), setOpen(true)));
    await page.locator('#app[aria-hidden], #app[inert]').waitFor({ state: 'attached' });
    await page.button('OK').click();
    expect(await page.ends(1)).to.deep.equal([{ which: 1 }]);
  });

  it("turn a picker's wheels by finger and by key", async () => {
    await start(PHONE);
    await page.evaluate(() => track(quick.ui.pickTime({ datetime: '10:30' })));
    const [hours, minutes] = await page.getByRole('slider').all();
    await minutes.press('End');
    const before = await hours.getAttribute('aria-valuenow');
    await swipe(page, hours);
    await hours.and(page.locator(`:not([aria-valuenow="${before}"])`)).waitFor();
    await page.button('OK').tap();
    expect((await page.ends(1))[0].time).to.match(/^(1[1-9]|2\d):59$/);
  });

  it('scroll by wheel and by finger in spite of the scroll lock', async () => {
    await start(PHONE);
    for (const scroll of [(body) => body.hover().then(() => page.mouse.wheel(0, 200)), (body) => swipe(page, body)]) {
      await page.evaluate(() => track(quick.ui.alert('line\n'.repeat(200))));
      const body = page.locator('#body');
      await scroll(body);
      await page.waitForFunction((body) => body.scrollTop > 0, await body.elementHandle());
      await page.keyboard.press('Escape');
      await page.ends(1);
    }
  });
});

describe('h5 dialogs beside FastClick on an iPhone', () => {
  it('take taps on buttons, fields and the backdrop, and leave FastClick working', async () => {
    const page = await openApp('fastclick-app', { context: { ...PHONE, userAgent: IPHONE } });
    const tap = (name) => () => page.button(name).tap();
    async function type() {
      await page.evaluate(() => quick.device.closeInputKeyboard());
      await page.getByRole('textbox').tap();
      await page.keyboard.type('abc');
      await page.button('OK').tap();
    }
    for (const [call, act, end] of [
      [`confirm('Sure?')`, tap('OK'), { which: 1 }],
      [`prompt()`, type, { which: 1, content: 'abc' }],
      [`actionSheet(['One'])`, () => page.touchscreen.tap(200, 100), { which: -1 }],
      [`pickTime({ datetime: '10:30' })`, tap('OK'), { time: '10:30' }],
    ]) {
      // FastClick takes a tap within 200 ms of its last for a double tap, and a page can be younger than that.
      await page.evaluate(
        `self.isFast = false; self.ask = () => quick.ui.${call}; fastClick.lastClickTime = -Infinity`,
      );
      await page.button('Ask').tap();
      await act();
      expect(await page.ends(1), call).to.deep.equal([end]);
      expect(await page.evaluate('isFast'), call).to.equal(true);
    }
    expect(page.errors).to.deep.equal([]);
  });
});
