import { simulateApp } from '../../src/testing/hosts/app/index.js';
import { simulateCapacitor } from '../../src/testing/hosts/capacitor/index.js';
import { DINGTALK_CLIENTS } from '../../src/testing/hosts/dingtalk/index.js';
import { WECHAT_CLIENTS } from '../../src/testing/hosts/wechat/index.js';
import { bridge, flutterInAppWebView } from '../../platforms/bridge/index.js';
import { capacitor } from '../../platforms/capacitor/index.js';
import { container } from '../../platforms/container/index.js';
import { dingtalk } from '../../platforms/dingtalk/index.js';
import { h5 } from '../../platforms/h5/index.js';
import { wechat } from '../../platforms/wechat/index.js';
import { dispatcherOf } from '../../src/core/dispatch/dispatcher.js';
import { createQuick, listApis } from '../../src/index.js';
import { simulateContainer } from '../../src/testing/index.js';
import { realApp } from '../../test/platforms/capacitor/packages.js';

function usable(platform, userAgent?) {
  const quick = createQuick({ platforms: [platform], userAgent });
  const apis = listApis(quick).filter(quick.canIUse);
  quick.dispose();
  return apis;
}

function inContainer(os) {
  const native = simulateContainer({ os });
  const apis = usable(container());
  native.restore();
  delete globalThis.JSBridge;
  return apis;
}

/** An app with every official plugin. */
function inCapacitor(platform) {
  const native = simulateCapacitor(realApp(platform));
  const apis = usable(capacitor());
  native.restore();
  return apis;
}

/** An app whose team has named a handler for every API. */
function inOwnApp(all) {
  const app = simulateApp({ bridge: 'flutter' });
  const methods = Object.fromEntries(all.map((api) => [api, api]));
  const apis = usable(bridge({ via: [flutterInAppWebView()], methods }));
  app.restore();
  return apis;
}

/** The vendors' platforms look for a page, and on desktop DingTalk for the client's address. */
function inVendor(platform, { userAgent }) {
  Object.assign(globalThis, { document: {}, self: { name: '{"containerId":1,"hostOrigin":""}' } });
  const apis = usable(platform, userAgent);
  delete globalThis.document;
  delete globalThis.self;
  return apis;
}

/** What h5 implements. Whether it works depends on the browser. */
function inBrowser() {
  const { entries } = dispatcherOf(createQuick({ platforms: [h5()] })).registry;
  return [...entries.values()].filter(({ definitions }) => definitions.has('h5')).map(({ api }) => api);
}

/** For each column, the APIs of each of its clients. */
function columns(apis) {
  const dd = (client) => inVendor(dingtalk(), DINGTALK_CLIENTS[client]);
  const wx = (client, options?) => inVendor(wechat({ oauth: {}, ...options }), WECHAT_CLIENTS[client]);
  const asApp = { agentId: 1 };
  return {
    Browser: { all: inBrowser() },
    Container: { Android: inContainer('android'), iOS: inContainer('ios') },
    DingTalk: { Android: dd('android'), iOS: dd('ios'), HarmonyOS: dd('harmony'), desktop: dd('desktop') },
    WeChat: { Android: wx('android'), iOS: wx('ios'), HarmonyOS: wx('harmony'), desktop: wx('desktop') },
    WeCom: { phones: wx('wecom', asApp), desktop: wx('wecomDesktop', asApp) },
    Capacitor: { Android: inCapacitor('android'), iOS: inCapacitor('ios') },
    // The cell names the one of these two that has the API.
    '[Own app](bridge.md)': { 'if mapped': inOwnApp(apis), 'if not': [] },
  };
}

function cell(clients, api) {
  const names = Object.keys(clients).filter((name) => clients[name].includes(api));
  if (names.length === Object.keys(clients).length) return '✓';
  return names.join(', ').replace('Android, iOS, HarmonyOS', 'phones');
}

/** Markdown: which platform implements each API itself. */
export function supportTable(apis) {
  const found = columns(apis);
  const row = (...cells) => `| ${cells.join(' | ')} |`;
  const rowOf = (api) => row(`\`${api}\``, ...Object.values(found).map((clients) => cell(clients, api)));
  return [
    row('API', ...Object.keys(found)),
    `|${'---|'.repeat(Object.keys(found).length + 1)}`,
    ...apis.map(rowOf),
  ].join('\n');
}
