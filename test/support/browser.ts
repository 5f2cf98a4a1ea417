import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { script } from './scripts.js';

export { script };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--use-fake-device-for-media-stream',
];

const browsers = new Map();
const cleanUps = [];

/** The run's Chromium of one kind. It can resolve no name but loopback's. */
async function browserFor(isFull) {
  if (process.env.QUICK_TEST_NODE_ONLY) throw new Error('A test that opens a page belongs in test/browser/.');
  // Playwright is slow to load, so only a test with a page loads it.
  const { chromium } = await import('playwright-core');
  const { chromiumPath, shellPath } = await import('./chromium.js');
  const executablePath = (!isFull && shellPath()) || chromiumPath();
  if (!browsers.has(executablePath)) browsers.set(executablePath, chromium.launch({ executablePath, args: FLAGS }));
  return browsers.get(executablePath);
}

/** Bundles TypeScript for a page. Its imports start from the project's root: `./src/index.js`. */
export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: ROOT, loader: 'ts' as const };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'iife', ...options });
  return outputFiles[0].text;
}

const TYPES = {
  js: 'text/javascript',
  css: 'text/css',
  svg: 'image/svg+xml',
  png: 'image/png',
  json: 'application/json',
};

/**
 * Serves `files` (path to content, or to a function of the query) on loopback until the test ends, and
 * returns the origin. The script-tag files are there too, as `/quick.js`, `/quick.h5.js` and so on.
 */
export async function serve(files, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const name = /^\/(quick(\.\w+)?)\.js$/.exec(pathname)?.[1];
    const file = files[pathname];
    const body = typeof file === 'function' ? file(searchParams) : (file ?? (name && (await script(name))));
    const type = TYPES[pathname.split('.').pop()] ?? 'text/html';
    const status = body === undefined ? (pathname === '/favicon.ico' ? 204 : 404) : 200;
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  cleanUps.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * A page, in a context of its own, that lives until the test ends. `page.errors` collects its uncaught errors and rejections.
 * The quick headless shell has no camera, and refuses what was not granted: a test of those asks for `fullChromium`.
 */
export async function newPage({ fullChromium = false, ...contextOptions }: any = {}) {
  const browser = await browserFor(fullChromium || contextOptions.permissions?.includes('camera'));
  const context = await browser.newContext(contextOptions);
  cleanUps.push(() => context.close());
  // tsx wraps named functions in this helper, and `page.evaluate` sends them over as text.
  await context.addInitScript('self.__name = (fn) => fn');
  const page = Object.assign(await context.newPage(), { errors: [] });
  page.on('pageerror', (error) => page.errors.push(error));
  return page;
}

/**
 * Runs `script`, which leaves the page, and waits for the page at `url` to load. The answer to `evaluate`
 * may be lost with the old page, which says nothing about the script.
 */
export async function leave(page, script, url) {
  const ran = page.evaluate(script).catch((error) => {
    if (!error.message.includes('Execution context was destroyed')) throw error;
  });
  await Promise.all([page.waitForURL(url), ran]);
}

export async function closePages() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

export async function closeBrowser() {
  await closePages();
  // A launch that failed has failed its tests already.
  const launches = await Promise.allSettled(browsers.values());
  browsers.clear();
  for (const launch of launches) if (launch.status === 'fulfilled') await launch.value.close();
}
