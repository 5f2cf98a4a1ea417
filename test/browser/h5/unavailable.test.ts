import { expect } from 'chai';
import { open } from './open.js';

function withoutFeatures() {
  delete HTMLDialogElement.prototype.showModal;
  delete Navigator.prototype.vibrate;
  Object.defineProperty(self, 'localStorage', { value: null });
  self.matchMedia = undefined;
  history.replaceState('route', '');
}

const MISSING = {
  'ui.confirm': 'modal <dialog>',
  'ui.showWaiting': 'modal <dialog>',
  'device.vibrate': 'navigator.vibrate',
  'device.setOrientation': 'orientation lock',
  'storage.setItem': 'localStorage',
  'navigator.hookSysBack': 'plain object in history.state',
};

describe('h5 in a Chromium with features removed', () => {
  for (const [userAgent, hint] of [
    ['Mozilla/5.0 Chrome/69.0', ''],
    ['Mozilla/5.0 jsdom/29.1.1', '; in a test, use stubApi from quick-dispatch/testing'],
  ]) {
    it(`names what is missing, and still shows a toast, as ${userAgent}`, async () => {
      const page = await open({ init: withoutFeatures, context: { userAgent } });
      for (const [api, feature] of Object.entries(MISSING)) {
        expect(await page.canIUse(api), api).to.equal(false);
        expect((await page.call(api, {})).error.message).to.contain(`h5 (but this browser has no ${feature}${hint})`);
      }
      await page.call('ui.toast', { message: 'Saved', duration: 1e6 });
      expect(await page.getByRole('alert').innerText()).to.equal('Saved');
      await page.expectClean();
    });
  }

  it('shows dialogs where matchMedia is a stub that returns nothing', async () => {
    const page = await open({ init: () => void (self.matchMedia = () => undefined) });
    for (const [api, params, result] of [
      ['ui.alert', 'Hello', { which: 0 }],
      ['ui.pickDate', '2024-03-05', { date: '2024-03-05' }],
    ]) {
      const outcome = await page.start(api, params);
      await page.press('OK');
      expect(await outcome()).to.deep.equal({ result });
    }
    await page.expectClean();
  });
});
