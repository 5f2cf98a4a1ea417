import { bundle, newPage, serve } from '../../support/browser.js';

const HTML = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>App</title>
<body style="height:4000px"><div id="app"></div>
<script src="/quick.js"></script><script src="/quick.h5.js"></script><script src="/app.js"></script>`;

const apps = new Map();

/** Opens the app in the file `name` beside this one, at `path`. `ends` collects how its tracked calls ended. */
export async function openApp(name, { path = '/', context = {}, init = undefined } = {}) {
  const define = { 'process.env.NODE_ENV': '"production"' };
  if (!apps.has(name))
    apps.set(name, await bundle(`import './test/apps/h5/${name}.js'`, { define, ignoreAnnotations: true }));
  const origin = await serve({ [path.split('#')[0]]: HTML, '/app.js': apps.get(name) });
  const page = await newPage({ reducedMotion: 'reduce', ...context });
  await page.addInitScript(() => {
    self.ends = [];
    self.track = (call) => void call.then(...Array(2).fill((end) => ends.push(end.kind ?? end)));
  });
  if (init) await page.addInitScript(init);
  await page.goto(origin + path);
  return Object.assign(page, {
    button: (name) => page.getByRole('button', { name, exact: true }),
    dialogs: () => page.locator('quick-ui dialog[open]').count(),
    /** Waits for `count` calls to end, and gives their results, or the kinds of their errors. */
    ends: async (count) =>
      (await page.waitForFunction((count) => ends.length >= count && ends.splice(0), count)).jsonValue(),
    /** Waits until the browser has drawn what the input so far has caused. */
    drawn: () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))),
  });
}
