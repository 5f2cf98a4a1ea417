import { expect } from 'chai';
import { bundle } from '../../support/browser.js';
import { open, withDetector } from './open.js';

const file = (name) => ({ name, mimeType: 'image/png', buffer: Buffer.from(`bytes of ${name}`) });

describe('h5 util in Chromium', () => {
  describe('file choice', () => {
    async function choose(page, api, params = {}) {
      const [chooser, outcome] = await Promise.all([page.waitForEvent('filechooser'), page.startByClick(api, params)]);
      return { chooser, outcome, input: chooser.element() };
    }
    const names = (page) => page.evaluate(async () => (await calls.at(-1)).result.files.map(({ name }) => name));

    it('selectFile gives the files, and URLs that hold their bytes', async () => {
      const page = await open({ headers: {} });
      const { chooser, outcome } = await choose(page, 'util.selectFile');
      await chooser.setFiles([file('a.png'), file('报告.png')]);
      const { result } = await outcome();
      expect(await names(page)).to.deep.equal(['a.png', '报告.png']);
      expect(result.resultData).to.equal(result.paths[0]);
      expect(await page.evaluate(async (url) => (await fetch(url)).text(), result.paths[1])).to.equal(
        'bytes of 报告.png',
      );
      expect(await page.locator('[type=file]').count()).to.equal(0);
    });

    it('selectImage keeps to photoCount, and tells the user', async () => {
      const page = await open();
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(3_600_000);
      const { chooser, outcome, input } = await choose(page, 'util.selectImage', { photoCount: 2 });
      expect(await input.getAttribute('accept')).to.equal('image/*');
      await chooser.setFiles(['a', 'b', 'c'].map(file));
      expect((await outcome()).result.resultData).to.have.length(2);
      expect(await names(page)).to.deep.equal(['a', 'b']);
      expect(await page.getByRole('alert').innerText()).to.equal('Only the first 2 kept');
      await page.expectClean();
    });

    it('cameraImage asks the back camera for one photo', async () => {
      const page = await open();
      const { chooser, outcome, input } = await choose(page, 'util.cameraImage');
      expect([chooser.isMultiple(), await input.getAttribute('capture')]).to.deep.equal([false, 'environment']);
      await chooser.setFiles(file('photo'));
      expect((await outcome()).result.resultData).to.match(/^blob:/);
    });

    it('gives previews that an <img> shows', async () => {
      const page = await open({ headers: {} });
      const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 7, height: 5 } });
      for (const api of ['util.selectImage', 'util.cameraImage']) {
        const { chooser, outcome } = await choose(page, api);
        await chooser.setFiles({ ...file('a.png'), buffer });
        const widthOf = async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          return image.width;
        };
        const { previews } = (await outcome()).result;
        expect(await Promise.all(previews.map((src) => page.evaluate(widthOf, src))), api).to.deep.equal([7]);
      }
    });

    it('a closed chooser is cancelled, and leaves an open dialog alone', async () => {
      const page = await open();
      const session = await page.context().newCDPSession(page);
      await session.send('Page.enable');
      await session.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
      await page.start('ui.alert', 'Hello');
      expect((await page.call('util.selectFile')).error.kind).to.equal('cancelled');
      expect(await page.dialogs()).to.equal(1);
    });

    it('an engine without the cancel event learns of it from the next tap', async () => {
      const page = await open({ init: () => delete HTMLElement.prototype.showPopover });
      const { outcome } = await choose(page, 'util.selectFile');
      await page.click('h1');
      expect((await outcome()).error.kind).to.equal('cancelled');
    });

    it("is unsupported in a test runner's DOM, where nobody could answer", async () => {
      const page = await open({ context: { userAgent: 'Mozilla/5.0 HappyDOM/21.0.0' } });
      for (const api of ['util.selectFile', 'util.selectImage', 'util.cameraImage']) {
        expect((await page.call(api)).error.message).to.match(/unsupported.*no file chooser.*stubApi/);
      }
    });

    it('an abort ends the call and takes its input away', async () => {
      const page = await open();
      const { outcome } = await choose(page, 'util.selectFile');
      await page.evaluate(() => quick.dispose());
      expect((await outcome()).error.kind).to.equal('aborted');
      expect(await page.locator('[type=file]').count()).to.equal(0);
    });
  });

  describe('share, with a simulated share sheet', () => {
    it('shares this page by default, and resolves a given URL', async () => {
      const page = await open({ init: () => (navigator.share = async (data) => void (self.shared = data)) });
      expect(await page.call('util.share')).to.deep.equal({ result: { opened: true } });
      expect(await page.evaluate(() => shared)).to.deep.equal({ title: 'Test', url: page.url() });
      await page.call('util.share', { url: './x', title: 'A', text: 'B' });
      expect(await page.evaluate(() => shared)).to.deep.equal({ title: 'A', text: 'B', url: `${page.origin}/app/a/x` });
    });

    it('tells a user who backs out from a browser that refuses or fails', async () => {
      const page = await open();
      for (const [name, kind] of Object.entries({
        AbortError: 'cancelled',
        NotAllowedError: 'denied',
        DataError: 'host',
      })) {
        await page.evaluate(
          (name) => void (navigator.share = () => Promise.reject(new DOMException('no', name))),
          name,
        );
        expect((await page.call('util.share')).error.kind).to.equal(kind);
      }
    });
  });

  describe('previewImage', () => {
    const urls = ['./a.svg', './b.svg', './c.svg'];
    const inView = (page) =>
      page.locator('dialog img').evaluateAll((all) => all.find((image) => !image.getBoundingClientRect().x).alt);

    it('starts at current, and moves by button, key and scroll', async () => {
      const page = await open();
      expect(await page.call('util.previewImage', urls, './b.svg')).to.deep.equal({ result: {} });
      for (const [move, index] of [
        [() => {}, 2],
        [() => page.press('Next'), 3],
        [() => page.press('Next'), 3],
        [() => page.keyboard.press('ArrowLeft'), 2],
        [() => page.press('Previous'), 1],
        [() => page.mouse.move(300, 300).then(() => page.mouse.wheel(page.viewportSize().width, 0)), 2],
      ]) {
        await move();
        await page.getByText(`${index} / 3`).waitFor();
        if (index === 3) expect(await inView(page)).to.equal('Image 3');
      }
      await page.press('Close');
      expect(await page.dialogs()).to.equal(0);
      await page.expectClean();
    });

    it('takes an index, closes on Escape, and refuses a current that is not there', async () => {
      const page = await open();
      await page.call('util.previewImage', urls, '2');
      expect(await inView(page)).to.equal('Image 3');
      await page.keyboard.press('Escape');
      for (const current of [3, './z.svg']) {
        expect((await page.call('util.previewImage', urls, current)).error.message).to.contain(
          'current must be one of',
        );
      }
      expect(await page.dialogs()).to.equal(0);
    });
  });

  describe('scan, with a fake camera and a simulated detector', () => {
    async function filming() {
      const page = await open({ init: withDetector, context: { permissions: ['camera'] } });
      const outcome = await page.start('util.scan');
      await page.waitForFunction(() => self.stream?.active);
      return { page, outcome };
    }

    for (const [ending, act, expected] of [
      ['a code', (page) => page.evaluate(() => (self.code = '码 1')), { resultData: '码 1' }],
      ['Cancel', (page) => page.press('Cancel'), 'cancelled'],
      ['an abort', (page) => page.evaluate(() => quick.dispose()), 'aborted'],
      ['a failing detector', (page) => page.evaluate(() => void (self.code = new Error('broken'))), 'host'],
      ['a lost camera', (page) => page.evaluate(() => stream.getTracks()[0].stop()), 'host'],
    ]) {
      it(`ends on ${ending}, and turns the camera off`, async () => {
        const { page, outcome } = await filming();
        await act(page);
        const { result, error } = await outcome();
        expect(result ?? error.kind).to.deep.equal(expected);
        await page.waitForFunction(() => !self.stream.active);
        expect(await page.dialogs()).to.equal(0);
        await page.expectClean();
      });
    }

    it('is denied without the camera', async () => {
      const page = await open({
        init: withDetector,
        context: { fullChromium: true },
        headers: { 'permissions-policy': 'camera=()' },
      });
      expect((await page.call('util.scan')).error.kind).to.equal('denied');
      expect(await page.dialogs()).to.equal(0);
    });

    it("loads the app's detector once, only when needed, and again after a failure", async () => {
      const app = await bundle(`
        import { createQuick } from './src/index.js';
        import { h5 } from './platforms/h5/index.js';
        self.install = (barcodeDetector) => void (self.quick = createQuick({ platforms: [h5({ barcodeDetector })] }));`);
      const page = await open({
        head: '<script src="/app.js"></script>',
        files: { '/app.js': app },
        context: { permissions: ['camera'] },
      });
      await page.evaluate(() => {
        delete self.BarcodeDetector;
        self.reading = (rawValue, formats) =>
          class {
            static async getSupportedFormats() {
              return formats;
            }
            async detect() {
              return [{ rawValue }];
            }
          };
        self.load = () => (self.loads++, self.give());
        const { getUserMedia } = navigator.mediaDevices;
        navigator.mediaDevices.getUserMedia = (wish) => (self.films++, getUserMedia.call(navigator.mediaDevices, wish));
        Object.assign(self, { loads: 0, films: 0 });
      });
      const scan = async (prepare) => {
        await page.evaluate(prepare);
        const { result, error } = await page.call('util.scan');
        return [result?.resultData ?? error.message, await page.evaluate(() => loads)];
      };

      expect((await scan('install()'))[0]).to.contain('has no BarcodeDetector; load one with h5({ barcodeDetector })');
      expect(await page.evaluate('try { install({}) } catch ({ message }) { message }')).to.contain(
        'must be a function',
      );
      await page.evaluate('install(load)');
      expect([await page.canIUse('util.scan'), await page.evaluate('loads')]).to.deep.equal([true, 0]);
      expect(await scan(() => void (self.give = () => Promise.reject(new Error('offline'))))).to.deep.equal([
        'util.scan: host error on h5: offline',
        1,
      ]);
      expect(await scan(() => void (self.give = async () => ({ BarcodeDetector: reading('app') })))).to.deep.equal([
        'util.scan: invalid definition on h5: barcodeDetector must give a class',
        2,
      ]);

      await page.evaluate(() => void (self.give = () => new Promise((resolve) => (self.arrive = resolve))));
      const left = await page.start('util.scan');
      await page.press('Cancel');
      await page.evaluate(() => arrive(reading('app')));
      expect([(await left()).error.kind, await page.evaluate('films')]).to.deep.equal(['cancelled', 0]);
      expect(await scan('')).to.deep.equal(['app', 3]);

      await page.evaluate(() => void (self.give = () => reading('app')));
      expect(await scan("BarcodeDetector = reading('own', ['qr_code']); install(load)")).to.deep.equal(['own', 3]);
      expect(await scan("BarcodeDetector = reading('own', []); install(load)")).to.deep.equal(['app', 4]);
      await page.expectClean();
    });
  });
});
