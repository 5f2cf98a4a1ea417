import { expect } from 'chai';
import { openClient } from '../../support/vendor-page.js';

/** Adds `listen(api, params)`, which logs to `heard` and returns the way to stop, and `tap(button, data)`. */
async function open(options) {
  const run = await openClient('dingtalk', options);
  await run(() => {
    self.heard = [];
    self.listen = async (api, params) => {
      const controller = new AbortController();
      const registered = quick.navigator[api]({
        ...params,
        signal: controller.signal,
        success: (value) => heard.push([api, value]),
        error: ({ kind }) => heard.push([api, kind]),
        complete: () => heard.push([api, 'ended']),
      });
      await tick(300);
      await outcome(registered);
      return () => (controller.abort(), settle());
    };
    self.tap = (button, data) => (host.tap(`biz.navigation.${button}`, data), settle());
  });
  return run;
}

describe("DingTalk: the bar's buttons", () => {
  for (const client of ['android', 'ios', 'harmony']) {
    for (const acknowledges of [true, false]) {
      it(`fires once a tap on ${client}, which ${acknowledges ? 'does' : 'does not'} acknowledge`, async () => {
        const run = await open({ client, acknowledges, delay: 50 });
        const found = await run(async () => {
          await listen('setRightBtn', { text: 'Save' });
          const before = heard.length;
          await tap('setRight');
          await tap('setRight');
          return [before, heard];
        });
        expect(found).to.eql([0, Array(2).fill(['setRightBtn', { which: 0 }])]);
      });
    }
  }

  it('fires for the event leftBtnClick on desktop, and never for a slow acknowledgement', async () => {
    const run = await open({ client: 'desktop', delay: 350 });
    const found = await run(async () => {
      await listen('hookBackBtn');
      const stop = await listen('setLeftBtn', { text: 'Back' });
      await tick(2000);
      const untapped = heard.splice(0);
      for (let count = 0; count < 3; count++) await tap('setLeft');
      await stop();
      await tap('setLeft');
      return { untapped, heard };
    });
    expect(found).to.eql({
      untapped: [['hookBackBtn', 'ended']],
      heard: [...Array(3).fill(['setLeftBtn', {}]), ['setLeftBtn', 'ended']],
    });
  });

  it('gives the back button back to DingTalk when its listener ends', async () => {
    const run = await open({});
    const found = await run(async () => {
      const stop = await listen('hookBackBtn');
      await stop();
      await tap('setLeft');
      await listen('setLeftBtn', { text: 'Back' });
      quick.dispose();
      await settle();
      return {
        heard,
        controls: host.calls('biz.navigation.setLeft').map(({ control, android }) => [control, android]),
      };
    });
    expect(found.heard).to.eql([
      ['hookBackBtn', 'ended'],
      ['setLeftBtn', 'ended'],
    ]);
    const [taken, given] = [
      [true, true],
      [false, undefined],
    ];
    expect(found.controls).to.eql([taken, given, taken, given]);
  });

  it('ends a listener whose place is taken, without undoing its successor', async () => {
    const run = await open({});
    const found = await run(async () => {
      await listen('setRightBtn', { text: 'Save' });
      await listen('setRightMenu', { titleItems: ['A', 'B'], iconItems: ['/a.png'] });
      for (const data of [{}, { id: '7' }, { id: '1' }]) await tap('setMenu', data);
      await listen('setRightBtn', { isShow: false });
      const shown = host.calls('biz.navigation.setRight').map(({ show }) => show);
      return { heard, shown, items: host.calls('biz.navigation.setMenu')[0].items };
    });
    expect(found).to.eql({
      heard: [
        ['setRightBtn', 'ended'],
        ['setRightMenu', { which: 1, content: 'B' }],
        ['setRightMenu', 'ended'],
        ['setRightBtn', 'ended'],
      ],
      shown: [true, false],
      items: [
        { id: '0', text: 'A', url: `${run.origin}/a.png` },
        { id: '1', text: 'B' },
      ],
    });
  });

  it('shows an image as a menu of one', async () => {
    const run = await open({ client: 'ios' });
    const found = await run(async () => {
      await listen('setRightBtn', { imageUrl: './add.png' });
      await tap('setMenu', { id: '0' });
      return [heard, host.calls('biz.navigation.setMenu')[0].items[0].url];
    });
    expect(found).to.eql([[['setRightBtn', { which: 0 }]], `${run.origin}/app/add.png`]);
  });

  for (const delay of [0, 2000]) {
    it(`tells of a refusal that takes ${delay} ms`, async () => {
      const run = await open({ delay });
      const found = await run(async (delay) => {
        host.fail('biz.navigation.setRight', 'missing');
        await listen('setRightBtn', { text: 'Save' });
        await tick(2 * delay);
        return heard;
      }, delay);
      expect(found).to.eql([
        ['setRightBtn', 'unsupported'],
        ['setRightBtn', 'ended'],
      ]);
    });
  }

  it("holds Android's back key only while it is hooked", async () => {
    const run = await open({});
    const found = await run(async () => {
      await listen('hookSysBack');
      const stop = await listen('hookSysBack');
      const leaves = [host.back()];
      await stop();
      return [[...leaves, host.back()], heard.map(([, value]) => value)];
    });
    expect(found).to.eql([
      [false, true],
      ['ended', {}, 'ended'],
    ]);
  });
});
