import { expect } from 'chai';
import sinon from 'sinon';
import { serve } from '../../../platforms/channel/index.js';
import { catalog, implement } from '../../../src/catalog/index.js';
import { flush, rejection, setUp } from '../../support/helpers.js';
import { cleanUp, makeGuest, wire } from './link.js';

const url = 'https://example.com/upload';
const ANSWER = { status: 200, body: 'host' };

describe('channel: util.upload', () => {
  let stop;
  afterEach(() => (stop(), cleanUp()));

  async function pair({ allow = 'util.upload' as any, structured = false, isSlow = false } = {}) {
    const ends = wire({ structured });
    const runs = [];
    function upload(params) {
      runs.push(this.call);
      params.onProgress?.({ loaded: 1, total: 2 });
      return isSlow ? new Promise(() => {}) : ANSWER;
    }
    stop = serve(implement(setUp().quick, 'h5', { util: { upload } }), ends.hostEnd, { allow });
    const guest = makeGuest(ends.guestEnd);
    await guest.quick.ready();
    return { ...ends, ...guest, runs };
  }

  for (const allow of ['*', ['util.*']]) {
    it(`is neither offered nor run under ${allow}`, async () => {
      const { quick, guestEnd, hostEnd, runs } = await pair({ allow });
      expect(quick.canIUse('util.upload')).to.equal(false);
      const { link } = guestEnd.sent[0];
      hostEnd.deliver({ quick: 'call', link, id: 9, api: 'util.upload', args: [{ url, file: '/a' }] });
      expect([hostEnd.sent.at(-1).error.kind, runs]).to.eql(['denied', []]);
    });
  }

  describe("a team's own API of that name", () => {
    async function withOwn(own) {
      const { guestEnd, hostEnd } = wire();
      const host = implement(setUp().quick, 'h5', { util: { upload: () => ANSWER } });
      stop = serve(own(host), hostEnd, { allow: '*' });
      const { quick } = makeGuest(guestEnd);
      await quick.extendApi('util', { namespace: 'upload', os: ['channel'] }).ready();
      return quick;
    }
    const own = { namespace: 'upload', os: ['h5'], runCode: (params) => params };

    it('is served under a wildcard, and its parameters and result stay as they are', async () => {
      const quick = await withOwn((host) => host.extendApi('util', own));
      expect(await quick.util.upload({ file: 'blob:mine' })).to.eql({ file: 'blob:mine' });
    });

    it('lets no call through to the built-in one while it is unavailable', async () => {
      const tv = { name: 'tv', detect: () => true };
      const quick = await withOwn((host) => {
        host.registerEnvironment(tv);
        return host.extendApi('util', { ...own, os: ['tv'], available: () => false });
      });
      expect(quick.canIUse('util.upload')).to.equal(false);
    });

    it('counts as the built-in one if it is made from the contract', async () => {
      const quick = await withOwn((host) => host.extendApi('util', { ...catalog.util.upload, ...own }));
      expect(quick.canIUse('util.upload')).to.equal(false);
    });
  });

  it("sends a host's path over text, and hears progress", async () => {
    const { quick, runs } = await pair({ allow: ['*', 'util.upload'] });
    const onProgress = sinon.spy();
    expect(await quick.util.upload({ url, file: '/photos/a.jpg', onProgress })).to.eql(ANSWER);
    expect([runs[0].params.file, onProgress.args]).to.eql(['/photos/a.jpg', [[{ loaded: 1, total: 2 }]]]);
  });

  it('gives the host no onProgress that the guest did not ask for, as it costs a preflight', async () => {
    const { quick, runs } = await pair({ structured: true });
    await quick.util.upload(url, new Blob(['bytes']));
    expect([runs[0].params.onProgress, await runs[0].params.file.text()]).to.eql([undefined, 'bytes']);
  });

  it('reports what onProgress throws, and carries on', async () => {
    const { quick, reported } = await pair();
    const error = new Error('in the bar');
    expect(await quick.util.upload({ url, file: '/a', onProgress: sinon.fake.throws(error) })).to.eql(ANSWER);
    expect(reported).to.eql([error]);
  });

  it('stops at the host when it is aborted, and tells no more progress', async () => {
    const { quick, runs } = await pair({ isSlow: true });
    const controller = new AbortController();
    const onProgress = sinon.spy(() => controller.abort());
    const error = await rejection(quick.util.upload({ url, file: '/a', onProgress, signal: controller.signal }));
    runs[0].params.onProgress({ loaded: 2, total: 2 });
    await flush();
    expect([error.kind, runs[0].signal.aborted, onProgress.callCount]).to.eql(['aborted', true, 1]);
  });

  it('leaves a Blob to the page where only text crosses, or says why nobody can upload it', async () => {
    const { quick, runs } = await pair();
    const error = await rejection(quick.util.upload(url, new Blob(['bytes'])));
    expect(error.kind).to.equal('unsupported');
    expect(error.message).to.contain('a transport of JSON text carries no Blob');
    implement(quick, 'h5', { util: { upload: () => ({ status: 200, body: 'page' }) } });
    expect([(await quick.util.upload(url, new Blob(['bytes']))).body, runs]).to.eql(['page', []]);
  });
});
