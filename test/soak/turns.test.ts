import { expect } from 'chai';
import fc from 'fast-check';
import { cleanUp, install, openPage } from '../platforms/bridge/support.js';
import { flush } from '../support/helpers.js';

const steps = fc.array(fc.tuple(fc.constantFrom('call', 'call', 'abort', 'answer', 'wait'), fc.nat(99)), {
  maxLength: 40,
});

describe('soak: one global callback, shared by two instances', () => {
  afterEach(cleanUp);

  it('has one call at the app at a time, and gives each its own answer, whatever is aborted when', async () => {
    const owed = [];
    let most = 0;
    install({ Native: { run: (text) => void (most = Math.max(most, owed.push(text))) } });
    const methods = { 't.run': { name: 'run', callback: 'onRun' } };
    const pages = [openPage({ methods }), openPage({ methods })];
    const answer = () => owed.length && globalThis.onRun(owed.shift());

    async function play(script) {
      const calls = [];
      for (const [step, pick] of script) {
        if (step === 'call') {
          const [n, controller] = [calls.length, new AbortController()];
          const call = pages[pick % 2].quick.t.run({ n, signal: controller.signal });
          calls.push({ controller, outcome: call.catch(({ kind }) => kind) });
        }
        if (step === 'abort') calls[pick % calls.length]?.controller.abort();
        if (step === 'answer') answer();
        if (step === 'wait') await flush();
      }
      for (await flush(); owed.length; await flush()) answer();
      for (const [n, { controller, outcome }] of calls.entries()) {
        expect(await outcome).to.be.deep.oneOf([{ n }, ...(controller.signal.aborted ? ['aborted'] : [])]);
      }
      expect('onRun' in globalThis).to.equal(false);
    }
    const numRuns = process.env.SOAK === 'long' ? 5000 : 100;
    await fc.assert(fc.asyncProperty(steps, play), { numRuns, seed: Number(process.env.SEED ?? 1) });
    expect(most).to.equal(1);
  });
});
