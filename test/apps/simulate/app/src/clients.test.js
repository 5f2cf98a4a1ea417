// @vitest-environment jsdom
import { createQuick } from 'quick-dispatch';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';
import { simulateHost } from 'quick-dispatch/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scanParcel } from './parcels.js';

const sign = () => ({ corpId: 'corp', appId: 'app', timestamp: 1, nonceStr: 'nonce', signature: 'signature' });

function start(host, options) {
  const phone = simulateHost(host, options);
  const quick = createQuick({ platforms: [dingtalk({ sign }), wechat({ sign, oauth: {} }), h5()] });
  onTestFinished(phone.restore);
  onTestFinished(() => quick.dispose());
  return { phone, quick };
}

const PHONES = [
  ...['dingtalk', 'wechat', 'wecom'].flatMap((host) => ['android', 'ios', 'harmony'].map((os) => [host, os])),
  ['capacitor', 'android'],
  ['capacitor', 'ios'],
  ['container', 'android'],
];

test.each(PHONES)('scans in %s on %s', async (host, os) => {
  start(host, { os, results: { 'util.scan': { resultData: 'A-7' } } });
  expect(await scanParcel()).toBe('Parcel A-7');
});

test('answers as a user who agrees, and taps the bar', async () => {
  const { phone, quick } = start('dingtalk');
  expect(await quick.ui.confirm('Sure?')).toEqual({ which: 1 });
  const success = vi.fn();
  await quick.navigator.setRightBtn({ text: 'Save', success });
  phone.fire('navigator.setRightBtn');
  await vi.waitFor(() => expect(success.mock.calls).toEqual([[{ which: 0 }]]));
});

test('gives a photo that WeChat has read for the page', async () => {
  const { quick } = start('wechat', { os: 'ios' });
  expect((await quick.util.cameraImage()).previews[0]).toMatch(/^data:image\/png;base64,/);
});

test('gives a photo with maxSide, though jsdom has no object URLs', async () => {
  const { quick } = start('wechat');
  expect((await quick.util.cameraImage({ maxSide: 100 })).resultData).toMatch(/^blob:/);
});

test("rejects a call that goes to h5's file chooser, which would never answer", async () => {
  const { quick } = start('wecom', { os: 'desktop' });
  await expect(quick.util.selectImage()).rejects.toThrow(/file chooser.*stubApi/);
});

test("says what WeChat's login needs", async () => {
  await expect(start('wechat').quick.auth.getAuthCode()).rejects.toThrow("an entry for 'auth.getAuthCode'");
});

test.each([{ code: 'abc' }, 'cancelled', { code: 'abc' }])('logs in to WeChat with %j', async (entry) => {
  const { quick } = start('wechat', { results: { 'auth.getAuthCode': entry } });
  expect(await quick.auth.getAuthCode().catch((error) => error.kind)).toEqual(entry);
});
