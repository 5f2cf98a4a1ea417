// Builds dist/: the ES modules, their CommonJS twins and the script-tag files.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The script-tag files that hold a vendor's SDK, and its package. */
const SDKS = { 'quick.ddsdk': 'dingtalk-jsapi', 'quick.wxsdk': '@wecom/jssdk' };

const manifestOf = (folder) => createRequire(import.meta.url)(`${folder}/package.json`);

/** Every other file borrows from quick.js. The simulator cannot, as it runs before the page's own scripts. */
const SELF_CONTAINED = ['quick', 'quick.simulate'];

const ADD_ONS = readdirSync(join(root, 'src/bundles')).flatMap((file) => /^(quick\..+)\.ts$/.exec(file)?.[1] ?? []);

export const SCRIPTS = ['quick', ...ADD_ONS];

/** quickhybrid shipped these under a second name too, which pages may load. */
const DROP_IN = ['quick', 'quick.native', 'quick.h5'];

const SHARED = 'Symbol.for("quick-dispatch.shared")';

/** The modules that quick.js lends to the add-ons, by their keys in `Shared` of src/bundles/shared.ts. */
const LENT = { core: 'src/core/index.ts', helpers: 'src/core/helpers/index.ts', catalog: 'src/catalog/index.ts' };

/** An add-on takes those modules from the quick.js that is already on the page. */
const borrowFromQuickJs = {
  name: 'borrow-from-quick-js',
  setup(builder) {
    builder.onResolve({ filter: /\/(core|core\/helpers|catalog)\/index\.js$/ }, ({ path }) => ({
      path: path.split('/').at(-2),
      namespace: 'shared',
    }));
    builder.onLoad({ filter: /./, namespace: 'shared' }, async ({ path }) => {
      const entryPoints = [join(root, LENT[path])];
      const { metafile } = await build({ entryPoints, format: 'esm', metafile: true, write: false, outdir: 'dist' });
      const names = Object.values(metafile.outputs)[0].exports;
      const lines = names.map((name) => `export const ${name} = /* @__PURE__ */ take("${name}");`);
      return { contents: `const take = (name) => self.quick[${SHARED}].${path}[name];\n${lines.join('\n')}` };
    });
  },
};

/** A vendor's code keeps its licence. */
function sdkOptions(name) {
  const { version, license } = manifestOf(SDKS[name]);
  return { legalComments: 'eof', banner: { js: `/*! ${SDKS[name]} ${version}, ${license} licence */` } };
}

function scriptOptions(name) {
  const isAddOn = !SELF_CONTAINED.includes(name);
  const guard = `if(!self.quick||!self.quick[${SHARED}])throw Error("Load quick.js before ${name}.js");`;
  return {
    absWorkingDir: root,
    entryPoints: [`src/bundles/${name}.ts`],
    outfile: `dist/${name}.js`,
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome69', 'safari15.4'],
    // zod uses globalThis, which Chrome 69 lacks. The version lets quick.dd.js know a quick.ddsdk.js of another.
    define: { globalThis: 'self', PACKAGE_VERSION: JSON.stringify(manifestOf('..').version) },
    legalComments: 'none',
    // rxjs without its helpers for ES5.
    conditions: ['es2015', 'module'],
    ...(isAddOn && { plugins: [borrowFromQuickJs], banner: { js: guard } }),
    ...(name in SDKS && sdkOptions(name)),
  };
}

/** Loaded on demand, as the tests mostly find its output in their cache. */
export const terser = async (code, options) => (await import('terser')).minify(code, options);

/** The `code` and the `map` of one script-tag file. The tests build with this too. */
export async function buildScript(name, minify = terser) {
  const { outputFiles } = await build({ ...scriptOptions(name), sourcemap: 'linked', write: false });
  const [map, code] = outputFiles.map(({ text }) => text);
  // A second minifier saves another 4%. It must keep unused parameters: their number tells how a runCode answers.
  return minify(code, {
    ecma: 2019,
    compress: { passes: 3, inline: 1, lhs_constants: false, keep_fargs: true },
    // The page may be in any encoding.
    format: { ascii_only: true },
    sourceMap: { content: map, includeSources: true, url: `${name}.js.map` },
  });
}

async function writeScript(name) {
  const { code, map } = await buildScript(name);
  await writeFile(join(root, `dist/${name}.js`), code);
  await writeFile(join(root, `dist/${name}.js.map`), map);
  if (DROP_IN.includes(name)) await writeFile(join(root, `dist/${name}.min.js`), code);
}

async function compile(folder, ...flags) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '-p', 'tsconfig.build.json', '--outDir', `dist/${folder}`, ...flags];
  await promisify(execFile)(process.execPath, args, { cwd: root }).catch((error) => {
    throw new Error(`tsc failed:\n${error.stdout}`);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await rm(join(root, 'dist'), { recursive: true, force: true });
  await mkdir(join(root, 'dist'));
  await Promise.all([
    compile('esm'),
    compile('cjs', '--module', 'commonjs', '--moduleResolution', 'bundler'),
    ...SCRIPTS.map(writeScript),
  ]);
  await writeFile(join(root, 'dist/cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
}
