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

  it("hears several of Bluetooth's events at once, each until its signal aborts", async () => {
    const run = await openClient('dingtalk');
    const heard = await run(async () => {
      const heard = [];
      const fire = (eventName, data) => {
        const detail = { namespace: 'bizEvent', eventName, data };
        document.dispatchEvent(new CustomEvent('dtBizBridgeEvent', { detail }));
      };
      const { ble } = quick.extendModule(
        'ble',
        apis('onBluetoothDeviceFound', 'onBLEConnectionStateChanged', 'onBeaconUpdate'),
      );
      const controller = new AbortController();
      const success = (value) => heard.push(value);
      await ble.onBluetoothDeviceFound({ success, signal: controller.signal });
      await ble.onBLEConnectionStateChanged({ success });
      await Promise.all([ble.onBeaconUpdate({ success }), tick(300)]);
      fire('bluetoothDeviceFound', { name: 'Scale' });
      fire('BLEConnectionStateChanged', { connected: true });
      fire('beaconUpdate', { beacons: [] });
      await settle();
      controller.abort();
      fire('bluetoothDeviceFound', { name: 'Late' });
      await settle();
      return heard;
    });
    expect(heard).to.eql([{ name: 'Scale' }, { connected: true }, { beacons: [] }]);
  });

  it('signs again for a listener, whether it is refused early or late, and takes no acknowledgement for a firing', async () => {
    const run = await openClient('dingtalk');
    const found = await run(async () => {
      const heard = [];
      const method = 'device.geolocation.start';
      const callbacks = { success: (value) => heard.push(value), error: ({ kind }) => heard.push(kind) };
      host.answer(method, {});
      await quick.extendModule('dd', apis('startLocating')).ready();
      host.granted = [];
      await quick.dd.startLocating(callbacks);
      const early = [signed.length, host.calls(method).length];

      [host.granted, host.delay] = [[], 400];
      await Promise.all([quick.dd.startLocating(callbacks), tick(400)]);
      host.delay = 0;
      await quick.config();
      return { heard, early, late: signed.length };
    });
    expect(found).to.eql({ heard: ['denied'], early: [2, 2], late: 3 });
  });

  it('repeats a payment only if the client refused it for want of a signature', async () => {
    const run = await openClient('dingtalk');
    const found = await run(async () => {
      quick.extendApi('biz', { namespace: 'alipay.pay', os: ['dd'] });
      const found = [];
      for (const errorMessage of ['API not authed', '银行卡鉴权失败', '用户未授权', 'No permission to use this card']) {
        host.fail('biz.alipay.pay', { errorCode: '3', errorMessage });
        host.messages.length = 0;
        const { kind } = await outcome(quick.biz.alipay.pay({ info: 'order' }));
        found.push([kind, host.calls('biz.alipay.pay').length]);
      }
      return found;
    });
    expect(found).to.eql([2, 1, 1, 1].map((sends) => ['denied', sends]));
  });

  it('sends no call that was aborted while the functions loaded', async () => {
    const run = await openClient('dingtalk');
    const found = await run(async () => {
      const controller = new AbortController();
      const [definition] = apis('complexChoose');
      const loadFunctions = () => (controller.abort(), definition.loadFunctions());
      quick.extendApi('org', { ...definition, loadFunctions });
      const { kind } = await outcome(quick.org.complexChoose({ signal: controller.signal }));
      await settle();
      return [kind, host.calls('biz.contact.complexPicker').length];
    });
    expect(found).to.eql(['aborted', 0]);
  });

  it("tells an unknown network from none under the whole SDK, and leaves the SDK's own result as it is", async () => {
    const run = await openClient('dingtalk');
    const found = await run(async () => {
      const { dd } = quick.extendModule('dd', apis('getNetworkType'));
      const found = [];
      for (const result of ['unknown', 'none', 'wifi']) {
        host.answer('device.connection.getNetworkType', { result });
        found.push([await dd.getNetworkType(), (await quick.device.getNetWorkInfo()).netWorkType]);
      }
      return found;
    });
    expect(found).to.eql([
      [{ newWorkAvailable: false }, 0],
      [{ newWorkAvailable: false }, -1],
      [{ netWorkAvailable: true, netWorkType: 'wifi' }, 1],
    ]);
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
