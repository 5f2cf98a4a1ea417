import { expect } from 'chai';
import { abortedUpload, expectPhoto, largeFile, photoPages, threeLines } from '../../support/vendor-photos.js';

describe('WeChat: choosing, showing and uploading a photo', () => {
  const open = photoPages();

  for (const client of ['ios', 'wecom']) {
    it(`takes three lines on ${client}`, async () => {
      const found = await (await open('wechat', client))(threeLines);
      expectPhoto(found);
      expect(found.width).to.equal(1);
      expect(found.parts.file).to.include({ name: 'image.png', type: 'image/png' });
    });
  }

  it('uploads 20 MB from Android with progress, and stops on an abort', async () => {
    const run = await open('wechat', 'android');
    // Only WeChat's own web view can show a local id.
    expectPhoto(await run(threeLines, false));
    const { parts, last } = await run(async () => {
      const [file] = (await quick.util.selectImage()).resultData;
      host.files[file] = largePhoto();
      let last;
      const { body } = await quick.util.upload({ url: uploadUrl, file, onProgress: (progress) => (last = progress) });
      return { parts: JSON.parse(body), last };
    });
    expect(parts.file).to.eql({ ...largeFile(), name: 'image.jpg', type: 'image/jpeg' });
    expect(last.loaded).to.equal(last.total).and.be.above(parts.file.size);

    const broken = run.server.next('broken');
    expect(await abortedUpload(run)).to.equal('aborted');
    run.server.release();
    expect((await broken).parts).to.equal(undefined);
  });

  it('reads one image at a time, and keeps a choice that the client does not read', async () => {
    const run = await open('wechat', 'ios');
    const found = await run(async () => {
      const { resultData } = await quick.util.selectImage();
      host.messages.length = 0;
      await Promise.all(resultData.map((file) => quick.util.upload(uploadUrl, file)));
      const order = host.messages.map(({ direction }) => direction);
      host.answer('getLocalImgData', () => new Promise(() => {}));
      const choice = start({ timeout: 50 }).util.cameraImage();
      await tick(50);
      return [order, await choice];
    });
    expect(found).to.eql([['call', 'reply', 'call', 'reply'], { resultData: 'weixin://resourceid/1' }]);
  });

  it("says why WeCom on Android cannot upload an image, and uploads a chat's file and a Blob there", async () => {
    const run = await open('wechat', 'wecomAndroid');
    const { image, file, large, blob } = await run(async () => {
      const upload = (file) => outcome(quick.util.upload(uploadUrl, file));
      const image = await upload((await start({ agentId: 1 }).util.cameraImage()).resultData);
      const { resultData } = await quick.util.selectFile();
      const file = await upload(resultData);
      host.fail('getLocalFileData', { err_msg: 'getLocalFileData:fail file exceed size limit' });
      return { image, file, large: await upload(resultData), blob: await upload(new Blob(['abc'])) };
    });
    expect(image.message).to.equal(
      'util.upload: unsupported on wx: this WeCom client has no getLocalImgData, so a page cannot read the chosen file',
    );
    expect(JSON.parse(file.body).file).to.include({ name: 'report.pdf', size: 8 });
    expect([large.kind, JSON.parse(blob.body).file.size]).to.eql(['too-large', 3]);
  });

  it("uploads a file from the browser's chooser, where the client has none", async () => {
    const run = await open('wechat', 'android');
    const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') };
    run.page.on('filechooser', (chooser) => chooser.setFiles(file));
    const { body } = await run(async () => {
      const { resultData } = await start({}, h5()).util.selectFile();
      return quick.util.upload(uploadUrl, resultData);
    });
    expect(JSON.parse(body).file).to.include({ name: 'a.txt', size: 3 });
  });
});
