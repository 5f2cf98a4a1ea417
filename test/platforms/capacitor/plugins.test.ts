import { expect } from 'chai';
import { rejection } from '../../../src/testing/hosts/capacitor/index.js';
import { capacitor } from '../../../platforms/capacitor/index.js';
import { createQuick, invoke, listApis } from '../../../src/index.js';
import { flush } from '../../support/helpers.js';
import { closeApps, failureOf, holdAnswers, openApp, without } from './support.js';

const methods = (...names) => names.map((namespace) => ({ namespace, os: ['capacitor'] }));

describe('capacitor: what the app has', () => {
  afterEach(closeApps);

  it('is not the environment, and offers nothing, without the native runtime', () => {
    const quick = createQuick({ platforms: [capacitor()] });
    expect([quick.os.capacitor, listApis(quick).filter(quick.canIUse)]).to.eql([undefined, []]);
    expect(openApp().quick.os).to.eql({ capacitor: true });
  });

  it('follows the plugins and their methods, and sends nothing for one that is missing', async () => {
    const options = { ...without('ios', 'Dialog.prompt', 'Device.getId'), plugins: { Camera: null, Toast: null } };
    const { quick, sent } = openApp('ios', options);
    const apis = ['device.getDeviceId', 'util.cameraImage', 'device.getVendorInfo'];
    expect(apis.map(quick.canIUse)).to.eql([false, false, true]);
    expect([await quick.ui.toast('a'), await quick.ui.prompt('a')]).to.eql([{ by: 'h5' }, { by: 'h5' }]);
    const { kind, message } = await failureOf(quick.util.cameraImage());
    expect([kind, sent]).to.eql(['unsupported', []]);
    expect(message).to.include('this app has no plugin method Camera.takePhoto or Camera.getPhoto');
  });

  it('does not trust the permission methods that iOS lists for every plugin', () => {
    for (const platform of ['android', 'ios']) {
      const { quick } = openApp(platform);
      for (const plugin of ['Dialog', 'Camera', 'Geolocation']) {
        quick.extendModule(plugin, methods('checkPermissions', 'requestPermissions'));
        const works = platform === 'android' || plugin !== 'Dialog';
        for (const name of ['check', 'request']) expect(quick.canIUse(`${plugin}.${name}Permissions`)).to.equal(works);
      }
    }
  });
});

for (const platform of ['android', 'ios']) {
  describe(`capacitor: a definition with no runCode, on ${platform}`, () => {
    afterEach(closeApps);

    it('calls the plugin that its module names, in either case', async () => {
      const { quick, sent } = openApp(platform, { plugins: { Device: { getBatteryInfo: () => ({ level: 1 }) } } });
      quick.extendModule('Haptics', methods('impact')).extendModule('device', methods('getBatteryInfo'));
      // A function would keep WebKit from sending the message at all.
      await quick.Haptics.impact({ style: 'LIGHT', onDone() {}, at: new Date(0) });
      expect(await quick.device.getBatteryInfo()).to.eql({ level: 1 });
      expect(sent).to.eql([
        ['Haptics.impact', { style: 'LIGHT', at: '1970-01-01T00:00:00.000Z' }],
        ['Device.getBatteryInfo', {}],
      ]);
    });

    it('rejects at once what would never be answered', async () => {
      const { quick, sent } = openApp(platform);
      quick.extendModule('Haptics', methods('impact', 'impcat', 'impact2.x', 'addListener'));
      quick.extendModule('Nope', methods('run'));
      for (const api of ['Haptics.impcat', 'Haptics.impact2.x', 'Nope.run']) {
        expect(quick.canIUse(api)).to.equal(false);
        expect((await failureOf(invoke(quick, api))).message).to.include(`has no plugin method ${api}`);
      }
      const cycle: any = {};
      cycle.self = cycle;
      for (const params of [cycle, { big: 1n }, 'LIGHT', [1]]) {
        expect((await failureOf(quick.Haptics.impact(params))).kind).to.equal('invalid-params');
      }
      expect((await failureOf(quick.Haptics.addListener({}))).message).to.include('eventName must be text');
      expect(sent).to.eql([]);
    });

    it('does not wait for a method that is declared to give no answer', async () => {
      const { quick, sent } = openApp(platform, { headers: [{ name: 'Log', methods: [{ name: 'write' }] }] });
      await quick.extendModule('Log', methods('write')).Log.write({ line: 'a' });
      expect(sent).to.eql([['Log.write', { line: 'a' }]]);
    });

    it("keeps a failure's data, and takes UNIMPLEMENTED for unsupported", async () => {
      const { quick, host } = openApp(platform);
      quick.extendModule('App', methods('getState', 'minimizeApp'));
      host.plugins.App.getState = () => Promise.reject(Object.assign(rejection('Order canceled'), { data: { n: 1 } }));
      expect(await failureOf(quick.App.getState())).to.deep.include({ kind: 'host', result: { n: 1 } });
      expect((await failureOf(quick.App.minimizeApp())).kind).to.equal('unsupported');
    });

    it("hears a plugin's events until the listener ends, and removes no other listener", async () => {
      const { quick, host } = openApp(platform);
      const heard = [];
      Capacitor.addListener('Network', 'networkStatusChange', () => heard.push('app'));
      const subscription = quick
        .extendModule('Network', methods('addListener'))
        .observe('Network.addListener', { eventName: 'networkStatusChange' })
        .subscribe((status) => heard.push(status));
      await flush();
      for (const connected of [false, true]) host.fire('Network', 'networkStatusChange', { connected });
      subscription.unsubscribe();
      expect(host.fire('Network', 'networkStatusChange')).to.equal(1);
      expect(heard).to.eql(['app', { connected: false }, 'app', { connected: true }, 'app']);
    });

    it('makes a listener of watchPosition, and stops the GPS when it ends or fails', async () => {
      const { quick, host } = openApp(platform);
      quick.extendModule('Geolocation', methods('watchPosition'));
      const heard = [];
      const watch = () =>
        quick.observe('Geolocation.watchPosition').subscribe({
          next: ({ timestamp }) => heard.push(timestamp),
          error: ({ kind }) => heard.push(kind),
        });
      const subscription = watch();
      await flush();
      host.fire('Geolocation', 'watchPosition', { timestamp: 2 });
      subscription.unsubscribe();
      host.plugins.Geolocation.watchPosition = () => Promise.reject(rejection('No.', 'OS-PLUG-GLOC-0003'));
      watch();
      await flush();
      expect([heard, host.fire('Geolocation', 'watchPosition')]).to.eql([[1700000000000, 2, 'denied'], 0]);
    });

    it('gives the back key and the events back on dispose', async () => {
      const { quick, host } = openApp(platform);
      await quick.extendModule('App', methods('addListener')).App.addListener({ eventName: 'backButton' });
      expect(host.back()).to.equal(false);
      quick.dispose();
      expect(host.back()).to.equal(true);
    });
  });
}

describe('capacitor: native screens', () => {
  afterEach(closeApps);

  it('take turns, each with its own answer, and hold up no other call', async () => {
    const { quick, host, sent } = openApp('ios');
    const answers = holdAnswers(host, 'Dialog', 'confirm');
    host.plugins.Camera.takePhoto = () => Promise.reject(rejection('No.', 'OS-PLUG-CAMR-0006'));
    const calls = [quick.ui.confirm('1'), failureOf(quick.util.cameraImage()), quick.ui.confirm('2')];
    await quick.device.getDeviceId();
    await flush();
    expect(sent.map(([method]) => method)).to.eql(['Dialog.confirm', 'Device.getId']);
    answers[0]({ value: false });
    await flush();
    answers[1]({ value: true });
    const [first, photo, second] = await Promise.all(calls);
    expect([first, photo.kind, second]).to.eql([{ which: 0 }, 'cancelled', { which: 1 }]);
  });

  it('wait for the screen of an aborted call to close, and never show one that was aborted in line', async () => {
    const { quick, host, sent } = openApp('ios');
    const answers = holdAnswers(host, 'Dialog', 'confirm');
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = ['shown', 'in line'].map((message) => failureOf(quick.ui.confirm({ message, signal })));
    const last = quick.ui.alert('last');
    await flush();
    controller.abort();
    expect((await Promise.all(aborted)).map(({ kind }) => kind)).to.eql(['aborted', 'aborted']);
    await flush();
    expect(sent).to.have.length(1);
    answers[0]({ value: true });
    await last;
    expect(sent.map(([, { message }]) => message)).to.eql(['shown', 'last']);
  });
});
