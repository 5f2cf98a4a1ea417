// examples/android/QuickHost.java on a JVM, with Android's own org.json, against the real guest.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { cleanUp, makeGuest } from '../../platforms/channel/link.js';
import { ROOT } from '../../support/browser.js';
import { rejection } from '../../support/helpers.js';
import { AWKWARD_TEXT } from '../../support/scenarios.js';

/** From Debian's libandroid-json-java. */
const JAR = process.env.ANDROID_JSON_JAR ?? '/usr/share/java/com.android.json.jar';
const NAMES = 'echo throws nan nestedNan foreign twice wait watch aborted more late close'.split(' ');

describe('channel: the Java host', () => {
  let classes, jvm, quick, t;
  const receivers = new Set<any>();
  const send = (text) => jvm.stdin.write(`${text}\n`);
  const transport = () => ({ send, listen: (receive) => (receivers.add(receive), () => receivers.delete(receive)) });

  before(() => {
    classes = mkdtempSync(join(tmpdir(), 'quick-java-'));
    const javac = (...args) => execFileSync('javac', ['-encoding', 'UTF-8', '-d', classes, ...args], { cwd: ROOT });
    const path = [JAR, classes].join(delimiter);
    javac('--release', '8', '-cp', JAR, 'examples/android/QuickHost.java');
    javac('-cp', path, 'test/apps/channel/Main.java');
    jvm = spawn('java', ['-cp', path, 'Main'], { stdio: ['pipe', 'pipe', 'inherit'] });
    // Not readline, which also ends a line at U+2028.
    let rest = '';
    jvm.stdout.setEncoding('utf8').on('data', (chunk) => {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop();
      for (const line of lines) for (const receive of [...receivers]) receive(line);
    });
  });
  after(async () => {
    rmSync(classes, { recursive: true });
    if (jvm?.exitCode === null) await once(jvm.stdin.end() && jvm, 'exit');
  });
  beforeEach(async () => {
    ({ quick } = makeGuest(transport(), NAMES, { timeout: Infinity }));
    t = quick.t;
    await t.aborted();
  });
  afterEach(cleanUp);

  it('serves what it has registered, then and later', async () => {
    expect(['ui.toast', 'ui.alert', 't.late'].map(quick.canIUse)).to.eql([true, false, false]);
    expect([await quick.device.getDeviceId(), await quick.ui.toast('Hi')]).to.eql([{ deviceId: 'jvm-1' }, {}]);
    await t.more();
    expect([await t.late(), await t.twice()]).to.eql(['late', 1]);
  });

  it('carries data whole, and gives 1,000 parallel calls their own answers from four threads', async () => {
    const data = { text: `${AWKWARD_TEXT}\u2028"%😀\n`, list: [1.5, null, true], nothing: null, big: 2 ** 53 - 1 };
    expect(await t.echo(data)).to.eql(data);
    const numbers = Array.from({ length: 1000 }, (_, n) => n);
    expect(await Promise.all(numbers.map((n) => t.echo(n)))).to.eql(numbers);
  });

  it('fails a call that its handler refuses, throws in, or answers with what is no JSON', async () => {
    expect(await rejection(quick.util.scan())).to.include({
      kind: 'cancelled',
      message: 'util.scan: the user went back',
    });
    const thrown = await rejection(t.throws());
    expect([thrown.kind, thrown.message]).to.eql(['host', 't.throws: org.json.JSONException: No value for cents']);
    for (const name of ['nan', 'nestedNan', 'foreign']) {
      expect(await rejection(t[name]()), name).to.include({ kind: 'invalid-result' });
    }
  });

  it('fires, ends and fails listeners', async () => {
    const heard = (then) =>
      new Promise((resolve) => {
        const log = [];
        t.watch({ then, success: (n) => log.push(n), error: (e) => log.push(e.kind), complete: () => resolve(log) });
      });
    expect(await heard('end')).to.eql([1, 2]);
    expect(await heard('fail')).to.eql([1, 2, 'denied']);
  });

  it('tells the progress of an upload', async () => {
    const seen = [];
    const answer = await quick.util.upload({ url: 'http://localhost/', file: '/a', onProgress: (p) => seen.push(p) });
    expect([answer, seen]).to.eql([{ status: 201, body: '/a' }, [{ loaded: 5, total: 10 }]]);
  });

  it('hears an abort, a goodbye, and a page that reloaded without one', async () => {
    const controller = new AbortController();
    const waiting = rejection(t.wait({ name: 'call', signal: controller.signal }));
    await t.watch({ name: 'listener', signal: controller.signal });
    controller.abort();
    await waiting;
    expect(await t.aborted()).to.have.members(['call', 'listener']);

    await t.watch({ name: 'reloaded' });
    receivers.clear();
    const sent = [];
    const next = makeGuest({ ...transport(), send: (text) => (sent.push(text), send(text)) }, NAMES).quick.t;
    expect(await next.aborted()).to.eql(['reloaded']);

    await next.watch({ name: 'left' });
    send(JSON.stringify({ quick: 'bye', link: JSON.parse(sent[0]).link }));
    expect(await next.aborted()).to.eql(['left']);
  });

  it('fails what is pending when it closes', async () => {
    const [waiting, closing] = [t.wait({ name: 'closed' }), t.close()].map(rejection);
    expect([(await waiting).kind, (await closing).kind]).to.eql(['aborted', 'aborted']);
    expect(await t.aborted()).to.eql(['closed']);
  });

  it('survives garbage, and answers a faulty call that has an id', async () => {
    const replies = [];
    receivers.add((line) => replies.push(JSON.parse(line)));
    await t.watch({ name: 'kept' });
    const { link } = replies[0];
    const call = { quick: 'call', link, api: 't.echo', args: [] };
    for (const text of ['', 'null', '[]', '{', '\0', '{"a":'.repeat(200_000), '['.repeat(200_000)]) send(text);
    for (const message of [
      { quick: 'hello' },
      { quick: 'hello', link: null },
      { quick: 'hello', link: 'x'.repeat(65) },
      { quick: 7, link },
      { quick: 'abort', link, id: 'x' },
      { quick: 'bye', link: 'other' },
      { ...call, id: null },
      { ...call, id: 1.5 },
      { ...call, id: 901, args: {} },
      { ...call, id: 902, api: null },
      { ...call, id: 903, link: 'other' },
    ]) {
      send(JSON.stringify(message));
    }
    expect(await t.aborted()).to.eql([]);
    expect(replies.slice(3, -1).map(({ quick, id, error }) => [quick, id, error?.kind])).to.eql([
      ['error', 901, 'invalid-params'],
      ['error', 902, 'unsupported'],
      ['bye', undefined, undefined],
    ]);
  });
});
