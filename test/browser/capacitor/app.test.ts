import { expect } from 'chai';
import { PHOTO, PHOTO_PATH, UPLOADED } from '../../platforms/capacitor/expected.js';
import { bundle, leave } from '../../support/browser.js';
import { sha256, uploadServer } from '../../support/upload-server.js';
import { open } from './open.js';

describe('capacitor in Chromium: a photo', () => {
  let server;
  beforeEach(async () => (server = await uploadServer()));
  afterEach(() => server.close());

  it('is chosen, shown and uploaded', async () => {
    const page = await open();
    expect(await page.evaluate((url) => tests.chooseShowUpload(url), server.url)).to.eql(UPLOADED);
    expect(await page.evaluate('sent.map(([method]) => method)')).to.eql(['Camera.chooseFromGallery']);
  });

  it("goes the same way through h5's chooser, in an app with no camera plugin", async () => {
    const page = await open({ app: { plugins: { Camera: null } } });
    page.on('filechooser', (chooser) =>
      chooser.setFiles({ name: 'photo-1.jpg', mimeType: 'image/jpeg', buffer: PHOTO }),
    );
    expect(await page.evaluate((url) => tests.chooseShowUpload(url), server.url)).to.eql(UPLOADED);
  });

  it('of 20 MB tells its progress, and an abort stops it', async () => {
    const body = Buffer.alloc(20e6, 'photo');
    const page = await open({ files: { [PHOTO_PATH]: body } });
    const { parts, last } = await page.evaluate(async (url) => {
      self.file = (await quick.util.cameraImage()).resultData;
      let last;
      const { body } = await quick.util.upload({ url, file, onProgress: (progress) => (last = progress) });
      return { parts: JSON.parse(body), last };
    }, server.url);
    expect(parts.file).to.include({ size: 20e6, sha256: sha256(body) });
    expect(last.loaded).to.equal(last.total).and.be.above(20e6);

    const [begun, broken] = [server.next('request'), server.next('broken')];
    const kind = page.evaluate((url) => {
      self.controller = new AbortController();
      return quick.util.upload({ url, file, signal: controller.signal }).catch(({ kind }) => kind);
    }, `${server.url}?hold`);
    await begun;
    await page.evaluate('controller.abort()');
    expect(await kind).to.equal('aborted');
    server.release();
    await broken;
  });

  it('is refused if no chooser gave it, and named if it has gone', async () => {
    const page = await open();
    const [unknown, gone] = await page.evaluate(async (url) => {
      const upload = (file) => quick.util.upload(url, file).catch(({ message }) => message);
      return [await upload('/cache/photo-1.jpg'), await upload((await quick.util.selectImage()).resultData[1])];
    }, server.url);
    expect(unknown).to.match(/unsupported.*no chooser of this page gave that file/);
    expect(gone).to.match(/host error.*cannot read .*photo-2\.jpg/);
    expect(server.requests).to.eql([]);
  });

  it('goes through native code where CapacitorHttp has replaced XMLHttpRequest', async () => {
    const page = await open({ app: { config: { httpEnabled: true } } });
    const [result, [, request]] = await page.evaluate(async (url) => {
      const headers = { 'Content-Type': 'application/json' };
      host.plugins.CapacitorHttp = { request: () => ({ status: 201, headers, data: { id: 7 } }) };
      return [await quick.util.upload(url, (await quick.util.cameraImage()).resultData), sent.at(-1)];
    }, server.url);
    expect(result).to.eql({ status: 201, body: '{"id":7}' });
    expect(request.data[0]).to.include({ key: 'file', fileName: 'photo-1.jpg', value: PHOTO.toString('base64') });
  });
});

describe('capacitor in Chromium: the page', () => {
  const exits = (page) => page.evaluate(`sent.filter(([method]) => method === 'App.exitApp').length`);

  it('is replaced, opened and closed through h5, and the first one closes the app', async () => {
    const page = await open();
    const go = (script, path) => leave(page, `void ${script}`, page.origin + path);
    await go(`quick.page.replace('./next.html', { a: 1 })`, '/next.html?a=1');
    expect(await page.evaluate('history.length')).to.equal(1);
    await go(`quick.page.open('/')`, '/');
    await go('quick.page.close()', '/next.html?a=1');
    expect(await exits(page)).to.equal(0);
    await page.evaluate('quick.page.close()');
    expect(await exits(page)).to.equal(1);
  });

  it('keeps storage in localStorage, and labels dialogs in its own language', async () => {
    const page = await open();
    const { stored, calls } = await page.evaluate(async () => {
      document.documentElement.lang = 'zh-CN';
      await quick.storage.setItem({ a: 'kept' });
      await quick.ui.confirm('删除？');
      return { stored: Object.values(localStorage), calls: sent };
    });
    expect(stored).to.eql(['kept']);
    expect(calls).to.eql([
      ['Dialog.confirm', { title: '', message: '删除？', cancelButtonTitle: '取消', okButtonTitle: '确定' }],
    ]);
  });

  it('is shared by its address only if others can open that', async () => {
    const page = await open();
    const shared = await page.evaluate(async () => (await quick.util.share(), sent.at(-1)[1]));
    expect(shared).to.eql({ title: 'Shop', url: `${page.origin}/` });
    await page.route('https://localhost/**', async (route) =>
      route.fulfill({ response: await route.fetch({ url: page.origin + new URL(route.request().url()).pathname }) }),
    );
    await page.goto('https://localhost/');
    expect(await page.evaluate(async () => (await quick.util.share(), sent.at(-1)[1]))).to.eql({
      title: 'Shop',
      text: 'Shop',
    });
  });

  it('is h5 in a frame, whose calls Android would ignore', async () => {
    const page = await open({ files: { '/': '<iframe src="next.html"></iframe>' } });
    const seen = await page
      .frames()[1]
      .evaluate(() => [typeof Capacitor.nativePromise, quick.os.capacitor, quick.os.h5]);
    expect(seen).to.eql(['function', undefined, true]);
  });

  it('shows the next screen once a touch proves that the last one never opened', async () => {
    const page = await open();
    await page.clock.setFixedTime(0);
    await page.evaluate(() => {
      host.plugins.Dialog.confirm = () => new Promise(() => {});
      quick.ui.confirm('dropped');
      self.next = quick.ui.actionSheet(['next']);
    });
    await page.mouse.click(9, 9);
    expect(await page.evaluate('sent.length'), 'after a double tap').to.equal(1);
    await page.clock.setFixedTime(2000);
    await page.mouse.click(9, 9);
    expect(await page.evaluate('next')).to.eql({ which: 0, content: 'next' });
  });
});

describe("capacitor in Chromium: beside Capacitor's own packages", () => {
  let files;
  before(async () => {
    const code = `export { Capacitor } from '@capacitor/core';
      export { App } from '@capacitor/app';
      export { Dialog } from '@capacitor/dialog';
      export { Haptics } from '@capacitor/haptics';`;
    files = { '/theirs.js': await bundle(code, { globalName: 'theirs' }) };
  });
  const ours = ['quick', 'quick.capacitor', 'quick.h5'];

  for (const [order, scripts] of Object.entries({ before: ['theirs', ...ours], after: [...ours, 'theirs'] })) {
    it(`both reach the plugins and keep their own listeners, when they load ${order} us`, async () => {
      const page = await open({ files, scripts, app: { plugins: { Haptics: null } } });
      page.on('console', (message) => page.errors.push(message.text()));
      const seen = await page.evaluate(async () => {
        const heard = [];
        const controller = new AbortController();
        await theirs.App.addListener('backButton', () => heard.push('theirs'));
        await quick.navigator.hookSysBack({ success: () => heard.push('ours'), signal: controller.signal });
        host.back();
        controller.abort();
        host.back();
        const answers = await Promise.all([quick.ui.confirm('a'), theirs.Dialog.confirm({ message: 'b' })]);
        quick.extendApi('Haptics', { namespace: 'impact', os: ['capacitor'] });
        return { heard, answers, hasHaptics: quick.canIUse('Haptics.impact') };
      });
      expect(seen).to.eql({
        heard: ['theirs', 'ours', 'theirs'],
        answers: [{ which: 1 }, { value: true }],
        hasHaptics: false,
      });
      expect(page.errors).to.eql([]);
    });

    it(`a browser stays h5, and their web versions work, when they load ${order} us`, async () => {
      const page = await open({ files, scripts, app: null });
      page.on('dialog', (dialog) => dialog.accept());
      const seen = await page.evaluate(async () => [
        quick.os.h5,
        quick.canIUse('device.getDeviceId'),
        await theirs.Dialog.confirm({ message: 'b' }),
      ]);
      expect(seen).to.eql([true, false, { value: true }]);
    });
  }

  it("another app's WebKit handler named bridge is not taken for Capacitor", async () => {
    const handler = 'self.webkit = { messageHandlers: { bridge: { postMessage() {} } } }';
    const page = await open({
      files: { ...files, '/handler.js': handler },
      scripts: ['handler', 'theirs', ...ours],
      app: null,
    });
    expect(await page.evaluate('[Capacitor.isNativePlatform(), quick.os.h5]')).to.eql([true, true]);
  });
});
