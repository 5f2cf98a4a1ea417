import { CASES, conformance } from '../../support/conformance.js';
import { open } from './open.js';

const press = (name) => (page) => page.press(name);

/** What a user who agrees does, after the call. */
const USER = {
  'ui.actionSheet': press('Two'),
  'ui.popWindow': press('Two'),
  'navigator.hookSysBack': (page) =>
    page.evaluate(() => new Promise((resolve) => ((onpopstate = () => resolve()), history.back()))),
};
for (const api of Object.keys(CASES)) {
  if (/^ui\.(alert|confirm|prompt|showDebugDialog|pick|popPicker)/.test(api)) USER[api] = press('OK');
}

const NEVER_IN_A_BROWSER = [
  'page.openLocal',
  ...Object.keys(CASES).filter((api) => /^(navigator\.(?!setTitle|hookSysBack)|auth\.)/.test(api)),
  'device.getDeviceId',
  'runtime.launchApp',
  'runtime.getAppVersion',
  'runtime.getQuickVersion',
  'runtime.clearCache',
  'util.openFile',
];

/** Makes every machine's Chromium the same desktop, and keeps the page where it is. */
function desktop() {
  delete self.BarcodeDetector;
  delete Navigator.prototype.share;
  self.open = () => ({});
  navigation.onnavigate = (event) => event.destination.sameDocument || event.preventDefault();
  history.pushState(null, '');
}

conformance('h5 in desktop Chromium', {
  unsupported: [...NEVER_IN_A_BROWSER, 'device.setOrientation', 'util.scan', 'util.share'],
  silent: ['navigator.setTitle'],
  async attempt(api, params, isListener) {
    const permissions = ['geolocation', 'clipboard-write'];
    const page = await open({ init: desktop, context: { permissions, geolocation: { longitude: 120, latitude: 30 } } });
    page.on('filechooser', (chooser) =>
      chooser.setFiles({ name: 'a', mimeType: 'image/png', buffer: Buffer.from('a') }),
    );
    const canIUse = await page.canIUse(api);
    if (api === 'util.upload') params.file = (await page.call('util.selectFile')).result.resultData;
    await page.evaluate(
      ([name, params, isListener]) => {
        self.firings = [];
        track(api(name)({ ...params, ...(isListener && { success: (value) => firings.push(value) }) }));
      },
      [api, params, isListener],
    );
    await USER[api]?.(page);
    const outcome = await page.evaluate(async () => ({ ...(await calls.at(-1)), firings }));
    await page.expectClean();
    return { canIUse, ...outcome };
  },
});
