import { expect } from 'chai';
import { holdNavigation, open, PHONE } from './open.js';

/** Has the browser refuse a permission, as a user who chose "Block" would. */
async function block(page, name) {
  const session = await page.context().newCDPSession(page);
  const { browserContextId } = (await session.send('Target.getTargetInfo')).targetInfo;
  const browser = await page.context().browser().newBrowserCDPSession();
  await browser.send('Browser.setPermission', { permission: { name }, setting: 'denied', browserContextId });
}

/** Makes a call while the page loads. `page.evaluate` would count as a tap. */
async function untapped(code, options = {}) {
  const files = { '/call.js': `track(${code})` };
  const page = await open({ head: '<script defer src="/call.js"></script>', files, ...options });
  return page.evaluate(() => calls[0]);
}

describe('h5 device and runtime in Chromium', () => {
  it('encodes phone, SMS and mail links, and settles', async () => {
    const page = await open({ init: holdNavigation });
    const cases = [
      [['device.callPhone', '+1 555 0100,,12#'], 'tel:+15550100,,12%23'],
      [['device.sendMsg', 1, 'a&b#c 好'], 'sms:1?body=a%26b%23c%20%E5%A5%BD'],
      [['device.sendMsg', '', 'hi'], 'sms:?body=hi'],
      [['device.sendMail', 'a@example.com, b@example.com'], 'mailto:a@example.com,b@example.com'],
      [
        ['device.sendMail', 'a@example.com?bcc=x', '1+1 & more', 'c@example.com'],
        'mailto:a@example.com%3Fbcc=x?subject=1%2B1%20%26%20more&cc=c%40example.com',
      ],
    ];
    for (const [call] of cases) expect(await page.call(...call)).to.deep.equal({ result: {} });
    expect(await page.evaluate(() => visited)).to.deep.equal(cases.map(([, link]) => link));
  });

  it('closeInputKeyboard takes the focus from the field', async () => {
    const page = await open();
    await page.click('#own');
    await page.call('device.closeInputKeyboard');
    expect(await page.evaluate(() => document.activeElement.localName)).to.equal('body');
  });

  it('reports the connection and the screen', async () => {
    const page = await open({ context: { ...PHONE, userAgent: 'Test/1.0' } });
    const { result } = await page.call('device.getVendorInfo');
    expect(result).to.deep.equal({ uaInfo: 'Test/1.0', pixel: '750*1334', netWorkType: 1 });
    await page.evaluate(() => Object.defineProperty(navigator.connection, 'type', { value: 'cellular' }));
    expect((await page.call('device.getNetWorkInfo')).result).to.deep.equal({ netWorkType: 0 });
    await page.context().setOffline(true);
    await page.waitForFunction(() => !navigator.onLine);
    expect((await page.call('device.getNetWorkInfo')).result).to.deep.equal({ netWorkType: -1 });
  });

  it('vibrates after a tap, for 0 ms too, and is denied before one', async () => {
    const page = await open({
      init: () => {
        const vibrate = navigator.vibrate.bind(navigator);
        self.durations = [];
        navigator.vibrate = (duration) => durations.push(duration) && vibrate(duration);
      },
    });
    for (const duration of [null, 0]) await (await page.startByClick('device.vibrate', duration))();
    expect(await page.evaluate(() => durations)).to.deep.equal([500, 0]);
    expect((await untapped('quick.device.vibrate()')).error.message).to.match(/denied.*from a tap/);
  });

  it('setOrientation locks and unlocks a simulated screen, and passes its refusal on', async () => {
    const page = await open({ context: PHONE });
    await page.evaluate(() => {
      self.asked = [];
      screen.orientation.lock = async (side) => void asked.push(side);
      screen.orientation.unlock = () => void asked.push('free');
    });
    for (const orientation of [1, 0, -1, 6]) await page.call('device.setOrientation', orientation);
    expect(await page.evaluate(() => asked)).to.deep.equal(['portrait', 'landscape', 'free', 'landscape']);
    await page.evaluate(() => {
      screen.orientation.lock = () => Promise.reject(new DOMException('needs full screen', 'SecurityError'));
    });
    expect((await page.call('device.setOrientation')).error.message).to.contain('denied on h5: needs full screen');
  });

  describe('getGeolocation', () => {
    const at = (geolocation) => open({ context: { geolocation, permissions: ['geolocation'] } });

    it('gives GCJ-02 in China, and WGS-84 on request', async () => {
      const beijing = { longitude: 116.404, latitude: 39.915, accuracy: 25 };
      const page = await at(beijing);
      const { result } = await page.call('runtime.getGeolocation');
      expect(result.longitude).to.be.closeTo(116.410244, 1e-5);
      expect(result.latitude).to.be.closeTo(39.916404, 1e-5);
      expect((await page.call('runtime.getGeolocation', { coordinate: 0 })).result).to.deep.equal(beijing);
    });

    it('shifts nothing outside China', async () => {
      const seoul = { longitude: 126.978, latitude: 37.5665, accuracy: 25 };
      expect((await (await at(seoul)).call('runtime.getGeolocation')).result).to.deep.equal(seoul);
    });

    it('tells a refusal from a device that finds no position', async () => {
      const page = await at({ longitude: 0, latitude: 0 });
      await page.context().setGeolocation(null);
      await (await page.context().newCDPSession(page)).send('Emulation.setGeolocationOverride', {});
      expect((await page.call('runtime.getGeolocation')).error.kind).to.equal('host');
      await block(page, 'geolocation');
      await page.reload();
      expect((await page.call('runtime.getGeolocation')).error.kind).to.equal('denied');
    });

    it('gives the browser a deadline', async () => {
      const page = await open();
      await page.evaluate(() => {
        navigator.geolocation.getCurrentPosition = (_found, failed, { timeout }) =>
          timeout === 20_000 && failed({ code: 3 });
      });
      expect((await page.call('runtime.getGeolocation')).error.message).to.contain('timeout on h5: no position within');
    });
  });

  describe('clipboard', () => {
    const withoutClipboard = () => delete Navigator.prototype.clipboard;
    const text = '<b>复制</b> 100%';

    for (const [way, init] of [['navigator.clipboard'], ['the copy command of a plain HTTP page', withoutClipboard]]) {
      it(`copies with ${way}, and leaves the focus alone`, async () => {
        const page = await open({ init, context: { fullChromium: true } });
        expect(await (await page.startByClick('runtime.clipboard', text + way))()).to.deep.equal({ result: {} });
        expect(await page.evaluate(() => document.activeElement.id)).to.equal('go');
        await page.locator('#own').press('ControlOrMeta+V');
        expect(await page.inputValue('#own')).to.equal(text + way);
        await page.expectClean();
      });
    }

    it('is denied when the browser refuses', async () => {
      const page = await open({
        context: { fullChromium: true },
        headers: { 'permissions-policy': 'clipboard-write=()' },
      });
      expect((await page.call('runtime.clipboard', text)).error.kind).to.equal('denied');
      expect((await untapped('quick.runtime.clipboard("a")', { init: withoutClipboard })).error.kind).to.equal(
        'denied',
      );
    });
  });

  it('a file chooser that no tap opened is denied, and does not hang', async () => {
    expect((await untapped('quick.util.selectFile()')).error.message).to.match(/denied.*file chooser.*from a tap/);
  });

  it('canIUse follows what the browser has, at each call', async () => {
    const page = await open();
    for (const [api, remove] of [
      ['device.vibrate', 'delete Navigator.prototype.vibrate'],
      ['runtime.getGeolocation', 'Object.defineProperty(self, "isSecureContext", { value: false })'],
      ['ui.alert', 'delete self.HTMLDialogElement'],
    ]) {
      expect(await page.canIUse(api), api).to.equal(true);
      await page.evaluate(`void (${remove})`);
      expect(await page.canIUse(api), api).to.equal(false);
      expect((await page.call(api)).error.kind, api).to.equal('unsupported');
    }
  });
});
