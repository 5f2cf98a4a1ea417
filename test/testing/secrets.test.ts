import { readFileSync } from 'node:fs';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { expect } from 'chai';
import fc from 'fast-check';
import { tracing } from '../../middleware/index.js';
import { isSecretKey } from '../../middleware/helpers/secrets.js';
import { watchCalls } from '../../src/inspector/history.js';
import { record, replay } from '../../src/testing/index.js';
import { define, rejection, setUp } from '../support/helpers.js';
import { MORE_KEYS, secretsIn } from './fixtures/secrets.js';

const names = Object.keys(secretsIn('', 0));

function replaying(tape) {
  const { quick } = setUp();
  const run = define(quick, {});
  replay(quick, tape, { wait: 0 });
  return run;
}

/** Backwards, so that a call that also matched an earlier one would get that one's answer. */
async function expectOwnAnswers(run, values) {
  const backwards = [...names].reverse();
  const answers = await Promise.all(backwards.map((name) => run({ value: values[name] })));
  expect(answers.map(({ name }) => name)).to.eql(backwards);
}

describe('a tape with secrets', () => {
  async function recorded(values, answer) {
    const { quick } = setUp();
    const recording = record(quick, { redact: MORE_KEYS });
    for (const name of Object.keys(values))
      await define(quick, { runCode: () => answer(name) })({ value: values[name] });
    return JSON.stringify(recording.stop());
  }

  for (const release of ['11a595b', '23ad372']) {
    const tape = readFileSync(new URL(`fixtures/secrets-${release}.tape.json`, import.meta.url), 'utf8');

    it(`replays as ${release} made it, and what that hid matches any secret`, async () => {
      const calls = JSON.parse(tape).steps.filter(({ type }) => type === 'call');
      const [same, other] = [secretsIn('recorded', 1111), secretsIn('other', 2222)];
      await expectOwnAnswers(replaying(tape), same);
      names.forEach((name, index) => {
        if (JSON.stringify(calls[index]).includes('recorded')) other[name] = same[name];
      });
      await expectOwnAnswers(replaying(tape), other);
    });
  }

  it('holds none of them, and knows each call again with other secrets', async () => {
    const values = secretsIn('recorded', 1111);
    const tape = await recorded(values, (name) => ({ name, echo: values[name] }));
    expect(tape).not.to.match(/recorded|1111/);
    await expectOwnAnswers(replaying(tape), secretsIn('other', 2222));
  });

  it("matches a team's own key at any depth of a text, and secret bytes, but no other difference", async () => {
    const value = (secret, page) => ({
      url: `/a?page=${page}&data=${encodeURIComponent(JSON.stringify({ idCard: { number: secret } }))}`,
      signature: new Uint8Array(secret.length),
    });
    const run = replaying(await recorded({ one: value('recorded', 1) }, (name) => name));
    const { message } = await rejection(run({ value: value('other', 2) }));
    expect(message).to.contain('differs in value.url').and.not.contain('other');
    expect(await run({ value: value('other', 1) })).to.equal('one');
  });

  it('hides a secret in a key, and knows the call again', async () => {
    const value = (secret, page) => ({ [`/a?page=${page}&sign=${secret}&n=1`]: { total: 2 } });
    const tape = await recorded({ one: value('recorded', 1), two: value('recorded', 2) }, (name) => name);
    expect(tape).not.to.contain('recorded');
    const run = replaying(tape);
    expect([await run({ value: value('other', 2) }), await run({ value: value('other', 1) })]).to.eql(['two', 'one']);
  });

  it('knows a call again whose secret stood in a list of headers, or under a key that JSON has twice', async () => {
    const values = (secret) => ({ flat: ['Cookie', secret], twice: `{"token":"${secret}","token":null}` });
    const tape = await recorded(values('recorded'), (name) => name);
    expect(tape).not.to.contain('recorded');
    const [run, { flat, twice }] = [replaying(tape), values('other')];
    expect([await run({ value: twice }), await run({ value: flat })]).to.eql(['twice', 'flat']);
  });

  // No clock is read. On texts this long, a pattern that is quadratic would need minutes, and time the test out.
  it('is matched against any long, repetitive text', async () => {
    const unit = fc.array(fc.constantFrom(...'"\\?&#=: a-', '"a":', '=[redacted'), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(unit, async (pieces) => {
      const text = pieces.join('').repeat(100_000 / pieces.join('').length);
      const run = replaying(await recorded({ one: `?pwd=S3 a${text}` }, (name) => name));
      expect((await rejection(run({ value: `?pwd=S3 b${text}` }))).message).to.contain('differs in value');
    });
    await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
  });

  it('gives the app JSON text that it can still parse', async () => {
    const stored = { file: '{"url":"/f?sign=abc","total":2}', price: '{"ticketPrice":12.5}', user: '{"tokens":["a"]}' };
    const answer = await replaying(await recorded({ one: 1 }, () => stored))({ value: 1 });
    expect(Object.values<string>(answer).map((text) => JSON.parse(text))).to.eql([
      { url: '/f?sign=[redacted]', total: 2 },
      { ticketPrice: '[redacted]' },
      { tokens: ['[redacted]'] },
    ]);
  });
});

describe('a secret in the parameters, the result or the error', () => {
  const usual = Object.entries(secretsIn('S3CRET', 1111)).filter(([name]) => !name.includes('our own'));
  const more = { 'a header': 'Authorization: Bearer S3CRET', 'a URL as a key': { '/a?token=S3CRET': 1 } };

  for (const [name, value] of [...usual, ...Object.entries(more)]) {
    it(`is in no log, trace, tape or row of the inspector: ${name}`, async () => {
      const log = [];
      const write = (...line) => log.push(line);
      const { quick } = setUp({ logging: { level: 'debug', logger: { debug: write, warn: write } } });
      const exporter = new InMemorySpanExporter();
      const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
      quick.use(tracing(provider.getTracer('app')));
      const recording = record(quick);
      const history = watchCalls(quick, 5, { isSecret: isSecretKey }, () => {});

      expect(await define(quick, { runCode: (params) => params })({ value })).to.eql({ value });
      const error = Object.assign(new Error(typeof value === 'string' ? value : JSON.stringify(value)), { value });
      expect(await rejection(define(quick, { runCode: () => Promise.reject(error) })())).to.equal(error);

      const spans = exporter.getFinishedSpans().map(({ status, attributes }) => ({ status, attributes }));
      for (const seen of [log, spans, recording.stop(), [...history.rows.values()], history.tape([1, 2])]) {
        expect(JSON.stringify(seen)).to.contain('redacted').and.not.contain('S3CRET');
      }
    });
  }
});
