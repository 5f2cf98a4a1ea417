import { expect } from 'chai';
import { abortedUpload, expectPhoto, largeFile, photoPages, threeLines } from '../../support/vendor-photos.js';

describe('DingTalk: choosing, showing and uploading a photo', () => {
  const open = photoPages();

  it('takes three lines, gives any status, and has the page upload a Blob', async () => {
    const run = await open('dingtalk', 'ios');
    const found = await run(threeLines);
    expectPhoto(found);
    expect(found.width).to.equal(1);

    const results = await run(async () => {
      const refused = await quick.util.upload({ url: `${uploadUrl}?status=413`, file: '/images/1.jpg', name: 'photo' });
      const blob = await quick.util.upload(uploadUrl, new Blob(['abc']));
      const sent = host.calls('biz.util.uploadFile').length;
      return [refused.status, Object.keys(JSON.parse(refused.body)), JSON.parse(blob.body).file.size, sent];
    });
    expect(results).to.eql([413, ['photo'], 3, 2]);
  });

  it('uploads 20 MB, tells of the end, and ends the call on an abort', async () => {
    const run = await open('dingtalk', 'android');
    const { parts, progress } = await run(async () => {
      host.files['/images/1.jpg'] = largePhoto();
      const progress = [];
      const { resultData: file } = await quick.util.cameraImage();
      const { body } = await quick.util.upload({ url: uploadUrl, file, onProgress: (step) => progress.push(step) });
      return { parts: JSON.parse(body), progress };
    });
    expect(parts.file).to.include(largeFile());
    expect(progress).to.eql([{ loaded: parts.file.size, total: parts.file.size }]);
    expect(await abortedUpload(run)).to.equal('aborted');
  });
});
