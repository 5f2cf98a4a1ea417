import { randomBytes } from 'node:crypto';
import { expect } from 'chai';
import { serve } from '../../support/browser.js';
import { sha256, uploadServer } from '../../support/upload-server.js';
import { open } from './open.js';
import { makeImage } from './photos.js';

const SIZE = 20 * 2 ** 20;

describe('h5 util.upload in Chromium, to a real server', () => {
  let server, page;
  beforeEach(async () => {
    server = await uploadServer();
    page = await open({ headers: { 'content-security-policy': `default-src 'self'; connect-src ${server.origin}` } });
  });
  afterEach(() => server.close());

  /** Posts a small Blob. */
  const post = (params) =>
    page.evaluate((params) => calls[track(quick.util.upload({ file: new Blob(['abc']), ...params }))], params);

  it('posts what each chooser gave, with its name and type, after the fields', async () => {
    const buffer = randomBytes(1000);
    page.on('filechooser', (chooser) => chooser.setFiles({ name: '照片 1.png', mimeType: 'image/png', buffer }));
    for (const api of ['util.selectImage', 'util.cameraImage', 'util.selectFile']) {
      const [file] = [(await (await page.startByClick(api))()).result.resultData].flat();
      const { result } = await post({ url: server.url, file, name: 'photo', fields: { album: 1, note: '安 & b' } });
      expect(Object.entries(JSON.parse(result.body)), api).to.deep.equal([
        ['album', '1'],
        ['note', '安 & b'],
        ['photo', { name: '照片 1.png', type: 'image/png', size: 1000, sha256: sha256(buffer) }],
      ]);
    }
    await page.expectClean();
  });

  it('posts the scaled photo, and not the one that was chosen', async () => {
    const buffer = await makeImage(page, { width: 800, height: 600, type: 'image/png' });
    page.on('filechooser', (chooser) => chooser.setFiles({ name: 'a.png', mimeType: 'image/png', buffer }));
    const { resultData } = (await (await page.startByClick('util.cameraImage', { maxSide: 80 }))()).result;
    const size = await page.evaluate(async () => (await calls[0]).result.files[0].size);
    const { result } = await post({ url: server.url, file: resultData });
    expect(JSON.parse(result.body).file).to.include({ name: 'a.jpg', type: 'image/jpeg', size });
  });

  it('names the file by fileName', async () => {
    for (const [fileName, name] of [
      [undefined, 'blob'],
      ['发票 "1".jpg', '发票 "1".jpg'],
    ]) {
      expect(JSON.parse((await post({ url: server.url, fileName })).result.body).file.name).to.equal(name);
    }
  });

  it('sends cookies to another origin with withCredentials only, and says what that asks of CORS', async () => {
    page = await open({ headers: {} });
    await page.context().addCookies([{ name: 'session', value: 'abc', url: server.origin }]);
    await post({ url: server.url });
    await post({ url: server.url, withCredentials: false });
    // This server allows every origin with `*`, which a browser does not accept together with cookies.
    const { error } = await post({ url: server.url, withCredentials: true });
    expect(server.requests.map(({ headers }) => headers.cookie)).to.deep.equal([undefined, undefined, 'session=abc']);
    expect(error.message).to.contain('CORS (with credentials, it must allow them and name this origin)');

    const cors = { 'access-control-allow-origin': page.origin, 'access-control-allow-credentials': 'true' };
    const url = `${await serve({ '/upload': 'kept' }, cors)}/upload`;
    expect(await post({ url, withCredentials: true })).to.deep.equal({ result: { status: 200, body: 'kept' } });
  });

  it('gives any status, needs no preflight by default, and keeps the boundary under given headers', async () => {
    for (const status of [201, 401, 413, 500]) {
      const { result } = await post({ url: `${server.url}?status=${status}` });
      expect([result.status, JSON.parse(result.body).file.size]).to.deep.equal([status, 3]);
    }
    expect(server.requests.map(({ method }) => method)).not.to.contain('OPTIONS');
    const headers = { Authorization: 'Bearer a', 'Content-Type': 'multipart/form-data' };
    expect((await post({ url: server.url, headers })).result.status).to.equal(200);
    expect(server.requests.at(-1).headers.authorization).to.equal('Bearer a');
  });

  it('posts 20 MB whole and tells the progress, even to a listener that throws', async () => {
    await page.evaluate(
      ([url, size]) => {
        Object.assign(self, { steps: [], reported: [] });
        quick.error(({ message }) => reported.push(message));
        const file = new File([new Uint8Array(size).fill(7)], 'big.bin');
        const onProgress = (step) => {
          if (steps.push(step) === 1) throw new Error('a broken bar');
        };
        track(quick.util.upload({ url, file, onProgress }));
      },
      [`${server.url}?hold`, SIZE],
    );
    await page.waitForFunction(() => steps.length);
    server.release();
    const { result, steps, reported } = await page.evaluate(async () => ({ ...(await calls[0]), steps, reported }));
    expect(JSON.parse(result.body).file).to.include({ size: SIZE, sha256: sha256(Buffer.alloc(SIZE, 7)) });
    const total = Number(server.requests.at(-1).headers['content-length']);
    expect(steps[0].loaded).to.be.below(total);
    expect(steps.at(-1)).to.deep.equal({ loaded: total, total });
    expect(reported).to.deep.equal(['a broken bar']);
  });

  it('stops sending on an abort', async () => {
    const [begun, broken] = [server.next('request'), server.next('broken')];
    await page.evaluate(
      ([url, size]) => {
        self.controller = new AbortController();
        track(quick.util.upload({ url, file: new Blob([new Uint8Array(size)]), signal: controller.signal }));
      },
      [`${server.url}?hold`, SIZE],
    );
    await begun;
    expect((await page.evaluate(() => (controller.abort(), calls[0]))).error.kind).to.equal('aborted');
    server.release();
    expect((await broken).parts).to.equal(undefined);
    await page.expectClean();
  });

  it('says where to look when there is no answer, and leaves the query out', async () => {
    for (const url of [`${server.url}?drop`, `${server.url}?private`, `${page.origin}/not-in-connect-src?key=1`]) {
      expect((await post({ url })).error).to.deep.equal({
        kind: 'host',
        message: `util.upload: host error on h5: no answer from ${url.split('?')[0]}; check the network, CORS and the page's connect-src`,
      });
    }
  });

  it('refuses a bad address, a bad header and text that no chooser gave, and requests nothing', async () => {
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    for (const [params, reason] of [
      [{ url: 'http://' }, 'invalid params on h5: url must be a URL'],
      [{ url: 'app://[' }, 'invalid params on h5: url is not valid'],
      [{ headers: { 'X-User': '安' } }, 'invalid params on h5: headers.X-User is not valid'],
      [{ headers: { 'a b': 'c' } }, 'invalid params on h5: headers.a b is not valid'],
      ...['./a.svg', server.url, '/sdcard/a.jpg', 'weixin://resourceid/1', 'data:,a', `blob:${page.origin}/1`].map(
        (file) => [{ file }, 'unsupported on h5: the page cannot read this file; pass a Blob'],
      ),
    ]) {
      expect((await post({ url: server.url, ...params })).error.message).to.contain(reason);
    }
    expect([...requested, ...server.requests]).to.deep.equal([]);
    await page.expectClean();
  });
});
