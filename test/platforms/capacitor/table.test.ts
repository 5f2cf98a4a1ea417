import { expect } from 'chai';
import { rejection } from '../../../src/testing/hosts/capacitor/index.js';
import { toGcj02 } from '../../../src/catalog/index.js';
import { invoke } from '../../../src/index.js';
import { flush } from '../../support/helpers.js';
import { nativeSources } from './packages.js';
import { closeApps, failureOf, holdAnswers, openApp, without } from './support.js';

const BUTTONS = { cancelButtonTitle: 'Cancel', okButtonTitle: 'OK' };
const WGS84 = { longitude: 116.3975, latitude: 39.9087 };
const TEXT = `"it's" 100% \u2028 \\ 😀`;

/** An API and its parameters, the method and the options that it sends, and its result if that is not `{}`. */
const ROWS: any[] = [
  ['ui.toast', { message: TEXT }, 'Toast.show', { text: TEXT, duration: 'short' }],
  ['ui.toast', { duration: 'long' }, 'Toast.show', { text: '', duration: 'long' }],
  ['ui.toast', { duration: 5000 }, 'Toast.show', { text: '', duration: 'long' }],
  ['ui.toast', { duration: 'short' }, 'Toast.show', { text: '', duration: 'short' }],
  ['ui.showDebugDialog', { debugInfo: [1] }, 'Dialog.alert', { message: '[1]', buttonTitle: 'OK' }],
  [
    'ui.confirm',
    { title: 'T', message: 'M' },
    'Dialog.confirm',
    { title: 'T', message: 'M', ...BUTTONS },
    { which: 1 },
  ],
  [
    'ui.prompt',
    { title: 'T', hint: 'H', text: TEXT },
    'Dialog.prompt',
    { title: 'T', message: '', inputPlaceholder: 'H', inputText: TEXT, ...BUTTONS },
    { which: 1, content: TEXT },
  ],
  ['navigator.hideStatusBar', {}, 'StatusBar.hide', { bar: 'StatusBar' }],
  ['navigator.showStatusBar', {}, 'StatusBar.show', { bar: 'StatusBar' }],
  ['device.setOrientation', { orientation: 0 }, 'ScreenOrientation.lock', { orientation: 'landscape' }],
  ['device.setOrientation', { orientation: 9 }, 'ScreenOrientation.lock', { orientation: 'portrait-secondary' }],
  ['device.setOrientation', { orientation: -1 }, 'ScreenOrientation.unlock', {}],
  ['device.getDeviceId', {}, 'Device.getId', {}, { deviceId: 'simulated-device' }],
  ['device.getNetWorkInfo', {}, 'Network.getStatus', {}, { netWorkType: 1 }],
  ['device.closeInputKeyboard', {}, 'Keyboard.hide', {}],
  ['device.vibrate', { duration: '200' }, 'Haptics.vibrate', { duration: 200 }],
  ['runtime.getAppVersion', {}, 'App.getInfo', {}, { version: '4.2.0' }],
  ['runtime.clipboard', { text: TEXT }, 'Clipboard.write', { string: TEXT }],
  ...[WGS84, toGcj02(WGS84)].map((position, coordinate) => [
    'runtime.getGeolocation',
    { coordinate },
    'Geolocation.getCurrentPosition',
    { enableHighAccuracy: true, timeout: 20000 },
    { ...position, accuracy: 12 },
  ]),
  ['runtime.openUrl', { url: 'HTTPS://a.example/中' }, 'Browser.open', { url: 'https://a.example/%E4%B8%AD' }],
  ['runtime.openUrl', { url: 'maps://here' }, 'AppLauncher.openUrl', { url: 'maps://here' }],
  ['runtime.openUrl', { url: 'maps://at:here' }, 'AppLauncher.openUrl', { url: 'maps://at:here' }],
  ['runtime.launchApp', { scheme: 'maps', data: 'a&b' }, 'AppLauncher.openUrl', { url: 'maps://?data=a%26b' }],
  ['runtime.launchApp', { scheme: 'maps://here' }, 'AppLauncher.openUrl', { url: 'maps://here' }],
  [
    'util.share',
    { title: 'T', url: 'https://a.example/' },
    'Share.share',
    { title: 'T', url: 'https://a.example/' },
    { opened: true },
  ],
  [
    'util.scan',
    {},
    'CapacitorBarcodeScanner.scanBarcode',
    { hint: 17, scanInstructions: ' ', scanButton: false, cameraDirection: 1, scanOrientation: 3 },
    { resultData: '6901234567892' },
  ],
];

/** What a plugin rejects with, as a code or a message, and the kind that it must get. */
const FAILURES = {
  cancelled: ['CAMR-0006', 'CAMR-0020', 'BARC-0006', 'Share canceled', 'User cancelled photos app'],
  denied: [
    ...['CAMR-0003', 'CAMR-0005', 'BARC-0007', 'GLOC-0003', 'GLOC-0007', 'GLOC-0008', 'GLOC-0009', 'GLOC-0017'],
    ...['User denied access to camera', 'User denied access to photos'],
  ],
  timeout: ['GLOC-0010'],
  unsupported: ['CAMR-0007', "Device doesn't have a camera available"],
  host: ['CAMR-0010', 'BARC-0004', 'BARC-0008', 'GLOC-0002', 'GLOC-0018', "Can't share while sharing is in progress"],
};

describe('capacitor: the catalogue', () => {
  afterEach(closeApps);

  for (const platform of ['android', 'ios']) {
    for (const [api, params, method, options, result = {}] of ROWS) {
      it(`${api}(${JSON.stringify(params)}) calls ${method} on ${platform}`, async () => {
        const { quick, sent } = openApp(platform);
        expect(await invoke(quick, api, [params])).to.eql(result);
        expect(sent).to.eql([[method, options]]);
      });
    }

    it(`gives a photo's path and preview, from a new or an old camera plugin, on ${platform}`, async () => {
      for (const missing of [[], ['Camera.takePhoto', 'Camera.chooseFromGallery']]) {
        const { quick, sent } = openApp(platform, without(platform, ...missing));
        const taken = await quick.util.cameraImage({ width: 500 });
        expect(taken.resultData).to.match(/^(file:\/\/)?\/cache\/photo-1\.jpg$/);
        expect(taken.previews).to.eql([`${Capacitor.getServerUrl()}/_capacitor_file_/cache/photo-1.jpg`]);
        expect(await quick.util.selectImage({ photoCount: 1 })).to.eql({ ...taken, resultData: [taken.resultData] });
        expect((await quick.util.selectImage()).previews).to.have.length(2);
        const [method, size] = missing.length
          ? ['Camera.getPhoto', { width: 500, height: 500, source: 'CAMERA', resultType: 'uri' }]
          : ['Camera.takePhoto', { targetWidth: 500, targetHeight: 500 }];
        expect(sent[0]).to.eql([method, { ...size, quality: 70, correctOrientation: true }]);
      }
    });
  }

  it('sends only options whose names the native sources read', () => {
    const sources = ['android', 'ios'].flatMap(nativeSources).join();
    const unread = ROWS.flatMap((row) => Object.keys(row[3])).filter((key) => !sources.includes(`"${key}"`));
    expect(unread).to.eql([]);
  });

  it('gives each failure its kind, and keeps the code and the message', async () => {
    const { quick, host } = openApp();
    const sources = ['android', 'ios'].flatMap(nativeSources).join();
    for (const [kind, failures] of Object.entries(FAILURES)) {
      for (const failure of failures) {
        const [msg, code] = /\d$/.test(failure) ? ['No.', `OS-PLUG-${failure}`] : [failure];
        if (!code) expect(sources.includes(`"${msg}"`), `native code says "${msg}"`).to.equal(true);
        host.plugins.Camera.takePhoto = () => Promise.reject(rejection(msg, code));
        const error = await failureOf(quick.util.cameraImage());
        expect([error.kind, error.msg, error.cause.code], failure).to.eql([kind, msg, code]);
        expect(error.message).to.include(`Camera.takePhoto: ${msg}`);
      }
    }
  });

  it('takes an empty choice of images for a cancel', async () => {
    const { quick } = openApp('ios', { plugins: { Camera: { chooseFromGallery: () => ({ results: [] }) } } });
    expect((await failureOf(quick.util.selectImage())).kind).to.equal('cancelled');
  });

  it("tells an alert's button from backing out, which only Android allows", async () => {
    const ways = {
      ios: ['Dialog.alert', { title: '', message: 'M', buttonTitle: 'Agree' }],
      android: ['Dialog.confirm', { title: '', message: 'M', okButtonTitle: 'Agree', cancelButtonTitle: '' }],
    };
    for (const [platform, request] of Object.entries(ways)) {
      const { quick, sent } = openApp(platform);
      expect([await quick.ui.alert('M', '', 'Agree'), sent]).to.eql([{ which: 0 }, [request]]);
    }
    // What DialogPlugin.java answers to the back key.
    const Dialog = { alert() {}, confirm: () => ({ value: false }) };
    expect((await failureOf(openApp('android', { plugins: { Dialog } }).quick.ui.alert('M'))).kind).to.equal(
      'cancelled',
    );
    expect(await openApp('android', without('android', 'Dialog.confirm')).quick.ui.alert('M')).to.eql({ by: 'h5' });
  });

  it('gives the first button for a declined dialog', async () => {
    const Dialog = { confirm: () => ({ value: false }), prompt: () => ({ value: '', cancelled: true }) };
    const { quick } = openApp('android', { plugins: { Dialog } });
    expect(await quick.ui.confirm('Sure?', '', ['No', 'Yes'])).to.eql({ which: 0 });
    expect(await quick.ui.prompt('Name')).to.eql({ which: 0, content: '' });
  });

  it('leaves to h5 the dialogs that a native one would get wrong', async () => {
    const always = [
      ['confirm', { buttonLabels: ['Cancel', 'B', 'C'] }],
      ['confirm', { buttonLabels: ['Cancel'] }],
      ['prompt', { lines: 3 }],
      ['prompt', { text: 'a\nb' }],
      ['prompt', { maxLength: 5 }],
    ];
    // Backing out would be reported as "Delete".
    const onAndroid = [
      ...['confirm', 'prompt'].map((name) => [name, { buttonLabels: ['Delete', 'Keep'] }]),
      ...['alert', 'confirm', 'prompt'].map((name) => [name, { cancelable: false }]),
    ];
    for (const platform of ['android', 'ios']) {
      const { quick } = openApp(platform);
      for (const row of [...always, ...onAndroid] as any[]) {
        const isNative = platform === 'ios' && onAndroid.includes(row);
        expect((await quick.ui[row[0]](row[1])).by, JSON.stringify(row)).to.equal(isNative ? undefined : 'h5');
      }
    }
  });

  it('adds a cancel row to an action sheet, and gives -1 for that row and for backing out', async () => {
    for (const [platform, index] of [
      ['android', -1],
      ['android', 1],
      ['ios', 1],
    ] as const) {
      const { quick, host, sent } = openApp(platform);
      expect(await quick.ui.actionSheet({ items: ['A'], cancelable: 0 })).to.eql({ which: 0, content: 'A' });
      host.plugins.ActionSheet.showActions = () => ({ index, canceled: true });
      expect(await quick.ui.actionSheet(['A'])).to.eql({ which: -1 });
      expect(sent.map(([, options]) => options)).to.eql([
        { options: [{ title: 'A' }], cancelable: false },
        { options: [{ title: 'A' }, { title: 'Cancel', style: 'CANCEL' }], cancelable: true },
      ]);
    }
  });

  it('does not wait for a toast to fade on iOS, and still reports its failure', async () => {
    const { quick, host } = openApp('ios');
    const answers = holdAnswers(host, 'Toast', 'show');
    const reported = new Promise<any>((resolve) => quick.error(resolve));
    await quick.ui.toast('Saved');
    await flush();
    answers[0](Promise.reject(rejection('Unable to display toast!')));
    expect((await reported).msg).to.equal('Unable to display toast!');
  });

  it('names each kind of connection', async () => {
    const { quick, host } = openApp();
    for (const [connectionType, netWorkType] of Object.entries({ wifi: 1, cellular: 0, none: -1, unknown: 1 })) {
      host.plugins.Network.getStatus = () => ({ connected: connectionType !== 'none', connectionType });
      expect(await quick.device.getNetWorkInfo()).to.eql({ netWorkType });
    }
  });

  it('closes a keyboard that is not open, and sends no vibration of 0 ms', async () => {
    const { quick, host, sent } = openApp();
    expect([await quick.device.vibrate(0), sent]).to.eql([{}, []]);
    host.plugins.Keyboard.hide = () => Promise.reject(rejection("Can't close keyboard, not currently focused"));
    expect(await quick.device.closeInputKeyboard()).to.eql({});
    host.failing = true;
    expect((await failureOf(quick.device.closeInputKeyboard())).kind).to.equal('host');
  });

  it("hides the status bar alone with the built-in plugin, where the app lacks StatusBar's", async () => {
    const { quick, sent } = openApp('android', { plugins: { StatusBar: null } });
    await quick.navigator.hideStatusBar();
    expect(sent).to.eql([['SystemBars.hide', { bar: 'StatusBar' }]]);
  });

  it("labels a dialog's button in the page's language, however the page spells it", async () => {
    const { quick, sent } = openApp('ios');
    try {
      for (const lang of ['zh-CN', 'zh_CN', ' ZH', 'zha', 'en']) {
        globalThis.document = { documentElement: { lang } } as any;
        await quick.ui.alert('Hello');
      }
    } finally {
      delete globalThis.document;
    }
    expect(sent.map(([, { buttonTitle }]) => buttonTitle)).to.eql(['确定', '确定', '确定', 'OK', 'OK']);
  });

  it('opens a URL with whichever plugin can, and else through h5', async () => {
    const noBrowser = openApp('ios', { plugins: { Browser: null } });
    await noBrowser.quick.runtime.openUrl('https://a.example/');
    expect(noBrowser.sent).to.eql([['AppLauncher.openUrl', { url: 'https://a.example/' }]]);
    const { quick } = openApp('ios', { plugins: { AppLauncher: null } });
    expect(await quick.runtime.openUrl('maps://here')).to.eql({ by: 'h5' });
  });

  it('hands no address from inside the app to another app', async () => {
    const { quick, sent } = openApp('ios');
    for (const api of ['runtime.openUrl', 'util.share']) {
      const error = await failureOf(invoke(quick, api, [{ url: 'capacitor://localhost/a.html', title: 'T' }]));
      expect(error.message).to.match(/unsupported.*only this app can open/);
    }
    expect(sent).to.eql([]);
  });

  it('tries each way to launch an app, and says when none works', async () => {
    const app = { scheme: 'maps', packageName: 'com.example.maps', data: 'secret' };
    const plugins = { AppLauncher: { openUrl: ({ url }) => ({ completed: url === app.packageName }) } };
    expect(await openApp('android', { plugins }).quick.runtime.launchApp(app)).to.eql({});
    const { quick } = openApp('ios', { plugins });
    expect((await failureOf(quick.runtime.launchApp(app))).message).to.match(/host error.*no app opens maps:\/\/$/);
    expect((await failureOf(quick.runtime.launchApp({ packageName: 'a.b' }))).message).to.match(/give a scheme$/);
  });

  it('takes the back key from Android while a hook lasts, and one hook replaces another', async () => {
    const { quick, host } = openApp();
    const heard = [];
    const controller = new AbortController();
    await quick.navigator.hookSysBack({ success: () => heard.push('old'), complete: () => heard.push('old ended') });
    await quick.navigator.hookSysBack({ success: (value) => heard.push(value), signal: controller.signal });
    expect([host.back(), host.back(), heard]).to.eql([false, false, ['old ended', {}, {}]]);
    controller.abort();
    expect(host.back()).to.equal(true);
  });

  it('does not ask iOS to exit, though it lists the method', async () => {
    const { quick, sent } = openApp('ios');
    expect([await quick.page.close(), sent]).to.eql([{ by: 'h5' }, []]);
  });
});
