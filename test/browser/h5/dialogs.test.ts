import { expect } from 'chai';
import { open, PHONE } from './open.js';

const kindOf = async (outcome) => (await outcome()).error?.kind;

describe('h5 dialogs in Chromium', () => {
  let page;
  beforeEach(async () => (page = await open()));
  afterEach(() => page.expectClean());

  it('alert shows its title and message, and resolves on its button', async () => {
    const outcome = await page.start('ui.alert', 'Saved', 'Done', 'Fine');
    expect(await page.getByRole('alertdialog', { name: 'Done' }).innerText()).to.equal('Done\nSaved\nFine');
    await page.press('Fine');
    expect(await outcome()).to.deep.equal({ result: { which: 0 } });
    expect(await page.locator('quick-ui').count()).to.equal(0);
  });

  it('confirm gives the index of the button, for any number of them', async () => {
    for (const [buttonLabels, label, which] of [
      [null, 'Cancel', 0],
      [null, 'OK', 1],
      [['Only'], 'Only', 0],
      [['A', 'B', 3], '3', 2],
    ]) {
      const outcome = await page.start('ui.confirm', { message: 'Sure?', buttonLabels });
      await page.press(label);
      expect(await outcome()).to.deep.equal({ result: { which } });
    }
  });

  it('showDebugDialog shows data as JSON', async () => {
    const outcome = await page.start('ui.showDebugDialog', { debugInfo: { a: [1] } });
    expect(await page.locator('#message').innerText()).to.equal('{"a":[1]}');
    await page.press('OK');
    expect(await outcome()).to.deep.equal({ result: {} });
  });

  describe('prompt', () => {
    it('reports the button that was pressed, whatever the field holds', async () => {
      const typed = await page.start('ui.prompt', 'Name');
      await page.keyboard.type('abc');
      await page.press('Cancel');
      expect(await typed()).to.deep.equal({ result: { which: 0, content: 'abc' } });
      const empty = await page.start('ui.prompt', 'Name');
      await page.press('OK');
      expect(await empty()).to.deep.equal({ result: { which: 1, content: '' } });
    });

    it('starts from text, stops at maxLength and takes Enter for OK', async () => {
      const outcome = await page.startByClick('ui.prompt', { text: 'T', hint: 'Hint', maxLength: '4' });
      expect(await page.getByPlaceholder('Hint').inputValue()).to.equal('T');
      await page.keyboard.press('End');
      await page.keyboard.type(' 你好吗\n');
      expect(await outcome()).to.deep.equal({ result: { which: 1, content: 'T 你好' } });
      expect(await page.dialogs(), 'the same Enter must not press the opener again').to.equal(0);
    });

    it('takes line breaks when it has several lines, or its text has', async () => {
      for (const params of [{ lines: 3, text: 'a' }, { text: 'a\nb' }]) {
        const outcome = await page.start('ui.prompt', params);
        await page.keyboard.press('Control+End');
        await page.keyboard.type('\nc');
        await page.press('OK');
        expect((await outcome()).result.content).to.equal(`${params.text}\nc`);
      }
    });

    it('leaves Enter and Escape to an input method that is composing', async () => {
      await page.start('ui.prompt');
      const session = await page.context().newCDPSession(page);
      for (const key of ['Enter', 'Escape']) {
        await session.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
        await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
        expect(await page.dialogs(), key).to.equal(1);
      }
    });

    it("keeps typing from the page's shortcuts", async () => {
      await page.evaluate(() => (document.onkeydown = (event) => event.preventDefault()));
      const outcome = await page.start('ui.prompt');
      await page.keyboard.type('a/b\n');
      expect((await outcome()).result.content).to.equal('a/b');
    });
  });

  describe('actionSheet and popWindow', () => {
    it('each sheet shows its own items, and equal labels keep their index', async () => {
      const first = await page.start('ui.actionSheet', ['One', '50%']);
      await page.press('50%');
      expect(await first()).to.deep.equal({ result: { which: 1, content: '50%' } });
      const second = await page.start('ui.actionSheet', { title: 'Pick', items: ['Same', 'Same'] });
      expect(await page.locator('dialog button').allInnerTexts()).to.deep.equal(['Same', 'Same', 'Cancel']);
      await page.getByRole('button', { name: 'Same' }).last().click();
      expect(await second()).to.deep.equal({ result: { which: 1, content: 'Same' } });
    });

    it('backing out of a sheet gives -1', async () => {
      for (const leave of [
        () => page.press('Cancel'),
        () => page.keyboard.press('Escape'),
        () => page.mouse.click(5, 5),
      ]) {
        const outcome = await page.start('ui.actionSheet', ['One']);
        await leave();
        expect(await outcome()).to.deep.equal({ result: { which: -1 } });
      }
    });

    it('a drag that ends beside the sheet does not close it', async () => {
      await page.start('ui.actionSheet', ['One']);
      await page.getByRole('button', { name: 'One' }).hover();
      await page.mouse.down();
      await page.mouse.move(5, 5);
      await page.mouse.up();
      expect(await page.dialogs()).to.equal(1);
    });

    it('the arrow keys move through the items, and wrap', async () => {
      const outcome = await page.start('ui.popWindow', ['A', 'B', 'C']);
      for (const key of ['End', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
      expect(await outcome()).to.deep.equal({ result: { which: 1, content: 'B' } });
    });

    it('popWindow shows icons, tinted on request, and answers with the title', async () => {
      const params = { titleItems: ['A', 'B'], iconItems: ['./a.svg'] };
      const outcome = await page.start('ui.popWindow', params);
      expect(await page.locator('dialog img').getAttribute('src')).to.equal(`${page.origin}/app/a/a.svg`);
      await page.press('A');
      expect(await outcome()).to.deep.equal({ result: { which: 0, content: 'A' } });
      await page.start('ui.popWindow', { ...params, iconFilterColor: 'ff0000' });
      const style = await page.locator('dialog span').evaluate(({ style }) => [style.backgroundColor, style.maskImage]);
      expect(style).to.deep.equal(['rgb(255, 0, 0)', `url("${page.origin}/app/a/a.svg")`]);
    });

    it('refuses a list with nothing to choose', async () => {
      for (const [api, field] of Object.entries({ actionSheet: 'items', popWindow: 'titleItems', popPicker: 'data' })) {
        const { error } = await page.call(`ui.${api}`);
        expect(error.message).to.equal(`ui.${api}: invalid params on h5: ${field} must hold at least one item`);
      }
    });
  });

  describe('backing out', () => {
    it('Escape is cancelled, never an answer', async () => {
      for (const api of ['alert', 'confirm', 'prompt', 'showDebugDialog', 'pickDate', 'pickTime', 'popWindow']) {
        const outcome = await page.start(`ui.${api}`, { titleItems: ['A'] });
        await page.keyboard.press('Escape');
        expect(await kindOf(outcome), api).to.equal('cancelled');
      }
    });

    it("the system's back key, which closes the element itself, is cancelled", async () => {
      for (const method of ['requestClose', 'close']) {
        const outcome = await page.start('ui.confirm', 'Sure?');
        await page.locator('dialog').evaluate((dialog, method) => dialog[method](), method);
        expect(await kindOf(outcome)).to.equal('cancelled');
      }
    });

    it('with cancelable off, only a button ends it', async () => {
      for (const api of ['confirm', 'prompt', 'actionSheet']) {
        const outcome = await page.start(`ui.${api}`, { cancelable: false, buttonLabels: ['Yes'], items: ['Yes'] });
        await page.keyboard.press('Escape');
        await page.keyboard.press('Escape');
        await page.mouse.click(5, 5);
        await page.locator('dialog').evaluate((dialog) => dialog.close());
        await page.locator('dialog[open]').waitFor();
        expect(await page.locator('dialog button').allInnerTexts()).to.deep.equal(['Yes']);
        await page.press('Yes');
        expect((await outcome()).result.which).to.equal(0);
      }
    });

    it('a stray tap beside a question does nothing', async () => {
      await page.start('ui.confirm', 'Sure?');
      await page.mouse.click(5, 5);
      expect(await page.dialogs()).to.equal(1);
    });
  });

  describe('several at once', () => {
    it('they take turns, and each gets its own answer', async () => {
      const outcomes = [];
      for (const message of ['1', '2', '3']) outcomes.push(await page.start('ui.confirm', message));
      for (const [message, act] of [
        ['1', () => page.press('OK')],
        ['2', () => page.keyboard.press('Escape')],
        ['3', () => page.press('Cancel')],
      ]) {
        expect(await page.locator('#message').allInnerTexts()).to.deep.equal([message]);
        await act();
      }
      const ends = await Promise.all(outcomes.map((outcome) => outcome()));
      expect(ends.map(({ result, error }) => result?.which ?? error.kind)).to.deep.equal([1, 'cancelled', 0]);
    });

    it('an abort closes its own dialog only, shown or waiting', async () => {
      const kinds = await page.evaluate(() => {
        const controllers = [1, 2, 3].map(() => new AbortController());
        controllers.forEach(({ signal }, message) => track(quick.ui.alert({ message, signal })));
        controllers[1].abort();
        controllers[0].abort();
        return Promise.all(calls.slice(0, 2).map(async (call) => (await call).error.kind));
      });
      expect(kinds).to.deep.equal(['aborted', 'aborted']);
      expect(await page.locator('#message').allInnerTexts()).to.deep.equal(['2']);
    });

    it('a key that is held down answers one dialog only', async () => {
      await page.start('ui.confirm', '1');
      await page.start('ui.confirm', '2');
      await page.keyboard.down('Enter');
      await page.keyboard.down('Enter');
      expect(await page.locator('#message').allInnerTexts()).to.deep.equal(['2']);
    });

    it('a dialog that a blur handler opens waits for its turn', async () => {
      await page.focus('#own');
      await page.evaluate(() => own.addEventListener('blur', () => track(quick.ui.alert('blurred')), { once: true }));
      await page.start('ui.alert', 'first');
      expect(await page.locator('#message').allInnerTexts()).to.deep.equal(['first']);
      await page.press('OK');
      expect(await page.locator('#message').allInnerTexts()).to.deep.equal(['blurred']);
    });

    it('dispose clears the screen', async () => {
      const outcome = await page.start('ui.alert', 'one');
      await page.call('util.previewImage', './a.svg');
      await page.call('ui.showWaiting');
      await page.call('ui.toast', 'hello');
      await page.evaluate(() => quick.dispose());
      expect(await kindOf(outcome)).to.equal('aborted');
      expect(await page.locator('quick-ui').count()).to.equal(0);
    });

    it('dispose leaves no listener of the viewer, whose call has ended', async () => {
      await page.evaluate(() => {
        self.listeners = 0;
        for (const [name, step] of Object.entries({ addEventListener: 1, removeEventListener: -1 })) {
          const real = navigation[name];
          navigation[name] = (...args) => ((self.listeners += step), real.apply(navigation, args));
        }
      });
      await page.call('util.previewImage', './a.svg');
      expect(await page.evaluate(() => [self.listeners, (quick.dispose(), self.listeners)])).to.deep.equal([1, 0]);
    });
  });

  describe('focus', () => {
    it('starts on the main button, stays off the page and returns to the opener', async () => {
      await page.focus('#own');
      const outcome = await page.start('ui.confirm', 'Sure?');
      const focus = () => page.evaluate(() => document.activeElement.shadowRoot?.activeElement.textContent);
      expect(await focus()).to.equal('OK');
      await page.evaluate(() => go.focus());
      await page.keyboard.press('Shift+Tab');
      expect(await focus()).to.equal('Cancel');
      await page.keyboard.press('Space');
      expect(await outcome()).to.deep.equal({ result: { which: 0 } });
      expect(await page.evaluate(() => document.activeElement.id)).to.equal('own');
    });

    it('lets the keyboard scroll a long message', async () => {
      await page.start('ui.alert', 'line\n'.repeat(200));
      await page.keyboard.press('Shift+Tab');
      await page.keyboard.press('End');
      await page.waitForFunction(() => document.activeElement.shadowRoot.activeElement.scrollTop > 0);
    });
  });

  it('outlives a page that redraws its body', async () => {
    const outcome = await page.start('ui.confirm', 'Sure?');
    await page.evaluate(() => document.body.replaceChildren());
    await page.press('OK');
    expect(await outcome()).to.deep.equal({ result: { which: 1 } });
  });
});

describe('h5 dialogs on a phone', () => {
  it('answer to taps, and keep long text and every button on the screen', async () => {
    const page = await open({ context: PHONE });
    const long = `${'x'.repeat(200)} ${'很长的文字。'.repeat(200)}`;
    for (const api of ['confirm', 'prompt', 'actionSheet', 'pickDate', 'popPicker']) {
      const outcome = await page.start(`ui.${api}`, { title: long, message: long, items: [long], data: [long] });
      // A row of a wheel is cut short on purpose.
      const wide = await page
        .locator('dialog div')
        .evaluateAll((all) => all.filter((n) => n.scrollWidth > n.clientWidth && n.style.textOverflow !== 'ellipsis'));
      expect(wide, api).to.deep.equal([]);
      const { x, y, height } = await page.getByRole('button', { name: 'Cancel' }).boundingBox();
      expect(y + height, api).to.be.at.most(PHONE.viewport.height);
      expect(height, api).to.be.at.least(44);
      await page.touchscreen.tap(x + 20, y + 20);
      await outcome();
    }
    await page.expectClean();
  });
});
