import { expect } from 'chai';
import sinon from 'sinon';
import { distinctUntilChanged, filter, map, scan } from 'rxjs';
import { QuickError } from '../../src/index.js';
import { flush, rejection, setUp } from '../support/helpers.js';

const HOSTS = {
  'at once': () => {},
  'in a microtask': async () => {},
  'in a later task': () => flush(),
};

function page(answer) {
  const made = setUp({ answers: 'return' });
  const host = sinon.spy(answer);
  const api = (namespace) => ({ namespace, os: ['h5'], runCode: (...args) => host(...args) });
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
    for (const [when, answer] of Object.entries(HOSTS)) {
      it(`is stopped and named, and breaks no call: ${name}, answered ${when}`, async () => {
        sinon.useFakeTimers({ toFake: ['performance'] });
        const { quick, host, reported } = page(answer);
        subscribe(quick);
        await quick.order.load();
        await untilQuiet(host);
        expect(reported.length).to.be.within(1, 2);
        for (const { message } of reported) expect(message).to.match(/^ui\.\w+Waiting: .* a subscriber of events\$/);
      });
    }
  }

  it('may poll for as long as it likes', async () => {
    const clock = sinon.useFakeTimers();
    const { quick, host, reported } = page(() => new Promise((resolve) => setTimeout(resolve, 50)));
    quick.events$.subscribe(({ type }) => type === 'success' && host.callCount < 2100 && quick.order.load());
    quick.order.load();
    await clock.tickAsync(200_000);
    expect([host.callCount, reported]).to.eql([2100, []]);
  });

  it('may answer one event with many calls', async () => {
    const { quick, host, reported } = page(HOSTS['at once']);
    quick.events$.subscribe(({ type, api }) => {
      if (type === 'success' && api === 'order.load') for (let n = 0; n < 2000; n++) quick.ui.showWaiting();
    });
    await quick.order.load();
    expect([host.callCount, reported]).to.eql([2001, []]);
  });
});
