// npm run size: fails when a budget is passed. Sizes are minified and gzipped, with dependencies.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { SCRIPTS } from './build.js';
import { bundle, ROOT, script } from '../test/support/browser.js';

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const imported = async (code) => gzipped(await bundle(code, { minify: true, format: 'esm', target: 'es2020' }));

/** What an app with these platforms fetches before it runs: its entry, and the chunks that are imported statically. */
async function firstLoad(platforms, adapters = []) {
  const via = `{ via: [${adapters.map((name) => `${name}()`)}] }`;
  const contents = `import { createQuick } from './src/index.js';
    ${platforms.map((name) => `import { ${name} } from './platforms/${name}/index.js';`).join('')}
    ${adapters.map((name) => `import { ${name} } from './platforms/bridge/index.js';`).join('')}
    self.quick = createQuick({ platforms: [${platforms.map((name) => `${name}(${name === 'bridge' ? via : ''})`)}] });`;
  const { metafile, outputFiles } = await build({
    ...{ stdin: { contents, resolveDir: ROOT }, absWorkingDir: ROOT, outdir: 'app', write: false, metafile: true },
    ...{ bundle: true, splitting: true, minify: true, format: 'esm', target: 'es2020' },
  });
  const loaded = new Set(['app/stdin.js']);
  for (const file of loaded) {
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === 'import-statement') loaded.add(path);
  }
  const textOf = (file) => outputFiles.find(({ path }) => path === join(ROOT, file)).text;
  return [...loaded].reduce((bytes, file) => bytes + gzipped(textOf(file)), 0);
}

const sizes = { createQuick: await imported("export { createQuick } from './src/index.js'") };
for (const name of SCRIPTS) sizes[`${name}.js`] = gzipped(await script(name));
sizes['the three drop-in files'] = sizes['quick.js'] + sizes['quick.native.js'] + sizes['quick.h5.js'];
sizes['first load, h5 alone'] = await firstLoad(['h5']);
sizes['first load, four platforms'] = await firstLoad(['container', 'dingtalk', 'wechat', 'h5']);

const ADAPTERS = ['dsBridge', 'webViewJavascriptBridge', 'androidInterface', 'webkitHandlers', 'flutterInAppWebView'];
const addedToH5 = async (name, adapters?) => (await firstLoad([name, 'h5'], adapters)) - sizes['first load, h5 alone'];
sizes['bridge adds, one adapter'] = await addedToH5('bridge', ADAPTERS.slice(0, 1));
sizes['bridge adds, five adapters'] = await addedToH5('bridge', ADAPTERS);
sizes['capacitor adds'] = await addedToH5('capacitor');

/** Alarms against accidents, about 5% above the measured sizes. When a feature passes one, raise it and say why. */
const BUDGETS = {
  createQuick: 20_200,
  'the three drop-in files': 68_000,
  'first load, four platforms': 62_000,
  'bridge adds, one adapter': 5_500,
  'bridge adds, five adapters': 6_700,
  'capacitor adds': 4_400,
};

for (const [name, bytes] of Object.entries(sizes)) {
  const budget = BUDGETS[name];
  console.log(
    `${name.padEnd(28)}${String(bytes).padStart(7)} B${budget ? `  ${bytes > budget ? 'OVER' : 'within'} ${budget}` : ''}`,
  );
  if (bytes > budget) process.exitCode = 1;
}
