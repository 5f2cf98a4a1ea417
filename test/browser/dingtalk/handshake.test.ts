import { expect } from 'chai';
import { DINGTALK_CLIENTS } from '../../../src/testing/hosts/dingtalk/index.js';
import { bundle } from '../../support/browser.js';
import { openClient } from '../../support/vendor-page.js';
import { failureSuite, handshakeSuite } from '../../support/vendor-suite.js';

const CONFIG = 'runtime.permission.requestJsApis';
const open = (options?) => openClient('dingtalk', options);

describe('DingTalk', () => {
  handshakeSuite('dingtalk', {
    config: CONFIG,
    locate: 'device.geolocation.get',
    phones: ['android', 'ios', 'harmony'],
  });

  for (const client of Object.keys(DINGTALK_CLIENTS)) {
    failureSuite('dingtalk', client, 'biz.util.previewImage', [
      ['cancelled', { errorCode: '-1' }],
      ['cancelled', { errorCode: -1, errorMessage: '' }],
      ['cancelled', { errorCode: 11, errorMessage: '用户取消操作' }],
      ['denied', { errorCode: '7' }],
      ['denied', { errorCode: 7, errorMessage: 'No permission for action' }],
      ['denied', { errorCode: 12, errorMessage: '缺少定位权限' }],
      ['unsupported', { errorCode: '1' }],
      ['unsupported', { errorCode: 4050 }],
      ['host', { errorCode: '17', errorMessage: 'busy' }],
      ['host', { errorCode: '-10' }],
      ['host', {}],
    ]);
  }

  for (const [client, method] of [
    ['android', CONFIG],
    ['desktop', 'config'],
  ]) {
    it(`sends the message that dd.config would on ${client}`, async () => {
      const run = await open({ client });
      await run(() => quick.config());
      await run.page.addScriptTag({ content: await bundle(`self.own = require('dingtalk-jsapi/entry/union.js')`) });
      const [ours, theirs] = await run(async (method) => {
        const { timestamp: timeStamp, ...values } = await host.sign(signed[0]);
        own.config({ ...values, timeStamp, jsApiList: host.granted });
        await new Promise((resolve) => own.ready(resolve));
        return host.calls(method);
      }, method);
      expect(ours).to.eql(theirs);
      expect(ours.jsApiList).to.include('biz.clipboardData.setData').and.not.include('device.notification.alert');
    });
  }

  it('does not make an unsigned call wait for a signature, or fail with it', async () => {
    const run = await open();
    const found = await run(async () => {
      let refuse;
      start({ sign: () => new Promise((_resolve, reject) => (refuse = reject)) });
      const waiting = outcome(quick.device.getDeviceId());
      const during = [await quick.ui.alert('Hi'), await quick.auth.getAuthCode('corp')];
      refuse('down');
      return [...during, await waiting, await quick.ui.alert('Hi')];
    });
    expect(found).to.eql([{ which: 0 }, { code: 'simulated-code' }, { thrown: 'down' }, { which: 0 }]);
  });

  it('takes the corpId of a login code from the signature, and says so when there is none', async () => {
    const run = await open();
    const [code, error] = await run(async () => [
      await quick.auth.getAuthCode(),
      await outcome(start({ sign: undefined }).auth.getAuthCode()),
    ]);
    expect(code).to.eql({ code: 'simulated-code' });
    expect(error.message).to.equal('auth.getAuthCode: invalid params on dd: corpId is required, or a sign(url)');
  });

  it('waits for a desktop bridge that comes late', async () => {
    const run = await open({ client: 'desktop', attached: false });
    const result = await run(async () => {
      const call = quick.ui.alert('Hi');
      await tick(100);
      host.attach();
      await tick(100);
      return call;
    });
    expect(result).to.eql({ which: 0 });
  });

  it('leaves everything to h5 on a desktop page that has lost window.name', async () => {
    const run = await open({ client: 'desktop' });
    const found = await run(async () => {
      window.name = 'mine';
      await start({}, h5()).navigator.setTitle('Moved');
      return [document.title, quick.canIUse('auth.getAuthCode'), host.messages];
    });
    expect(found).to.eql(['Moved', false, []]);
  });

  it('reports a bridge that fails to start, and leaks no rejection', async () => {
    const run = await open({ client: 'ios' });
    const error = await run(() => {
      WebViewJavascriptBridge.init = () => JSON.parse('broken');
      return outcome(quick.ui.alert('Hi'));
    });
    expect(error.message).to.equal('ui.alert: host error on dd: DingTalk gave no reason');
  });

  it("shares the page's own copy of the whole SDK, whose results differ", async () => {
    const run = await open({ client: 'ios' });
    await run(() => {
      let count = 0;
      WebViewJavascriptBridge.init = () => count++ && JSON.parse('init was called twice');
    });
    await run.page.addScriptTag({ content: await bundle(`self.dd = require('dingtalk-jsapi')`) });
    const found = await run(async () => {
      const online = await quick.device.getNetWorkInfo();
      host.answer('device.connection.getNetworkType', { result: 'none' });
      const offline = await quick.device.getNetWorkInfo();
      await quick.util.scan();
      return [online, offline, host.calls('biz.util.scan')];
    });
    expect(found).to.eql([{ netWorkType: 1 }, { netWorkType: -1 }, [{ type: 'all' }]]);
  });

  it('knows what an older client lacks, and speaks its language', async () => {
    const userAgent = DINGTALK_CLIENTS.android.userAgent
      .replace('7.6.0.11', '7.0.15')
      .replace('language/zh', 'language/en');
    const run = await open({ userAgent });
    const found = await run(async () => {
      await quick.ui.confirm('Sure?');
      return [quick.canIUse('util.openFile'), quick.canIUse('util.selectFile'), host.messages[0].data.buttonLabels];
    });
    expect(found).to.eql([true, false, ['Cancel', 'OK']]);
  });

  it('leaves to h5 what a client lacks, and all of it in the government edition', async () => {
    const run = await open();
    const found = await run(async (clients) => {
      const as = (userAgent) => {
        Object.defineProperty(navigator, 'userAgent', { value: userAgent });
        return start();
      };
      const images = ['6.5.34', '6.5.35'].map((version) =>
        as(clients.android.userAgent.replace('7.6.0.11', version)).canIUse('util.selectImage'),
      );
      const marks = ['android', 'miniProgram'].map((client) => as(clients[client].userAgent).os.miniProgram);
      const { message } = await outcome(as(`${clients.android.userAgent} TaurusApp`).ui.toast('Hi'));
      await start({}, h5()).ready();
      return { images, marks, message, toast: await quick.ui.toast('Hi'), sent: host.messages };
    }, DINGTALK_CLIENTS);
    expect(found).to.deep.include({ images: [false, true], marks: [undefined, true], toast: {}, sent: [] });
    expect(found.message).to.include('the government edition');
  });

  it('signs for no chooser of files, but for a free method that the client refuses', async () => {
    const run = await open();
    const found = await run(async () => {
      const { resultData } = await start({ sign: () => Promise.reject('down') }).util.selectFile();
      const method = 'biz.util.timepicker';
      host.fail(method, 'denied');
      const refuse = host.answers[method];
      host.answer(method, (params) => (host.granted.includes(method) ? params : refuse()));
      return [resultData, await start().ui.pickTime('9:05')];
    });
    expect(found).to.eql(['/files/report.pdf', { time: '09:05' }]);
  });

  it('logs in with the ids from config, in the form that the client knows', async () => {
    const run = await open();
    const sent = await run(async () => {
      await start({ sign: undefined }).config({ corpId: 'corp' });
      await quick.auth.getAuthCode();
      await quick.config({ clientId: 'app' });
      await quick.auth.getAuthCode();
      Object.defineProperty(navigator, 'userAgent', { value: navigator.userAgent.replace('7.6.0.11', '7.0.44') });
      await start({ corpId: 'old', clientId: 'app' }).auth.getAuthCode();
      return host.messages.flatMap(({ direction, method, data }) => (direction === 'call' ? [[method, data]] : []));
    });
    expect(sent).to.eql([
      ['runtime.permission.requestAuthCode', { corpId: 'corp' }],
      ['runtime.permission.requestAuthCodeV2', { corpId: 'corp', clientId: 'app' }],
      ['runtime.permission.requestAuthCode', { corpId: 'old' }],
    ]);
  });

  it("opens a picker at the device's present time", async () => {
    const run = await open();
    await run.page.clock.setFixedTime('2024-02-29T17:05:00Z');
    const found = await run(async () => [await quick.ui.pickDate(), await quick.ui.pickTime()]);
    expect(found).to.eql([{ date: '2024-03-01' }, { time: '01:05' }]);
  });

  describe("a team's own method", () => {
    it('passes through the pipeline, and is in the first signature', async () => {
      const run = await open();
      const found = await run(async (config) => {
        quick.extendApi('biz', { namespace: 'contact.complexPicker', os: ['dd'], defaultParams: { multiple: true } });
        quick.use((call, next) => next({ params: { ...call.params, title: 'Team' } }), { only: 'biz.*' });
        await quick.device.getDeviceId();
        const { users } = await quick.biz.contact.complexPicker();
        return [users[0].name, host.calls('biz.contact.complexPicker'), host.calls(config).length];
      }, CONFIG);
      expect(found).to.eql(['Ann', [{ multiple: true, title: 'Team' }], 1]);
    });

    it('gets a wider signature when it is defined late', async () => {
      const run = await open();
      const found = await run(async () => {
        await quick.ready();
        host.answer('biz.alipay.pay', { resultStatus: '9000' });
        quick.extendApi('biz', { namespace: 'alipay.pay', os: ['dd'] });
        return [await quick.biz.alipay.pay({ info: 'order' }), await quick.device.getDeviceId(), signed.length];
      });
      expect(found).to.eql([{ resultStatus: '9000' }, { deviceId: 'simulated-device' }, 2]);
    });

    it('needs no signature with signed: false, and takes only an object', async () => {
      const run = await open();
      const found = await run(async () => {
        host.answer('biz.navigation.goBack', {});
        quick.extendApi('biz', { namespace: 'navigation.goBack', os: ['dd'], signed: false });
        return [await quick.biz.navigation.goBack(), signed, (await outcome(quick.biz.navigation.goBack('x'))).kind];
      });
      expect(found).to.eql([{}, [], 'invalid-params']);
    });

    it('gets a first reply that comes at once, but no empty acknowledgement', async () => {
      const run = await open();
      const heard = await run(async () => {
        const heard = [];
        quick.extendApi('device', { namespace: 'geolocation.start', os: ['dd'], isLongCb: true });
        for (const reply of [{ latitude: 1 }, {}]) {
          host.answer('device.geolocation.start', reply);
          await quick.device.geolocation.start({ success: (value) => heard.push(value) });
          await settle();
        }
        return heard;
      });
      expect(heard).to.eql([{ latitude: 1 }]);
    });

    it('can be a listener', async () => {
      const run = await open({ client: 'ios' });
      const found = await run(async () => {
        const heard = [];
        quick.extendApi('biz', { namespace: 'navigation.setIcon', os: ['dd'], isLongCb: true, signed: false });
        host.answer('biz.navigation.setIcon', {});
        await quick.biz.navigation.setIcon({ success: (value) => heard.push(value) });
        for (const n of [1, 2]) host.tap('biz.navigation.setIcon', { n });
        await settle();
        return heard;
      });
      expect(found).to.eql([{ n: 1 }, { n: 2 }]);
    });
  });
});
