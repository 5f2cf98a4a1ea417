import { expect } from 'chai';
import sinon from 'sinon';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, echo, held, linked, makeGuest, makeHost, wire } from './link.js';

describe('channel: several guests on one page', () => {
  afterEach(cleanUp);

  describe('over one transport', () => {
    async function two() {
      const [wait, watch] = [held(), held({ isLongCb: true })];
      const pair = await linked({ echo, wait, watch });
      const second = makeGuest(pair.guestEnd, ['echo', 'wait', 'watch']);
      await second.quick.ready();
      return { ...pair, second, wait, watch };
    }

    it('each get their own answers and firings', async () => {
      const { guest, second, watch } = await two();
      const both = [guest, second].map(({ quick }) => quick.t);
      const fired = [[], []];
      await Promise.all(both.map((t, n) => t.watch({ success: (value) => fired[n].push(value) })));
      watch.runs.forEach((run, n) => run.emit(n));
      expect(await Promise.all(both.map((t, n) => t.echo(n)))).to.eql([0, 1]);
      expect(fired).to.eql([[0], [1]]);
      expect([...guest.reported, ...second.reported]).to.eql([]);
    });

    it('keep their work when one is disposed, and the last says goodbye', async () => {
      const { guest, second, guestEnd, watch } = await two();
      await guest.quick.t.watch();
      await second.quick.t.watch();
      guest.quick.dispose();
      await flush();
      expect(watch.runs.map(({ call }) => call.signal.aborted)).to.eql([true, false]);
      second.quick.dispose();
      expect(guestEnd.sent.filter(({ quick }) => quick === 'bye')).to.have.length(1);
      expect(await makeGuest(guestEnd, ['echo']).quick.t.echo(1)).to.equal(1);
    });

    it('work where it has room for one listener only', async () => {
      const { guestEnd, hostEnd } = wire();
      const listen = (...listener) => (guestEnd.listeners.clear(), guestEnd.listen(...listener));
      const transport = { send: guestEnd.send, listen };
      makeHost(hostEnd, { echo });
      const both = [0, 1].map(() => makeGuest(transport, ['echo']).quick);
      expect(await Promise.all(both.map(({ t }, n) => t.echo(n)))).to.eql([0, 1]);
      both[1].dispose();
      expect(await both[0].t.echo(2)).to.equal(2);
    });

    it('all learn that nobody is there', () => {
      const nobody = { send() {}, listen: (_receive, gone) => (gone(), () => {}) };
      expect([0, 1].map(() => makeGuest(nobody).quick.os)).to.eql([{ h5: true }, { h5: true }]);
    });

    for (const isPolite of [true, false]) {
      it(`all link up again after a host that went ${isPolite ? 'with' : 'without'} a goodbye`, async () => {
        const { guest, second, host, hostEnd, guestEnd } = await two();
        const pending = [guest, second].map(({ quick }) => rejection(quick.t.wait()));
        await flush();
        if (isPolite) host.stop();
        else hostEnd.listeners.clear();
        const third = makeGuest(guestEnd, ['echo']);
        const early = third.quick.t.echo('early');
        makeHost({ ...hostEnd }, { echo });
        expect((await Promise.all(pending)).map(({ kind }) => kind)).to.eql(['aborted', 'aborted']);
        expect(await Promise.all([guest.quick.t.echo(1), second.quick.t.echo(2), early])).to.eql([1, 2, 'early']);
      });
    }
  });

  describe('over transports of their own that lead to one host', () => {
    for (const used of [0, 1]) {
      for (const when of ['at once', 'before the host starts', 'later']) {
        it(`twin ${used + 1} works when it calls ${when}`, async () => {
          const { guestEnd, hostEnd } = wire();
          if (when !== 'before the host starts') makeHost(hostEnd, { echo });
          await flush();
          const twins = [0, 1].map(() => makeGuest({ ...guestEnd }, ['echo']));
          if (when === 'later') await flush();
          const call = twins[used].quick.t.echo('mine');
          if (when === 'before the host starts') await flush().then(() => makeHost(hostEnd, { echo }));
          expect(await call).to.equal('mine');
          expect(twins.flatMap(({ reported }) => reported)).to.eql([]);
        });
      }
    }

    it('one that is put out is told so, and takes the link back only when it calls', async () => {
      const { t, guestEnd } = await linked({ echo, wait: held(), watch: held({ isLongCb: true }) });
      const ended = sinon.spy();
      await t.watch({ error: ended });
      const pending = rejection(t.wait());
      const second = makeGuest({ ...guestEnd }, ['echo']);
      expect((await pending).message).to.contain('another guest took over this transport');
      expect(ended.args[0][0].message).to.contain('another guest took over this transport');
      expect(await second.quick.t.echo(1)).to.equal(1);
      expect(guestEnd.sent.filter(({ quick }) => quick === 'hello')).to.have.length(3);
      expect(await t.echo(2)).to.equal(2);
    });

    it('two that call at once both get an outcome', async () => {
      const { guestEnd, hostEnd } = wire();
      makeHost(hostEnd, { echo });
      const calls = [0, 1].map((n) => makeGuest({ ...guestEnd }, ['echo']).quick.t.echo(n));
      const outcomes = await Promise.all(calls.map((call) => call.catch(({ message }) => message)));
      expect(outcomes).to.eql(['t.echo: aborted on channel: another guest took over this transport', 1]);
    });
  });
});
