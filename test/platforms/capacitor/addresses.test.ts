import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { capacitor } from '../../../platforms/capacitor/index.js';
import { invoke } from '../../../src/index.js';
import { rejection } from '../../../src/testing/hosts/capacitor/index.js';
import { repetitiveText } from '../bridge/repetitive-text.js';
import { closeApps, failureOf, openApp } from './support.js';

const HOSTNAME = { hostname: 'App.example.com' };

describe("capacitor: the addresses of the app's own files", () => {
  afterEach(closeApps);

  for (const [platform, serverUrl, settings] of [
    ['android', 'https://localhost', {}],
    ['android', 'http://localhost', {}],
    ['android', 'https://app.example.com', HOSTNAME],
    ['ios', 'capacitor://app.example.com', {}],
    ['ios', 'ionic://localhost', HOSTNAME],
  ] as const) {
    it(`go to no other app from ${serverUrl}, with the options ${JSON.stringify(settings)}`, async () => {
      const { quick, sent } = openApp(platform, { serverUrl }, settings);
      for (const api of ['runtime.openUrl', 'util.share']) {
        for (const url of [`${serverUrl}/a.html`, `${serverUrl.toUpperCase()}?a`, serverUrl]) {
          const { message } = await failureOf(invoke(quick, api, [{ url, title: 'T' }]));
          expect(message, url).to.match(/unsupported.*only this app can open/);
        }
      }
      await quick.util.share({ title: 'T' });
      await quick.runtime.openUrl('https://app.example.com.cn/');
      expect(sent.map(([, options]) => options)).to.eql([
        { title: 'T', text: 'T' },
        { url: 'https://app.example.com.cn/' },
      ]);
    });
  }

  it('are not those of a public server.url, nor on iOS those of the web site that has the same name', async () => {
    for (const [platform, serverUrl, settings] of [
      ['android', 'https://app.example.com', {}],
      ['android', 'https://app.example.com', { hostname: 'other.example.com' }],
      ['ios', 'capacitor://app.example.com', HOSTNAME],
    ] as const) {
      const { quick, sent } = openApp(platform, { serverUrl }, settings);
      await quick.runtime.openUrl('https://app.example.com/a');
      expect(sent).to.eql([['Browser.open', { url: 'https://app.example.com/a' }]]);
      closeApps();
    }
  });

  it('need a hostname that is one, and a misspelt option is named', () => {
    for (const hostname of ['https://app.example.com', '', 5] as any[]) {
      expect(() => capacitor({ hostname })).to.throw('hostname must be a host name such as app.example.com');
    }
    const warn = sinon.stub(console, 'warn');
    capacitor({ hostName: 'app.example.com' } as any);
    expect(warn.args).to.eql([['capacitor: "hostName" is ignored. Did you mean "hostname"?']]);
  });

  it('are read from any long, repetitive text, as are the failures of a plugin', async () => {
    const { quick, host } = openApp();
    const property = fc.asyncProperty(repetitiveText(['/', ':', 'a', '?', ' ', 'kCLErrorDomain']), async (text) => {
      expect(await quick.runtime.openUrl(`maps:${text}`)).to.eql({});
      expect(() => capacitor({ hostname: `${text}/` })).to.throw('hostname');
      host.plugins.Device.getId = () => Promise.reject(rejection(text, text));
      expect((await failureOf(quick.device.getDeviceId())).kind).to.equal('host');
    });
    await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
  });
});
