// The package as a user gets it. `npm run test:apps` runs in one process, so all its files share one build.
import { rmSync } from 'node:fs';
import { cp, mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT } from '../support/browser.js';
import { run } from '../support/run.js';

export { node, run } from '../support/run.js';

/** The path of a program that the project has installed, such as `tsc`. */
export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

async function pack() {
  const folder = await mkdtemp(join(tmpdir(), 'quick-dispatch-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const source = join(folder, 'source');
  await cp(ROOT, source, { recursive: true, filter: (path) => !/^(node_modules|dist|\.git)$/.test(basename(path)) });
  const git = (...args) => run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'The working tree');
  await symlink(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  const tarball = join(source, (await run(source, 'npm', 'pack')).split('\n').pop());
  return { folder, source, tarball };
}

let packing, installing;

/** `source`, a built git repository of the working tree, and `tarball`, its `npm pack`. Both last for the run. */
export const packed = () => (packing ??= pack());

/** It lasts for the run. */
export const emptyFolder = async () => mkdtemp(join((await packed()).folder, 'app-'));

/** A new app that has installed `specs`, such as the tarball and a framework. It lasts for the run. */
export async function newApp(...specs) {
  const app = await emptyFolder();
  await writeFile(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
  return app;
}

/** The one app that has installed the tarball and nothing else. Install nothing there, and write through `inApp`. */
export const sharedApp = () => (installing ??= packed().then(({ tarball }) => newApp(tarball)));

/** A new folder inside the shared app, where `quick-dispatch` resolves. It starts as a copy of `fixtures`, if given. */
export async function inApp(fixtures?) {
  const folder = await mkdtemp(join(await sharedApp(), 'test-'));
  if (fixtures) await cp(fixtures, folder, { recursive: true });
  return folder;
}
