import { PHOTO, PHOTO_PATH } from '../../platforms/capacitor/expected.js';
import { realApp } from '../../platforms/capacitor/packages.js';
import { bundle, leave, newPage, serve } from '../../support/browser.js';

let hostScript;

/**
 * A page in an Android app, which injects Capacitor's script into every document before the page's own. `host` is the
 * native side, and `sent` has each `[method, options]` that reached it. With `app: null` it is a plain browser.
 */
export async function open({ scripts = ['quick', 'quick.capacitor', 'quick.h5'], files = {}, app = {} }: any = {}) {
  hostScript ??= await bundle(
    `
    import { simulateCapacitor } from './src/testing/hosts/capacitor/index.js';
    export * from './test/platforms/capacitor/in-page.js';
    export function start(options) {
      self.sent = [];
      const onMessage = ({ direction, method, data }) => direction === 'call' && sent.push([method, data]);
      self.host = simulateCapacitor({ window, serverUrl: location.origin, onMessage, ...options });
    }`,
    { globalName: 'tests' },
  );
  const html = `<!doctype html><html lang="en"><title>Shop</title><body>${scripts.map((name) => `<script src="/${name}.js"></script>`).join('')}`;
  const origin = await serve({ '/': html, '/next.html': html, ...files });
  const page = await newPage();
  // The app's own server.
  if (!files[PHOTO_PATH])
    await page.route(`**${PHOTO_PATH}`, (route) => route.fulfill({ body: PHOTO, contentType: 'image/jpeg' }));
  const start = app ? `tests.start(${JSON.stringify({ ...realApp('android'), ...app })})` : '';
  await page.addInitScript(`${hostScript}; self.tests = tests; if (location.host) { ${start} }`);
  // A web view starts with no entry in its history.
  await leave(page, `location.replace('${origin}')`, `${origin}/`);
  return Object.assign(page, { origin });
}
