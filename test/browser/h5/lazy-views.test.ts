import { basename } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { newPage, ROOT, serve } from '../../support/browser.js';
import { open, withDetector } from './open.js';
import { makeImage } from './photos.js';

/* global quick, outcomes, note */

const APP = `import { createQuick } from './src/index.js';
  import { h5 } from './platforms/h5/index.js';
  class Detector { detect = async () => [{ rawValue: 'A-1' }] }
  self.quick = createQuick({ platforms: [h5({ locale: 'en', barcodeDetector: () => Detector })], logging: { level: 'silent' } });
  self.outcomes = {};
  self.note = (name, call) => void call.then((result) => (outcomes[name] = result), (error) => (outcomes[name] = error.kind));`;

/** An app as a bundler would split it. The requests for its views wait until the test answers them. */
async function openApp(context = {}) {
  const options = { bundle: true, splitting: true, format: 'esm' as const, outdir: 'app', write: false as const };
  const { outputFiles } = await build({ ...options, stdin: { contents: APP, resolveDir: ROOT } });
  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const page = await newPage(context);
  const requests = [];
  let answerWith;
  const answer = new Promise<string>((resolve) => (answerWith = resolve));
  await page.route(/\/(pickers|viewer|scanner|scale-photo)-\w+\.js$/, async (route) => {
    requests.push(basename(route.request().url()).replace(/-\w+\.js$/, ''));
    await route[await answer]();
  });
  await page.goto(await serve({ ...files, '/': '<script type="module" src="/stdin.js"></script>' }));
  return {
    page,
    requests,
    deliver: () => answerWith('continue'),
    refuse: () => answerWith('abort'),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    outcomes: async (count) => {
      await page.waitForFunction((count) => Object.keys(outcomes).length === count, count);
      expect(page.errors).to.eql([]);
      return page.evaluate(() => Object.entries(outcomes));
    },
  };
}

describe('h5 in a bundled app: the views that load on demand', () => {
  it('are not fetched for the common dialogs, nor for a call that is refused', async () => {
    const { page, requests, press, outcomes } = await openApp();
    await page.evaluate(() => {
      note('picker', quick.ui.popPicker([]));
      note('viewer', quick.util.previewImage(['/a.png'], 3));
      note('alert', quick.ui.alert('hi'));
    });
    await press('OK');
    expect(Object.fromEntries(await outcomes(3))).to.eql({
      picker: 'invalid-params',
      viewer: 'invalid-params',
      alert: { which: 0 },
    });
    expect(requests).to.eql([]);
  });

  it('keep the order of their calls, and show at once from then on', async () => {
    const { page, requests, deliver, press, outcomes } = await openApp();
    await page.evaluate(() => {
      note('date', quick.ui.pickDate('2024-03-05'));
      note('alert', quick.ui.alert('hi'));
      note('time', quick.ui.pickTime('14:30'));
    });
    expect(await page.locator('dialog').count()).to.equal(0);
    await deliver();
    for (let dialog = 0; dialog < 3; dialog++) await press('OK');
    expect(await outcomes(3)).to.eql([
      ['date', { date: '2024-03-05' }],
      ['alert', { which: 0 }],
      ['time', { time: '14:30' }],
    ]);
    const isShown = await page.evaluate(() => !!quick.ui.pickMonth() && !!document.querySelector('quick-ui'));
    expect([isShown, requests]).to.eql([true, ['pickers']]);
  });

  it('give up their place on an abort or on Back, and do not show when the file comes', async () => {
    const { page, deliver, press, outcomes } = await openApp();
    await page.evaluate(() => {
      const controller = new AbortController();
      note('date', quick.ui.pickDate({ signal: controller.signal }));
      note('viewer', quick.util.previewImage({ urls: ['/a.png'], signal: controller.signal }));
      note('alert', quick.ui.alert('hi'));
      controller.abort();
    });
    await press('OK');
    await page.evaluate(() => {
      history.pushState(null, '', '#next');
      note('month', quick.ui.pickMonth());
      history.back();
    });
    await outcomes(4);
    await deliver();
    await page.evaluate(() => note('time', quick.ui.pickTime('14:30')));
    await press('OK');
    expect(Object.fromEntries(await outcomes(5))).to.eql({
      date: 'aborted',
      viewer: 'aborted',
      alert: { which: 0 },
      month: 'cancelled',
      time: { time: '14:30' },
    });
    expect(await page.locator('dialog').count()).to.equal(0);
  });

  it('need no tap: the scanner films, and the viewer resolves and stays', async () => {
    const { page, deliver, press, outcomes } = await openApp({ permissions: ['camera'] });
    // Playwright's own `evaluate` counts as a tap.
    const session = await page.context().newCDPSession(page);
    const run = async (expression) =>
      (await session.send('Runtime.evaluate', { expression, awaitPromise: true })).result.value;
    await run("note('scan', quick.util.scan())");
    await deliver();
    const scanned = await run(
      'quick.util.scan().then(({ resultData }) => `${resultData} ${navigator.userActivation.hasBeenActive}`)',
    );
    expect(scanned).to.equal('A-1 false');
    await run("note('viewer', quick.util.previewImage('/a.png'))");
    await press('Close');
    expect(await outcomes(2)).to.eql([
      ['scan', { resultData: 'A-1' }],
      ['viewer', {}],
    ]);
  });

  it('end their calls with the cause when the file fails, and let the next dialog show', async () => {
    const { page, refuse, press, outcomes } = await openApp();
    await page.evaluate(() => {
      note(
        'date',
        quick.ui.pickDate().catch(({ kind, message }) => `${kind}: ${message}`),
      );
      note('viewer', quick.util.previewImage('/a.png'));
      note('alert', quick.ui.alert('hi'));
    });
    await refuse();
    await press('OK');
    const { date, ...others } = Object.fromEntries(await outcomes(3));
    expect(date).to.match(/^host: ui\.pickDate: .*did not load; check the network, or reload the page$/);
    expect(others).to.eql({ viewer: 'host', alert: { which: 0 } });
  });

  it('are fetched each by itself, and the scaling of photos only for a maxSide', async () => {
    const { page, requests, deliver, press } = await openApp();
    deliver();
    const buffer = await makeImage(page, { width: 40, height: 20 });
    page.on('filechooser', (chooser) => chooser.setFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer }));
    await page.evaluate(() => note('date', quick.ui.pickDate()));
    await press('OK');
    await page.evaluate(() => quick.util.selectImage());
    expect(requests).to.eql(['pickers']);
    await page.evaluate(() => quick.util.selectImage({ maxSide: 10 }));
    expect(requests).to.eql(['pickers', 'scale-photo']);
    await page.evaluate(() => quick.util.previewImage('/a.png'));
    expect(requests).to.eql(['pickers', 'scale-photo', 'viewer']);
  });

  it('lose no photo when the scaling does not load: it stays whole, and quick.error is told', async () => {
    const { page, refuse } = await openApp();
    refuse();
    const buffer = await makeImage(page, { width: 40, height: 20 });
    page.on('filechooser', (chooser) => chooser.setFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer }));
    const [size, reported] = await page.evaluate(async () => {
      const reported = [];
      quick.error(({ message }) => reported.push(message));
      return [(await quick.util.cameraImage({ maxSide: 10 })).files[0].size, reported];
    });
    expect([size, reported.length]).to.eql([buffer.length, 1]);
    expect(reported[0]).to.contain('the code that scales photos did not load');
  });

  it('end a call whose file stalls, and serve a later one when it comes', async () => {
    const { page, deliver, press, outcomes } = await openApp();
    await page.clock.install();
    await page.evaluate(() => note('first', quick.ui.pickDate()));
    await page.clock.fastForward(15_000);
    await outcomes(1);
    await page.evaluate(() => note('second', quick.ui.pickDate('2024-03-05')));
    await deliver();
    await press('OK');
    expect(await outcomes(2)).to.eql([
      ['first', 'timeout'],
      ['second', { date: '2024-03-05' }],
    ]);
  });
});

describe('quick.h5.js', () => {
  it('opens a picker, the viewer and the scanner within the first call, and fetches nothing for them', async () => {
    const page = await open({ init: withDetector, context: { permissions: ['camera'] } });
    const scripts = [];
    page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
    for (const call of [['ui.pickDate'], ['util.previewImage', './a.svg'], ['util.scan']]) {
      const isOpen = await page.evaluate(([name, ...args]) => {
        track(api(name)(...args));
        return document.querySelector('quick-ui').shadowRoot.querySelector('dialog').open;
      }, call);
      expect(isOpen, call[0]).to.equal(true);
      await page.keyboard.press('Escape');
    }
    expect(scripts).to.eql([]);
  });
});
