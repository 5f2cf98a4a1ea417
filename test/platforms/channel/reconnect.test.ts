import { expect } from 'chai';
import sinon from 'sinon';
import { channel, reactNativeGuestTransport, serve, windowTransport } from '../../../platforms/channel/index.js';
import { createQuick } from '../../../src/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, echo, held, makeGuest, makeHost, wire } from './link.js';

describe("channel: a team's own transport that connects again", () => {
  afterEach(cleanUp);

  describe('at the host', () => {
    /** Only what listens hears of `gone` and `back`. */
    function hosted(apis = {}) {
      const { guestEnd, hostEnd } = wire();
      const backs = new Set<any>();
      const transport = {
        send: hostEnd.send,
        listen(receive, gone, back) {
          const stop = hostEnd.listen(receive, gone);
          backs.add(back);
          return () => (stop(), backs.delete(back));
        },
      };
      const host = makeHost(transport, { echo, ...apis });
      const { quick } = makeGuest(guestEnd, ['echo', ...Object.keys(apis)]);
      return { host, quick, transport, hostEnd, back: () => [...backs].forEach((back) => back()) };
    }

    it('aborts its work at each gone, and serves again at each back', async () => {
      const wait = held();
      const { quick, hostEnd, back } = hosted({ wait });
      for (const round of [0, 1]) {
        const pending = rejection(quick.t.wait());
        await flush();
        hostEnd.close();
        expect(wait.runs[round].call.signal.aborted).to.equal(true);
        back();
        expect((await pending).kind).to.equal('aborted');
        expect(await quick.t.echo(round)).to.equal(round);
      }
    });

    for (const isBack of [false, true]) {
      it(`may be served anew ${isBack ? 'after' : 'in place of'} back, and then runs each call once`, async () => {
        const { host, quick, transport, hostEnd, back } = hosted();
        await quick.ready();
        hostEnd.close();
        if (isBack) back();
        const next = makeHost(transport, { echo });
        await flush();
        expect(await quick.t.echo(1)).to.equal(1);
        expect([host.events.length, next.events.length, hostEnd.listeners.size]).to.eql([0, 2, 1]);
      });
    }

    for (const [form, wrap] of Object.entries<any>({
      'a default for back':
        (listen) =>
        (receive, gone, back = () => {}) =>
          listen(receive, gone, back),
      '...args':
        (listen) =>
        (...args) =>
          listen(...args),
      'a spy': (listen) => sinon.spy(listen),
    })) {
      it(`serves again, and runs each call once, where listen has ${form}`, async () => {
        const { guestEnd, hostEnd } = wire();
        let reconnect;
        function listen(receive, gone, back) {
          // It reports each new connection, the one that `listen` finds too.
          (reconnect = back)();
          return hostEnd.listen(receive, gone);
        }
        const host = makeHost({ send: hostEnd.send, listen: wrap(listen) }, { echo });
        const { quick } = makeGuest(guestEnd, ['echo']);
        for (const round of [0, 1]) {
          hostEnd.close();
          reconnect();
          await flush();
          expect([await quick.t.echo(round), hostEnd.listeners.size]).to.eql([round, 1]);
        }
        host.stop();
        expect([host.events.length, hostEnd.listeners.size]).to.eql([4, 0]);
      });
    }

    it('stops listening at gone where listen takes no back, and may be served anew', () => {
      const { hostEnd } = wire();
      makeHost(hostEnd);
      hostEnd.close();
      expect(hostEnd.listeners.size).to.equal(0);
      makeHost(hostEnd);
      expect(hostEnd.listeners.size).to.equal(1);
    });

    it('stays stopped when back comes after stop', async () => {
      let back;
      const send = sinon.spy();
      makeHost({ send, listen: (_receive, _gone, onBack) => ((back = onBack), () => {}) }).stop();
      send.resetHistory();
      back();
      expect(send.args).to.eql([]);
    });
  });

  describe('at the guest, with a new socket and a new guest beside the first', () => {
    function reconnecting(apis) {
      let socket;
      function connect() {
        const { guestEnd, hostEnd } = wire();
        makeHost(hostEnd, apis);
        return (socket = guestEnd);
      }
      const transport = { send: (text) => socket.send(text), listen: (...given) => socket.listen(...given) };
      return { transport, connect };
    }

    it('serves both guests', async () => {
      const { transport, connect } = reconnecting({ echo });
      connect();
      const first = makeGuest(transport, ['echo']).quick;
      await first.ready();
      connect();
      await flush();
      const second = makeGuest(transport, ['echo']).quick;
      expect([await second.t.echo(2), await first.t.echo(1)]).to.eql([2, 1]);
    });

    it("fails only the first guest's calls when the old socket closes late", async () => {
      const wait = held();
      const { transport, connect } = reconnecting({ wait, echo });
      const old = connect();
      const lost = rejection(makeGuest(transport, ['wait']).quick.t.wait());
      await flush();
      connect();
      await flush();
      const second = makeGuest(transport, ['echo']).quick;
      await second.ready();
      const call = second.t.echo(2);
      old.close();
      expect([(await lost).message, await call]).to.eql(['t.wait: aborted on channel: the host closed', 2]);
    });

    it('stops listening to every socket when the last guest goes', () => {
      const { transport, connect } = reconnecting({});
      const made = [0, 1].map(() => ({ socket: connect(), guest: makeGuest(transport) }));
      for (const { guest } of made) guest.quick.dispose();
      expect(made.map(({ socket }) => socket.listeners.size)).to.eql([0, 0]);
    });
  });
});

describe('channel: a misspelt option', () => {
  afterEach(() => sinon.restore());
  const origin = 'https://app.example.com';

  for (const [meant, make] of [
    ['timeout', () => channel(wire().guestEnd, { timeOut: 1 })],
    ['allow', () => serve(createQuick(), wire().hostEnd, { alow: 'ui.*', allow: '*' })()],
    ['origin', () => windowTransport(null, { origin, orgin: origin })],
    ['detect', () => reactNativeGuestTransport({ detet() {} })],
  ] as any) {
    it(`gets one warning that names ${meant}`, () => {
      const warn = sinon.stub(console, 'warn');
      make();
      expect(warn.args).to.have.length(1);
      expect(warn.args[0][0]).to.contain(`Did you mean "${meant}"?`);
    });
  }
});
