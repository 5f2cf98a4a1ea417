// What becomes of `maxSide`, `quality`, `fileName`, `withCredentials` and a picker's limits in the vendors' apps.
import { expect } from 'chai';
import { photoPages } from '../support/vendor-photos.js';
import { makeImage, withLook, withOrientation } from './h5/photos.js';

const UPRIGHT = '150x200 blue red yellow green';

describe("a form in a vendor's app", () => {
  const openPage = photoPages();

  /** Both choosers, the client's and the browser's, give a photo of 800 by 600 that lies on its side. */
  async function open(vendor, client) {
    const run = await openPage(vendor, client);
    const photo = withOrientation(await makeImage(run.page, { width: 800, height: 600, noise: true }), 6);
    const warnings = [];
    run.page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    run.page.on('filechooser', (chooser) => chooser.setFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer: photo }));
    await run(withLook);
    await run((base64) => {
      const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
      for (const id of Object.keys(host.files)) host.files[id] = new Blob([bytes]);
      self.logLevel = 'warn';
    }, photo.toString('base64'));
    return Object.assign(run, { warnings, wholeSize: photo.length });
  }

  /** For a page. It gives how the photo looks, how large it is, and what the server got. */
  async function scaleAndUpload(api) {
    const { resultData, previews, files } = await quick.util[api]({ maxSide: 200, photoCount: 1 });
    const { body } = await quick.util.upload(uploadUrl, [resultData].flat()[0]);
    const shown = await look(await (await fetch(previews[0])).blob());
    return { shown, isSentScaled: JSON.parse(body).file.size === files[0].size };
  }

  for (const client of ['android', 'ios', 'wecom']) {
    it(`scales what WeChat's own chooser gives on ${client}, with no help from h5`, async () => {
      const run = await open('wechat', client);
      for (const api of ['selectImage', 'cameraImage']) {
        expect(await run(scaleAndUpload, api)).to.eql({ shown: UPRIGHT, isSentScaled: true });
      }
      const sizes = await run(async () => {
        const sizes = [];
        for (const params of [{ maxSide: 400, quality: 10 }, { maxSide: 400, quality: 95 }, { maxSide: 800 }]) {
          sizes.push((await quick.util.selectImage(params)).files.map(({ size }) => size));
        }
        return sizes;
      });
      expect(sizes[0][0]).to.be.below(sizes[1][0] / 2);
      expect(sizes[2]).to.eql([run.wholeSize, run.wholeSize]);
    });
  }

  for (const [vendor, client, method] of [
    ['dingtalk', 'android', 'biz.util.chooseImage'],
    ['wechat', 'wecomAndroid', 'chooseImage'],
    ['wechat', 'desktop', 'chooseImage'],
  ]) {
    it(`takes the browser's chooser for maxSide in ${vendor} on ${client}, and else the client's`, async () => {
      const run = await open(vendor, client);
      await run(() => void start({}, h5()));
      for (const api of ['selectImage', 'cameraImage']) {
        expect(await run(scaleAndUpload, api)).to.eql({ shown: UPRIGHT, isSentScaled: true });
      }
      const asked = await run(async (method) => {
        const before = host.calls(method).length;
        await quick.util.selectImage({ quality: 10 });
        return [before, host.calls(method).length];
      }, method);
      expect(asked).to.eql([0, 1]);
    });
  }

  it('keeps the choice, and warns once, where the photos cannot be scaled', async () => {
    for (const [vendor, client, reason] of [
      ['dingtalk', 'ios', 'needs the platform h5()'],
      ['wechat', 'wecomAndroid', 'has no getLocalImgData'],
    ]) {
      const run = await open(vendor, client);
      const [scaled, whole] = await run(async () => {
        await start().util.selectImage({ maxSide: 200 });
        return [await quick.util.selectImage({ maxSide: 200 }), await quick.util.selectImage()];
      });
      expect(scaled).to.eql(whole);
      expect(run.warnings).to.have.length(1);
      expect(run.warnings[0]).to.include('maxSide').and.include(reason);
    }
  });

  it('sends fileName and the cookies with what the page uploads', async () => {
    for (const vendor of ['wechat', 'dingtalk']) {
      const run = await open(vendor, 'ios');
      const found = await run(async (vendor) => {
        const file = vendor === 'wechat' ? (await quick.util.cameraImage()).resultData : new Blob(['abc']);
        const { body } = await quick.util.upload({ url: uploadUrl, file, fileName: 'receipt.jpg' });
        // The server allows any origin, which a browser does not accept for a request with cookies.
        const { message } = await outcome(quick.util.upload({ url: uploadUrl, file, withCredentials: true }));
        return { name: JSON.parse(body).file.name, message };
      }, vendor);
      expect(found.name).to.equal('receipt.jpg');
      expect(found.message).to.include('with credentials');
    }
  });

  it('warns of both where DingTalk uploads the file itself', async () => {
    const run = await open('dingtalk', 'ios');
    const status = await run(async () => {
      const { resultData: file } = await start().util.cameraImage();
      return (await quick.util.upload({ url: uploadUrl, file, fileName: 'a.jpg', withCredentials: true })).status;
    });
    expect(status).to.equal(200);
    expect(run.warnings.map((text) => /(\w+) is ignored/.exec(text)[1])).to.eql(['fileName', 'withCredentials']);
  });

  for (const [vendor, method] of [
    ['dingtalk', 'biz.util.previewImage'],
    ['wechat', 'imagePreview'],
  ]) {
    it(`shows a photo that only the page can read in the browser's viewer, in ${vendor}`, async () => {
      const run = await open(vendor, 'ios');
      const withoutH5 = await run(async (method) => {
        self.path = URL.createObjectURL(Object.values(host.files)[0]);
        const { kind } = await outcome(quick.util.previewImage({ urls: ['/images/1.jpg', path] }));
        await quick.util.previewImage({ urls: ['data:image/png,'] });
        return [kind, host.calls(method).map(({ urls }) => urls)];
      }, method);
      expect(withoutH5).to.eql(['unsupported', [['data:image/png,']]]);

      await run(() => void start({}, h5()).util.previewImage({ urls: [path] }));
      await run.page.locator('dialog img[src^="blob:"]').waitFor();
      expect(await run((method) => host.calls(method).length, method)).to.equal(1);
    });
  }

  it("opens the browser's picker for a date with a limit in DingTalk", async () => {
    const run = await open('dingtalk', 'android');
    await run(() => void (self.picking = start({}, h5()).ui.pickDate({ datetime: '2024-09-01', max: '2024-03-05' })));
    await run.page.getByRole('button', { name: /OK|确定/ }).click();
    const found = await run(async () => (await tick(500), [await picking, host.calls('biz.util.datepicker')]));
    expect(found).to.eql([{ date: '2024-03-05' }, []]);
  });
});
