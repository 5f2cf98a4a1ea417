// The app in the phone's frame. It is the same for every host, and the page around it drives it.
import { createQuick, invoke } from 'quick-dispatch';
import { mountInspector } from 'quick-dispatch/inspector';
import { cache, retry, timeout } from 'quick-dispatch/middleware';
import { bridge, flutterInAppWebView } from 'quick-dispatch/platforms/bridge';
import { capacitor } from 'quick-dispatch/platforms/capacitor';
import { container } from 'quick-dispatch/platforms/container';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';
import { HOSTS } from './choices.js';
import { byId, element } from './dom.js';
import { simulate } from './simulation.js';

const { desk } = parent;
if (!desk) location.replace('./');

const hostName = desk.hostName();
const host = simulate(hostName, desk.showWire);

/** A real app asks its server. A simulated host takes any signature. */
const sign = () => ({ corpId: 'ding-corp', appId: 'wx-app', timestamp: 1, nonceStr: 'any', signature: 'any' });

/** The simulated app has a handler under each API's own name, so most rows have nothing to say. */
const ownApp = bridge({
  via: [flutterInAppWebView()],
  methods: {
    'ui.toast': {},
    'ui.alert': {},
    'ui.confirm': {},
    'navigator.setTitle': {},
    'navigator.setRightBtn': { callback: 'onSetRightBtn' },
    'navigator.hookSysBack': { callback: 'onHookSysBack' },
    'page.open': {},
    'page.close': {},
    'device.getDeviceId': {},
    'runtime.clipboard': {},
    'runtime.getAppVersion': {},
    'auth.getToken': {},
    'util.scan': {},
  },
});

const quick = createQuick({
  platforms: [container(), dingtalk({ sign }), wechat({ sign }), capacitor(), ownApp, h5()],
});
await quick.config();

/** Not a dialog or a command, which must run each time, nor storage, which the next call may change. */
const SAFE_TO_CACHE = ['device.getDeviceId', 'runtime.getAppVersion', 'runtime.getGeolocation'];

const STAGES = {
  cache: () => quick.use(SAFE_TO_CACHE, cache({ ttl: 10_000 })),
  retry: () => quick.use(retry()),
  timeout: () => quick.use(timeout(2000)),
};
let removers = [];

function setPipeline(names, mood) {
  for (const remove of removers) remove();
  removers = names.map((name) => STAGES[name]());
  // After `retry`, so that it meets each try.
  const failing = host?.setMood(mood);
  if (failing) removers.push(quick.use(failing));
}

function addToFeed(className, text) {
  const feed = byId('feed');
  feed.append(element('li', { className }, text));
  if (feed.children.length > 30) feed.firstChild.remove();
}

quick.events$.subscribe(({ type, api, result, error }) => {
  const text = { start: api, error: error?.kind ?? 'error' }[type] ?? JSON.stringify(result, null, 1) ?? 'listening';
  addToFeed(type, text.length > 200 ? `${text.slice(0, 200)}…` : text);
});

// The heading stands for the browser's tab. A host with a bar of its own shows the title there.
const showTitle = () => (byId('title').textContent = document.title);
new MutationObserver(showTitle).observe(document.querySelector('title'), { childList: true });
byId('title').classList.toggle('unseen', !['browser', 'capacitor'].includes(hostName));
document.title = HOSTS[hostName] + (host ? ' (simulated)' : '');
byId('about').textContent = host
  ? 'Its native screens are marked in yellow. What it lacks runs in the page, as h5.'
  : 'There is no host, so the page does all that the web can do. Its dialogs open here.';

// As a single-page app's router would, this keeps the page at `page.open`. A new page would begin with an empty inspector.
self.navigation?.addEventListener('navigate', (event) => {
  if (!event.canIntercept || event.downloadRequest !== null || event.destination.sameDocument) return;
  event.intercept({ focusReset: 'manual' });
  addToFeed('moved', `${event.navigationType}: ${event.destination.url.slice(location.origin.length)}`);
});

const unmount = mountInspector(quick, { container: desk.inspector });

function close() {
  unmount();
  quick.dispose();
}
addEventListener('pagehide', () => desk.leave(close));

desk.connect({
  host,
  close,
  setPipeline,
  canIUse: quick.canIUse,
  // As `quick.ui.alert(params)` would, for a name that is only known as text.
  call: (api, params, signal, watcher) => invoke(quick, api, [params], { signal, watcher }),
});
