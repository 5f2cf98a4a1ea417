// SOAK=long makes it a million calls in all. SEED picks other faults.
import { expect } from 'chai';
import sinon from 'sinon';
import { timeout } from '../../middleware/index.js';
import { flush } from '../support/helpers.js';
import { heapUsed, LINKS } from './links.js';

const IS_LONG = process.env.SOAK === 'long';
const BATCH = IS_LONG ? 500 : 250;
const WARM_UP = 10;
const BATCHES = IS_LONG ? Math.ceil(1e6 / BATCH / Object.keys(LINKS).length) : 20;
const [FEW, MANY] = IS_LONG ? [1000, 10_000] : [500, 5000];
const SEED = Number(process.env.SEED ?? 1);

/** Park and Miller's generator: whole numbers below `limit`. */
function randomFrom(seed) {
  let state = seed;
  return (limit) => (state = (state * 48_271) % (2 ** 31 - 1)) % limit;
}

const GARBLINGS = [
  (text, random) => text.slice(0, random(text.length)),
  (text, random) => text.slice(1 + random(text.length)),
  (text) => text.replace(/("(responseId|callbackId|link)":")/, '$1x'),
  (text) => `[${text}]`,
  () => 'null',
];

/** What may befall a call: the texts that arrive in time for its reply, and how it must end. */
const FATES: any[] = [
  { ends: 'answer', arrives: (text) => [text] },
  { ends: 'answer', arrives: (text) => [text, text, text] },
  { ends: 'answer', arrives: (text, garble) => [garble(text), text] },
  { ends: 'failure', arrives: (text) => [text, text], fails: true },
  { ends: 'timeout', arrives: () => [] },
  { ends: 'timeout', arrives: () => [], comesLate: true },
  { ends: 'timeout', arrives: (text, garble) => [garble(text)] },
  { ends: 'aborted', arrives: (text) => [text], aborts: true },
];

async function start(link) {
  const random = randomFrom(SEED);
  const garble = (text) => GARBLINGS[random(GARBLINGS.length)](text, random);
  const calls = new Map();
  let [due, late, lastNumber] = [[], [], 0];

  const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { quick, close, keepsLostCalls } = await link((text, deliver) => {
    const fate = calls.get(Number(/(?:"n":|no )(\d+)/.exec(text)?.[1]))?.fate;
    if (!fate) return deliver(text);
    for (const copy of fate.arrives(text, garble)) due.push(() => deliver(copy));
    if (fate.comesLate || (keepsLostCalls && fate.ends === 'timeout')) late.push(() => deliver(text));
  });
  const ids = new Map();
  quick.use(timeout(1000));
  quick.error((error) => expect(error.code, 'only an unreadable message is reported').to.equal(3001));
  quick.events$.subscribe(({ type, id, params }) => {
    if (type === 'start') ids.set(id, calls.get(params.n));
    else ids.get(id).heard.push('event');
  });

  function call(n) {
    const fate = FATES[random(FATES.length)];
    const { heard, controller } = calls.set(n, { fate, heard: [], controller: new AbortController() }).get(n);
    const success = (result) => heard.push(result.n === n ? 'answer' : `the answer to ${result.n}`);
    const error = ({ kind, message }) => heard.push(message.endsWith(`no ${n}`) ? 'failure' : kind);
    const { signal } = controller;
    quick.t.echo({ n, fails: fate.fails, signal, success, error }).then(success, error);
  }

  /** Makes a batch of calls, and delivers their replies shuffled, among the late ones of the batch before. */
  async function batch() {
    [due, late] = [late, []];
    for (let count = 0; count < BATCH; count++) call(++lastNumber);
    await flush();
    for (const { fate, controller } of calls.values()) if (fate.aborts) controller.abort();
    while (due.length) due.splice(random(due.length), 1)[0]();
    await flush();
    clock.tick(1000);
    await flush();
    for (const [n, { fate, heard }] of calls) {
      expect(heard.join(), `call ${n}, seed ${SEED}`).to.equal(`event,${fate.ends},${fate.ends}`);
    }
    expect([calls.size, clock.countTimers()]).to.eql([BATCH, 0]);
    calls.clear();
    ids.clear();
  }
  return { batch, close };
}

describe('soak', function () {
  this.timeout(0);
  for (const [name, link] of Object.entries(LINKS)) {
    it(`each of ${BATCHES * BATCH} calls through ${name} ends once, rightly, and leaves nothing behind`, async () => {
      const { batch, close } = await start(link);
      try {
        for (let count = 0; count < WARM_UP; count++) await batch();
        const before = await heapUsed();
        for (let count = 0; count < BATCHES; count++) await batch();
        const growth = (await heapUsed()) - before;
        if (process.env.SOAK) console.log(`      the heap grew by ${Math.round(growth / 1000)} kB`);
        // Compiled code accounts for some. One kind of fault that leaked its calls would leave several MB.
        expect(growth).to.be.below(750_000);
      } finally {
        close();
      }
    });

    it(`memory grows linearly from ${FEW} to ${MANY} parallel calls through ${name}`, async () => {
      const held = [];
      const { quick, close } = await link((text, deliver) =>
        text.includes('"n"') ? held.push(() => deliver(text)) : deliver(text),
      );
      async function bytesPerCall(length) {
        const before = await heapUsed();
        const calls = Array.from({ length }, (_, n) => quick.t.echo({ n }));
        const bytes = (await heapUsed()) - before;
        for (const deliver of held.splice(0)) deliver();
        expect((await Promise.all(calls)).filter((answer, n) => answer.n === n)).to.have.length(length);
        return bytes / length;
      }
      try {
        await bytesPerCall(MANY);
        // The median of three, as a little that V8 frees meanwhile would count for much here.
        const few = [await bytesPerCall(FEW), await bytesPerCall(FEW), await bytesPerCall(FEW)].sort((a, b) => a - b);
        expect((await bytesPerCall(MANY)) / few[1]).to.be.within(0.5, 1.5);
      } finally {
        close();
      }
    });
  }
});
