import { expect } from 'chai';
import { newPage, serve } from '../../support/browser.js';

export const STRICT = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
};

export const PHONE = { viewport: { width: 375, height: 667 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

const picture = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30" width="800"><circle cx="20" cy="15" r="14" fill="${color}"/></svg>`;

const html = ({ lang = 'en', head = '', viewport = 'width=device-width' } = {}) => `<!doctype html>
<html${lang ? ` lang="${lang}"` : ''}>${viewport && `<meta name="viewport" content="${viewport}">`}<title>Test</title>
<script src="/quick.js"></script><script src="/quick.h5.js"></script>${head}
<main><h1>Page</h1><button id="go">Go</button><input id="own" aria-label="Own"></main>`;

/** Runs in the page before its scripts. `track` turns a call into data that can leave the page. */
function prepare() {
  self.violations = [];
  addEventListener('securitypolicyviolation', (event) => self.violations.push(event.violatedDirective), true);
  self.calls = [];
  self.track = (promise) =>
    self.calls.push(
      promise.then(
        (result) => ({ result }),
        ({ kind, message }) => ({ error: { kind, message } }),
      ),
    ) - 1;
  self.api = (name) => name.split('.').reduce((owner, key) => owner[key], self.quick);
}

/** A page at `/app/a/b.html` with the script-tag files, under the strictest policy that the platform promises to meet. */
export async function open({ context = {}, init = undefined, files = {}, headers = STRICT, ...options } = {}) {
  const origin = await serve(
    {
      '/app/a/b.html': html(options),
      '/app/a/next.html': html(),
      '/app/a/a.svg': picture('teal'),
      '/app/a/b.svg': picture('orange'),
      '/app/a/c.svg': picture('purple'),
      ...files,
    },
    headers,
  );
  const page = await newPage({ reducedMotion: 'reduce', ...context });
  await page.addInitScript(prepare);
  if (init) await page.addInitScript(init);
  await page.goto(`${origin}/app/a/b.html`);

  const outcomeOf = (index) => () => page.evaluate((index) => self.calls[index], index);
  /** Starts a call, and returns the function that waits for its `{ result }` or `{ error }`. */
  const start = async (name, ...args) =>
    outcomeOf(await page.evaluate(([name, args]) => track(api(name)(...args)), [name, args]));

  return Object.assign(page, {
    origin,
    start,
    call: async (name, ...args) => (await start(name, ...args))(),
    /** `start`, from the handler of a real click. */
    async startByClick(name, ...args) {
      await page.evaluate(([name, args]) => void (go.onclick = () => track(api(name)(...args))), [name, args]);
      await page.click('#go');
      return outcomeOf(await page.evaluate(() => self.calls.length - 1));
    },
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    dialogs: () => page.locator('dialog[open]').count(),
    canIUse: (name) => page.evaluate((name) => quick.canIUse(name), name),
    async expectClean() {
      expect(await page.evaluate(() => self.violations), 'policy violations').to.deep.equal([]);
      expect(page.errors, 'uncaught errors').to.deep.equal([]);
    },
  });
}

/** Stands in for the barcode reader that Chromium lacks on Linux. It sees `self.code`, in a frame of the fake camera. */
export function withDetector() {
  self.BarcodeDetector = class {
    async detect(video) {
      self.stream = video.srcObject;
      if (self.code instanceof Error) throw self.code;
      return self.code && video.videoWidth ? [{ rawValue: self.code }] : [];
    }
  };
}

/** Collects the addresses that the page is sent to in `self.visited`, and goes to none of them. */
export function holdNavigation() {
  self.visited = [];
  navigation.addEventListener('navigate', (event) => {
    self.visited.push(event.destination.url);
    event.preventDefault();
  });
}
