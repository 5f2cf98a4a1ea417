// Under the real script of Capacitor 5, with the methods that the native sources of its plugins declare.
import { expect } from 'chai';
import sinon from 'sinon';
import { rejection } from '../../../src/testing/hosts/capacitor/index.js';
import { invoke } from '../../../src/index.js';
import { oldNativeSources, realApp } from './packages.js';
import { closeApps, failureOf, holdAnswers, openApp } from './support.js';

const openOldApp = (platform, options = {}) => openApp(platform, { ...realApp(platform, 'old'), ...options });

const METHODS = {
  'runtime.getGeolocation': ['Geolocation', 'getCurrentPosition'],
  'util.cameraImage': ['Camera', 'getPhoto'],
  'util.selectImage': ['Camera', 'pickImages'],
  'util.scan': ['CapacitorBarcodeScanner', 'scanBarcode'],
};

/** What an old plugin rejects with, which is a message and no code, and the kind that it must get. */
const FAILURES = [
  ['android', 'runtime.getGeolocation', 'location disabled', 'denied'],
  ['android', 'runtime.getGeolocation', 'Location services are not enabled', 'denied'],
  ['android', 'runtime.getGeolocation', 'Location permission was denied', 'denied'],
  ['android', 'runtime.getGeolocation', 'location unavailable', 'host'],
  ['android', 'runtime.getGeolocation', 'Google Play Services not available', 'host'],
  ['android', 'util.selectImage', 'No images picked', 'cancelled'],
  ['android', 'util.selectImage', 'User denied access to photos', 'denied'],
  ['android', 'util.cameraImage', 'No image picked', 'cancelled'],
  ['android', 'util.cameraImage', 'User cancelled photos app', 'cancelled'],
  ['android', 'util.cameraImage', 'Out of memory', 'host'],
  ['ios', 'util.cameraImage', 'User denied access to camera', 'denied'],
  ['ios', 'util.cameraImage', 'Camera not available while running in Simulator', 'unsupported'],
  ['ios', 'util.scan', 'Scanning cancelled', 'cancelled'],
  ['ios', 'util.scan', 'Camera access denied', 'denied'],
  ['ios', 'util.scan', 'Error decoding scan arguments', 'host'],
];

async function kindFor(platform, api, message) {
  const [plugin, method] = METHODS[api];
  const { quick } = openOldApp(platform, {
    plugins: { [plugin]: { [method]: () => Promise.reject(rejection(message)) } },
  });
  const { kind, msg } = await failureOf(invoke(quick, api));
  expect(msg).to.equal(message);
  closeApps();
  return kind;
}

describe('capacitor 5, with its plugins', () => {
  // On iOS the script asks native code, by `prompt`, whether to take over cookies and HTTP.
  before(() => (globalThis.prompt = () => 'false'));
  after(() => delete globalThis.prompt);
  afterEach(closeApps);

  for (const platform of ['android', 'ios']) {
    it(`takes photos, scans and finds the position on ${platform}`, async () => {
      const { quick, sent } = openOldApp(platform);
      for (const api of Object.keys(METHODS)) expect(await invoke(quick, api), api).to.not.eql({});
      expect(sent.map(([method]) => method.split('.'))).to.eql(Object.values(METHODS));
      expect(await quick.ui.toast('No such plugin')).to.eql({ by: 'h5' });
    });

    it(`gives each failure that the native sources spell out its kind, on ${platform}`, async () => {
      const sources = oldNativeSources(platform).join();
      for (const [, api, message, kind] of FAILURES.filter(([system]) => system === platform)) {
        expect(sources.includes(`"${message}"`), `native code says "${message}"`).to.equal(true);
        expect(await kindFor(platform, api, message), message).to.equal(kind);
      }
    });
  }

  it("takes Core Location's error 1 for a refusal in any language, and no other of its errors", async () => {
    const kinds = {
      'The operation couldn’t be completed. (kCLErrorDomain error 1.)': 'denied',
      '未能完成操作。（kCLErrorDomain错误1。）': 'denied',
      'Der Vorgang konnte nicht abgeschlossen werden. (kCLErrorDomain-Fehler 1.)': 'denied',
      'The operation couldn’t be completed. (kCLErrorDomain error 0.)': 'host',
      'The operation couldn’t be completed. (kCLErrorDomain error 10.)': 'host',
      'The operation couldn’t be completed. (kCLErrorDomain error 11.)': 'host',
    };
    for (const [message, kind] of Object.entries(kinds)) {
      expect(await kindFor('ios', 'runtime.getGeolocation', message), message).to.equal(kind);
    }
  });

  it("gives Android's sheet, which ignores Back, a cancel row that ends it as backing out does on iOS", async () => {
    expect(oldNativeSources('android').join()).to.include('implementation.setCancelable(false)');
    // It shows every option as a row, and answers with the index alone.
    const ActionSheet = { showActions: ({ options }) => ({ index: options.length - 1 }) };
    for (const platform of ['android', 'ios']) {
      const { quick } = openOldApp(platform, { plugins: { ActionSheet } });
      expect(await quick.ui.actionSheet(['Edit', 'Delete'])).to.eql({ which: -1 });
      expect(await quick.ui.actionSheet({ items: ['Edit', 'Cancel'], cancelable: 0 })).to.eql({
        which: 1,
        content: 'Cancel',
      });
      closeApps();
    }
  });

  describe('where Geolocation ignores its timeout', () => {
    let clock, quick, host, answers, permission, settled;
    beforeEach(() => {
      clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      ({ quick, host } = openOldApp('ios'));
      answers = holdAnswers(host, 'Geolocation', 'getCurrentPosition');
      permission = 'granted';
      host.plugins.Geolocation.checkPermissions = () => ({ location: permission, coarseLocation: permission });
      settled = [];
    });

    function locate(params = {}) {
      quick.runtime.getGeolocation({ coordinate: 0, ...params }).then(
        ({ latitude }) => settled.push(latitude),
        ({ kind }) => settled.push(kind),
      );
    }

    it("fails as timeout just after the plugin's own limit would have passed, and drops a late position", async () => {
      locate();
      await clock.tickAsync(20_999);
      expect(settled).to.eql([]);
      await clock.tickAsync(1);
      answers[0]({ coords: { latitude: 1, longitude: 2 } });
      await clock.tickAsync(0);
      expect([settled, clock.countTimers()]).to.eql([['timeout'], 0]);
    });

    it('does not count the time that the user takes over the permission dialog', async () => {
      permission = 'prompt';
      locate();
      await clock.tickAsync(40_000);
      permission = 'granted';
      await clock.tickAsync(19_000);
      answers[0]({ coords: { latitude: 1, longitude: 2 } });
      await clock.tickAsync(0);
      expect([settled, clock.countTimers()]).to.eql([[1], 0]);
    });

    for (const [how, check] of Object.entries({
      'the dialog never shows': () => ({ location: 'prompt', coarseLocation: 'prompt' }),
      'the check of permissions fails': () => Promise.reject(rejection('Location services are not enabled')),
      'the check of permissions hangs': () => new Promise(() => {}),
    })) {
      it(`still ends if ${how}`, async () => {
        host.plugins.Geolocation.checkPermissions = check;
        locate();
        await clock.tickAsync(80_000);
        expect([settled, clock.countTimers()]).to.eql([['timeout'], 0]);
      });
    }

    it('leaves no timer after an abort', async () => {
      const controller = new AbortController();
      locate({ signal: controller.signal });
      await clock.tickAsync(1500);
      controller.abort();
      await clock.tickAsync(0);
      expect([settled, clock.countTimers()]).to.eql([['aborted'], 0]);
    });
  });
});
