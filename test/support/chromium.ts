import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const PLACES = [
  '/usr/bin/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const onPath = (names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

const find = () => [...onPath(NAMES), ...PLACES, chromium.executablePath()].find((path) => existsSync(path));

function install() {
  const run = (command, ...args) =>
    execFileSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (isDebian && process.getuid?.() === 0) {
    console.log("No Chromium found. Installing Debian's package.");
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', 'chromium', 'chromium-headless-shell');
  } else {
    console.log("No Chromium found. Installing Playwright's own.");
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
}

/** The path of a Chromium, which is installed first if the machine has none. */
export function chromiumPath() {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_BIN is ${chosen}, and there is no such file.`);
  if (!chosen && !find()) install();
  const path = chosen || find();
  if (!path) throw new Error('Chromium is still missing after its installation. Set CHROME_BIN to its path.');
  return path;
}

/**
 * The path of Chromium's headless shell, if the machine has one and CHROME_BIN does not ask for another browser.
 * It is the same engine without the browser's own windows, and opens a page in a third of the time.
 */
export function shellPath() {
  if (process.env.CHROME_BIN) return undefined;
  return onPath(['chromium-headless-shell', 'chrome-headless-shell']).find((path) => existsSync(path));
}
