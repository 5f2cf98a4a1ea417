// webpack 4 and Jest before 28 do not read `exports`. They find an entry through a folder of its name, whose
// package.json points into dist/. This writes those folders, as a part of the build.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { posix } from 'node:path';

const at = (path) => new URL(`../${path}`, import.meta.url);
const { exports } = JSON.parse(await readFile(at('package.json'), 'utf8'));

for (const [entry, target] of Object.entries(exports)) {
  if (entry === '.' || !target.require) continue;
  const [main, module] = [target.require, target.import].map((file) => posix.relative(entry, file));
  // Some of these folders hold sources, which must stay ES modules.
  const manifest = { type: 'module', sideEffects: false, main, module, types: main.replace(/js$/, 'd.ts') };
  await mkdir(at(entry), { recursive: true });
  await writeFile(at(`${entry}/package.json`), `${JSON.stringify(manifest, null, 2)}\n`);
}
