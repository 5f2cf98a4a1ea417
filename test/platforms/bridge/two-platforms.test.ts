import { expect } from 'chai';
import { rejection } from '../../support/helpers.js';
import * as support from './support.js';

const { androidInterface, bridge, cleanUp, dsBridge, fakeClock, openPage, startApp, webkitHandlers } = support;

const handlers = { javaRun: () => 'java', swiftRun: () => ({ data: 'swift' }), javaToast() {} };
const ANDROID = { methods: { 't.run': 'javaRun', 'ui.toast': 'javaToast' } };
const IOS = { methods: { 't.run': 'swiftRun' }, unwrap: ({ data }) => data };

const android = (more = {}) => bridge({ via: [androidInterface('Native')], ...ANDROID, ...more });
const ios = (more = {}) => bridge({ via: [webkitHandlers()], ...IOS, ...more });

describe('bridge: two platforms on one instance', () => {
  afterEach(cleanUp);

  for (const [order, arrange] of Object.entries({ first: (both) => both, last: (both) => both.reverse() })) {
    for (const [kind, answer, toasts] of [
      ['android', 'java', []],
      ['webkit', 'swift', ['Saved']],
    ] as const) {
      it(`serves a simulated ${kind} by its own rows alone, with Android's ${order}`, async () => {
        startApp(kind, handlers);
        const page = openPage({}, { platforms: arrange([android(), ios()]) });
        await page.quick.ready();
        await page.quick.ui.toast('Saved');
        expect([await page.quick.t.run(), page.toasts]).to.eql([answer, toasts]);
      });

      it(`waits for a late simulated ${kind}, with Android's ${order}`, async () => {
        const clock = fakeClock();
        const app = startApp(kind, handlers, { attached: false });
        const detect = () => true;
        const page = openPage({}, { platforms: arrange([android({ detect }), ios({ detect })]) });
        const calls = Promise.all([page.quick.t.run(), page.quick.ui.toast('Saved')]);
        await clock.tickAsync(1000);
        app.attach();
        await clock.tickAsync(50);
        expect([(await calls)[0], page.toasts, clock.countTimers()]).to.eql([answer, toasts, 0]);
      });
    }

    it(`tells two that have the same bridge apart by detect, or by the handlers, with Android's ${order}`, async () => {
      const via = [dsBridge()];
      startApp('dsbridge-android', { javaRun: handlers.javaRun });
      const byHandlers = arrange([android({ via }), ios({ via })]);
      expect(await openPage({}, { platforms: byHandlers }).quick.t.run()).to.equal('java');

      startApp('dsbridge-android', handlers);
      const byDetect = arrange([android({ via, detect: () => false }), ios({ via, detect: () => true })]);
      const { quick, toasts } = openPage({}, { platforms: byDetect });
      await quick.ui.toast('Saved');
      expect([await quick.t.run(), toasts]).to.eql(['swift', ['Saved']]);
    });
  }

  it('warns once where nothing tells them apart, and the last serves', async () => {
    const [settings, hints] = support.withHints();
    const via = [support.flutterInAppWebView()];
    startApp('flutter', handlers);
    const { quick } = openPage({}, { ...settings, platforms: [android({ via }), ios({ via })] });
    expect([await quick.t.run(), await quick.t.run()]).to.eql(['swift', 'swift']);
    expect(hints())
      .to.have.length(1)
      .and.match(/^t\.run: two bridge\(\) platforms are present/);
  });

  it('names every bridge when none comes', async () => {
    const clock = fakeClock();
    const platforms = [android({ detect: () => true, timeout: 100 }), ios({ timeout: 300 })];
    const call = rejection(openPage({}, { platforms }).quick.ready());
    await clock.tickAsync(300);
    expect((await call).message).to.include('no webkit.messageHandlers or window.Native in 300 ms');
  });

  it("says of an API that only the other system's rows list that it is unsupported", async () => {
    startApp('webkit', handlers);
    const { quick } = openPage({}, { platforms: [android({ methods: { 'util.scan': 'scan' } }), ios()] });
    expect(quick.canIUse('util.scan')).to.equal(false);
    expect((await rejection(quick.util.scan())).message).to.match(/unsupported.*have no row for it/);
  });
});
