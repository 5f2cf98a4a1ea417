// WeChat and WeCom, for `simulateHost`.
import type { Fields } from '../fields.js';
import type { Host, NativeSide, Simulation } from '../native-side.js';
import type { FailureKind } from '../types.js';
import { vendorOptions } from '../vendor-replies.js';
import { traitsOf, type WeChatClient } from './clients.js';
import { playConsentPage } from './consent.js';
import { simulateWeChat } from './index.js';
import { rowsOf } from './rows.js';

function failure(kind: FailureKind, method: string, reason: string): Fields {
  const outcome = { cancelled: 'cancel', denied: 'fail auth denied', host: `fail ${reason}` }[kind];
  return { err_msg: `${method}:${outcome}` };
}

function start(simulation: Simulation, client: WeChatClient): NativeSide {
  const { screen, globals } = simulation;
  const traits = traitsOf(client);
  const host = simulateWeChat({ ...vendorOptions(simulation, failure), client });
  globals.onRestore(() => host.globals.restore());
  screen.bar.showsDocumentTitle = true;
  // WeCom has one event for the back key and the back button, and no way to stop listening to it.
  host.onListen = (event) => {
    if (event !== 'historyBack') return;
    const apis = ['navigator.hookBackBtn', 'navigator.hookSysBack'] as const;
    screen.bar.set('back', { label: 'Back', apis, tap: () => host.back() && screen.tell('would go back') });
  };
  return {
    rows: { ...rowsOf(simulation, host, traits), 'auth.getAuthCode': playConsentPage(simulation) },
    effects: {
      closeWindow: () => screen.tell('would close the page'),
      openDefaultBrowser: ({ url }) => screen.tell(`would open ${url}`),
      shareAppMessage: ({ link }) => screen.tell(`would share ${link}`),
      imagePreview: ({ current }) => screen.tell(`would show ${current}`),
    },
    fire(event, data) {
      host.tap(event, data);
      return host.handlers.has(event);
    },
  };
}

const WECOM_CLIENTS: Record<string, WeChatClient> = {
  android: 'wecomAndroid',
  ios: 'wecom',
  harmony: 'wecomHarmony',
  desktop: 'wecomDesktop',
};

export const wechat: Host = {
  label: 'WeChat',
  systems: ['android', 'ios', 'harmony', 'desktop', 'miniProgram'],
  start: (simulation) => start(simulation, simulation.os as WeChatClient),
};

export const wecom: Host = {
  label: 'WeCom',
  systems: ['android', 'ios', 'harmony', 'desktop'],
  start: (simulation) => start(simulation, WECOM_CLIENTS[simulation.os]!),
};
