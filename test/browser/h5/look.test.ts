import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { bundle } from '../../support/browser.js';
import { open, PHONE, withDetector } from './open.js';

/** Every call that shows something, with `text` wherever the app's words go. */
const surfaces = (text) => [
  ['ui.toast', { message: text, duration: 1e6 }],
  ['ui.showWaiting', text],
  ['ui.showDebugDialog', text],
  ['ui.alert', text, text, text],
  ['ui.confirm', { message: text.repeat(80), buttonLabels: [text, 'B', 'C'] }],
  ['ui.prompt', { title: text, hint: text, text }],
  ['ui.prompt', { title: text, lines: 3 }],
  ['ui.actionSheet', { title: text, items: Array(30).fill(text) }],
  ['ui.popWindow', { titleItems: [text], iconItems: ['./a.svg'] }],
  ['ui.pickDate', { title: text }],
  ['ui.pickTime', { title: text }],
  ['ui.pickMonth', { title: text }],
  ['ui.pickDateTime', { title1: text, title2: text }],
  ['ui.popPicker', { title: text, layer: 2, data: [{ text, children: [text] }] }],
];

/** The calls that look different on a touch screen. */
const pickers = (text) => surfaces(text).filter(([api]) => /pick/i.test(api));

async function clear(page) {
  await page.keyboard.press('Escape');
  await page.call('ui.toast', '');
}

const panelStyle = (page, name) =>
  page.locator('dialog > div').evaluate((panel, name) => getComputedStyle(panel)[name], name);

describe('h5 in Chromium', () => {
  for (const [where, context, calls] of [
    ['everywhere', {}, surfaces],
    ['on wheels', PHONE, pickers],
  ]) {
    it(`shows markup as text ${where}, with no policy to stop it`, async () => {
      const page = await open({ headers: {}, context });
      const text = '"><b>x</b><img src=x onerror=alert(1)>&amp;';
      for (const call of calls(text)) {
        await page.start(...call);
        const root = await page.locator('quick-ui').evaluate(({ shadowRoot }) => ({
          text: shadowRoot.textContent,
          parsed: shadowRoot.querySelectorAll('b,[onerror]').length,
        }));
        expect(root.text, call[0]).to.contain(text);
        expect(root.parsed, call[0]).to.equal(0);
        await clear(page);
      }
    });
  }

  for (const [colorScheme, lang, text] of [
    ['light', 'en', 'Some words to read. '],
    ['dark', 'zh-CN', '一些要读的文字。'],
  ]) {
    it(`passes axe-core and a strict policy on every surface: ${colorScheme}, ${lang}`, async function () {
      this.timeout(120_000);
      const page = await open({
        lang,
        init: withDetector,
        context: { ...PHONE, colorScheme, permissions: ['camera'] },
      });
      for (const call of [...surfaces(text), ['util.previewImage', ['./a.svg', './b.svg']], ['util.scan']]) {
        await page.start(...call);
        await expectAccessible(page, 'quick-ui', call[0]);
        await clear(page);
      }
      await page.expectClean();
    });
  }

  it("passes axe-core on the pickers' fields for a mouse", async () => {
    const page = await open();
    for (const call of pickers('Words')) {
      await page.start(...call);
      await expectAccessible(page, 'quick-ui', call[0]);
      await clear(page);
    }
  });

  it('needs none of the newer APIs that Chrome 69 and Safari 15.4 lack', async () => {
    const page = await open({
      init: () => {
        delete ShadowRoot.prototype.adoptedStyleSheets;
        delete CSSStyleSheet.prototype.replaceSync;
        delete HTMLElement.prototype.showPopover;
        delete Element.prototype.replaceChildren;
        delete AbortSignal.prototype.reason;
      },
    });
    for (const call of surfaces('Words').slice(1)) {
      await page.start(...call);
      expect(await panelStyle(page, 'backgroundColor'), call[0]).to.equal('rgb(255, 255, 255)');
      await clear(page);
    }
    expect(await page.call('ui.toast', 'Saved')).to.deep.equal({ result: {} });
    await page.expectClean();
  });

  it('works from a script that runs before there is a body', async () => {
    const early = `self.hadBody = !!document.body; quick.ui.toast({ message: 'Early', duration: 1e6 }); track(quick.ui.confirm('Sure?'));`;
    const page = await open({ head: '<script src="/early.js"></script>', files: { '/early.js': early } });
    expect(await page.getByRole('alert').innerText()).to.equal('Early');
    await page.press('OK');
    expect(await page.evaluate(async () => [hadBody, await calls[0]])).to.deep.equal([false, { result: { which: 1 } }]);
    await page.expectClean();
  });

  describe('theme', () => {
    const styled = (css, context = {}) =>
      open({ context, head: '<link rel="stylesheet" href="/page.css">', files: { '/page.css': css } });

    it("follows the system's scheme while a dialog is open", async () => {
      const page = await open({ context: { reducedMotion: 'no-preference' } });
      await page.start('ui.alert', 'Hello');
      expect(await panelStyle(page, 'backgroundColor')).to.equal('rgb(255, 255, 255)');
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.locator('dialog[style*="color-scheme: dark"]').waitFor();
      expect(await panelStyle(page, 'backgroundColor')).to.equal('rgb(42, 42, 45)');
      await page.expectClean();
    });

    it("takes the page's custom properties", async () => {
      const css = `:root { --quick-color-scheme: light; --quick-accent: rgb(1, 2, 3); --quick-radius: 4px; --quick-font: serif }`;
      const page = await styled(css, { colorScheme: 'dark' });
      await page.start('ui.alert', 'Hello');
      expect(await panelStyle(page, 'backgroundColor')).to.equal('rgb(255, 255, 255)');
      expect(await panelStyle(page, 'borderRadius')).to.equal('4px');
      expect(await panelStyle(page, 'fontFamily')).to.equal('serif');
      expect(await page.locator('dialog button').evaluate((node) => getComputedStyle(node).color)).to.equal(
        'rgb(1, 2, 3)',
      );
    });

    it("is out of reach of the page's other styles", async () => {
      const page = await styled('* { text-transform: uppercase; color: red } :not(:defined), button { display: none }');
      const outcome = await page.start('ui.alert', 'Hello');
      expect(await page.locator('#message').innerText()).to.equal('Hello');
      await page.press('OK');
      expect(await outcome()).to.have.property('result');
    });
  });

  describe('labels', () => {
    for (const [locale, lang, browser, labels] of [
      ['zh-CN', 'en', 'en-US', ['取消', '确定']],
      ['en', 'zh-CN', 'zh-CN', ['Cancel', 'OK']],
      [undefined, 'ZH-Hant', 'en-US', ['取消', '确定']],
      [undefined, 'fr', 'zh-CN', ['Cancel', 'OK']],
      [undefined, '', 'zh-CN', ['取消', '确定']],
    ]) {
      it(`are ${labels} for locale ${locale}, page "${lang}" and browser ${browser}`, async () => {
        const app = await bundle(`
          import { createQuick } from './src/index.js';
          import { h5 } from './platforms/h5/index.js';
          createQuick({ platforms: [h5({ locale: ${JSON.stringify(locale)} })] }).ui.confirm('?');`);
        const head = '<script src="/app.js"></script>';
        const page = await open({ lang, head, files: { '/app.js': app }, context: { locale: browser } });
        expect(await page.locator('dialog button').allInnerTexts()).to.deep.equal(labels);
        await page.expectClean();
      });
    }
  });
});
