import { expect } from 'chai';
import { newPage } from '../../support/browser.js';
import { sha256, uploadServer } from '../../support/upload-server.js';
import { addFrame, site, until } from './pages.js';

/* global quick, runs, guest, windowTransport */

/** A page, and a way to add its frame. The frame's page runs `script`, where `toParent` is its transport. */
async function framed(script, { crossSite = false } = {}) {
  const [outer, inner] = [await site(), await site({ '/blank': '' })];
  if (crossSite) inner.origin = inner.origin.replace('127.0.0.1', 'localhost');
  inner.set('/', `const toParent = windowTransport(parent, { origin: '${outer.origin}' }); ${script}`);
  const page = await newPage();
  await page.goto(outer.origin);
  const frame = await addFrame(page, 'inner', `${inner.origin}/`);
  await page.evaluate(
    `self.element = document.querySelector('iframe'); self.inner = { origin: '${inner.origin}' };
     self.toFrame = () => windowTransport(element.contentWindow, inner); 0`,
  );
  return { page, frame, inner };
}

describe('channel: frames in a living page', () => {
  for (const crossSite of [false, true]) {
    it(`ends both links of a page and a frame that serve each other${crossSite ? ', in two processes' : ''}`, async () => {
      const both = (transport) => `host(${transport}); guest(${transport}); self.failures = [];`;
      const { page, frame, inner } = await framed(both('toParent'), { crossSite });
      await page.evaluate(both('toFrame()'));
      for (const side of [page, frame]) await side.evaluate('quick.t.watch({ error: (e) => failures.push(e.kind) })');
      await frame.goto(`${inner.origin}/blank`);
      await until(page, 'runs[0].call.signal.aborted && failures.length');
      expect(await page.evaluate('failures')).to.eql(['aborted']);
    });
  }

  describe('a frame that is moved', () => {
    const GUEST = 'guest(toParent); quick.t.watch()';
    const MOVE = "document.body.appendChild(document.createElement('div')).append(element)";
    const liveness = () => runs.map(({ call }) => !call.signal.aborted);

    it('is served again, at once or after a time out of the document, until stop', async () => {
      const { page } = await framed(GUEST, { crossSite: true });
      await page.evaluate('host(toFrame())');
      await until(page, 'runs.length === 1');
      await page.evaluate(MOVE);
      await until(page, 'runs.length === 2');
      expect(await page.evaluate(liveness)).to.eql([false, true]);

      await page.evaluate(
        'new Promise((gone) => { const stop = toFrame().listen(() => {}, () => gone(stop())); element.remove(); })',
      );
      await page.evaluate(MOVE);
      await until(page, 'runs.length === 3');
      expect(await page.evaluate(liveness)).to.eql([false, false, true]);
      expect(await page.evaluate(`stop(); (${liveness})()`)).to.eql([false, false, false]);
      expect(page.errors).to.eql([]);
    });

    it('is followed inside a shadow root, and when it is given as its element', async () => {
      const { page } = await framed(GUEST);
      for (const [mode, given] of [
        ['open', 'element.contentWindow'],
        ['closed', 'element'],
      ]) {
        await page.evaluate(`self.root = document.body.appendChild(document.createElement('p')).attachShadow({ mode: '${mode}' });
          root.append(element); host(windowTransport(${given}, inner))`);
        await until(page, 'runs.length === 1');
        await page.evaluate(MOVE);
        await until(page, 'runs.length === 2');
        await page.evaluate('stop()');
      }
    });

    it('may be served anew by the app, and each call still runs once', async () => {
      const { page } = await framed(GUEST);
      await page.evaluate('host(toFrame())');
      await until(page, 'runs.length === 1');
      await page.evaluate(`${MOVE}; serve(quick, toFrame(), { allow: 't.*' }); 0`);
      await until(page, 'runs.length > 1');
      await page.frame('inner').evaluate(() => quick.t.echo(1));
      expect(await page.evaluate('[runs.length, echoed]')).to.eql([2, [1]]);
    });

    it('is found again by the page that is its guest', async () => {
      const { page } = await framed('host(toParent)');
      await page.evaluate('guest(toFrame()); quick.ready()');
      const lost = page.evaluate(`const lost = quick.t.wait().catch(({ kind }) => kind); ${MOVE}; lost`);
      expect(await lost).to.equal('aborted');
      expect(await page.evaluate(() => quick.t.where())).to.equal('host');
    });
  });

  it('lets two copies of the library share a host, and refuses a second host from another copy', async () => {
    const { page, frame } = await framed('guest(toParent); self.first = quick');
    await page.evaluate('host(toFrame())');
    await frame.evaluate('first.t.watch()');
    for (const side of [page, frame]) await side.addScriptTag({ url: '/library.js' });
    await frame.evaluate((origin) => guest(windowTransport(parent, { origin })), new URL(page.url()).origin);
    expect(await frame.evaluate('Promise.all([quick.t.echo(1), first.t.echo(2)])')).to.eql([1, 2]);
    expect(await page.evaluate(() => runs[0].call.signal.aborted)).to.equal(false);
    expect(await page.evaluate('host(toFrame())').catch(String)).to.contain('served already');
  });

  describe('choose, show, upload', () => {
    const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
    let server;
    before(async () => (server = await uploadServer()));
    after(() => server.close());

    for (const [uploader, allow] of [
      ['host', ['util.*', 'util.upload']],
      ['guest', ['util.*']],
    ]) {
      it(`works where the host chooses and the ${uploader} uploads`, async () => {
        const { page, frame } = await framed('self.quick = createQuick({ platforms: [channel(toParent), h5()] })');
        await page.evaluate(
          `serve(createQuick({ platforms: [h5()] }), toFrame(), { allow: ${JSON.stringify(allow)} }); 0`,
        );
        page.on('filechooser', (chooser) =>
          chooser.setFiles({ name: 'photo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) }),
        );
        const outcome = await frame.evaluate(async (url) => {
          const { resultData, previews } = await quick.util.selectImage();
          const image = Object.assign(new Image(), { src: previews[0] });
          await image.decode();
          let progress;
          const { body } = await quick.util.upload({ url, file: resultData[0], onProgress: (p) => (progress = p) });
          return [image.naturalWidth, JSON.parse(body).file, progress.total > 0 && progress.loaded === progress.total];
        }, server.url);
        const file = { name: 'photo.svg', type: 'image/svg+xml', size: SVG.length, sha256: sha256(SVG) };
        expect(outcome).to.eql([7, file, true]);
        const sender = new URL((uploader === 'host' ? page : frame).url()).origin;
        expect(server.requests.at(-1).headers.origin).to.equal(sender);
      });
    }
  });

  it("resolves the addresses of page.replace and util.upload against the guest's page", async () => {
    const { page, frame, inner } = await framed('guest(toParent)');
    await page.evaluate(`self.urls = [];
      serve(implement(createQuick(), 'h5', {
        page: { replace: ({ pageUrl }) => void urls.push(pageUrl) },
        util: { upload: ({ url }) => (urls.push(url), { status: 200, body: '' }) },
      }), toFrame(), { allow: ['page.*', 'util.upload'] }); 0`);
    await frame.evaluate(() => quick.page.replace('./done').then(() => quick.util.upload('/photos', new Blob())));
    expect(await page.evaluate('urls')).to.eql([`${inner.origin}/done`, `${inner.origin}/photos`]);
  });
});
