// @vitest-environment jsdom
import { createQuick } from 'quick-dispatch';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { wechat } from 'quick-dispatch/platforms/wechat';
import { simulateHost } from 'quick-dispatch/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scanParcel } from './parcels.js';

const sign = () => ({ corpId: 'corp', appId: 'app', timestamp: 1, nonceStr: 'nonce', signature: 'signature' });

function start(host, options) {
  const phone = simulateHost(host, options);
  const quick = createQuick({ platforms: [dingtalk({ sign }), wechat({ sign, oauth: {} })] });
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

test.each(['cancelled', { code: 'abc' }])('logs in to WeChat with %j', async (entry) => {
  const { quick } = start('wechat', { results: { 'auth.getAuthCode': entry } });
  expect(await quick.auth.getAuthCode().catch((error) => error.kind)).toEqual(entry);
});
