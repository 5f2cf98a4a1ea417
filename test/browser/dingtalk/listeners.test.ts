import { expect } from 'chai';
import { openClient } from '../../support/vendor-page.js';

const START = 'device.geolocation.start';
const STOP = 'device.geolocation.stop';
const PULL = 'ui.pullToRefresh.enable';
const SHAKE = 'device.accelerometer.watchShake';
const PHONES = ['android', 'ios', 'harmony'];

/**
 * Adds `listen(label, name, params, instance)`, which logs to `heard` and gives the way to abort; `fire(method, data, index)`
 * and `fail(method, index)`, by which the client replies once more to a registration, by default the last; and `sent(method)`.
 */
async function open(client, { acknowledges = true } = {}) {
  const run = await openClient('dingtalk', { client, acknowledges });
  await run(
    ([client, acknowledges]) => {
      const replies = {};
      const keep = (method, reply) => (replies[method] ??= []).push(reply);
      if (client === 'android') {
        const bridge = nuva.require();
        nuva.require = () => (onOk, onFail, service, action, params) => {
          keep(`${service}.${action}`, (ok, data) => (ok ? onOk : onFail)(data));
          bridge(onOk, onFail, service, action, params);
        };
      } else if (client === 'harmony') {
        const { call } = DingTalkJSBridge;
        DingTalkJSBridge.call = (method, params, reply) => {
          keep(method, (success, body) => reply({ success, body }));
          call(method, params, reply);
        };
      } else {
        // With `watch`, iOS fires through the method's one handler.
        const { callHandler } = WebViewJavascriptBridge;
        WebViewJavascriptBridge.callHandler = (method, params, reply) => {
          const succeed = (result) => (params.watch ? host.tap(method, result) : reply({ errorCode: '0', result }));
          keep(method, (ok, data) => (ok ? succeed(data) : reply(data)));
          callHandler(method, params, reply);
        };
      }
      const methods = `device.geolocation.start device.geolocation.stop ui.pullToRefresh.enable ui.pullToRefresh.disable
        device.accelerometer.watchShake device.accelerometer.clearShake biz.notify.subscribe device.audio.onRecordEnd
        biz.navigation.setIcon biz.realm.subscribe biz.realm.unsubscribe biz.pbp.startMatchRuleFromPartner
        biz.pbp.stopMatchRuleFromPartner`;
      for (const method of methods.split(/\s+/)) host.answer(method, acknowledges ? {} : () => new Promise(() => {}));

      self.heard = [];
      self.listen = async (label, name, params, instance = quick) => {
        if (!instance.dd?.[name]) instance.extendModule('dd', apis(name));
        const controller = new AbortController();
        const registered = instance.dd[name]({
          ...params,
          signal: controller.signal,
          success: (value) => heard.push([label, value]),
          error: ({ kind }) => heard.push([label, kind]),
          complete: () => heard.push([label, 'ended']),
        });
        await Promise.all([outcome(registered), tick(300)]);
        return () => (controller.abort(), settle());
      };
      self.fire = (method, data = {}, index = -1) => (replies[method].at(index)(true, data), settle());
      self.fail = (method, index = -1, errorCode = '3') => (replies[method].at(index)(false, { errorCode }), settle());
      self.sent = (method) => host.calls(method);
    },
    [client, acknowledges],
  );
  return run;
}

describe("DingTalk's listeners", () => {
  for (const client of PHONES) {
    for (const acknowledges of [true, false]) {
      it(`hear each firing and no other on ${client}, which ${acknowledges ? 'does' : 'does not'} acknowledge`, async () => {
        const run = await open(client, { acknowledges });
        const found = await run(async () => {
          const found = {};
          for (const [name, method, data] of [
            ['enablePullDownRefresh', 'ui.pullToRefresh.enable', {}],
            ['watchShake', 'device.accelerometer.watchShake', {}],
            ['setNavigationIcon', 'biz.navigation.setIcon', {}],
            ['setNavigationLeft', 'biz.navigation.setLeft', {}],
            ['subscribe', 'biz.notify.subscribe', { n: 1 }],
            ['startLocating', 'device.geolocation.start', { latitude: 1 }],
            ['onRecordEnd', 'device.audio.onRecordEnd', { mediaId: 'm' }],
          ]) {
            await listen(name, name, name === 'setNavigationLeft' ? { control: true } : {});
            const before = heard.length;
            for (let count = 0; count < 3; count++) await fire(method, data);
            found[name] = [before, heard.splice(0).length];
          }
          return found;
        });
        expect(Object.keys(found)).to.have.length(7);
        for (const [name, counts] of Object.entries(found)) expect(counts, name).to.eql([0, 3]);
      });
    }

    it(`resolve with the first reply, and still call the SDK's own callbacks, on ${client}`, async () => {
      const run = await open(client);
      const found = await run(async (pull) => {
        const { dd } = quick.extendModule('dd', apis('subscribe', 'enablePullDownRefresh'));
        host.answer('biz.notify.subscribe', { id: 7 });
        const results = [await dd.subscribe({})];
        const [onSuccess, onFail] = [(reply) => heard.push(reply), ({ errorCode }) => heard.push(errorCode)];
        results.push(await dd.enablePullDownRefresh({ onSuccess, onFail, error() {} }));
        heard.length = 0;
        await fire(pull, { n: 1 });
        await fail(pull);
        return [results, heard];
      }, PULL);
      expect(found).to.eql([
        [{ id: 7 }, {}],
        [{ n: 1 }, '3'],
      ]);
    });

    it(`are plain calls for a button that cannot fire, which stays as it was set, on ${client}`, async () => {
      const run = await open(client);
      const found = await run(async () => {
        await listen('hook', 'setNavigationLeft', { control: true });
        await listen('label', 'setNavigationLeft', { text: 'Close' });
        await listen('icon', 'setNavigationIcon', { showIcon: false });
        quick.dispose();
        await settle();
        return [heard, sent('biz.navigation.setLeft').pop().text, sent('biz.navigation.setIcon').length];
      });
      const once = (label) => [
        [label, {}],
        [label, 'ended'],
      ];
      expect(found).to.eql([[['hook', 'ended'], ...once('label'), ...once('icon')], 'Close', 1]);
    });

    it(`are stopped in the client by an abort and by dispose on ${client}`, async () => {
      const run = await open(client);
      const found = await run(async (stop) => {
        const stops = () => [stop, 'device.accelerometer.clearShake', 'ui.pullToRefresh.disable'].map(sent);
        const abort = await listen('a', 'startLocating', { sceneId: 'a' });
        await listen('b', 'startLocating', { sceneId: 'b' });
        await listen('shake', 'watchShake');
        await listen('pull', 'enablePullDownRefresh');
        await abort();
        const aborted = stops();
        quick.dispose();
        await settle();
        return [aborted, stops()];
      }, STOP);
      expect(found).to.eql([
        [[{ sceneId: 'a' }], [], []],
        [[{ sceneId: 'a' }, { sceneId: 'b' }], [{}], [{}]],
      ]);
    });

    it(`keep two scenes and two event names apart on ${client}`, async () => {
      const run = await open(client);
      const found = await run(async (start) => {
        for (const sceneId of ['a', 'b']) await listen(sceneId, 'startLocating', { sceneId });
        for (const eventName of ['x', 'y']) await listen(eventName, 'subscribe', { eventName });
        for (const method of [start, 'biz.notify.subscribe']) for (const n of [0, 1]) await fire(method, { n }, n);
        return heard;
      }, START);
      expect(found).to.eql(['a', 'b', 'x', 'y'].map((label, index) => [label, { n: index % 2 }]));
    });

    it(`go on when a second is refused on ${client}`, async () => {
      const run = await open(client);
      const found = await run(
        async ([start, stop, shake]) => {
          const found = [];
          for (const [name, method] of [
            ['startLocating', start],
            ['watchShake', shake],
          ]) {
            await listen('first', name, { sceneId: 'a' });
            host.fail(method);
            await listen('second', name, { sceneId: 'a' });
            await fire(method, { n: 1 }, 0);
            found.push(heard.splice(0));
          }
          return { found, stops: [...sent(stop), ...sent('device.accelerometer.clearShake')] };
        },
        [START, STOP, SHAKE],
      );
      const each = [
        ['second', 'host'],
        ['second', 'ended'],
        ['first', { n: 1 }],
      ];
      expect(found).to.eql({ found: [each, each], stops: [] });
    });

    it(`tell of a failure after the first reply, and are then stopped, on ${client}`, async () => {
      const run = await open(client);
      const found = await run(
        async ([start, stop]) => {
          for (const code of ['3', '-1']) {
            await listen(code, 'startLocating', { sceneId: code });
            await fire(start, { n: 1 });
            await fail(start, -1, code);
            await fire(start, { n: 2 });
          }
          return [heard.map(([, value]) => value), sent(stop)];
        },
        [START, STOP],
      );
      expect(found).to.eql([
        [{ n: 1 }, 'host', 'ended', { n: 1 }, 'cancelled', 'ended'],
        [{ sceneId: '3' }, { sceneId: '-1' }],
      ]);
    });
  }

  it('are stopped if the abort comes before the reply, but not if the client refused them', async () => {
    const run = await open('android', { acknowledges: false });
    const stops = await run(
      async ([start, stop]) => {
        const controller = new AbortController();
        const { dd } = quick.extendModule('dd', apis('startLocating'));
        const call = outcome(dd.startLocating({ sceneId: 'early', signal: controller.signal }));
        await tick(10);
        controller.abort();
        await call;
        host.fail(start);
        await listen('refused', 'startLocating', { sceneId: 'refused' });
        return sent(stop);
      },
      [START, STOP],
    );
    expect(stops).to.eql([{ sceneId: 'early' }]);
  });

  it('take a slow acknowledgement for no position, and a slow refusal for no end of the running scene', async () => {
    const run = await open('android', { acknowledges: false });
    const found = await run(
      async ([start, stop]) => {
        for (const label of ['first', 'second']) await listen(label, 'startLocating', { sceneId: 'a' });
        await fail(start);
        for (const data of [{}, { n: 1 }]) await fire(start, data, 0);
        return [heard, sent(stop)];
      },
      [START, STOP],
    );
    expect(found).to.eql([
      [
        ['second', 'host'],
        ['second', 'ended'],
        ['first', { n: 1 }],
      ],
      [],
    ]);
  });

  it("end with the app's own stopLocating, which leaves the scene free for the next", async () => {
    const run = await open('android');
    const found = await run(async (stop) => {
      for (const sceneId of ['a', 'b']) await listen(sceneId, 'startLocating', { sceneId });
      await quick.extendModule('dd', apis('stopLocating')).dd.stopLocating({ sceneId: 'a' });
      const ended = heard.splice(0);
      const abort = await listen('again', 'startLocating', { sceneId: 'a' });
      await abort();
      return [ended, sent(stop).map(({ sceneId }) => sceneId)];
    }, STOP);
    expect(found).to.eql([[['a', 'ended']], ['a', 'a']]);
  });

  it('share an event that has no parameters, once each, whichever callbacks the client keeps', async () => {
    const run = await open('android');
    const found = await run(async () => {
      const method = 'device.audio.onRecordEnd';
      await listen('first', 'onRecordEnd');
      const abort = await listen('second', 'onRecordEnd', {}, start());
      for (const index of [0, 1]) await fire(method, 1, index);
      await abort();
      await fire(method, 2);
      return heard;
    });
    expect(found).to.eql([
      ['first', 1],
      ['second', 1],
      ['second', 'ended'],
      ['first', 2],
    ]);
  });

  it("replace another instance's where the client has room for one, and that instance's end stops nothing", async () => {
    const run = await open('android');
    const found = await run(async (pull) => {
      const first = quick;
      await listen('first', 'enablePullDownRefresh');
      await first.navigator.setRightBtn({ text: 'A', complete: () => heard.push(['A', 'ended']) });
      await listen('second', 'enablePullDownRefresh', {}, start());
      await quick.navigator.setRightMenu({ titleItems: ['B'] });
      first.dispose();
      await fire(pull);
      return [heard, sent('ui.pullToRefresh.disable'), sent('biz.navigation.setRight').map(({ text }) => text)];
    }, PULL);
    expect(found).to.eql([
      [
        ['first', 'ended'],
        ['A', 'ended'],
        ['second', {}],
      ],
      [],
      ['A'],
    ]);
  });

  for (const [method, stop, params] of [
    ['biz.realm.subscribe', 'biz.realm.unsubscribe', { channel: 'c' }],
    ['biz.pbp.startMatchRuleFromPartner', 'biz.pbp.stopMatchRuleFromPartner', { bizInstId: 'b' }],
  ] as const) {
    it(`have a row under a long name too, as ${method} has`, async () => {
      const run = await open('ios');
      const found = await run(
        async ([method, stop, params]) => {
          const [, group, name] = method.split('.');
          const { biz } = quick.extendApi('biz', { namespace: `${group}.${name}`, os: ['dd'], isLongCb: true });
          const controller = new AbortController();
          await biz[group][name]({ ...params, signal: controller.signal, success: (value) => heard.push(value) });
          for (const data of [1, 2]) await fire(method, { data });
          controller.abort();
          await settle();
          return [heard, sent(stop)];
        },
        [method, stop, params],
      );
      expect(found).to.eql([[{ data: 1 }, { data: 2 }], [params]]);
    });
  }

  it("leave no listener on the document, and hook the back key beside another instance's hook", async () => {
    const run = await open('android');
    const found = await run(async () => {
      await quick.ready();
      const added = new Set();
      const { addEventListener, removeEventListener } = document;
      document.addEventListener = (type, handler) => (
        added.add(handler),
        addEventListener.call(document, type, handler)
      );
      document.removeEventListener = (type, handler) => {
        added.delete(handler);
        removeEventListener.call(document, type, handler);
      };
      const instances = [quick, start()];
      for (const [index, instance] of instances.entries()) {
        for (const name of ['onBeaconUpdate', 'onBeaconServiceChange']) await listen(name, name, {}, instance);
        await instance.navigator.hookSysBack(() => heard.push(index));
      }
      const counts = [added.size];
      const leaves = [host.back()];
      for (const instance of instances) {
        instance.dispose();
        await settle();
        counts.push(added.size);
        leaves.push(host.back());
      }
      return { counts, leaves, backs: heard.filter((entry) => !Array.isArray(entry)) };
    });
    expect(found).to.eql({ counts: [6, 3, 0], leaves: [false, false, true], backs: [0, 1, 1] });
  });
});
