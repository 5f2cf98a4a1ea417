import { expect } from 'chai';
import { QuickError } from '../../src/index.js';
import { define, flush, rejection, setUp } from '../support/helpers.js';

/** The kinds of the unhandled rejections that `act` raises. */
async function unhandled(act) {
  const mochas = process.listeners('unhandledRejection');
  const kinds = [];
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (error: any) => kinds.push(error.kind));
  try {
    act();
    await flush();
    await flush();
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of mochas) process.on('unhandledRejection', listener);
  }
  return kinds;
}

const WAYS = {
  thrown: (error) => () => {
    throw error;
  },
  'rejected later': (error) => () => flush().then(() => Promise.reject(error)),
  'given to reject': (error) => (_params, _resolve, reject) => setImmediate(reject, error),
};

const STAGES = {
  'no stage': undefined,
  'a stage that awaits': async (_call, next) => await next(),
  'a stage that looks on': (_call, next) => {
    const outcome = next();
    outcome.catch(() => {});
    return outcome;
  },
};

describe('a call that nobody awaits', () => {
  for (const [way, failing] of Object.entries(WAYS)) {
    for (const [name, stage] of Object.entries(STAGES)) {
      it(`is an unhandled rejection unless it was cancelled: ${way}, behind ${name}`, async () => {
        const { quick, reported } = setUp();
        if (stage) quick.use(stage);
        const run = (kind) => define(quick, { runCode: failing(new QuickError(kind, 'no')) })();
        expect(await unhandled(() => ['cancelled', 'denied'].forEach(run))).to.eql(['denied']);
        expect(await rejection(run('cancelled'))).to.include({ kind: 'cancelled' });
        expect(reported).to.eql([]);
      });
    }
  }
});
