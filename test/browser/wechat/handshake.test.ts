import { expect } from 'chai';
import * as sdk from '@wecom/jssdk';
import { WECHAT_CLIENTS } from '../../../src/testing/hosts/wechat/index.js';
import { leave } from '../../support/browser.js';
import { openClient } from '../../support/vendor-page.js';
import { failureSuite, handshakeSuite } from '../../support/vendor-suite.js';

const open = (options?, files?) => openClient('wechat', options, files);
const ORDER = { timestamp: 1, nonceStr: 'n', package: 'prepay_id=1', signType: 'RSA', paySign: 's' };

describe('WeChat', () => {
  handshakeSuite('wechat', { config: 'preVerifyJSAPI', locate: 'geoLocation', phones: ['android', 'ios', 'wecom'] });

  for (const client of ['android', 'ios', 'wecom']) {
    failureSuite('wechat', client, 'imagePreview', [
      ['cancelled', { err_msg: 'imagePreview:cancel' }],
      ['cancelled', { errMsg: 'previewImage:fail cancel' }],
      ['cancelled', { err_msg: 'imagePreview:fail_user_cancel' }],
      ['denied', { err_msg: 'system:access_denied' }],
      ['denied', { err_msg: 'access_control:no permission to execute' }],
      ['denied', { errMsg: 'previewImage:permission denied' }],
      ['denied', { errMsg: 'previewImage:fail, the permission value is offline verifying' }],
      ['denied', { errMsg: 'previewImage:fail auth deny' }],
      ['unsupported', { err_msg: 'system:function_not_exist' }],
      ['unsupported', { errMsg: 'previewImage:fail not supported' }],
      ['host', { err_msg: 'imagePreview:fail' }],
      ['host', { errMsg: 'cancelOrder:fail' }],
    ]);
  }

  it('signs once for a whole single-page app', async () => {
    const run = await open({ client: 'ios' });
    const found = await run(async () => {
      for (const path of ['/app/a', '/app/b']) {
        history.pushState(null, '', path);
        await quick.util.scan();
      }
      return signed;
    });
    expect(found).to.eql([run.entry]);
  });

  it('does not ask again for a position that the user refused', async () => {
    const run = await open();
    const found = await run(async () => {
      await quick.ready();
      history.pushState(null, '', '/app/next');
      host.fail('geoLocation', { err_msg: 'geoLocation:fail_auth_denied' });
      return [(await outcome(quick.runtime.getGeolocation())).kind, host.calls('geoLocation').length];
    });
    expect(found).to.eql(['denied', 1]);
  });

  it('takes appId as an option', async () => {
    const run = await open({ identity: {} });
    const found = await run(async () => {
      const without = await outcome(quick.config());
      await start({ appId: 'wx-option' }).config();
      return [without.message, host.calls('preVerifyJSAPI')[0].appId];
    });
    expect(found).to.eql([`config: denied on wx: the signature of ${run.entry} has no appId`, 'wx-option']);
  });

  it('needs no signature to set the title, to tell that it is offline, or to open a URL in place', async () => {
    const run = await open({}, { '/next': '<title>Next</title>' });
    await run.page.context().setOffline(true);
    const found = await run(async () => {
      await quick.navigator.setTitle('<b>');
      return [document.title, await quick.device.getNetWorkInfo(), signed];
    });
    expect(found).to.eql(['<b>', { netWorkType: -1 }, []]);
    await run.page.context().setOffline(false);
    await leave(run.page, () => void quick.runtime.openUrl('/next'), '**/next');
    expect(await run.page.title()).to.equal('Next');
  });

  it("knows a mini-program's web view that its user agent does not give away", async () => {
    const run = await open({ client: 'ios' });
    const found = await run(() => {
      const before = quick.canIUse('util.share');
      self.__wxjs_environment = 'miniprogram';
      const marks = [quick.os.miniProgram];
      host.attach();
      return [before, quick.canIUse('util.share'), ...marks, quick.os.miniProgram, start().os.miniProgram];
    });
    expect(found).to.eql([true, false, undefined, true, true]);
  });

  it('gives no dummy version on desktop', async () => {
    const run = await open({ client: 'desktop' });
    const mac = 'Mozilla/5.0 (Macintosh) MicroMessenger/6.8.0(0x16080000) MacWechat/3.8.10(0x13080a10)';
    const found = await run(
      async (agents) => {
        const found = [];
        for (const value of agents) {
          Object.defineProperty(navigator, 'userAgent', { value });
          const { kind, version } = await outcome(start().runtime.getAppVersion());
          found.push(kind ?? version);
        }
        return found;
      },
      [WECHAT_CLIENTS.desktop.userAgent, mac, WECHAT_CLIENTS.wecomDesktop.userAgent],
    );
    expect(found).to.eql(['unsupported', 'unsupported', '4.1.20']);
  });

  it('sends open tags from the options, from a later config and from the server', async () => {
    const run = await open();
    const found = await run(async () => {
      await start({ openTagList: ['wx-open-launch-weapp'] }).ready();
      await quick.config({ openTagList: ['wx-open-launch-weapp'] });
      await quick.config({ openTagList: ['wx-open-audio'] });
      await start({ sign: async (url) => ({ ...(await host.sign(url)), openTagList: ['wx-open-subscribe'] }) }).ready();
      const { message } = await outcome(quick.config({ openTagList: 'wx-open-audio' }));
      return [message, host.calls('preVerifyJSAPI').map((call) => call.verifyOpenTagList)];
    });
    expect(found).to.eql([
      'config: invalid params: openTagList must be an array of names, received "wx-open-audio"',
      [['wx-open-launch-weapp'], ['wx-open-launch-weapp', 'wx-open-audio'], ['wx-open-subscribe']],
    ]);
  });

  for (const client of ['android', 'ios']) {
    it(`signs for open tags again at ready, once the route has changed, on ${client}`, async () => {
      const run = await open({ client });
      const found = await run(async () => {
        await start({ openTagList: ['wx-open-audio'] }).ready();
        await quick.ready();
        history.pushState(null, '', '/app/next');
        await quick.util.scan();
        const before = signed.length;
        await quick.ready();
        await quick.ready();
        return [before, signed, host.calls('preVerifyJSAPI').map((call) => call.verifyOpenTagList)];
      });
      const second = client === 'ios' ? run.entry : `${run.origin}/app/next`;
      expect(found).to.eql([1, [run.entry, second], [['wx-open-audio'], ['wx-open-audio']]]);
    });
  }

  it('signs for the open tags of a route that came while the first was being signed', async () => {
    const run = await open({ client: 'ios' });
    const configs = await run(async () => {
      let next;
      function sign(url) {
        if (!next) history.pushState(null, '', '/app/next');
        next ??= quick.ready();
        return host.sign(url);
      }
      await start({ sign, openTagList: ['wx-open-audio'] }).ready();
      await next;
      return host.calls('preVerifyJSAPI').length;
    });
    expect(configs).to.equal(2);
  });

  it('does not sign again at ready for a page that has no open tags', async () => {
    const run = await open();
    const signedUrls = await run(async () => {
      await quick.ready();
      history.pushState(null, '', '/app/next');
      await quick.ready();
      return signed;
    });
    expect(signedUrls).to.eql([run.entry]);
  });

  describe("a team's own method", () => {
    for (const late of [false, true]) {
      it(`goes through the SDK's function when defined ${late ? 'after' : 'before'} the signature`, async () => {
        const run = await open();
        const found = await run(
          async ([late, order]) => {
            if (late) await quick.ready();
            quick.extendApi('pay', { namespace: 'chooseWXPay', os: ['wx'] });
            await quick.util.scan();
            await quick.pay.chooseWXPay(order);
            await quick.util.previewImage('./a.png');
            return { sent: host.calls('getBrandWCPayRequest')[0], count: signed.length };
          },
          [late, ORDER],
        );
        expect(found.sent).to.include({ timeStamp: '1', paySign: 's', verifyAppId: 'wx-app' });
        expect(found.count).to.equal(late ? 2 : 1);
      });
    }

    it('has the same wire name in a second signature as the SDK gives it in the first', async () => {
      const run = await open();
      const [first, second] = await run(async (jsApiList) => {
        await quick.config({ jsApiList });
        await quick.config({ jsApiList: ['oneMore'] });
        return host.calls('preVerifyJSAPI').map((call) => call.verifyJsApiList);
      }, Object.keys(sdk));
      expect(second).to.eql([...first, 'oneMore']);
    });

    it('keeps the first signature when a wider one is refused', async () => {
      const run = await open();
      const found = await run(async () => {
        await quick.ready();
        const sign = async (url) => ({ ...(await host.sign(url)), signature: 'wrong' });
        const { kind } = await outcome(quick.config({ sign, jsApiList: ['openAddress'] }));
        await quick.util.scan();
        return [kind, host.calls('scanQRCode')[0].verifySignature];
      });
      expect(found).to.eql(['denied', `signature of ${run.entry}`]);
    });

    it('may be one that the SDK does not know, or a listener', async () => {
      const run = await open({ client: 'wecom' });
      const found = await run(async () => {
        const heard = [];
        host.answer('brandNew', { value: 1 });
        quick.extendModule('wx', [
          { namespace: 'brandNew', os: ['wx'] },
          { namespace: 'onUserCaptureScreen', os: ['wx'], isLongCb: true },
        ]);
        await quick.wx.onUserCaptureScreen({ success: (value) => heard.push(value) });
        host.tap('onUserCaptureScreen', { at: 1 });
        return [(await quick.wx.brandNew()).value, heard];
      });
      expect(found).to.eql([1, [{ at: 1 }]]);
    });
  });
});

describe('WeCom', () => {
  for (const [agentId, config] of [
    [undefined, 'preVerifyJSAPI'],
    [1001, 'agentConfig'],
  ]) {
    it(`signs each new URL through ${config}, and widens the signature for a late method`, async () => {
      const run = await open({ client: 'wecom' });
      const found = await run(
        async ([agentId, config]) => {
          await start({ agentId }).util.scan();
          location.hash = 'other';
          await quick.util.scan();
          history.pushState(null, '', '/app/next');
          await quick.util.scan();
          quick.extendApi('contact', { namespace: 'selectEnterpriseContact', os: ['wx'] });
          const { result } = await quick.contact.selectEnterpriseContact({ mode: 'multi' });
          return [signed, host.calls(config).length, result.userList[0].name];
        },
        [agentId, config],
      );
      expect(found).to.eql([[run.entry, `${run.origin}/app/next`, `${run.origin}/app/next`], 3, 'Ann']);
    });
  }

  for (const agentId of [undefined, 1001]) {
    it(`signs the new URL when the app calls the SDK itself, as ${agentId ? 'an app' : 'the corp'}`, async () => {
      const run = await open({ client: 'wecom' });
      const found = await run(async (agentId) => {
        await start({ agentId }).ready();
        history.pushState(null, '', '/app/next');
        const { latitude } = await (await importSdk()).getLocation();
        return [latitude, [...signed], await quick.util.scan()];
      }, agentId);
      expect(found).to.eql(['39.915119', [run.entry, `${run.origin}/app/next`], { resultData: '6901234567892' }]);
    });
  }

  it('follows a router that moves on while the server signs', async () => {
    const run = await open({ client: 'wecom' });
    const found = await run(() => {
      start({ sign: (url) => (history.replaceState(null, '', '/app/home'), host.sign(url)) });
      return quick.util.scan();
    });
    expect(found).to.eql({ resultData: '6901234567892' });
  });

  it('blocks going back only while a hook is set', async () => {
    const run = await open({ client: 'wecom' });
    const found = await run(async () => {
      const heard = [];
      const hook = (api) => quick.observe(`navigator.${api}`).subscribe(() => heard.push(api));
      await quick.ready();
      const hooks = ['hookBackBtn', 'hookBackBtn', 'hookSysBack'].map(hook);
      await settle();
      const leaves = [host.back()];
      for (const subscription of hooks) subscription.unsubscribe();
      return [heard, [...leaves, host.back()]];
    });
    expect(found).to.eql([
      ['hookBackBtn', 'hookSysBack'],
      [false, true],
    ]);
  });

  it("finds a file's size for its preview", async () => {
    const run = await open({ client: 'wecom' });
    await run.page.route('**/a.pdf', (route) => route.fulfill({ headers: { 'content-length': '4' }, body: 'text' }));
    const sent = await run(() => quick.util.openFile('./a.pdf').then(() => host.calls('previewFile')[0]));
    expect(sent).to.include({ url: `${run.origin}/app/a.pdf`, size: 4 });
  });
});
