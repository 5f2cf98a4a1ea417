import { bundle, serve } from '../../support/browser.js';

let library;

/** A script that makes the library's exports global, with `host` and `guest` to set either side up. */
export function librarySource() {
  return (library ??= bundle(`
    import * as core from './src/index.js';
    import * as catalog from './src/catalog/index.js';
    import * as platform from './platforms/channel/index.js';
    import { h5 } from './platforms/h5/index.js';
    Object.assign(self, core, catalog, platform, { h5 });
    const logging = { level: 'silent' };

    // A host keeps the \`this\` of each wait and watch in \`runs\`, and what it echoed in \`echoed\`.
    self.host = (transport) => {
      Object.assign(self, { runs: [], echoed: [] });
      self.quick = core.createQuick({ logging }).extendModule('t', [
        { namespace: 'echo', os: ['h5'], runCode: (value) => (echoed.push(value), value) },
        { namespace: 'where', os: ['h5'], runCode: () => 'host' },
        { namespace: 'wait', os: ['h5'], runCode() { runs.push(this); return new Promise(() => {}); } },
        { namespace: 'watch', os: ['h5'], isLongCb: true, runCode() { runs.push(this); } },
      ]);
      self.stop = platform.serve(quick, transport, { allow: ['t.*', 'page.*', 'util.*'] });
    };

    self.guest = (transport, options = { timeout: Infinity }) => {
      self.quick = core.createQuick({ logging, platforms: [platform.channel(transport, options)] })
        .extendModule('t', ['echo', 'where', 'wait', 'watch'].map((namespace) => ({ namespace, os: ['channel'] })))
        .extendApi('t', { namespace: 'where', os: ['h5'], runCode: () => 'h5' });
    };
  `));
}

/** A new origin on loopback. Each page that it serves has the library, and then runs its `scripts[path]`. */
export async function site(scripts = { '/': '' }) {
  const files = { '/library.js': await librarySource() };
  const set = (path, code) =>
    (files[path] = path.endsWith('.js')
      ? code
      : `<!doctype html><body><script src="/library.js"></script><script>${code}</script>`);
  for (const [path, code] of Object.entries(scripts)) set(path, code);
  return { origin: await serve(files), set };
}

/** Adds a frame to the page, and returns it once it has loaded. It is `frames[name]` there. */
export async function addFrame(page, name, src) {
  await page.evaluate(
    ([name, src]) =>
      new Promise((onload) =>
        document.body.append(Object.assign(document.createElement('iframe'), { name, src, onload })),
      ),
    [name, src],
  );
  return page.frame(name);
}

/** Waits for a condition by a timer: a frame that is out of sight gets no animation frames. */
export const until = (frame, condition) => frame.waitForFunction(condition, undefined, { polling: 20 });
