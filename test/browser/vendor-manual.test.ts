// Runs the pages of docs/dingtalk.md and docs/wechat.md as they are written, on the real SDKs over simulated clients.
import { expect } from 'chai';
import { samplesOf } from '../docs/pages.js';
import { bundle, newPage, serve } from '../support/browser.js';
import { ENTRIES } from '../support/entries.js';

const SIGNATURE = JSON.stringify({ corpId: 'ding123', timeStamp: 1, nonceStr: 'n', signature: 's' });
const ORDER = { appId: 'wx-shop', timeStamp: '2', nonceStr: 'n', package: 'p', signType: 'RSA', paySign: 's' };

/** Runs the sample that holds `text`, and gives what the client was sent, by method. */
async function runSample(vendor, text, os) {
  const { code } = samplesOf(`docs/${vendor}.md`).find(({ code }) => code.includes(text));
  const origin = await serve({
    '/': '<script src="/simulate.js"></script>',
    '/simulate.js': await bundle(`import './src/bundles/quick.simulate.js';`),
    '/sample.js': await bundle(code, { format: 'esm', alias: ENTRIES }),
    [`/${vendor}/sign`]: SIGNATURE,
    '/orders': JSON.stringify(ORDER),
  });
  const page = await newPage();
  await page.goto(origin);
  const sent = await page.evaluate(`(async () => {
    const sent = {};
    const handlers = { 'device.geolocation.start': () => ({}), 'device.geolocation.stop': () => ({}) };
    const phone = simulateHost('${vendor}', { os: '${os}', handlers });
    phone.messages$.subscribe(({ from, method, data }) => from === 'page' && (sent[method] = data));
    await import('/sample.js');
    await new Promise((resolve) => setTimeout(resolve));
    return sent;
  })()`);
  expect(page.errors).to.eql([]);
  return sent;
}

describe("the manual's pages for a vendor's app", () => {
  it('log in and locate in DingTalk', async () => {
    const sent = await runSample('dingtalk', 'getAuthCode', 'android');
    expect(sent['runtime.permission.requestAuthCode']).to.include({ corpId: 'ding123' });
    expect(sent).to.have.property('device.geolocation.get');
  });

  it('choose colleagues, and stop the GPS, in DingTalk', async () => {
    const sent = await runSample('dingtalk', 'startLocating', 'ios');
    expect(sent['biz.contact.complexPicker']).to.include({ multiple: true });
    expect(sent['device.geolocation.stop']).to.eql({ sceneId: 'trip' });
  });

  it('scan in WeChat', async () => {
    expect((await runSample('wechat', 'util.scan', 'ios')).scanQRCode).to.include({ appId: 'wx1234' });
  });

  it('pay in WeChat, and leave that to a mini-program', async () => {
    expect((await runSample('wechat', 'chooseWXPay(', 'android')).getBrandWCPayRequest).to.eql(ORDER);
    const sent = await runSample('wechat', 'chooseWXPay(', 'miniProgram');
    expect(sent).to.have.all.keys('invokeMiniProgramAPI');
  });
});
