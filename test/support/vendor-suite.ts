// What DingTalk and WeChat must both do about the bridge, the signature and the SDK.
import { expect } from 'chai';
import { openClient, VENDORS } from './vendor-page.js';

/** `config` and `locate` are the wire names of the handshake and of `runtime.getGeolocation`. */
export function handshakeSuite(vendor, { config, locate, phones }) {
  const open = (options?) => openClient(vendor, options);
  const POSITION = { longitude: 116.403963, latitude: 39.915119, accuracy: 30 };

  describe('the bridge', () => {
    for (const client of phones) {
      it(`is waited for when it comes late on ${client}`, async () => {
        const run = await open({ client, attached: false });
        const result = await run(async () => {
          const call = quick.runtime.getGeolocation();
          await tick(9000);
          host.attach();
          await tick(100);
          return call;
        });
        expect(result).to.eql(POSITION);
      });
    }

    it('times out after 10 s, sends nothing afterwards, and is looked for again', async () => {
      const run = await open({ attached: false });
      const { early, error, left, sent, next } = await run(async (locate) => {
        let error;
        outcome(quick.runtime.getGeolocation()).then((found) => (error = found));
        await tick(9999);
        const early = error;
        await tick(1);
        const left = timers.size;
        host.attach();
        const next = await quick.runtime.getGeolocation();
        return { early, error, left, next, sent: host.calls(locate).length };
      }, locate);
      expect(early).to.equal(undefined);
      expect(error).to.include({ kind: 'timeout', api: 'runtime.getGeolocation', os: VENDORS[vendor].os });
      expect(error.message).to.match(/bridge did not appear within 10000 ms/);
      expect({ left, sent, next }).to.eql({ left: 0, sent: 1, next: POSITION });
    });

    it('gets no call that was aborted while it waited, and no timer outlives dispose', async () => {
      const run = await open({ attached: false });
      const found = await run(async (locate) => {
        const controller = new AbortController();
        const aborted = outcome(quick.runtime.getGeolocation({ signal: controller.signal }));
        controller.abort();
        host.attach();
        await tick(100);
        const disposed = outcome(start({ sign: () => new Promise(() => {}) }).ready());
        await settle();
        quick.dispose();
        await settle();
        return [(await aborted).kind, (await disposed).kind, host.calls(locate).length, timers.size];
      }, locate);
      expect(found).to.eql(['aborted', 'aborted', 0, 0]);
    });

    it('is not waited for in a frame, where calls go to h5 until there is one', async () => {
      const run = await open({ attached: false });
      await run(() => {
        const frame = Object.assign(document.createElement('iframe'), { src: location.pathname });
        return new Promise((resolve) => (document.body.appendChild(frame).onload = () => resolve()));
      });
      const found = await run.page.frames()[1].evaluate(async () => {
        simulate({ attached: false });
        await start({}, h5()).ready();
        await quick.navigator.setTitle('Framed');
        const before = quick.canIUse('auth.config');
        const { message } = await outcome(start().util.scan());
        host.attach();
        return { title: document.title, before, message, after: await quick.util.scan() };
      });
      expect(found).to.deep.include({ title: 'Framed', before: false, after: { resultData: '6901234567892' } });
      expect(found.message).to.match(/unsupported.*this frame has no (DingTalk|WeChat) bridge/);
    });

    it('puts no deadline on a user who takes their time', async () => {
      const run = await open();
      const result = await run(async () => {
        await quick.ready();
        host.delay = 60_000;
        const call = quick.runtime.getGeolocation();
        await tick(60_000);
        return call;
      });
      expect(result).to.eql(POSITION);
    });
  });

  describe('the signature', () => {
    it('is made once, on first need, for the URL without its fragment', async () => {
      const run = await open();
      const found = await run(async (config) => {
        await settle();
        const before = host.messages.length + signed.length;
        await Promise.all([quick.runtime.getGeolocation(), quick.util.cameraImage(), quick.ready()]);
        await quick.config();
        await quick.auth.config();
        return { before, signed, configs: host.calls(config).length };
      }, config);
      expect(found).to.eql({ before: 0, signed: [run.entry], configs: 1 });
    });

    for (const checks of ['entry', 'current']) {
      for (const client of ['android', 'ios']) {
        it(`is found after pushState when ${client} checks the ${checks} URL`, async () => {
          const run = await open({ client, checks });
          const { result, signed } = await run(async () => {
            history.pushState(null, '', '/app/next#part');
            return { result: await start().runtime.getGeolocation(), signed: self.signed };
          });
          expect(result).to.eql(POSITION);
          const right = checks === 'entry' ? run.entry : `${run.origin}/app/next`;
          const believed = (client === 'ios') === (vendor === 'wechat') ? 'entry' : 'current';
          expect(signed).to.have.length(checks === believed ? 1 : 2);
          expect(signed.at(-1)).to.equal(right);
        });
      }
    }

    it('fails as denied with the URL, for each waiting call, and can be tried again', async () => {
      const run = await open();
      const { errors, again } = await run(async () => {
        let signature = 'wrong';
        start({ sign: async (url) => ({ ...(await host.sign(url)), ...(signature && { signature }) }) });
        const errors = await Promise.all([quick.runtime.getGeolocation(), quick.config()].map(outcome));
        signature = '';
        return { errors, again: await quick.runtime.getGeolocation() };
      });
      expect(errors.map(({ kind, api }) => [kind, api])).to.eql([
        ['denied', 'runtime.getGeolocation'],
        ['denied', 'config'],
      ]);
      expect(errors[0].message).to.include(`refused the signature of ${run.entry}: `);
      expect(JSON.stringify(errors[0].cause)).to.match(/52013|invalid_signature/);
      expect(again).to.eql(POSITION);
    });

    it('is made again when the client has forgotten it, and a refused call is repeated once', async () => {
      const run = await open({ client: 'harmony' });
      const found = await run(async (locate) => {
        const counts = () => [signed.length, host.calls(locate).length];
        await quick.ready();
        host.granted = [];
        const stayed = await Promise.all([quick.runtime.getGeolocation(), quick.runtime.getGeolocation()]);
        const afterTwo = counts();

        host.granted = [];
        history.pushState(null, '', '/app/next');
        const moved = await quick.runtime.getGeolocation();
        host.fail(locate, 'denied');
        const { kind } = await outcome(quick.runtime.getGeolocation());
        return { results: [...stayed, moved], afterTwo, kind, atLast: counts(), url: signed.at(-1) };
      }, locate);
      expect(found).to.eql({
        results: Array(3).fill(POSITION),
        afterTwo: [2, 4],
        kind: 'denied',
        atLast: [4, 8],
        url: `${run.origin}/app/next`,
      });
    });

    it('is made by config when the client has forgotten it, and a ready-made one is offered again', async () => {
      const run = await open();
      const found = await run(
        async ([config, url]) => {
          let isDown = false;
          await start({ sign: (url) => (isDown ? Promise.reject('down') : host.sign(url)) }).ready();
          [host.granted, isDown] = [[], true];
          const failed = await outcome(quick.runtime.getGeolocation());
          isDown = false;
          await quick.config();
          const configs = host.calls(config).length;

          await start({ sign: undefined }).config(await host.sign(url));
          host.granted = [];
          return { failed, configs, result: await quick.runtime.getGeolocation() };
        },
        [config, run.entry],
      );
      expect(found).to.eql({ failed: { thrown: 'down' }, configs: 2, result: POSITION });
    });

    it('passes on a QuickError of sign as it is, though it has no name', async () => {
      const run = await open();
      const isSame = await run(async () => {
        const { constructor: QuickError } = await quick.config({ sign: 1 }).catch((error) => error);
        const mine = new QuickError('denied', 'log in first');
        const call = start({ sign: () => Promise.reject(mine) }).runtime.getGeolocation();
        return call.catch((error) => error === mine);
      });
      expect(isSame).to.equal(true);
    });

    it("passes on sign's own error, and names what its answer lacks", async () => {
      const run = await open();
      const [thrown, ...answers] = await run(async () => {
        const signs = [() => Promise.reject(new RangeError('mine')), () => {}, () => ({ data: { signature: 'x' } })];
        return Promise.all(signs.map((sign) => outcome(start({ sign }).runtime.getGeolocation())));
      });
      expect(thrown).to.eql({ thrown: 'RangeError: mine' });
      for (const { kind, message } of answers) {
        expect(kind).to.equal('denied');
        expect(message).to.include(run.entry).and.include('timestamp, nonceStr, signature');
      }
    });

    it('times out on a silent server and on a silent client', async () => {
      const run = await open();
      const [server, client] = await run(async (config) => {
        host.answer(config, () => new Promise(() => {}));
        const calls = [{ sign: () => new Promise(() => {}) }, {}].map((options) =>
          outcome(start({ ...options, timeout: 500 }).config()),
        );
        await tick(500);
        return Promise.all(calls);
      }, config);
      expect([server.kind, client.kind]).to.eql(['timeout', 'timeout']);
      expect(server.message).to.include(`sign(${run.entry}) did not answer within 500 ms`);
      expect(client.message).to.include(`did not answer the signature of ${run.entry}`);
    });

    it('can come ready-made through config, after a wrong one and after ready', async () => {
      const run = await open();
      const found = await run(async (url) => {
        start({ sign: undefined });
        const unsigned = await outcome(quick.runtime.getGeolocation());
        const { timestamp, nonceStr, ...rest } = await host.sign(url);
        const values = { ...rest, timeStamp: timestamp, noncestr: nonceStr };
        const wrong = await outcome(quick.config({ ...values, signature: 'wrong' }));
        await Promise.all([quick.ready(), quick.config(values)]);
        return { unsigned, wrong, result: await quick.runtime.getGeolocation() };
      }, run.entry);
      expect(found.unsigned.kind).to.equal('denied');
      expect(found.unsigned.message).to.include('no sign(url) was given');
      expect(found.wrong.kind).to.equal('denied');
      expect(found.result).to.eql(POSITION);
    });

    it('refuses faulty settings in config', async () => {
      const run = await open();
      const error = await run(() => outcome(quick.config({ sign: '/sign' })));
      expect(error).to.include({ kind: 'invalid-params' });
      expect(error.message).to.include('sign must be a function');
    });
  });
}

/** Declares a test that each raw failure becomes its kind, with the reply as `cause`. */
export function failureSuite(vendor, client, method, failures) {
  it(`tells the kinds of failure apart on ${client}`, async () => {
    const run = await openClient(vendor, { client });
    const errors = await run(
      async ([method, failures]) => {
        const errors = [];
        for (const [, reply] of failures) {
          host.fail(method, reply);
          errors.push(await outcome(quick.util.previewImage('./a.png')));
        }
        return errors;
      },
      [method, failures],
    );
    failures.forEach(([kind, reply], index) => {
      expect(errors[index], JSON.stringify(reply)).to.include({ kind, api: 'util.previewImage' });
      expect(errors[index].cause).to.deep.include(reply);
    });
  });
}
