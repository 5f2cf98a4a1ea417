/** @jest-environment jsdom */
/* global expect */
/* eslint @typescript-eslint/no-require-imports: off -- Jest runs CommonJS. */
const { createQuick } = require('quick-dispatch');
const { capacitor } = require('quick-dispatch/platforms/capacitor');
const { container } = require('quick-dispatch/platforms/container');
const { dingtalk } = require('quick-dispatch/platforms/dingtalk');
const { wechat } = require('quick-dispatch/platforms/wechat');
const { simulateHost } = require('quick-dispatch/testing');

const results = { 'util.scan': { resultData: 'A-7' }, 'runtime.getGeolocation': 'denied' };
let phone, quick;

afterEach(() => {
  quick.dispose();
  phone.restore();
});

test.each(['dingtalk', 'wechat', 'wecom', 'capacitor', 'container'])(
  'gives the results in %s, to an app that has no sign()',
  async (host) => {
    phone = simulateHost(host, { results });
    quick = createQuick({ platforms: [container(), dingtalk(), wechat(), capacitor()], logging: { level: 'silent' } });
    await quick.config();
    expect(await quick.util.scan()).toEqual({ resultData: 'A-7' });
    await expect(quick.runtime.getGeolocation()).rejects.toHaveProperty('kind', 'denied');
  },
  30_000,
);
