import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/browser.js';

export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

export const PAGES = [
  'README.md',
  'README.zh-CN.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

/** The fenced blocks of a page. */
export function samplesOf(page) {
  const text = read(page);
  return [...text.matchAll(/^ *```(\w+)\n([^]*?)^ *```/gm)].map(({ 1: language, 2: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    language,
    code,
  }));
}
