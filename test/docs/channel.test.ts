// Runs the samples of docs/channel.md. test/apps/channel runs the one for React Native.
import { expect } from 'chai';
import { transform } from 'esbuild';
import { bundle, newPage, serve } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';
import { flush, rejection } from '../support/helpers.js';
import { cleanUp, echo, held, makeGuest, makeHost } from '../platforms/channel/link.js';
import { samplesOf } from './pages.js';

const sampleWith = (words) => samplesOf('docs/channel.md').find(({ code }) => code.includes(words)).code;

describe('the samples of docs/channel.md', () => {
  afterEach(cleanUp);

  it("show a frame's alert in its parent, which is of another origin", async () => {
    const script = '<script type="module" src="/app.js"></script>';
    const shopFiles = { '/': script };
    const shop = await serve(shopFiles);
    const portalFiles = { '/': `<iframe src="${shop}"></iframe>${script}` };
    const portal = await serve(portalFiles);
    const compile = (code) =>
      bundle(code.replace('https://portal.example.com', portal).replace('https://shop.example.com', shop), {
        format: 'esm',
        alias: ENTRIES,
      });
    shopFiles['/app.js'] = await compile(`${sampleWith('The guest, in')} document.body.append('Answered');`);
    portalFiles['/app.js'] = await compile(sampleWith('The host, around'));

    const page = await newPage();
    await page.goto(portal, { waitUntil: 'commit' });
    await page.getByText('Shown by the portal').waitFor();
    await page.getByRole('button', { name: 'OK' }).click();
    await page.frameLocator('iframe').getByText('Answered').waitFor();
    expect(page.errors).to.eql([]);
  });

  it('link two stand-ins for a WebSocket, until they close', async () => {
    const { code } = await transform(sampleWith('overSocket'), { loader: 'ts' });
    const overSocket = new Function(`${code}; return overSocket;`)();
    const sockets: any[] = [1, 0].map((other) => ({
      send: (data) => queueMicrotask(() => sockets[other].onmessage({ data })),
      close() {},
    }));
    const wait = held();
    makeHost(overSocket(sockets[0]), { echo, wait });
    const { t } = makeGuest(overSocket(sockets[1]), ['echo', 'wait']).quick;
    expect(await t.echo('hello')).to.equal('hello');

    const pending = rejection(t.wait());
    await flush();
    for (const socket of sockets) socket.onclose();
    expect([(await pending).kind, wait.runs[0].call.signal.aborted]).to.eql(['aborted', true]);
  });
});
