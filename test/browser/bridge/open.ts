import { bundle, newPage, serve } from '../../support/browser.js';

const SIMULATION = `import { simulateApp } from './src/testing/hosts/app/index.js'; Object.assign(self, { simulateApp });`;

let simulation;

/** A page with these scripts, and the global `simulateApp`. */
export async function open(scripts, context = {}, files = {}) {
  simulation ??= await bundle(SIMULATION);
  const page = await newPage(context);
  const tags = ['simulation', ...scripts].map((name) => `<script src="${name}.js"></script>`);
  await page.goto(
    await serve({ '/': `<!doctype html><body>${tags.join('')}`, '/simulation.js': simulation, ...files }),
  );
  return page;
}
