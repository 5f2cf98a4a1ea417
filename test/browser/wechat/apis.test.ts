import { expect } from 'chai';
import { openClient } from '../../support/vendor-page.js';

describe('wechatApis', () => {
  it('pays under the first signature, with either spelling of the time, and never sends "undefined"', async () => {
    const run = await openClient('wechat');
    const found = await run(async () => {
      const order = { nonceStr: 'n', package: 'prepay_id=1', signType: 'RSA', paySign: 's' };
      await quick.extendModule('pay', apis('chooseWXPay')).ready();
      await quick.pay.chooseWXPay({ ...order, timestamp: 1 });
      await quick.pay.chooseWXPay({ ...order, timeStamp: '2' });
      const { message } = await outcome(quick.pay.chooseWXPay(order));
      const sent = host.calls('getBrandWCPayRequest').map(({ timeStamp, appId }) => [timeStamp, appId]);
      host.fail('getBrandWCPayRequest', { err_msg: 'get_brand_wcpay_request:cancel' });
      const { kind } = await outcome(quick.pay.chooseWXPay({ ...order, timestamp: 1 }));
      return { sent, message, kind, count: signed.length };
    });
    expect(found).to.eql({
      sent: [
        ['1', 'wx-app'],
        ['2', 'wx-app'],
      ],
      message: 'pay.chooseWXPay: invalid params on wx: the order has no timestamp',
      kind: 'cancelled',
      count: 1,
    });
  });

  it('repeats a payment only if the client refused it for want of a signature', async () => {
    const run = await openClient('wechat');
    const SENDS = {
      'system:access_denied': 2,
      'access_control:no permission to execute': 2,
      'chooseWXPay:fail, the permission value is offline verifying': 2,
      'chooseWXPay:fail_no permission, more info at the docs': 2,
      'get_brand_wcpay_request:fail_invalid signature': 1,
      'get_brand_wcpay_request:fail denied by the bank': 1,
      'get_brand_wcpay_request:fail no permission to use this card': 1,
      'get_brand_wcpay_request:fail system permission denied': 1,
    };
    const found = await run(async (reasons) => {
      quick.extendModule('pay', apis('chooseWXPay'));
      const found = [];
      for (const err_msg of reasons) {
        host.fail('getBrandWCPayRequest', { err_msg });
        host.messages.length = 0;
        const { kind } = await outcome(
          quick.pay.chooseWXPay({ timestamp: 1, nonceStr: 'n', package: 'p', paySign: 's' }),
        );
        found.push([err_msg, kind, host.calls('getBrandWCPayRequest').length]);
      }
      return found;
    }, Object.keys(SENDS));
    expect(found).to.eql(Object.entries(SENDS).map(([reason, sends]) => [reason, 'denied', sends]));
  });

  it("leaves the SDK's methods alone in a module that an app has named miniProgram", async () => {
    const run = await openClient('wechat', { client: 'wecom' });
    const sent = await run(async () => {
      host.answer('launchMiniprogram', {});
      quick.extendApi('miniProgram', { namespace: 'launchMiniprogram', os: ['wx'] });
      await quick.miniProgram.launchMiniprogram({ appid: 'wx2' });
      return host.calls('launchMiniprogram');
    });
    expect(sent.map(({ appid }) => appid)).to.eql(['wx2']);
  });

  it("chooses contacts, and sets the card of WeCom's menu", async () => {
    const run = await openClient('wechat', { client: 'wecom' });
    const found = await run(async () => {
      const heard = [];
      quick.extendModule('wx', apis('selectEnterpriseContact', 'onMenuShareAppMessage', 'miniProgram.navigateTo'));
      const { result } = await quick.wx.selectEnterpriseContact({ mode: 'multi' });
      const [success, error] = [({ errMsg }) => heard.push(errMsg), ({ kind }) => heard.push(kind)];
      await quick.wx.onMenuShareAppMessage({ title: 'Card', success, error });
      await settle();
      for (const failure of ['cancel', undefined, 'error']) {
        if (failure) host.fail('sendAppMessage', failure);
        else host.restore('sendAppMessage');
        host.tap('menu:share:appmessage');
        await settle();
      }
      const { message } = await outcome(quick.wx.miniProgram.navigateTo({ url: '/a' }));
      return [result.userList[0].name, host.calls('sendAppMessage')[0].title, heard, message];
    });
    expect(found.slice(0, 3)).to.eql(['Ann', 'Card', ['sendAppMessage:ok', 'host']]);
    expect(found[3]).to.match(/unsupported.*only in a mini-program/);
  });

  it('reaches a mini-program with no signature', async () => {
    const run = await openClient('wechat', { client: 'miniProgram' });
    const found = await run(async () => {
      quick.extendModule('wx', apis('miniProgram.navigateTo', 'miniProgram.navigateBack', 'miniProgram.postMessage'));
      await quick.wx.miniProgram.navigateTo({ url: '/pages/a' });
      await quick.wx.miniProgram.navigateBack();
      await quick.wx.miniProgram.postMessage({ data: { id: 1 } });
      return [signed, ...host.calls('invokeMiniProgramAPI')];
    });
    expect(found).to.eql([
      [],
      { name: 'navigateTo', arg: { url: '/pages/a' } },
      { name: 'navigateBack', arg: { delta: 1 } },
      { name: 'postMessage', arg: { id: 1 } },
    ]);
  });
});
