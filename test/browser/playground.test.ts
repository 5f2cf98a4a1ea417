import { expect } from 'chai';
import { HOSTS } from '../../examples/playground/choices.js';
import { servePlayground } from '../../examples/playground/serve.js';
import { expectAccessible } from '../support/axe.js';
import { newPage } from '../support/browser.js';
import { CONTRACTS } from '../support/conformance.js';
import { ENTRIES } from '../support/entries.js';

describe('the playground in Chromium', () => {
  let server;
  before(async () => (server = await servePlayground(0, { alias: ENTRIES })));
  after(() => server.stop());

  async function open(host, context = {}) {
    const page = await newPage({ reducedMotion: 'reduce', ...context });
    await page.goto(server.url);
    await page.getByRole('radio', { name: host }).check();
    const press = (name) => page.getByRole('button', { name }).click();
    const result = () => page.locator('#result:not(.pending)').textContent();
    return Object.assign(page, {
      press,
      result,
      phone: page.frameLocator('iframe'),
      pick: (api) => page.getByLabel('API', { exact: true }).selectOption(api),
      mood: (value) => page.locator('[name=mood]').selectOption(value),
      use: (stage) => page.getByRole('checkbox', { name: stage }).check(),
      run: () => press('Run').then(result),
      async answer(name) {
        await press('Run');
        await page.frameLocator('iframe').getByRole('button', { name }).click();
        return JSON.parse(await result());
      },
      sent: () => page.locator('#wire .sent + code').allTextContents(),
    });
  }

  it('runs a call with edited parameters in the browser, with its dialog inside the phone', async () => {
    const page = await open('Browser');
    await page.getByLabel('Parameters').fill('{ "message": "<b>Sure?</b>" }');
    await page.press('Run');
    await page.phone.getByText('<b>Sure?</b>').waitFor();
    await page.phone.getByRole('button', { name: 'Cancel' }).click();
    expect(JSON.parse(await page.result())).to.eql({ which: 0 });
    expect(await page.locator('#inspector .api').textContent()).to.equal('ui.confirm');
  });

  it("shows each host's own wire, and says that the host is simulated", async () => {
    const page = await open('Browser');
    const wires = {
      android: /^QuickHybridJSBridge:/,
      ios: /^QuickHybridJSBridge:/,
      dingtalk: /^device\.connection/,
      wechat: /^getNetworkType/,
      capacitor: /^Network\.getStatus/,
      app: /^runtime\.getAppVersion/,
    };
    for (const [host, name] of Object.entries(HOSTS).slice(1)) {
      await page.getByRole('radio', { name: `${name} simulated` }).check();
      const [api, result] =
        host === 'app'
          ? ['runtime.getAppVersion', { version: '4.2.0' }]
          : ['device.getNetWorkInfo', { netWorkType: 1 }];
      await page.pick(api);
      expect(JSON.parse(await page.run()), name).to.eql(result);
      expect((await page.sent()).join()).to.match(wires[host]);
      expect(await page.phone.getByRole('heading').textContent()).to.equal(`${name} (simulated)`);
    }
    expect(page.errors).to.eql([]);
  });

  it('offers every catalogue API with valid parameters, and names the fault in others', async () => {
    const page = await open('Browser');
    for (const [api, { schema, defaultParams }] of CONTRACTS) {
      await page.pick(api);
      const params = JSON.parse(await page.getByLabel('Parameters').inputValue());
      expect(schema.safeParse({ ...defaultParams, ...params }).error, api).to.equal(undefined);
    }
    await page.pick('ui.confirm');
    await page.getByLabel('Parameters').fill('{ message }');
    expect(await page.run()).to.include('not JSON');
    await page.getByLabel('Parameters').fill('{ "message": {} }');
    expect(await page.run()).to.match(/invalid params.*message/);
  });

  it('lets the app copy to the clipboard', async () => {
    const page = await open('Browser', { permissions: ['clipboard-write'] });
    await page.pick('runtime.clipboard');
    expect(await page.run()).to.equal('{}');
  });

  it('stays open, and keeps its inspector, when the app opens, replaces, reloads or closes its page', async () => {
    const page = await open('Browser');
    for (const api of ['page.close', 'page.open', 'page.replace', 'page.reload']) {
      await page.pick(api);
      expect(await page.run(), api).to.equal('{}');
    }
    await page.pick('storage.getItem');
    expect(JSON.parse(await page.run())).to.eql({ playground: null });
    expect([page.url(), await page.locator('quick-inspector').count()]).to.eql([server.url, 1]);
    await page.phone.getByText('push: /phone.html?order=42').waitFor();
    await page.locator('#inspector').getByText('5 calls').waitFor();
  });

  it('shows the title that the app sets, in the browser and in a bar', async () => {
    const page = await open('Browser');
    await page.pick('navigator.setTitle');
    await page.run();
    await page.phone.getByRole('heading', { name: 'Orders' }).waitFor();
    await page.getByRole('radio', { name: 'DingTalk' }).check();
    await page.run();
    await page.phone.getByRole('complementary').getByText('Orders').waitFor();
  });

  it('caches neither storage nor a dialog', async () => {
    const page = await open('iOS container');
    await page.use('cache');
    const results = [];
    for (const api of ['storage.getItem', 'storage.setItem', 'storage.getItem']) {
      await page.pick(api);
      results.push(JSON.parse(await page.run()));
    }
    expect(results).to.eql([{ playground: null }, {}, { playground: 'kept' }]);
    await page.pick('ui.confirm');
    expect([await page.answer('确定'), await page.answer('取消')]).to.eql([{ which: 1 }, { which: 0 }]);
  });

  it('shows Run, its result and a fault in the JSON on the screen of a phone', async () => {
    const page = await open('Android container', { viewport: { width: 375, height: 667 } });
    const isOnScreen = (locator) =>
      locator.evaluate((node) => {
        const { left, top } = node.getBoundingClientRect();
        return node.contains(document.elementFromPoint(left + 10, top + 10));
      });
    expect(await isOnScreen(page.getByRole('button', { name: 'Run' }))).to.equal(true);
    for (const [api, params] of [
      ['device.getDeviceId', '{}'],
      ['ui.toast', '{ "message": "Saved" }'],
      ['ui.toast', '{ message }'],
    ]) {
      await page.pick(api);
      await page.getByLabel('Parameters').fill(params);
      await page.run();
      expect(await isOnScreen(page.locator('#result')), params).to.equal(true);
    }
  });

  for (const host of ['Android container', 'DingTalk']) {
    it(`shows what retry and cache do for a failing ${host}`, async () => {
      const page = await open(host);
      await page.pick('device.getDeviceId');
      await page.mood('failing');
      expect(await page.run()).to.include('host error');
      await page.mood('flaky');
      await page.use('retry');
      await page.use('cache');
      expect([JSON.parse(await page.run()), (await page.sent()).length]).to.eql([{ deviceId: 'simulated-device' }, 3]);
      expect([JSON.parse(await page.run()), (await page.sent()).length]).to.eql([{ deviceId: 'simulated-device' }, 0]);
    });

    it(`fires and ends a listener in ${host}, and has a button for its back key beside Run and in the phone`, async () => {
      const page = await open(host);
      await page.pick('navigator.setRightBtn');
      expect(await page.run()).to.equal('Listening.');
      await page.press('Tap it');
      await page.getByText(/Fired with.*"which": 0/s).waitFor();
      await page.press('Abort');
      expect(await page.result()).to.equal('The listener has ended.');

      await page.pick('navigator.hookSysBack');
      for (const button of [page.getByRole('button', { name: 'Tap it' }), page.phone.getByText('Back key')]) {
        expect(await page.run()).to.equal('Listening.');
        await button.click();
        await page.getByText('Fired with {}').waitFor();
      }
    });
  }

  it('fails, and hears the back key, in Capacitor and in an own app', async () => {
    const page = await open('Browser');
    for (const name of [HOSTS.capacitor, HOSTS.app]) {
      await page.getByRole('radio', { name }).check();
      await page.pick('ui.confirm');
      await page.mood('failing');
      expect(await page.run()).to.include('simulated failure');
      await page.mood('well');
      expect(await page.answer('OK')).to.eql({ which: 1 });
      await page.pick('navigator.hookSysBack');
      expect(await page.run()).to.equal('Listening.');
      await page.press('Tap it');
      await page.getByText('Fired with {}').waitFor();
    }
  });

  it('uploads the image that was last chosen, or says that the container needs maxSide for that', async () => {
    const page = await open('Browser');
    page.on('filechooser', (chooser) =>
      chooser.setFiles({ name: 'a', mimeType: 'image/png', buffer: Buffer.from('a') }),
    );
    for (const name of Object.values(HOSTS)) {
      await page.getByRole('radio', { name }).check();
      await page.pick('util.selectImage');
      await page.run();
      await page.pick('util.upload');
      expect(await page.run(), name).to.match(/"status": 200.*Received \d+ bytes/s);
    }
    await page.getByRole('radio', { name: HOSTS.android }).check();
    await page.pick('util.selectImage');
    await page.getByLabel('Parameters').fill('{}');
    await page.run();
    await page.pick('util.upload');
    expect(await page.run()).to.match(/unsupported.*util\.selectImage with maxSide/);
  });

  it('shows what timeout does to a slow host', async () => {
    const page = await open('iOS container');
    await page.mood('slow');
    await page.use('timeout');
    expect(await page.run()).to.include('no answer within 2000 ms');
  });

  it('passes axe-core and fits its window, in light and dark, wide and narrow', async () => {
    const page = await open('WeChat');
    await page.pick('runtime.getGeolocation');
    await page.run();
    await page.mood('failing');
    await page.run();
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 1280],
      ['light', 360],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await expectAccessible(page, 'html', `the page, ${colorScheme}, ${width} px`);
      await expectAccessible(page.frames()[1], 'html', `the phone, ${colorScheme}, ${width} px`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(width);
    }
  });
});
