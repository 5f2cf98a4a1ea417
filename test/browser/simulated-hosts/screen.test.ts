// What a simulated host draws, answered as a person would answer it.
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { openIn } from './open.js';

const PHONE = { viewport: { width: 360, height: 640 } };

/** Starts a call, and gives the dialog that it opens, with `press(name)`, which gives the call's outcome. */
async function ask(page, api, params) {
  await page.evaluate(
    async ([api, params]) => {
      await quick.config();
      self.pending = outcome(call(api, params));
    },
    [api, params],
  );
  const dialog = page.getByRole('dialog', { name: /^Simulated / });
  await dialog.waitFor();
  const result = () => page.evaluate('pending');
  const press = (name) => dialog.getByRole('button', { name, exact: true }).click().then(result);
  return Object.assign(dialog, { press, result });
}

/** Registers a listener. The page's `fired` promises its first firing. */
const listen = (page, api, params = {}) =>
  page.evaluate(
    async ([api, params]) => {
      await quick.config();
      const { promise, resolve: success } = Promise.withResolvers();
      self.fired = promise;
      await call(api, { ...params, success });
    },
    [api, params],
  );

const barOf = (page) => page.getByRole('complementary', { name: /^Simulated / });

describe('the screens of a simulated host', () => {
  for (const host of ['dingtalk', 'capacitor', 'container']) {
    it(`${host} draws its dialogs, with the app's words as text`, async () => {
      const page = await openIn(host);
      const buttonLabels = ['No', 'Delete'];
      let dialog = await ask(page, 'ui.confirm', { title: 'Order 7', message: '<b>Sure?</b>', buttonLabels });
      expect(await dialog.innerText()).to.match(/^Simulated \w+\s+Order 7\s+<b>Sure\?<\/b>\s+No\s+Delete$/);
      expect(await dialog.press('No')).to.eql({ which: 0 });

      dialog = await ask(page, 'ui.alert', { message: 'Done', buttonName: 'Fine' });
      expect(await dialog.press('Fine')).to.eql({ which: 0 });

      dialog = await ask(page, 'ui.prompt', { title: 'Name', text: 'Ann', buttonLabels });
      expect(await dialog.getByRole('textbox', { name: 'Name' }).inputValue()).to.equal('Ann');
      await dialog.getByRole('textbox').fill('100% Bo');
      expect(await dialog.press('Delete')).to.eql({ which: 1, content: '100% Bo' });

      dialog = await ask(page, 'ui.actionSheet', { items: ['One', 'Two'] });
      expect(await dialog.press('Two')).to.eql({ which: 1, content: 'Two' });
      dialog = await ask(page, 'ui.actionSheet', { items: ['One', 'Two'] });
      await page.keyboard.press('Escape');
      expect(await dialog.result()).to.eql({ which: -1 });

      await page.evaluate(() => quick.ui.toast('Saved'));
      expect(await page.getByRole('status', { name: /^Simulated / }).textContent()).to.equal('Saved');
      expect([page.errors, page.elsewhere]).to.eql([[], []]);
    });
  }

  for (const host of ['dingtalk', 'container']) {
    it(`${host} draws its pickers at the value given, and leaves one with limits to h5`, async () => {
      const page = await openIn(host);
      for (const [api, key, start, typed] of [
        ['ui.pickDate', 'date', '2024-03-05', '2025-01-31'],
        ['ui.pickTime', 'time', '09:05', '18:30'],
        ['ui.pickDateTime', 'datetime', '2024-03-05 09:05', '2025-01-31 18:30'],
      ]) {
        const dialog = await ask(page, api, { datetime: start });
        expect(await dialog.locator('input').inputValue()).to.equal(start.replace(' ', 'T'));
        await dialog.locator('input').fill(typed.replace(' ', 'T'));
        expect(await dialog.press('OK')).to.eql({ [key]: typed });
      }

      await page.evaluate(() => void (self.pending = quick.ui.pickDate({ datetime: '2024-03-05', max: '2024-02-01' })));
      await page.getByRole('button', { name: 'OK' }).waitFor();
      expect(await page.getByRole('dialog', { name: /^Simulated / }).count()).to.equal(0);
      await page.getByRole('button', { name: 'OK' }).click();
      expect(await page.evaluate('pending')).to.eql({ date: '2024-02-01' });
    });

    it(`${host} shows the title and the buttons of its bar, and the back key`, async () => {
      const page = await openIn(host);
      const bar = barOf(page);
      await bar.getByText('Orders').waitFor();
      await listen(page, 'navigator.setTitle', { title: 'Order <7>' });
      await bar.getByText('Order <7>').waitFor();
      for (const [api, params, name, firing] of [
        ['navigator.setRightBtn', { text: 'Save' }, 'Save', { which: 0 }],
        ['navigator.setLeftBtn', { text: 'Undo' }, 'Undo', {}],
        ['navigator.hookBackBtn', {}, 'Back', {}],
        ['navigator.hookSysBack', {}, 'Back key', {}],
      ] as const) {
        await listen(page, api, params);
        await bar.getByRole('button', { name, exact: true }).click();
        expect(await page.evaluate('fired'), api).to.eql(firing);
      }
      await listen(page, 'navigator.setRightMenu', { text: 'More', titleItems: ['One', 'Two'] });
      if (host === 'container') await bar.getByRole('button', { name: 'More' }).click();
      await page.getByRole('button', { name: 'Two' }).click();
      expect(await page.evaluate('fired')).to.eql({ which: 1, content: 'Two' });

      await page.evaluate(() => quick.navigator.hide());
      expect(await bar.getByText('Order <7>').count()).to.equal(0);
    });
  }

  it('says why an entry does not answer a call that has gone to h5', async () => {
    const results = { 'ui.pickDate': { date: '2024-01-02' }, 'util.cameraImage': 'denied', 'util.scan': 'denied' };
    const page = await openIn('dingtalk', { results });
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    page.on('filechooser', () => {});
    await page.evaluate(() => quick.ui.pickDate());
    for (const [api, params] of [
      ['ui.pickDate', { max: '2024-02-01' }],
      ['util.cameraImage', { maxSide: 100 }],
    ]) {
      const warned = page.waitForEvent('console');
      await page.evaluate(([api, params]) => void call(api, params), [api, params]);
      await warned;
    }
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/h5's dialog is open, and results \(ui\.pickDate\) cannot .* stubApi/);
    expect(warnings[1]).to.match(/file chooser is open, and results \(util\.cameraImage\) cannot /);
  });

  it('keeps every item of a long menu on the screen', async () => {
    const page = await openIn('dingtalk', {}, { context: PHONE });
    const titleItems = ['Forward', 'Duplicate', 'Archive', 'Withdraw', 'Print', 'Delete'];
    await listen(page, 'navigator.setRightMenu', { text: 'More', titleItems });
    for (const name of titleItems) {
      const { x, width } = await barOf(page).getByRole('button', { name }).boundingBox();
      expect(x >= 0 && x + width <= PHONE.viewport.width, name).to.equal(true);
    }
  });

  it("starts DingTalk's list at the value given, takes no empty date, and cancels", async () => {
    const page = await openIn('dingtalk');
    const data = ['Sales', 'Legal', 'Audit'].map((text, value) => ({ text, value }));
    let dialog = await ask(page, 'ui.popPicker', { data, value: [1] });
    expect(await dialog.press('OK')).to.eql({ items: [data[1]] });
    dialog = await ask(page, 'ui.popPicker', { data, value: [1] });
    await dialog.getByRole('listbox').selectOption({ label: 'Audit' });
    expect(await dialog.press('OK')).to.eql({ items: [data[2]] });

    dialog = await ask(page, 'ui.pickDate', {});
    await dialog.locator('input').fill('');
    await dialog.getByRole('button', { name: 'OK' }).click();
    expect(await dialog.press('Cancel')).to.equal('cancelled');
  });

  it('keeps a dialog of iOS open at Escape, where Android backs out', async () => {
    const outcomes = [];
    for (const os of ['android', 'ios']) {
      const page = await openIn('dingtalk', { os });
      const dialog = await ask(page, 'ui.confirm', { message: 'Sure?', buttonLabels: ['No', 'Yes'] });
      await page.keyboard.press('Escape');
      outcomes.push(await (os === 'ios' ? dialog.press('Yes') : dialog.result()));
    }
    expect(outcomes).to.eql(['cancelled', { which: 1 }]);
  });

  for (const [host, name] of [
    ['wecom', 'Back'],
    ['capacitor', 'Back key'],
  ]) {
    it(`${host} shows a button for going back once the page hooks it`, async () => {
      const page = await openIn(host);
      expect(await barOf(page).getByRole('button').count()).to.equal(0);
      await listen(page, 'navigator.hookSysBack');
      await barOf(page).getByRole('button', { name }).click();
      expect(await page.evaluate('fired')).to.eql({});
    });
  }

  it('gives photos that an <img> shows', async () => {
    const page = await openIn('container');
    for (const host of ['dingtalk', 'wechat', 'capacitor']) {
      const width = await page.evaluate(async (host) => {
        phone.restore();
        self.phone = simulateHost(host);
        const image = new Image();
        [image.src] = (await start().util.selectImage()).previews;
        return image.decode().then(() => image.naturalWidth);
      }, host);
      expect([width, page.elsewhere], host).to.eql([1600, []]);
    }
  });

  it("posts DingTalk's upload to the page's own server, and to no other", async () => {
    const page = await openIn('dingtalk', {}, { files: { '/upload': 'Received' } });
    const replies = await page.evaluate(async () => {
      const [file] = (await quick.util.selectImage()).resultData;
      return Promise.all(['/upload', 'https://files.invalid/upload'].map((url) => quick.util.upload({ url, file })));
    });
    expect([replies.map(({ body }) => body), page.elsewhere]).to.eql([['Received', ''], []]);
  });

  it('passes axe-core in light and dark, under a strict Content Security Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const page = await openIn('dingtalk', {}, { headers, context: PHONE });
    async function check(what) {
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        await expectAccessible(page, 'quick-simulated-host', `${what}, ${colorScheme}`);
      }
    }
    await listen(page, 'navigator.setRightBtn', { text: 'Save' });
    await listen(page, 'navigator.hookSysBack');
    await check('the bar');
    for (const [api, params] of [
      ['ui.prompt', { title: 'Name' }],
      ['ui.actionSheet', { items: ['One'] }],
      ['ui.popPicker', { data: ['One', 'Two'] }],
    ]) {
      const dialog = await ask(page, api, params);
      expect((await dialog.boundingBox()).width, 'it has its styles').to.equal(300);
      await check(api);
      await page.keyboard.press('Escape');
      await dialog.result();
    }
  });

  it('draws one bar for a page and its frames', async () => {
    const page = await openIn('wechat', {}, { files: { '/frame': '<p>Inside</p>' } });
    await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<iframe src="/frame"></iframe>'));
    await page.frameLocator('iframe').getByText('Inside').waitFor();
    await page.frames()[1].waitForLoadState();
    expect([await barOf(page).count(), await barOf(page.frameLocator('iframe')).count()]).to.eql([1, 0]);
  });

  it('takes all that it drew away at restore()', async () => {
    const page = await openIn('dingtalk');
    await ask(page, 'ui.alert', { message: 'Hello' });
    await page.evaluate(() => phone.restore());
    expect(await page.locator('quick-simulated-host').count()).to.equal(0);
    expect(await page.evaluate(() => navigator.userAgent)).to.not.include('DingTalk');
  });
});
