import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildScript, terser } from '../../scripts/build.js';

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/quick-scripts', import.meta.url));
const { version } = createRequire(import.meta.url)('terser/package.json');

/** terser takes seconds where esbuild takes milliseconds, so its code is kept on disk, named after all that decides it. */
async function cachedTerser(input, options) {
  const inputs = JSON.stringify([version, input, { ...options, sourceMap: options.sourceMap.url }]);
  const file = join(CACHE, `${createHash('sha256').update(inputs).digest('hex')}.js`);
  const kept = await readFile(file, 'utf8').catch(() => undefined);
  if (kept) return { code: kept };

  const { code } = await terser(input, options);
  // Another run may be reading the cache, and must never see half a file.
  const draft = `${file}.${randomUUID()}`;
  await mkdir(CACHE, { recursive: true });
  await writeFile(draft, code);
  await rename(draft, file);
  return { code };
}

const scripts = new Map();

/** The text of a script-tag file such as `quick.h5`, built from the source as `npm run build` builds it. */
export function script(name) {
  if (!scripts.has(name)) scripts.set(name, buildScript(name, cachedTerser));
  return scripts.get(name).then(({ code }) => code);
}
