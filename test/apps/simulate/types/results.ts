import { simulateHost, type HostName, type HostResults } from 'quick-dispatch/testing';

const results: HostResults = { 'util.scan': { resultData: 'A-7' }, 'runtime.getGeolocation': 'denied' };
const hosts: HostName[] = ['dingtalk', 'capacitor'];
for (const host of hosts) simulateHost(host, { os: 'ios', results }).restore();

const phone = simulateHost('wecom', { os: 'harmony', handlers: { scanQRCode: () => ({ resultStr: 'A-7' }) } });
phone.answer('ui.confirm', { which: 0 });
phone.answer('ui.actionSheet', { which: 1 });
phone.fire('navigator.setRightMenu', { which: 1 });
phone.fire('App.appStateChange', { isActive: false });

// @ts-expect-error No such host.
simulateHost('alipay');
// @ts-expect-error Capacitor has no desktop.
simulateHost('capacitor', { os: 'desktop' });
// @ts-expect-error No such API.
simulateHost('wechat', { results: { 'util.scna': 'denied' } });
// @ts-expect-error The result of another API.
phone.answer('util.scan', { which: 0 });
// @ts-expect-error No such failure.
phone.answer('util.scan', 'canceled');
// @ts-expect-error `which` is a number.
phone.fire('navigator.setRightBtn', { which: 'first' });
