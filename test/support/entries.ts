import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './browser.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Each entry of the package, pointed at its source, so that a test of code that imports it needs no build. */
export const ENTRIES: Record<string, string> = Object.fromEntries(
  Object.entries<any>(exports)
    .filter(([, target]) => target.import)
    .map(([entry, target]) => [
      `quick-dispatch${entry.slice(1)}`,
      join(ROOT, target.import.replace(/^\.\/dist\/esm\/(.*)\.js$/, '$1.ts')),
    ]),
);
