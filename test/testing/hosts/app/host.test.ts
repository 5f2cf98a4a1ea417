import { expect } from 'chai';
import * as adapters from '../../../../platforms/bridge/index.js';
import { invoke } from '../../../../src/index.js';
import { simulateHost } from '../../../../src/testing/index.js';
import { cleanUp, fakeClock } from '../../../platforms/bridge/support.js';
import { conformance, CONTRACTS } from '../../../support/conformance.js';
import { flush, rejection, setUp } from '../../../support/helpers.js';

const page: any = globalThis;
const { androidInterface, bridge, dsBridge, flutterInAppWebView, messageBridge } = adapters;

const shell = () =>
  messageBridge({
    isPresent: () => 'Shell' in page,
    send: ({ handler, args, id }) => page.Shell.postMessage(JSON.stringify({ action: handler, data: args[0], id })),
    replies: { 'rpc.done': (id, reply) => ({ id, reply }), 'rpc.failed': (id, error) => ({ id, error }) },
  });

/** The bridges that need no page. test/docs/bridge.test.ts has the others, under the manual's adapters. */
const ADAPTERS = {
  dsbridge: dsBridge,
  wvjb: adapters.webViewJavascriptBridge,
  flutter: flutterInAppWebView,
  webkit: adapters.webkitHandlers,
  android: () => androidInterface('Native'),
  'reply-by-id': shell,
};

let phone, quick;

function start(kind, methods, options = {}) {
  phone = simulateHost('app', { bridge: kind, ...options });
  ({ quick } = setUp({ platforms: [bridge({ via: [ADAPTERS[kind]()], methods })] }));
}

function stop() {
  quick?.dispose();
  phone?.restore();
  cleanUp();
}

describe("simulateHost('app')", () => {
  afterEach(stop);

  for (const kind of Object.keys(ADAPTERS)) {
    for (const os of kind === 'dsbridge' || kind === 'wvjb' ? ['android', 'ios'] : ['android']) {
      describe(`with the bridge ${kind} on ${os}`, () => {
        it("gives results, the test's handlers and an agreeing user, each after one delay", async () => {
          const clock = fakeClock();
          const methods = { 'util.scan': {}, 'ui.confirm': {}, 'auth.getToken': 'token' };
          const handlers = { token: async () => ({ access_token: 'own' }) };
          start(kind, methods, { os, handlers, results: { 'util.scan': { resultData: 'A-7' } }, delay: 100 });
          const seen = [];
          for (const call of [quick.util.scan(), quick.ui.confirm('Sure?')]) call.then((result) => seen.push(result));
          const token = quick.auth.getToken();
          await clock.tickAsync(99);
          expect(seen).to.eql([]);
          await clock.tickAsync(1);
          expect(seen).to.have.deep.members([{ resultData: 'A-7' }, { which: 1 }]);
          expect(await token).to.eql({ access_token: 'own' });
        });

        it('fails a call as host if the bridge can carry that, and else refuses the entry', async () => {
          start(kind, { 'util.scan': {} }, { os });
          for (const failure of ['cancelled', 'denied']) {
            expect(() => phone.answer('util.scan', failure)).to.throw(`reject as '${failure}'`);
          }
          const fail = () => phone.answer('util.scan', 'host');
          if (kind === 'dsbridge' || kind === 'wvjb') return void expect(fail).to.throw("reject as 'host'");
          fail();
          expect((await rejection(quick.util.scan())).kind).to.equal('host');
        });

        it("fires a listener by its API's name, and a global function by its own", async () => {
          const methods = {
            'navigator.setRightBtn': { callback: 'onSetRightBtn' },
            'navigator.hookSysBack': { name: 'takeBack', callback: 'native.back' },
          };
          start(kind, methods, { os, handlers: { takeBack() {} } });
          expect(() => phone.fire('native.back')).to.throw('not listening');
          const heard = [];
          await quick.navigator.setRightBtn({ text: 'Save', which: 1, success: (tap) => heard.push(tap) });
          await quick.navigator.hookSysBack(() => heard.push('back'));
          phone.fire('navigator.setRightBtn', { which: 1 });
          await flush();
          phone.fire('native.back');
          await flush();
          expect(heard).to.eql([{ which: 1 }, 'back']);
        });
      });
    }
  }

  for (const kind of ['dsbridge', 'reply-by-id']) {
    it(`fires a listener that has no callback by a further reply, over ${kind}`, async () => {
      start(kind, { 'navigator.setRightMenu': {} });
      const heard = [];
      await quick.navigator.setRightMenu({ titleItems: ['Edit', 'Delete'], success: (tap) => heard.push(tap) });
      await flush();
      phone.fire('navigator.setRightMenu', { which: 1 });
      await flush();
      expect(heard).to.eql([{ which: 1, content: 'Delete' }]);
    });
  }

  it('fires a handler that the page has registered itself', () => {
    phone = simulateHost('app', { bridge: 'wvjb', os: 'ios' });
    const heard = [];
    page.WebViewJavascriptBridge.registerHandler('onUser', (user) => heard.push(user));
    phone.fire('onUser', { id: 7 });
    expect(heard).to.eql([{ id: 7 }]);
  });

  it("keeps a picker's limits and start, and shows the wire", async () => {
    start('android', { 'ui.pickDateTime': { lacks: [] }, 'ui.popPicker': { lacks: [] } });
    const replies = [];
    phone.messages$.subscribe(({ from, method, data }) => from === 'host' && replies.push([method, data]));
    const picked = await quick.ui.pickDateTime({ max: '2001-02-03 04:05' });
    expect([picked, replies]).to.eql([{ datetime: '2001-02-03 04:05' }, [['ui.pickDateTime', picked]]]);
    const data = ['Tea', { text: 'Fruit', children: ['Apple', 'Pear'] }];
    for (const value of [['Fruit'], ['Fruit', 'Pear']]) {
      const { items } = await quick.ui.popPicker({ data, layer: value.length, value });
      expect(items.map(({ text }) => text)).to.eql(value);
    }
  });

  it('refuses a bridge that needs a page where there is none, and results for one that replies at once', () => {
    for (const kind of ['reply-by-event', 'url-scheme'] as const) {
      expect(() => simulateHost('app', { bridge: kind })).to.throw(`the bridge '${kind}' needs a page`);
    }
    const results = { 'util.scan': { resultData: 'A-7' } };
    expect(() => simulateHost('app', { bridge: 'prompt', results })).to.throw('Use handlers for util.scan');
  });
});

const APIS = CONTRACTS.map(([api]) => api);

conformance("simulateHost('app')", {
  unsupported: APIS.filter((api) => api.startsWith('storage.')),
  overrides: { 'navigator.setTitle': { clickable: 1 } },
  async attempt(api, params, isListener) {
    start('dsbridge', { [api]: {} });
    const outcome: any = { canIUse: quick.canIUse(api), firings: [] };
    try {
      const success = (value) => outcome.firings.push(value);
      outcome.result = await invoke(quick, api, [isListener ? { ...params, success } : params]);
      if (isListener) phone.fire(api);
      await flush();
    } catch (error) {
      outcome.error = error;
    }
    stop();
    return outcome;
  },
});
