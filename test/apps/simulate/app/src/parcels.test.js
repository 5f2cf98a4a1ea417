// @vitest-environment jsdom
import { simulateHost } from 'quick-dispatch/testing';
import { expect, onTestFinished, test } from 'vitest';
import { scanParcel } from './parcels.js';

test.each(['dingtalk', 'wechat'])('asks for the camera in %s', async (host) => {
  const phone = simulateHost(host, { os: 'ios', results: { 'util.scan': 'denied' } });
  onTestFinished(phone.restore);
  expect(await scanParcel()).toBe('Allow the camera');
});
