// The app in the phone's frame. It is the same for every host, and the page around it drives it.
import { createQuick, invoke, QuickError } from 'quick-dispatch';
import { mountInspector } from 'quick-dispatch/inspector';
import { cache, retry, timeout } from 'quick-dispatch/middleware';
import * as bridges from 'quick-dispatch/platforms/bridge';
import { capacitor } from 'quick-dispatch/platforms/capacitor';
import { container } from 'quick-dispatch/platforms/container';
import { dingtalk } from 'quick-dispatch/platforms/dingtalk';
import { h5 } from 'quick-dispatch/platforms/h5';
import { wechat } from 'quick-dispatch/platforms/wechat';
import { appOptions } from '../../src/testing/hosts/app/index.js';
import { HOSTS } from './choices.js';
import { byId, element } from './dom.js';
import { simulate } from './simulation.js';

const { desk } = parent;
if (!desk) location.replace('./');

const host = simulate(desk.hostName(), desk.showWire);
const sign = host?.sign;

const ownApp = bridges.bridge(appOptions(bridges, QuickError));
const quick = createQuick({
  platforms: [container(), dingtalk({ sign }), wechat({ sign }), capacitor(), ownApp, h5()],
});
await quick.config();

const STAGES = { cache: () => cache({ ttl: 10_000 }), retry: () => retry(), timeout: () => timeout(2000) };
let removers = [];

function setStages(names) {
  for (const remove of removers) remove();
  removers = names.map((name) => quick.use(STAGES[name]()));
}

byId('host').textContent = HOSTS[desk.hostName()] + (host ? ' (simulated)' : '');
byId('about').textContent = host
  ? 'It draws no native screens, and answers as a user who agrees. What it lacks runs in the page, as h5.'
  : 'There is no host, so the page does all that the web can do. Its dialogs open here.';

quick.events$.subscribe(({ type, api, result, error }) => {
  const text = { start: api, error: error?.kind ?? 'error' }[type] ?? JSON.stringify(result, null, 1) ?? 'listening';
  const feed = byId('feed');
  feed.append(element('li', { className: type }, text));
  if (feed.children.length > 30) feed.firstChild.remove();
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
  setStages,
  canIUse: quick.canIUse,
  // As `quick.ui.alert(params)` would, for a name that is only known as text.
  call: (api, params, signal, watcher) => invoke(quick, api, [params], { signal, watcher }),
});
