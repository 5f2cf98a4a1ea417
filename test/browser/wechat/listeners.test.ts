import { expect } from 'chai';
import { LISTENERS } from '../../../platforms/wechat/names.js';
import { openClient } from '../../support/vendor-page.js';

/** Adds `listen(label, name, params, instance)`, which logs to `heard` and gives the way to abort. */
async function open(client = 'wecom') {
  const run = await openClient('wechat', { client });
  await run(() => {
    self.heard = [];
    self.listen = async (label, name, params, instance = quick) => {
      if (!instance.wx?.[name]) instance.extendModule('wx', apis(name));
      const controller = new AbortController();
      await instance.wx[name]({
        success: () => void heard.push(label),
        complete: () => heard.push(`${label} ended`),
        signal: controller.signal,
        ...params,
      });
      await settle();
      return () => (controller.abort(), settle());
    };
  });
  return run;
}

describe("WeChat's listeners", () => {
  it("share each event with a second instance's, and with one under the bridge's own name", async () => {
    const run = await open();
    const names = LISTENERS.filter((name) => !name.startsWith('onMenuShare'));
    const found = await run(async (names) => {
      const { on } = WeixinJSBridge;
      let event;
      WeixinJSBridge.on = (name, handler) => on((event = name), handler);
      const [first, second, third] = [quick, start(), start()];
      const found = [];
      for (const name of names) {
        await listen('a', name, {}, first);
        const abort = await listen('b', name, {}, second);
        third.extendApi('wx', { namespace: event, os: ['wx'], isLongCb: true });
        await listen('c', event, {}, third);
        host.tap(event);
        await abort();
        host.tap(event);
        found.push(heard.splice(0).join());
      }
      return found;
    }, names);
    expect(found).to.eql(names.map(() => 'a,b,c,b ended,a,c'));
  });

  it('include an event that the SDK does not know yet', async () => {
    const run = await open();
    const found = await run(async () => {
      await listen('new', 'onBrandNew');
      for (let count = 0; count < 2; count++) host.tap('onBrandNew');
      return heard;
    });
    expect(found).to.eql(['new', 'new']);
  });

  it('stop Back while a hook is set or a handler returns false, in any instance', async () => {
    const run = await open();
    const found = await run(async () => {
      const found = [];
      const back = () => found.push([host.back(), heard.splice(0).join()]);
      let answer;
      const first = quick;
      await listen('handler', 'onHistoryBack', { success: () => (heard.push('handler'), answer) });
      back();
      answer = false;
      back();
      answer = true;
      await first.navigator.hookBackBtn(() => heard.push('first'));
      await start().navigator.hookBackBtn(() => heard.push('second'));
      back();
      quick.dispose();
      back();
      first.dispose();
      heard.length = 0;
      back();
      await start()
        .extendModule('wx', apis('onHistoryBack'))
        .wx.onHistoryBack(() => false);
      back();
      return found;
    });
    expect(found).to.eql([
      [true, 'handler'],
      [false, 'handler'],
      [false, 'handler,first,second'],
      [false, 'handler,first'],
      [true, ''],
      [false, ''],
    ]);
  });

  it("share the newest card, and the page's own title once that has ended", async () => {
    const run = await open();
    const found = await run(async () => {
      const share = async () => (host.tap('menu:share:appmessage'), settle());
      const card = (title) => ({ title, link: `https://example.com/${title}`, imgUrl: 'i.png', desc: 'd' });
      const abortFirst = await listen('A', 'onMenuShareAppMessage', card('A'));
      const abortSecond = await listen('B', 'onMenuShareAppMessage', card('B'), start());
      await abortFirst();
      await share();
      await abortSecond();
      await share();
      return [
        heard,
        host.calls('sendAppMessage').map(({ title, link, img_url, desc }) => [title, link, img_url, desc]),
      ];
    });
    expect(found).to.eql([
      ['A ended', 'B', 'B ended'],
      [
        ['B', 'https://example.com/B', 'i.png', 'd'],
        ['Entry', `${run.entry}#top`, '', ''],
      ],
    ]);
  });
});
