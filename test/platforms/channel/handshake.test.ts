import { expect } from 'chai';
import sinon from 'sinon';
import { channel, serve } from '../../../platforms/channel/index.js';
import { flush, rejection, setUp } from '../../support/helpers.js';
import { cleanUp, echo, held, linked, makeGuest, makeHost, wire } from './link.js';

const withH5 = (guest, namespace) => guest.quick.extendApi('t', { namespace, os: ['h5'], runCode: () => 'h5' }).t;

describe('channel: the link', () => {
  let clock;
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  });
  afterEach(cleanUp);

  describe('the handshake', () => {
    it('puts the instance in the environment channel, and makes canIUse right', async () => {
      const apis = { echo, hidden: echo, absent: { available: () => false, runCode: echo } };
      const { guest } = await linked(apis, { allow: ['t.echo', 't.absent'] });
      expect(guest.quick.os).to.deep.equal({ channel: true });
      expect(['t.echo', 't.hidden', 't.absent', 'ui.alert'].filter(guest.quick.canIUse)).to.deep.equal(['t.echo']);
    });

    it('sends what the host lacks to h5, and then rejects as unsupported', async () => {
      const { guest, t } = await linked({ echo, local: echo, missing: echo }, { allow: 't.echo' });
      withH5(guest, 'local');
      expect(await t.local()).to.equal('h5');
      expect(await rejection(t.missing())).to.include({ kind: 'unsupported' });
    });

    it('holds early calls for a late host, and sends them in order', async () => {
      const { guestEnd, hostEnd } = wire();
      const guest = makeGuest(guestEnd, ['log', 'local']);
      const t = withH5(guest, 'local');
      const controller = new AbortController();
      const aborted = rejection(t.log({ signal: controller.signal }));
      const calls = [t.log(1), t.local(), t.log(2)];
      controller.abort();
      await clock.tickAsync(4999);
      const log = [];
      makeHost(hostEnd, { log: (n) => log.push(n) });
      expect(await Promise.all(calls)).to.deep.equal([1, 'h5', 2]);
      expect(log).to.deep.equal([1, 2]);
      expect(await aborted).to.include({ kind: 'aborted' });
    });

    it('loses no call when both sides start in the same turn', async () => {
      const { guestEnd, hostEnd } = wire();
      const call = makeGuest(guestEnd, ['echo']).quick.t.echo(1);
      const host = makeHost(hostEnd, { echo });
      expect(await call).to.equal(1);
      expect(host.events).to.have.length(2);
    });

    it('works over a transport that delivers at once, and replays what it held back', async () => {
      const end = (other) => {
        const self = {
          backlog: [],
          receive: (text) => self.backlog.push(text),
          send: (text) => other().receive(text),
          listen(receive) {
            self.receive = receive;
            self.backlog.forEach(receive);
            return () => {};
          },
        };
        return self;
      };
      const guestEnd = end(() => hostEnd);
      const hostEnd = end(() => guestEnd);
      const call = makeGuest(guestEnd, ['echo']).quick.t.echo(1);
      makeHost(hostEnd, { echo: async (value) => value });
      expect(await call).to.equal(1);
    });

    it('carries on as h5 at the deadline, and takes up a host that comes later still', async () => {
      const { guestEnd, hostEnd } = wire();
      const guest = makeGuest(guestEnd, ['where'], { timeout: 300 });
      const t = withH5(guest, 'where');
      const ready = sinon.spy();
      guest.quick.ready(ready);
      const early = t.where();
      await clock.tickAsync(299);
      expect(ready.called).to.equal(false);
      await clock.tickAsync(1);
      expect([await early, await t.where(), ready.called]).to.deep.equal(['h5', 'h5', true]);
      expect(guest.quick.os).to.deep.equal({ h5: true });
      expect(guest.reported).to.deep.equal([]);

      makeHost(hostEnd, { where: () => 'host' });
      await flush();
      expect(await t.where()).to.equal('host');
      expect(guest.quick.os).to.deep.equal({ channel: true });
    });

    it('has no deadline when the timeout is Infinity', async () => {
      const { guestEnd, hostEnd } = wire();
      const call = makeGuest(guestEnd, ['echo'], { timeout: Infinity }).quick.t.echo(1);
      await clock.tickAsync(2 ** 32);
      makeHost(hostEnd, { echo });
      expect(await call).to.equal(1);
    });

    it('gives way to the environment of the user agent when nobody is there', () => {
      const nobody = { send() {}, listen: (_receive, gone) => (gone(), () => {}) };
      const { quick } = setUp({ platforms: [channel(nobody)], userAgent: 'DingTalk/7.0' });
      expect(quick.os).to.deep.equal({ dd: true });
      expect(clock.countTimers()).to.equal(0);
    });

    it('reports a host of another version, and carries on as h5', async () => {
      const { guestEnd } = wire();
      const { quick, reported } = makeGuest(guestEnd);
      guestEnd.deliver({ quick: 'welcome', link: guestEnd.sent[0].link, version: 2, apis: ['ui.alert'] });
      await quick.ready();
      expect(quick.os).to.deep.equal({ h5: true });
      expect(reported.map(({ message }) => message)).to.deep.equal([
        'ready: unsupported on channel: the host speaks version 2 of the channel, and this page version 1',
      ]);
    });

    it('tells the guest within a second when what is served changes, and is silent otherwise', async () => {
      let isOn = false;
      const { guest, host, hostEnd } = await linked({ late: { available: () => isOn, runCode: echo } });
      hostEnd.sent.length = 0;
      await clock.tickAsync(5000);
      expect(hostEnd.sent).to.deep.equal([]);
      isOn = true;
      host.quick.extendApi('ui', { namespace: 'toast', os: ['h5'], runCode() {} });
      await clock.tickAsync(1000);
      expect(['t.late', 'ui.toast'].map(guest.quick.canIUse)).to.deep.equal([true, true]);
    });

    it('runs in both directions over one transport', async () => {
      const { guestEnd, hostEnd, t } = await linked({ who: () => 'outer' });
      makeHost(guestEnd, { who: () => 'inner' });
      const back = makeGuest(hostEnd, ['who']).quick.t;
      expect([await back.who(), await t.who()]).to.deep.equal(['inner', 'outer']);
    });
  });

  describe('when a side goes away', () => {
    async function busy() {
      const [wait, watch] = [held(), held({ isLongCb: true })];
      const pair = await linked({ wait, watch, echo });
      const pending = rejection(pair.t.wait());
      const ended = sinon.spy();
      await pair.t.watch({ error: ended });
      const areFreed = () => [...wait.runs, ...watch.runs].map(({ call }) => call.signal.aborted);
      return { ...pair, pending, ended, areFreed };
    }

    it('a stopped host fails what is pending, frees the listeners, and can be followed by another', async () => {
      const { host, hostEnd, guest, t, pending, ended, areFreed } = await busy();
      host.stop();
      expect((await pending).message).to.equal('t.wait: aborted on channel: the host stopped or reloaded');
      expect(ended.args.map(([{ kind }]) => kind)).to.deep.equal(['aborted']);
      expect(areFreed()).to.deep.equal([true, true]);
      expect(['t.echo', 'ui.alert'].map(guest.quick.canIUse)).to.deep.equal([true, false]);

      const between = t.echo('held');
      makeHost(hostEnd, { echo });
      expect(await between).to.equal('held');
      expect(guest.quick.canIUse('t.wait')).to.equal(false);
    });

    it('a host that never comes back leaves the page as h5', async () => {
      const { host, guest, t } = await busy();
      withH5(guest, 'echo');
      host.stop();
      await flush();
      const between = t.echo();
      await clock.tickAsync(5000);
      expect(await between).to.equal('h5');
    });

    it('a host that restarts without a goodbye is noticed by its announcement', async () => {
      const { hostEnd, t, pending } = await busy();
      hostEnd.listeners.clear();
      makeHost({ ...hostEnd }, { echo });
      expect((await pending).message).to.contain('the host reloaded');
      expect(await t.echo(1)).to.equal(1);
    });

    it('or, if that was lost, by its answer to the next call', async () => {
      const { hostEnd, t, pending } = await busy();
      hostEnd.listeners.clear();
      makeHost({ ...hostEnd, send: sinon.stub().callsFake(hostEnd.send).onFirstCall().returns() }, { echo });
      expect(await rejection(t.echo(1))).to.include({ kind: 'aborted' });
      expect(await pending).to.include({ kind: 'aborted' });
      expect(await t.echo(2)).to.equal(2);
    });

    it('a guest that restarts without a goodbye has its old work aborted, and gets no old answer', async () => {
      const answers = [];
      const { guestEnd, t } = await linked({
        later(name, resolve) {
          answers.push({ signal: this.call.signal, send: () => resolve(name) });
        },
      });
      t.later('old').catch(() => {});
      await flush();
      guestEnd.listeners.clear();
      const call = makeGuest({ ...guestEnd }, ['later']).quick.t.later('new');
      await flush();
      expect(answers.map(({ signal }) => signal.aborted)).to.deep.equal([true, false]);
      for (const { send } of answers) send();
      expect(await call).to.equal('new');
    });

    it('a closed transport ends both sides at once', async () => {
      const { guest, guestEnd, hostEnd, pending, areFreed } = await busy();
      guestEnd.close();
      hostEnd.close();
      expect((await pending).message).to.contain('the host closed');
      expect(guest.quick.os).to.deep.equal({ h5: true });
      expect(areFreed()).to.deep.equal([true, true]);
      expect([hostEnd.listeners.size, clock.countTimers()]).to.deep.equal([0, 0]);
    });

    it('a disposed guest leaves no work, listener or timer behind', async () => {
      const { guest, guestEnd, areFreed } = await busy();
      guest.quick.dispose();
      await flush();
      expect(areFreed()).to.deep.equal([true, true]);
      expect([guestEnd.listeners.size, clock.countTimers()]).to.deep.equal([0, 0]);
    });

    it('a guest disposed while it waits fails its early calls and ready', async () => {
      const { quick } = makeGuest(wire().guestEnd, ['echo']);
      const waiting = [quick.t.echo(), quick.ready()].map(rejection);
      quick.dispose();
      expect((await Promise.all(waiting)).map(({ kind }) => kind)).to.deep.equal(['aborted', 'aborted']);
      expect(clock.countTimers()).to.equal(0);
    });
  });

  it('refuses a second host on one transport, which would run each call twice, until the first stops', async () => {
    const { host, hostEnd } = await linked();
    const again = () => serve(host.quick, hostEnd, { allow: '*' });
    expect(again).to.throw('this guest is served already');
    host.stop();
    const stop = again();
    host.stop();
    expect(again).to.throw('this guest is served already');
    stop();
  });

  it('hands an early config on to the environment that is current when no host comes', async () => {
    const config = sinon.spy();
    const { quick } = makeGuest(wire().guestEnd, [], { timeout: 50 });
    quick.registerEnvironment({ name: 'quick', detect: () => true, config });
    const configured = quick.config({ key: 1 });
    clock.tick(50);
    await configured;
    expect(config.args).to.eql([[{ key: 1 }]]);
  });
});
