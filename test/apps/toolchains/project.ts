import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { newPage, serve } from '../../support/browser.js';
import { newApp, packed } from '../install.js';

/** A new app that has installed the packed package and `specs`, with the files of the folder `name` beside this one. */
export async function project(name, ...specs) {
  const app = await newApp((await packed()).tarball, ...specs);
  await cp(new URL(name, import.meta.url), app, { recursive: true });
  return app;
}

/** As older projects are, where `require` works in a `.js` file. */
export async function asCommonJs(app) {
  const file = join(app, 'package.json');
  await writeFile(file, JSON.stringify({ ...JSON.parse(await readFile(file, 'utf8')), type: undefined }));
  return app;
}

export const bin = (app, name) => join(app, 'node_modules/.bin', name);

/** Serves what the app has built in `dist`, and opens one of its pages. */
export async function openBuilt(app, path) {
  const files = {};
  for (const name of await readdir(join(app, 'dist'), { recursive: true })) {
    if (/\.(js|html)$/.test(name)) files[`/${name.replaceAll(sep, '/')}`] = await readFile(join(app, 'dist', name));
  }
  const page = await newPage();
  await page.goto(`${await serve(files)}${path}`);
  return page;
}
