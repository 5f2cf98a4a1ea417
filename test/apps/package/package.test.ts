import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';
import ts from 'typescript';
import { newPage, ROOT, serve } from '../../support/browser.js';
import { inApp, newApp, node, packed, run, sharedApp, tool } from '../install.js';

const MAIN_JOB = ['quick-hello', 'h5-hello', 'reported-1002', 'h5-again', 'awaited'];

/** Whatever is exported is supported for good, so an addition has to be made here too. */
const EXPORTS = {
  '': 'QuickError copyData createQuick defineApis definitionOf eventsOf invoke isPlainObject listApis matchApi withMeta',
  '/middleware': 'allow cache dedupe defaults logging normalize redact retry serial timeout tracing validate',
  '/catalog': 'catalog implement resolveUrl toGcj02 toWgs84 withQuery',
  '/platforms/h5': 'h5',
  '/platforms/container': 'container',
  '/platforms/dingtalk': 'dingtalk dingtalkApis',
  '/platforms/wechat': 'wechat wechatApis',
  '/platforms/channel':
    'channel nativeTransport portTransport reactNativeGuestTransport reactNativeHostTransport serve windowTransport',
  '/platforms/bridge':
    'androidInterface bridge dsBridge flutterInAppWebView messageBridge webViewJavascriptBridge webkitHandlers',
  '/platforms/capacitor': 'capacitor',
  '/testing': 'record replay simulateContainer simulateHost spyOnDispatch stubApi',
  '/inspector': 'mountInspector',
};

const FORMATS = {
  module: (name) => `(await import('${name}'))`,
  commonjs: (name) => `require('${name}')`,
};

describe('the package', function () {
  this.timeout(600_000);
  let source, tarball, app, dist;

  before(async () => {
    ({ source, tarball } = await packed());
    app = await inApp(join(ROOT, 'test/apps/package/app'));
    dist = join(await sharedApp(), 'node_modules/quick-dispatch/dist');
  });

  const evaluate = (cwd, format, code) => node(cwd, `--input-type=${format}`, '--eval', code);
  const mainJob = () => readFile(join(app, 'main-job.js'), 'utf8');

  async function expectMainJob(cwd, format) {
    const code = `const quick = ${FORMATS[format]('quick-dispatch')}.createQuick();\n${await mainJob()}`;
    expect((await evaluate(cwd, format, code)).split('\n')).to.eql(MAIN_JOB);
  }

  async function bundled(contents, options = {}) {
    const stdin = { contents, resolveDir: app };
    const result = await build({ stdin, bundle: true, minify: true, metafile: true, write: false, ...options });
    const { inputs } = Object.values(result.metafile.outputs)[0];
    return {
      text: result.outputFiles[0].text,
      files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
    };
  }

  for (const [format, load] of Object.entries(FORMATS)) {
    it(`runs the main job as ${format}`, () => expectMainJob(app, format));

    it(`loads each entry as ${format} with no vendor SDK installed, and adds no global`, async () => {
      const names = Object.keys(EXPORTS).map((entry) => `Object.keys(${load(`quick-dispatch${entry}`)}).sort()`);
      const code = `${load('zod/mini')}; const before = new Set(Reflect.ownKeys(globalThis)); const names = [${names}];
        console.log(JSON.stringify({ names, added: Reflect.ownKeys(globalThis).filter((key) => !before.has(key)) }))`;
      const expected = Object.values(EXPORTS).map((list) => list.split(' '));
      expect(JSON.parse(await evaluate(app, format, code))).to.eql({ names: expected, added: [] });
    });
  }

  it('runs the main job when installed from a git URL, and has the same files as the tarball', async () => {
    const fromGit = await newApp(`git+${pathToFileURL(source)}`);
    await expectMainJob(fromGit, 'module');
    // Among them are the folders through which webpack 4 finds an entry.
    const filesIn = (folder) => readdir(join(folder, 'node_modules/quick-dispatch'), { recursive: true });
    const files = await filesIn(fromGit);
    expect(files).to.include(join('testing', 'package.json'));
    expect(files).to.have.members(await filesIn(await sharedApp()));
  });

  for (const [how, library] of Object.entries({
    'a script tag': () => readFile(join(dist, 'quick.js'), 'utf8'),
    'a bundle': async () =>
      (await bundled("import { createQuick } from 'quick-dispatch'; self.quick = createQuick()")).text,
  })) {
    it(`runs the main job in Chromium from ${how}`, async () => {
      const html = '<script src="library.js"></script><script src="main-job.js"></script>';
      const page = await newPage();
      const lines = [];
      page.on('console', (message) => lines.push(message.text()));
      const last = page.waitForEvent('console', (message) => message.text() === 'awaited');
      await page.goto(await serve({ '/': html, '/library.js': await library(), '/main-job.js': await mainJob() }));
      await last;
      expect([lines, page.errors]).to.eql([MAIN_JOB, []]);
    });
  }

  it("keeps the stages' names in a minified bundle", async () => {
    const code = "import { createQuick } from 'quick-dispatch'; console.log(createQuick().pipeline.join())";
    expect(await evaluate(app, 'module', (await bundled(code)).text)).to.equal('normalize,logging,defaults,validate');
  });

  it('prints the demo', async () => {
    const text = await node(source, 'examples/demo.js');
    expect(text).to.match(/quick-hello\nh5-hello\nreported 1002[^]*demo-token[^]*4001 pay\.charge[^]*#4 error/);
  });

  it('serves the playground from its built entries, and prints the URL', async () => {
    const env = { ...process.env, PORT: '0' };
    const server = spawn(process.execPath, ['examples/playground/serve.js'], { cwd: source, env });
    try {
      const page = await newPage();
      await page.goto(/http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, 'data').then(String))[0]);
      await page.getByRole('button', { name: 'Run' }).click();
      expect(await page.frameLocator('iframe').getByRole('button', { name: 'OK' }).textContent()).to.equal('OK');
    } finally {
      server.kill();
    }
  });

  it('is clean under publint', () => run(source, tool('publint'), '--strict', tarball));

  it('is clean under attw', () => run(source, tool('attw'), tarball));

  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    it(`types the sample app and refuses its wrong calls, resolved as ${moduleResolution}`, async () => {
      const flags = ['--strict', '--noEmit', '--declaration', '--target', 'es2022', '--module', module];
      expect(await run(app, tool('tsc'), ...flags, '--moduleResolution', moduleResolution, 'types.ts')).to.equal('');
    });
  }

  it('declares no `any`, and maps every script to its source', async () => {
    const files = await readdir(dist, { recursive: true });
    const anys = [];
    for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
      const visit = (part) =>
        void (part.kind === ts.SyntaxKind.AnyKeyword ? anys.push(file) : part.forEachChild(visit));
      visit(ts.createSourceFile(file, await readFile(join(dist, file), 'utf8'), ts.ScriptTarget.Latest));
    }
    expect(anys).to.eql([]);
    const scripts = files.filter((name) => /(?<!\.min)\.js$/.test(name));
    expect(scripts).to.include.members(
      ['', '.h5', '.native', '.dd', '.wx', '.inspector'].map((name) => `quick${name}.js`),
    );
    expect(files).to.include.members(scripts.map((name) => `${name}.map`));
  });

  it("has the drop-in files under quickhybrid's .min.js names too", async () => {
    for (const name of ['quick', 'quick.native', 'quick.h5']) {
      const [short, plain] = await Promise.all(['.min', ''].map((part) => readFile(join(dist, `${name}${part}.js`))));
      expect(short.equals(plain), name).to.equal(true);
    }
  });

  it('adds nothing to a bundle for an entry that is imported and not used', async () => {
    const imports = Object.keys(EXPORTS).map((entry, index) => `import * as e${index} from 'quick-dispatch${entry}';`);
    const options = { format: 'esm', external: ['dingtalk-jsapi', '@wecom/jssdk'], logLevel: 'error' };
    expect((await bundled(imports.join('\n'), options)).text).to.equal('');
  });

  it('bundles only the stages that an app imports, and no catalogue or zod without a platform', async () => {
    const code = "export { createQuick } from 'quick-dispatch'; export { timeout } from 'quick-dispatch/middleware'";
    const { files } = await bundled(code, { format: 'esm' });
    expect(files.join()).to.include('middleware/timeout.js');
    const unwanted = /\/(retry|cache|serial|allow|tracing)\.js|\/(catalog|platforms|testing|inspector|legacy|zod)\//;
    expect(files.filter((file) => unwanted.test(file))).to.eql([]);
  });
});
