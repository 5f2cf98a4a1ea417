import { expect } from 'chai';
import {
  channel,
  portTransport,
  reactNativeHostTransport,
  serve,
  windowTransport,
} from '../../../platforms/channel/index.js';
import { createQuick } from '../../../src/index.js';
import { flush, rejection } from '../../support/helpers.js';
import { cleanUp, echo, held, linked, makeHost, nested, wire } from './link.js';

const MIB = 1024 * 1024;

/** A host, and a guest written by hand that checks nothing. `ask` gives the host's reply to one call. */
function rawGuest(apis, { allow = '*' as any, structured = false } = {}) {
  const { hostEnd } = wire({ structured });
  const host = makeHost(hostEnd, apis, allow);
  const send = (message) => hostEnd.deliver(structured ? message : JSON.stringify(message));
  send({ quick: 'hello', link: 'L', version: 1 });
  let id = 0;
  async function ask(api, ...args) {
    send({ quick: 'call', link: 'L', id: ++id, api, args });
    await flush();
    return hostEnd.sent.findLast((reply) => reply.id === id);
  }
  return { host, hostEnd, send, ask };
}

describe('channel: guards', () => {
  afterEach(cleanUp);

  describe('a faulty set-up is refused at once', () => {
    const end = () => wire().hostEnd;
    const origin = 'https://app.example.com';
    const self: any = { postMessage() {}, addEventListener() {}, removeEventListener() {} };
    self.window = self;
    const cases: [string, () => unknown, string][] = [
      ['no allow', () => serve(createQuick(), end(), {}), 'allow must name'],
      ['no options', () => serve(createQuick(), end()), 'allow must name'],
      ['a module for a pattern', () => serve(createQuick(), end(), { allow: 'ui' }), 'an API pattern looks like'],
      ['no instance', () => serve(end(), { allow: '*' }), 'it takes an instance first'],
      ['no guest', () => serve(createQuick(), windowTransport(null, { origin }), { allow: '*' }), 'nobody is at'],
      ['a bare port', () => channel(self), 'a transport has send and listen'],
      ['a timeout of NaN', () => channel(end(), { timeout: NaN }), 'received NaN'],
      ['a timeout past a timer', () => channel(end(), { timeout: 2 ** 31 }), 'timeout must be'],
      ['no origin', () => windowTransport(self), 'received undefined'],
      ['a frame for its window', () => windowTransport({}, { origin }), 'it takes a window'],
      ['a window for a port', () => portTransport(self), 'use windowTransport'],
      ['no port', () => portTransport(null), 'it takes a MessagePort'],
      ['no origin for a WebView', () => reactNativeHostTransport({ current: null }), 'origin must be'],
      ['a WebView for its ref', () => reactNativeHostTransport(null, { origin }), 'not ref.current'],
    ];
    for (const given of ['*', 'null', '/', 'app.example.com', 'https://*.example.com', `${origin}/page`]) {
      cases.push([`the origin ${given}`, () => windowTransport(self, { origin: given }), 'one exact origin']);
    }
    for (const [name, act, reason] of cases) {
      it(name, () => expect(act).to.throw(reason).with.property('kind', 'invalid-definition'));
    }
  });

  describe('a guest', () => {
    it('neither sees nor reaches an API that is not allowed, and cannot tell whether it exists', async () => {
      const { host, hostEnd, ask } = rawGuest({ open: echo, secret: echo }, { allow: 't.open' });
      expect(hostEnd.sent.at(-1).apis).to.deep.equal(['t.open']);
      for (const api of ['t.secret', 't.absent']) {
        const message = `${api}: denied on channel: the host does not allow it`;
        expect((await ask(api)).error).to.deep.equal({ kind: 'denied', code: 4006, message });
      }
      expect(host.events).to.deep.equal([]);
    });

    it('reaches no member of the instance and no prototype, even when all is allowed', async () => {
      const { host, ask } = rawGuest({ echo });
      const names = ['dispose', 'use', 'os.h5', 't', '__proto__', 'constructor.constructor', 't.echo.call', ''];
      for (const api of names) expect((await ask(api, {})).error, api).to.include({ kind: 'unsupported' });
      expect(host.events).to.deep.equal([]);
    });

    it('cannot change a prototype through its parameters', async () => {
      const inspect = (params) => [Object.getPrototypeOf(params) === Object.prototype, params.isAdmin ?? false];
      const { ask } = rawGuest({ inspect: { defaultParams: { a: {} }, runCode: inspect } });
      const params = JSON.parse('{"__proto__":{"isAdmin":true},"constructor":{"prototype":{"isAdmin":true}}}');
      expect((await ask('t.inspect', params)).value).to.deep.equal([true, false]);
      expect({}).to.not.have.property('isAdmin');
    });

    it('cannot call without a handshake', async () => {
      const { host, hostEnd, send } = rawGuest({ echo });
      send({ quick: 'call', link: 'other', id: 1, api: 't.echo', args: [] });
      expect(hostEnd.sent.at(-1)).to.deep.equal({ quick: 'bye', link: 'other' });
      expect(host.events).to.deep.equal([]);
    });

    it('cannot start a second call under an id that is in use', async () => {
      const wait = held();
      const { send } = rawGuest({ wait });
      for (const args of [[1], [2]]) send({ quick: 'call', link: 'L', id: 1, api: 't.wait', args });
      expect(wait.runs.map(({ call }) => call.params)).to.deep.equal([1]);
    });

    it('is told which field of its call is faulty', async () => {
      const { hostEnd, send } = rawGuest({ echo });
      send({ quick: 'call', link: 'L', id: 1, api: 't.echo', args: { a: 1 } });
      expect(hostEnd.sent.at(-1).error.message).to.contain('missing or faulty "args"');
    });
  });

  it('both sides ignore unrelated messages', async () => {
    const { guestEnd, hostEnd, guest, host, t } = await linked({ echo });
    const before = [guestEnd.sent.length, hostEnd.sent.length];
    const noise = [null, undefined, 7, '', 'webpackOk', '{"quick"', '"quick"', [], { type: 'call' }, { quick: 'new' }];
    for (const message of noise) for (const end of [guestEnd, hostEnd]) end.deliver(message);
    expect([guestEnd.sent.length, hostEnd.sent.length]).to.deep.equal(before);
    expect([...guest.reported, ...host.reported]).to.deep.equal([]);
    expect(await t.echo(1)).to.equal(1);
  });

  for (const structured of [false, true]) {
    describe(`limits over ${structured ? 'a structured transport' : 'JSON text'}`, () => {
      it('let a 10 MB photo and 10,000 parallel calls pass', async () => {
        const { t } = await linked({ echo: async (value) => value }, { structured });
        const photo = Buffer.alloc(10 * MIB, 'photo').toString('base64');
        expect((await t.echo({ photo })).photo === photo).to.equal(true);
        const numbers = Array.from({ length: 10_000 }, (_, n) => n);
        expect(await Promise.all(numbers.map((n) => t.echo(n)))).to.deep.equal(numbers);
      });

      it('refuse more than 64 MiB either way, and the link goes on', async () => {
        const huge = 'x'.repeat(64 * MIB + 1);
        const { t } = await linked({ echo, huge: () => huge }, { structured });
        for (const error of [await rejection(t.echo(huge)), await rejection(t.huge())]) {
          expect(error).to.include({ kind: 'too-large', code: 4007 });
          expect(error.message).to.contain('limit of 64 MiB');
        }
        expect(await t.echo(1)).to.equal(1);
      });

      it('pass 128 levels and refuse 129, either way', async () => {
        const { t } = await linked({ echo, deep: nested }, { structured });
        expect(await t.echo(nested(128))).to.deep.equal(nested(128));
        expect((await rejection(t.echo(nested(129)))).message).to.equal(
          't.echo: too large on channel: params nests past the limit of 128 levels',
        );
        expect((await rejection(t.deep(129))).message).to.contain('result nests past the limit of 128 levels');
      });

      it('hold against a guest that does not check them', async () => {
        const { host, ask } = rawGuest({ echo }, { structured });
        expect((await ask('t.echo', nested(129))).error.kind).to.equal('too-large');
        expect((await ask('t.echo', 'x'.repeat(64 * MIB + 1))).error.kind).to.equal('too-large');
        expect(host.events).to.deep.equal([]);
      });

      it('name the place of data that cannot cross', async () => {
        const { t } = await linked({ echo, bad: () => [Symbol()] }, { structured });
        const error = await rejection(t.echo({ list: [{ onTap() {} }] }));
        expect(error.kind).to.equal('invalid-params');
        expect(error.message).to.contain('params.list.0.onTap is a function');
        expect((await rejection(t.echo(1, new Error('x')))).message).to.contain('argument 2 is of type Error');
        expect(await rejection(t.bad())).to.include({ kind: 'invalid-result' });
      });
    });
  }

  it('refuses the call after 50,000 under way, and takes more once one ends', async () => {
    const { hostEnd, send, ask, host } = rawGuest({ wait: { runCode: () => new Promise(() => {}) }, echo });
    for (let id = 101; id <= 50_100; id++) send({ quick: 'call', link: 'L', id, api: 't.wait', args: [] });
    expect(hostEnd.sent.filter(({ error }) => error)).to.deep.equal([]);
    const { error } = await ask('t.echo', 1);
    expect(error.kind).to.equal('too-large');
    expect(error.message).to.contain('limit of 50000 calls');
    send({ quick: 'abort', link: 'L', id: 101 });
    expect((await ask('t.echo', 1)).value).to.equal(1);
    host.stop();
  });

  it('counts binary data, holes and each use of a shared object towards the size', async () => {
    const { ask } = rawGuest({ echo }, { structured: true });
    let doubled: unknown = 'x'.repeat(1000);
    for (let level = 0; level < 100; level++) doubled = [doubled, doubled];
    const view = new Uint8Array(new ArrayBuffer(65 * MIB), 0, 1);
    for (const value of [view, new Map([[1, view]]), new Array(2 ** 32 - 1), doubled]) {
      expect((await ask('t.echo', value)).error.kind).to.equal('too-large');
    }
  });

  it('carries rich values over a structured transport, and refuses those that JSON would lose', async () => {
    const rich = [new Map([[1, new Set([2])]]), new Uint8Array([1, 2]), /x/, 10n, NaN];
    const [structured, text] = [await linked({ echo }, { structured: true }), await linked({ echo })];
    for (const value of rich) {
      expect(await structured.t.echo({ value })).to.deep.equal({ value });
      expect((await rejection(text.t.echo({ value }))).message).to.match(/params\.value is .*JSON text/);
    }
    expect(await structured.t.echo(new Date(0))).to.deep.equal(new Date(0));
    expect(await text.t.echo(new Date(0))).to.equal('1970-01-01T00:00:00.000Z');
    const shared = new Uint8Array(new SharedArrayBuffer(1));
    expect((await rejection(structured.t.echo(shared))).message).to.contain('of type SharedArrayBuffer');
    const posing = Object.assign(new (class {})(), { [Symbol.toStringTag]: 'Date', method() {} });
    expect((await rejection(structured.t.echo({ posing }))).message).to.contain('cannot copy');
  });
});
