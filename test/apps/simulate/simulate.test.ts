// The three recipes of docs/simulated-hosts.md, on the packed package.
import { once } from 'node:events';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { build } from 'esbuild';
import { newPage, serve } from '../../support/browser.js';
import { chromiumPath, shellPath } from '../../support/chromium.js';
import { keepRunning } from '../../support/program.js';
import { inApp, newApp, node, packed, run, sharedApp, tool } from '../install.js';
import { bin } from '../toolchains/project.js';

const PACKAGES = [
  'vite@7',
  'vitest@3',
  'jsdom@26',
  '@playwright/test@1',
  'dingtalk-jsapi@3',
  '@wecom/jssdk@2',
  'jest@29',
  'jest-environment-jsdom@29',
];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function untilServed(url, signal) {
  while (!(await fetch(url).catch(() => undefined))) await sleep(100, undefined, { signal });
}

describe('an app in a simulated host', () => {
  let app;
  const built = {};
  before(async () => {
    app = await newApp((await packed()).tarball, ...PACKAGES);
    await cp(new URL('app', import.meta.url), app, { recursive: true });
    await run(app, bin(app, 'vite'), 'build');
    built['/'] = await readFile(join(app, 'dist/index.html'), 'utf8');
    for (const name of await readdir(join(app, 'dist/assets'))) {
      built[`/assets/${name}`] = await readFile(join(app, 'dist/assets', name), 'utf8');
    }
  });

  it('passes one Playwright test in each host, as its production build', async () => {
    const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-background-networking'];
    const use = { baseURL: await serve(built), launchOptions: { executablePath: shellPath() ?? chromiumPath(), args } };
    const config = { testDir: 'e2e', use, expect: { timeout: 20_000 } };
    await writeFile(join(app, 'playwright.config.js'), `export default ${JSON.stringify(config)};`);
    const { stats } = JSON.parse(await run(app, bin(app, 'playwright'), 'test', '--reporter', 'json'));
    expect(stats).to.include({ expected: 5, unexpected: 0 });
  });

  it('passes its Vitest tests under jsdom', async () => {
    const args = ['run', 'src', '--testTimeout', '30000', '--reporter', 'json'];
    const report = await run(app, bin(app, 'vitest'), ...args);
    expect(JSON.parse(report.slice(report.indexOf('{"num')))).to.include({ success: true, numPassedTests: 22 });
  });

  it('passes its Jest tests under jsdom', async () => {
    const report = await run(app, bin(app, 'jest'), '--json', '--runInBand', '--testMatch', '**/jest/*.cjs');
    expect(JSON.parse(report)).to.include({ success: true, numPassedTests: 5 });
  });

  it('runs in the host that ?host= names under vite dev', async () => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    const controller = new AbortController();
    const args = ['--host', '127.0.0.1', '--port', String(port), '--strictPort'];
    const running = keepRunning(bin(app, 'vite'), args, controller.signal, {}, app);
    try {
      await Promise.race([running, untilServed(url, controller.signal)]);
      const page = await newPage();
      await page.goto(`${url}?host=dingtalk`);
      await page.getByRole('complementary', { name: 'Simulated DingTalk' }).getByText('Parcels').waitFor();
      await page.getByRole('button', { name: 'Scan' }).click();
      await page.getByText('Parcel 6901234567892').waitFor();
      await page.goto(url);
      expect([await page.getByRole('complementary').count(), page.errors]).to.eql([0, []]);
    } finally {
      controller.abort();
      await running;
    }
  });

  it('has none of the simulator in its production build', () => {
    const text = Object.values(built).join();
    expect(text).to.include('Allow the camera');
    expect(text).to.not.match(/simulated|simulateHost/i);
  });
});

describe("quick-dispatch/testing, with no vendor's SDK installed", () => {
  const USE = "simulateHost('dingtalk').restore(); console.log(typeof simulateHost)";

  it('loads in plain Node, by import and by require', async () => {
    const app = await sharedApp();
    const imported = `import { simulateHost } from 'quick-dispatch/testing'; ${USE}`;
    const required = `const { simulateHost } = require('quick-dispatch/testing'); ${USE}`;
    expect(await node(app, '--input-type=module', '--eval', imported)).to.equal('function');
    expect(await node(app, '--input-type=commonjs', '--eval', required)).to.equal('function');
  });

  it('types the system by the host, and each result by its API', async () => {
    const folder = await inApp(new URL('types', import.meta.url));
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    expect(await run(folder, tool('tsc'), ...flags, 'results.ts')).to.equal('');
  });

  it('brings the simulator into a bundle only if the app imports simulateHost', async () => {
    async function hasSimulator(name) {
      const stdin = { contents: `export { ${name} } from 'quick-dispatch/testing';`, resolveDir: await sharedApp() };
      const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false, format: 'esm' });
      return /quick-simulated-host|MicroMessenger\/8|a number of metres/.test(outputFiles[0].text);
    }
    expect([await hasSimulator('record'), await hasSimulator('simulateHost')]).to.eql([false, true]);
  });
});
