import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { AWKWARD as text } from '../platforms/bridge/support.js';
import { bundle, closePages, serve } from '../support/browser.js';
import { keepRunning } from '../support/program.js';

const HOST = fileURLToPath(new URL('bridge-host.js', import.meta.url));

const MAIN = `import { run } from './test/webkit/bridge-page.js';
  const end = (outcome) => fetch('/outcome?json=' + encodeURIComponent(JSON.stringify(outcome)));
  onerror = end;
  run(${JSON.stringify(text)}).then(end, (error) => end(String(error)));`;

describe('the bridge platform in WebKitGTK', () => {
  afterEach(closePages);

  it('reaches real script message handlers, with and without a reply', async () => {
    let report;
    const outcome = new Promise((resolve) => (report = resolve));
    const tags = ['quick', 'quick.bridge', 'quick.h5', 'main'].map((file) => `<script src="${file}.js"></script>`);
    const url = await serve({
      '/': `<!doctype html><html lang="en"><body>${tags.join('')}`,
      '/main.js': await bundle(MAIN, { target: 'safari15.4' }),
      '/outcome': (query) => (report(JSON.parse(query.get('json'))), ''),
    });
    const controller = new AbortController();
    const three = [1, 2, 3].map((n) => ({ n, text }));
    try {
      const shown = keepRunning('xvfb-run', ['--auto-servernum', 'gjs', HOST, url], controller.signal, {
        NO_AT_BRIDGE: '1',
      });
      expect(await Promise.race([outcome, shown])).to.eql({
        toast: [{}, text],
        inTurns: three,
        firings: [1, 2, 3],
        withReply: { text },
        parallel: three,
        refused: 't.refuse: host error on app: the handler "refuse" failed: the card is blocked',
        missing:
          't.missing: unsupported on app: it is implemented for app (but webkit.messageHandlers has no handler "t.missing")',
        unanswered: `ui.confirm: invalid result on app: the handler "echoLater" gave no result that fits. Check that the app has it, and its row's callback, silent and result`,
      });
    } finally {
      controller.abort();
    }
  });
});
