import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { bundle, serve } from '../support/browser.js';
import { keepRunning } from '../support/program.js';

const HOST = fileURLToPath(new URL('channel-host.js', import.meta.url));
const TEXT = '"\'\\ 100% \u2028 😀 </script>';

const PAGE = `import { createQuick } from './src/index.js';
  import { channel, nativeTransport } from './platforms/channel/index.js';
  const make = () => createQuick({ platforms: [channel(nativeTransport(), { timeout: Infinity })] })
    .extendModule('t', ['echo', 'watch', 'aborted'].map((namespace) => ({ namespace, os: ['channel'] })));
  async function run() {
    const [quick, twin] = [make(), make()];
    const echoed = await Promise.all([quick.t.echo(${JSON.stringify(TEXT)}), twin.t.echo('twin')]);
    const [fired, controller] = [[], new AbortController()];
    await quick.t.watch({ success: (value) => fired.push(value), signal: controller.signal });
    const kind = await quick.util.scan().catch(({ kind }) => kind);
    controller.abort();
    return { echoed, fired, kind, aborted: await quick.t.aborted() };
  }
  run().catch(String).then((outcome) => fetch('/outcome?json=' + encodeURIComponent(JSON.stringify(outcome))));`;

describe('nativeTransport in WebKitGTK', () => {
  it('carries calls, errors, firings and aborts through a real message handler', async () => {
    let report;
    const outcome = new Promise((resolve) => (report = resolve));
    const origin = await serve({
      '/': '<!doctype html><script src="/page.js"></script>',
      '/page.js': await bundle(PAGE, { target: 'safari15.4' }),
      '/outcome': (query) => (report(JSON.parse(query.get('json'))), ''),
    });
    const controller = new AbortController();
    try {
      const shown = keepRunning('xvfb-run', ['--auto-servernum', 'gjs', HOST, origin], controller.signal, {
        NO_AT_BRIDGE: '1',
      });
      const expected = { echoed: [TEXT, 'twin'], fired: [1, 2], kind: 'cancelled', aborted: 1 };
      expect(await Promise.race([outcome, shown])).to.eql(expected);
    } finally {
      controller.abort();
    }
  });
});
