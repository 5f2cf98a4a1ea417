import { expect } from 'chai';
import { openClient } from '../../support/vendor-page.js';

describe('dingtalkApis', () => {
  for (const client of ['ios', 'desktop']) {
    it(`calls the SDK's functions under the first signature on ${client}`, async () => {
      const run = await openClient('dingtalk', { client });
      const found = await run(async () => {
        start({ jsApiList: ['chooseChat'] }).extendModule('org', apis('complexChoose', 'alert', 'noSuch'));
        await quick.ready();
        const { users } = await quick.org.complexChoose({ multiple: true });
        await quick.org.alert({ content: 'Hi', buttonText: 'Yes' });
        const { message } = await outcome(quick.org.noSuch());
        const [alert] = host.calls('device.notification.alert');
        return { name: users[0].name, alert, message, granted: host.granted, count: signed.length };
      });
      expect(found).to.include({ name: 'Ann', count: 1 });
      expect(found.alert).to.include({ message: 'Hi', buttonName: 'Yes' });
      expect(found.message).to.match(/unsupported.*has no function noSuch/);
      expect(found.granted).to.include('biz.chat.chooseConversationByCorpId').and.not.include('chooseChat');
    });
  }

  it('makes a listener of a method that replies many times', async () => {
    const run = await openClient('dingtalk', { client: 'ios' });
    const heard = await run(async () => {
      const heard = [];
      const method = 'device.accelerometer.watchShake';
      host.answer(method, {});
      await quick.extendModule('dd', apis('watchShake')).dd.watchShake({ success: (value) => heard.push(value) });
      await settle();
      for (const n of [1, 2]) host.tap(method, { n });
      await settle();
      return heard;
    });
    expect(heard).to.eql([{ n: 1 }, { n: 2 }]);
  });

  // The whole SDK rewrites the parameters and the results of some methods, whoever calls them.
  for (const client of ['android', 'desktop']) {
    it(`changes nothing for the catalogue by loading the whole SDK on ${client}`, async () => {
      const run = await openClient('dingtalk', { client });
      const [before, after] = await run(async () => {
        async function callAll() {
          const { ui, util, device } = quick;
          host.messages.length = 0;
          const results = [];
          for (const call of [
            () => ui.toast({ message: 'Hi', duration: 4000 }),
            () => ui.alert('Hi'),
            () => ui.confirm('Sure?'),
            () => ui.prompt({ text: 'Ann' }),
            () => ui.actionSheet({ items: ['A'] }),
            () => ui.showWaiting(),
            () => util.previewImage(['/a.png', '/b.png'], 1),
            () => util.scan(),
            () => device.vibrate(200),
            () => device.getNetWorkInfo(),
          ]) {
            results.push(await outcome(call()));
          }
          return { results, sent: host.messages.flatMap(({ direction, data }) => (direction === 'call' ? data : [])) };
        }
        const before = await callAll();
        await quick.extendModule('org', apis('complexChoose')).org.complexChoose();
        return [before, await callAll()];
      });
      expect(after.results).to.eql(before.results);
      before.sent.forEach((params, index) => expect(after.sent[index]).to.deep.include(params));
    });
  }
});
