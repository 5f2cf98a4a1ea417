import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { casesFor, PHOTO, PHOTO_PATH, unsupportedOn, UPLOADED } from '../platforms/capacitor/expected.js';
import { bridgeScript, pluginHeaders } from '../platforms/capacitor/packages.js';
import { bundle, script } from '../support/browser.js';
import { conformance } from '../support/conformance.js';
import { keepRunning } from '../support/program.js';
import { uploadServer } from '../support/upload-server.js';

const HOST = fileURLToPath(new URL('capacitor-host.js', import.meta.url));
const SIMULATION = "export * from './src/testing/hosts/capacitor/index.js';";
const TEXT = `"it's" 100% \u2028 \\ 😀`;

const mainScript = (uploadUrl, reportUrl) => `
  import { Dialog } from '@capacitor/dialog';
  import { attemptAll, chooseShowUpload } from './test/platforms/capacitor/in-page.js';
  const { cases, text, uploadUrl, reportUrl } = ${JSON.stringify({ cases: casesFor(uploadUrl), text: TEXT, uploadUrl, reportUrl })};
  const kindOf = (call) => call.then(() => 'answered', (error) => error.kind);
  async function run() {
    quick.extendModule('Haptics', ['impact', 'checkPermissions'].map((namespace) => ({ namespace, os: ['capacitor'] })));
    return {
      outcomes: await attemptAll(cases),
      photo: await chooseShowUpload(uploadUrl),
      both: await Promise.all([quick.ui.prompt('Text', text), Dialog.confirm({ message: 'Sure?' })]),
      withFunction: await kindOf(quick.Haptics.impact({ onDone() {} })),
      onlyListed: await kindOf(quick.Haptics.checkPermissions()),
      ownPage: await kindOf(quick.runtime.openUrl('./help.html')),
    };
  }
  run()
    .catch((error) => ({ failure: String(error) }))
    .then((seen) => fetch(reportUrl, { method: 'POST', mode: 'no-cors', body: JSON.stringify(seen) }));`;

/** Runs the page once, and gives what it saw. */
async function runApp() {
  const server = await uploadServer();
  const folder = await mkdtemp(join(tmpdir(), 'quick-capacitor-'));
  const controller = new AbortController();
  const listener = createServer();
  try {
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const reportUrl = `http://127.0.0.1:${listener.address().port}`;
    const reported = once(listener, 'request').then(([request]) => json(request));
    const headers = JSON.stringify(pluginHeaders('ios'));
    const files = {
      'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><body>
        <script src="quick.js"></script><script src="quick.capacitor.js"></script><script src="main.js"></script>`,
      'quick.js': await script('quick'),
      'quick.capacitor.js': await script('quick.capacitor'),
      'main.js': await bundle(mainScript(server.url, reportUrl), { target: 'safari15.4' }),
      'simulation.js': await bundle(SIMULATION, { format: 'esm' }),
      'headers.json': headers,
      'injected.js': `window.Capacitor = { Plugins: {}, PluginHeaders: ${headers} };
        window.WEBVIEW_SERVER_URL = 'capacitor://localhost'; ${bridgeScript('ios')}`,
      [PHOTO_PATH]: PHOTO,
    };
    await mkdir(dirname(join(folder, PHOTO_PATH)), { recursive: true });
    for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
    const args = ['--auto-servernum', 'gjs', HOST, pathToFileURL(join(folder, 'simulation.js')).href, folder];
    const shown = keepRunning('xvfb-run', args, controller.signal, { NO_AT_BRIDGE: '1' });
    const seen: any = await Promise.race([reported, shown]);
    expect(seen.failure).to.equal(undefined);
    return seen;
  } finally {
    controller.abort();
    server.close();
    listener.close().closeAllConnections();
    await rm(folder, { recursive: true });
  }
}

let run;
const seen = () => (run ??= runApp());

conformance("Capacitor's native-bridge.js as iOS, in WebKitGTK", {
  unsupported: unsupportedOn('ios'),
  attempt: async (api) => (await seen()).outcomes[api],
});

describe('capacitor in WebKitGTK, on a page from capacitor://localhost', () => {
  it('chooses, shows and uploads a photo', async () => expect((await seen()).photo).to.eql(UPLOADED));

  it("carries text whole, beside a call through Capacitor's own package", async () =>
    expect((await seen()).both).to.eql([{ which: 1, content: TEXT }, { value: true }]));

  it('gets an answer for options that hold a function', async () =>
    expect((await seen()).withFunction).to.equal('answered'));

  it('refuses a method that iOS only lists, and an address inside the app', async () =>
    expect(await seen()).to.include({ onlyListed: 'unsupported', ownPage: 'unsupported' }));
});
