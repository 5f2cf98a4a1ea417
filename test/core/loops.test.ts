import { expect } from 'chai';
import sinon from 'sinon';
import { distinctUntilChanged, filter, map, scan } from 'rxjs';
import { createQuick, QuickError } from '../../src/index.js';
import { flush, rejection, setUp } from '../support/helpers.js';

const HOSTS = {
  'at once': () => {},
  'in a microtask': async () => {},
  'in a later task': () => flush(),
};

function page(answer) {
  const made = setUp({ answers: 'return' });
  // A sinon spy would take a stack trace at each of many thousand calls.
  const host = { callCount: 0 };
  const api = (namespace) => ({ namespace, os: ['h5'], runCode: (...args) => (host.callCount++, answer(...args)) });
  made.quick.extendModule('ui', [api('showWaiting'), api('closeWaiting')]).extendModule('order', [api('load')]);
  return { ...made, host };
}

async function untilQuiet(host) {
  for (let count = -1; count !== host.callCount; await flush(), await flush()) count = host.callCount;
}

const STAGES = {
  'awaits its own call': (quick) =>
    async function spinner(_call, next) {
      await quick.ui.showWaiting();
      return next();
    },
  'calls again in finally': (quick) =>
    async function spinner(_call, next) {
      try {
        await quick.ui.showWaiting();
        return await next();
      } finally {
        await quick.ui.closeWaiting();
      }
    },
  'does not await it': (quick) =>
    function spinner(_call, next) {
      quick.ui.showWaiting().catch(() => {});
      return next().finally(() => quick.ui.closeWaiting());
    },
};

describe('a stage that is fed by its own calls', () => {
  for (const [way, make] of Object.entries(STAGES)) {
    for (const [when, answer] of Object.entries(HOSTS)) {
      it(`is stopped and named when it ${way}, and the host answers ${when}`, async () => {
        const { quick, host, reported } = page(answer);
        quick.use(make(quick));
        const error = await rejection(quick.order.load());
        await untilQuiet(host);
        expect(error).to.be.instanceOf(QuickError);
        expect(error.message).to.contain('the stage "spinner"').and.contain("{ except: 'ui.showWaiting' }");
        expect([host.callCount, reported]).to.eql([0, [error]]);
      });
    }
  }

  it('works with except', async () => {
    const { quick, host } = page(HOSTS['at once']);
    quick.use('*', STAGES['calls again in finally'](quick), { except: 'ui.*' });
    await quick.order.load();
    expect(host.callCount).to.equal(3);
  });

  it('is stopped behind a stage that awaits', async () => {
    const { quick } = page(HOSTS['at once']);
    quick.use(async (_call, next) => (await 0, next()));
    quick.use(STAGES['awaits its own call'](quick));
    expect((await rejection(quick.order.load())).message).to.contain('the stage "spinner"');
  });

  it('is stopped behind such a stage when each call leads to two, and so never nests deep', async () => {
    const { quick, host, reported } = page(HOSTS['at once']);
    quick.use(async (_call, next) => (await 0, next()));
    quick.use(function spinner(_call, next) {
      return Promise.all([quick.ui.showWaiting(), quick.ui.closeWaiting()]).then(() => next());
    });
    const error = await rejection(quick.order.load());
    await untilQuiet(host);
    expect(error.message).to.contain('the stage "spinner"');
    expect(reported).to.eql([error]);
  });

  it('is the one that is named, and not a stage that makes a call beside it', async () => {
    const { quick } = page(HOSTS['at once']);
    const track = (_call, next) => (quick.ui.closeWaiting(), next());
    for (const stage of [track, STAGES['awaits its own call'](quick)]) quick.use(stage, { except: 'ui.closeWaiting' });
    expect((await rejection(quick.order.load())).message).to.contain('the stage "spinner"');
  });

  it('is told to skip an API that it runs for, when two stages feed each other', async () => {
    const { quick } = page(HOSTS['at once']);
    quick.use('order.*', STAGES['awaits its own call'](quick));
    quick.use('ui.*', (_call, next) => quick.order.load().then(() => next()));
    const { message } = await rejection(quick.order.load());
    expect(message).to.contain('the stage "spinner"').and.contain("{ except: 'order.load' }");
  });

  it('is reported once to an error handler that makes a call', async () => {
    const logged = sinon.stub(console, 'error');
    const { quick } = page(HOSTS['at once']);
    const handler = sinon.spy(() => quick.ui.closeWaiting());
    quick.error(handler);
    quick.use(STAGES['awaits its own call'](quick));
    await rejection(quick.order.load());
    expect([handler.callCount, logged.callCount]).to.eql([1, 0]);
  });

  it('runs again in a later task, as it may loop for some calls only', async () => {
    const clock = sinon.useFakeTimers();
    const { quick } = page(() => 'loaded');
    quick.use((call, next) => (call.params.loops ? quick.order.load(call.params) : next()));
    await rejection(quick.order.load({ loops: true }));
    clock.tick(1);
    expect(await quick.order.load()).to.equal('loaded');
  });
});

describe('honest nesting', () => {
  it('goes 300 deep in a runCode', async () => {
    const { quick } = page((depth) => (depth ? quick.order.load(depth - 1) : 'bottom'));
    expect(await quick.order.load(300)).to.equal('bottom');
  });

  it('goes 100 deep in a stage', async () => {
    const { quick } = page(() => 'bottom');
    quick.use((call, next) => (call.params ? quick.order.load(call.params - 1) : next()));
    expect(await quick.order.load(100)).to.equal('bottom');
  });
});

describe('a subscriber that is fed by its own calls', () => {
  const SUBSCRIBERS = {
    'a spinner for all calls': (quick) =>
      quick.events$
        .pipe(
          scan((open: number, { type }) => open + (type === 'start' ? 1 : -1), 0),
          map((open: number) => open > 0),
          distinctUntilChanged(),
        )
        .subscribe((isBusy) => (isBusy ? quick.ui.showWaiting() : quick.ui.closeWaiting())),
    'a report of each event': (quick) => quick.events$.subscribe(({ id }) => quick.ui.showWaiting({ id })),
    'two calls for each ending': (quick) =>
      quick.events$
        .pipe(filter(({ type }) => type === 'success'))
        .subscribe(() => void [quick.ui.showWaiting(), quick.ui.closeWaiting()]),
  };

  for (const [name, subscribe] of Object.entries(SUBSCRIBERS)) {
    for (const when of ['at once', 'in a microtask']) {
      it(`is stopped and named, and breaks no call: ${name}, answered ${when}`, async () => {
        const { quick, host, reported } = page(HOSTS[when]);
        subscribe(quick);
        await quick.order.load();
        await untilQuiet(host);
        expect(reported.length).to.be.within(1, 2);
        for (const { message } of reported) expect(message).to.match(/^ui\.\w+Waiting: .* a subscriber of events\$/);
      });
    }
  }

  /** Makes `calls` calls, each at the end of the one before, and returns the warnings. */
  async function chain(calls, answerMs) {
    const clock = sinon.useFakeTimers();
    const warn = sinon.stub(console, 'warn');
    let made = 0;
    const runCode = () => new Promise((resolve) => setTimeout(resolve, answerMs, ++made));
    const quick = createQuick().extendApi('order', { namespace: 'load', os: ['h5'], answers: 'return', runCode });
    quick.events$.subscribe(({ type }) => type === 'success' && made < calls && quick.order.load());
    void quick.order.load();
    await clock.tickAsync(calls * answerMs);
    expect(made).to.equal(calls);
    return warn.args.flat();
  }

  it('may poll for as long as it likes', async () => {
    expect(await chain(1100, 50)).to.eql([]);
  });

  it('is named, and goes on, when it is fast but leaves the page alive', async () => {
    const warnings = await chain(10_100, 1);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^order\.load: 500 calls in a row.* a subscriber of events\$/);
  });

  it('is stopped when it grows until the page is frozen, though the host answers in later tasks', async () => {
    const clock = sinon.useFakeTimers();
    let answers = [];
    const { quick, reported } = page(() => new Promise((resolve) => answers.push(resolve)));
    SUBSCRIBERS['two calls for each ending'](quick);
    quick.order.load();
    while (answers.length) {
      const due = answers;
      answers = [];
      for (const answer of due) answer();
      await clock.tickAsync(1);
    }
    expect(reported.length).to.be.within(1, 2);
  });

  for (const [when, items] of Object.entries({ 'at once': 250, 'in a microtask': 3000, 'in a later task': 1500 })) {
    it(`may work off a queue of ${items} that is answered ${when}`, async () => {
      const { quick, host, reported } = page(HOSTS[when]);
      quick.events$.subscribe(({ type }) => type === 'success' && host.callCount < items && quick.order.load());
      quick.order.load();
      await untilQuiet(host);
      expect([host.callCount, reported]).to.eql([items, []]);
    });
  }

  it('may answer one event with many calls', async () => {
    const { quick, host, reported } = page(HOSTS['at once']);
    quick.events$.subscribe(({ type, api }) => {
      if (type === 'success' && api === 'order.load') for (let n = 0; n < 2000; n++) quick.ui.showWaiting();
    });
    await quick.order.load();
    expect([host.callCount, reported]).to.eql([2001, []]);
  });
});

describe("a stage's watcher that is fed by its own calls", () => {
  for (const when of ['at once', 'in a microtask']) {
    it(`is stopped and named, answered ${when}`, async () => {
      const { quick, host, reported } = page(HOSTS[when]);
      quick.use((call, next) => (call.watch(() => quick.ui.closeWaiting()), next()));
      await quick.order.load();
      await untilQuiet(host);
      expect(reported).to.have.length(1);
      expect(reported[0].message).to.match(/^ui\.closeWaiting: .* a stage's call\.watch/);
    });
  }

  it("is not taken for a caller's callback, which may call again without limit", async () => {
    const { quick, host, reported } = page(HOSTS['in a microtask']);
    const load = () => void (host.callCount < 10_100 && quick.order.load(load));
    load();
    await untilQuiet(host);
    expect([host.callCount, reported]).to.eql([10_100, []]);
  });
});

describe('an error handler that makes a call', () => {
  const fail = () => {
    throw new Error('no network');
  };
  for (const [who, observe] of Object.entries({
    'a subscriber': (quick) => quick.events$.subscribe(({ type }) => type === 'success' && fail()),
    'an async subscriber': (quick) => quick.events$.subscribe(async ({ type }) => type === 'success' && fail()),
    'a watcher': (quick) => quick.use((call, next) => (call.watch(fail), next())),
  })) {
    it(`is not fed by ${who} that fails for each call`, async () => {
      const logged = sinon.stub(console, 'error');
      const { quick, host } = page(HOSTS['in a microtask']);
      quick.error(() => host.callCount < 10 && quick.ui.showWaiting());
      observe(quick);
      await quick.order.load();
      await untilQuiet(host);
      expect([host.callCount, logged.callCount]).to.eql([2, 1]);
    });
  }
});
