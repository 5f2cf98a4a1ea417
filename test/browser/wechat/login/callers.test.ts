import { expect } from 'chai';
import { openSite } from './site.js';

const CALLERS = {
  'two components': () => ((self.quick = start()), ask(), ask()),
  'two instances': () => (ask({}, start()), ask({}, start())),
  'two copies of the library': () => {
    const first = start();
    const script = Object.assign(document.createElement('script'), { src: '/library.js' });
    script.onload = () => (ask({}, first), ask({}, start()));
    document.head.append(script);
  },
  'two instances that wait for sign': () => [0, 1].map(() => ask({}, start({ appId: undefined }))),
};

const onlyStarts = () => (self.quick = start());

describe('WeChat login: who asks', () => {
  for (const [callers, atLoad] of Object.entries(CALLERS)) {
    it(`makes one trip for ${callers}, and cancels each if the user refuses`, async () => {
      const site = await openSite({ atLoad, user: 'refuses' });
      await site.open('/');
      expect([await site.ends(2), site.trips.length]).to.eql([['cancelled', 'cancelled'], 1]);
    });

    it(`makes one trip for ${callers}, and gives the code to the first`, async () => {
      const site = await openSite({ atLoad });
      await site.open('/');
      expect([await site.ends(2), site.trips.length]).to.eql([['C1', 'denied'], 1]);
      expect(await site.message()).to.include('another call has been given it');
    });
  }

  it('does not go round for ever for a slow second caller, but does log in again after a tap', async () => {
    const site = await openSite({
      atLoad: () => ((self.quick = start()), ask().then(() => ((self.elapsed = 6000), ask()))),
    });
    await site.open('/');
    expect([await site.ends(3), site.trips.length]).to.eql([['C1', 'C2', 'denied'], 2]);
    site.atLoad = CALLERS['two components'];
    await site.tap();
    expect(await site.ends(2)).to.eql(['C3', 'denied']);
  });

  it('logs in anew each time that the session of an untouched page expires', async () => {
    const site = await openSite();
    await site.open('/');
    for (const code of ['C1', 'C2']) {
      expect(await site.ends()).to.eql([code]);
      await site.begin(() => ((self.elapsed = 60_000), ask()));
    }
    expect(await site.ends()).to.eql(['C3']);
  });

  it('logs in anew at a reload after a success, and never gives the used code', async () => {
    const site = await openSite();
    await site.open('/');
    expect(await site.ends()).to.eql(['C1']);
    await site.begin(() => location.reload());
    expect(await site.ends()).to.eql(['C2']);
  });

  it('shares the trip with the script-tag files', async () => {
    const site = await openSite({
      atLoad: () => {
        for (const src of ['/quick.js', '/quick.wx.js']) {
          document.head.append(Object.assign(document.createElement('script'), { src, async: false }));
        }
        onload = () => quick.config(defaults).then(() => ask().then(() => ask({}, start())));
      },
    });
    await site.open('/');
    expect([await site.ends(2), site.trips.length]).to.eql([['C1', 'denied'], 1]);
  });

  it('keeps the trips of two tabs apart', async () => {
    const site = await openSite({ user: 'waits' });
    const second = await site.page.context().newPage();
    await site.open('/');
    await site.leaves(1);
    await site.open('/other', second);
    await site.leaves(2);
    await site.tap('Refuse', second);
    expect(await site.ends()).to.eql(['cancelled']);
    await site.tap('Agree');
    expect([await site.ends(), site.trips.length]).to.eql([['C1'], 2]);
  });

  it('does not leave for a call that is aborted, or whose instance is disposed, while sign answers', async () => {
    const site = await openSite({ atLoad: onlyStarts });
    await site.open('/');
    await site.page.waitForFunction('self.quick');
    await site.run(async () => {
      const controller = new AbortController();
      const aborts = (url) => (controller.abort(), host.sign(url));
      await ask({ signal: controller.signal }, start({ appId: undefined, sign: aborts }));
      const disposed = start({ appId: undefined, sign: (url) => (disposed.dispose(), host.sign(url)) });
      await ask({}, disposed);
    });
    expect(await site.ends(2)).to.eql(['aborted', 'aborted']);
    site.atLoad = () => ((self.quick = start()), ask());
    await site.begin(() => ask({ returnTo: '/other' }));
    expect([await site.ends(), await site.address(), site.trips.length]).to.eql([['C1'], '/other', 1]);
  });

  it('lets no aborted call stop the trip of another, or use up its code', async () => {
    const site = await openSite({
      atLoad: () => {
        self.quick = start({ appId: undefined });
        const controller = new AbortController();
        ask({ signal: controller.signal });
        ask();
        controller.abort();
      },
    });
    await site.open('/');
    expect([await site.ends(3), site.trips.length]).to.eql([['aborted', 'aborted', 'C1'], 1]);
  });

  describe('with interactive: false', () => {
    const atLoad = () => ((self.quick = start()), ask({ interactive: false }));

    it('never leaves, and gives once the code of a trip that a button began', async () => {
      const site = await openSite({ atLoad });
      await site.open('/');
      expect([await site.ends(), site.trips]).to.eql([['cancelled'], []]);
      await site.tap();
      expect(await site.ends()).to.eql(['C1']);
      await site.run(() => ((self.elapsed = 60_000), ask({ interactive: false })));
      expect([await site.ends(), site.trips.length]).to.eql([['cancelled'], 1]);
    });

    it('is cancelled after a failure too, and warns of a fault', async () => {
      const site = await openSite({ atLoad, wayBack: (address) => address });
      await site.open('/');
      await site.ends();
      await site.tap();
      expect(await site.ends()).to.eql(['cancelled']);
      expect(await site.message()).to.include('dropped the query');
      expect(site.warnings.join()).to.include('dropped the query');
    });
  });
});
