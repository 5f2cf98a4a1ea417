import { expect } from 'chai';
import { openClient } from '../../support/vendor-page.js';

const ORDER = { timeStamp: '1700000001', nonceStr: 'n', package: 'prepay_id=1', signType: 'RSA', paySign: 's' };

const PAYMENTS = {
  chooseWXPay: 'getBrandWCPayRequest',
  getBrandWCPayRequest: 'getBrandWCPayRequest',
  openEnterpriseRedPacket: 'getRecevieBizHongBaoRequest',
};

describe('WeChat: payments and cards', () => {
  for (const [name, method] of Object.entries(PAYMENTS)) {
    it(`${name} sends the order's appId, else the signature's, else the option's, else nothing`, async () => {
      const run = await openClient('wechat');
      const { results, sent, refusal } = await run(
        async ([name, method, order]) => {
          const pay = (options, more) =>
            outcome(
              start(options)
                .extendModule('pay', apis(name))
                .pay[name]({ ...order, ...more }),
            );
          host.answer(method, {});
          // WeChat takes a payment from a page that has no signature.
          host.granted = [method];
          const refusal = await pay({ sign: undefined });
          const results = [
            await pay({ sign: undefined }, { appId: 'wx-order' }),
            await pay({ sign: undefined, appId: 'wx-option' }),
            await pay({}),
            await pay({}, { appId: 'wx-order', timeStamp: undefined, timestamp: 1700000001 }),
          ];
          return { refusal, results, sent: host.calls(method) };
        },
        [name, method, ORDER],
      );
      expect(refusal).to.include({ kind: 'invalid-params', api: `pay.${name}` });
      expect(refusal.message).to.include('no appId');
      expect(sent.map(({ appId }) => appId)).to.eql(['wx-order', 'wx-option', 'wx-app', 'wx-order']);
      for (const message of sent) expect(message).to.include(ORDER);
      for (const result of results) expect(`${result.errMsg} ${result.errCode}`).to.match(/:ok 0$/);
    });
  }

  it('tells how an order of another appId ended', async () => {
    const run = await openClient('wechat');
    const kinds = await run(async (order) => {
      const { pay } = quick.extendModule('pay', apis('chooseWXPay'));
      const kinds = [];
      for (const outcomeText of ['cancel', 'fail', 'fail_invalid signature']) {
        host.fail('getBrandWCPayRequest', { err_msg: `get_brand_wcpay_request:${outcomeText}` });
        kinds.push((await outcome(pay.chooseWXPay({ ...order, appId: 'wx-other' }))).kind);
      }
      return [kinds, host.calls('getBrandWCPayRequest').length];
    }, ORDER);
    expect(kinds).to.eql([['cancelled', 'host', 'denied'], 3]);
  });

  it("calls the SDK's own cancel and fail, as its functions do", async () => {
    const run = await openClient('wechat');
    const heard = await run(async (order) => {
      const { wx } = quick.extendModule('wx', apis('chooseWXPay', 'addCard'));
      const heard = [];
      const callbacks = { cancel: () => heard.push('cancel'), fail: () => heard.push('fail') };
      for (const [name, method, params] of [
        ['chooseWXPay', 'getBrandWCPayRequest', order],
        ['chooseWXPay', 'getBrandWCPayRequest', { ...order, appId: 'wx-other' }],
        ['addCard', 'batchAddCard', { cardList: [] }],
      ]) {
        for (const failure of ['cancel', 'error']) {
          host.fail(method, failure);
          const { kind } = await outcome(wx[name]({ ...params, ...callbacks }));
          heard.push(kind);
        }
      }
      return heard;
    }, ORDER);
    expect(heard).to.eql(Array(3).fill(['cancel', 'cancelled', 'fail', 'host']).flat());
  });

  it('pays under a signature that the app gave the SDK itself', async () => {
    const run = await openClient('wechat');
    const sent = await run(async (order) => {
      const { pay } = start({ sign: undefined }).extendModule('pay', apis('chooseWXPay'));
      (await importSdk()).register({ corpId: 'wx-own', jsApiList: ['chooseWXPay'], getConfigSignature: host.sign });
      await pay.chooseWXPay(order);
      return host.calls('getBrandWCPayRequest');
    }, ORDER);
    expect(sent.map(({ appId }) => appId)).to.eql(['wx-own']);
  });

  it('takes either spelling of the time for a card and an invoice, and parses the cards that were added', async () => {
    const run = await openClient('wechat');
    const found = await run(async () => {
      const { wx } = quick.extendModule('wx', apis('chooseCard', 'chooseInvoice', 'addCard'));
      for (const method of ['chooseCard', 'chooseInvoice']) {
        host.answer(method, {});
        for (const time of [{ timestamp: 1 }, { timeStamp: 2 }]) await wx[method]({ ...time, cardSign: 's' });
      }
      const list = [{ card_id: 'c', card_ext: '{}', is_succ: 1, code: '7' }];
      const added = [];
      for (const card_list of [list, JSON.stringify(list), undefined, 'broken']) {
        host.answer('batchAddCard', { card_list });
        const { cardList, kind, errMsg } = await outcome(wx.addCard({ cardList: [{ cardId: 'c', cardExt: '{}' }] }));
        added.push(cardList ?? kind ?? errMsg);
      }
      return {
        times: [host.calls('chooseCard').map((m) => m.time_stamp), host.calls('chooseInvoice').map((m) => m.timestamp)],
        refused: [(await outcome(wx.chooseCard({}))).kind, (await outcome(wx.addCard({}))).kind],
        sent: host.calls('batchAddCard')[0].card_list,
        added,
      };
    });
    const cards = [{ cardId: 'c', cardExt: '{}', isSuccess: true, code: '7' }];
    expect(found).to.eql({
      times: [
        ['1', '2'],
        [1, 2],
      ],
      refused: ['invalid-params', 'invalid-params'],
      sent: [{ card_id: 'c', card_ext: '{}' }],
      added: [cards, cards, 'addCard:ok', 'host'],
    });
  });
});
