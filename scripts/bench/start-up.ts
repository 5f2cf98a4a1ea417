// tsx scripts/bench/start-up.ts [the dist folder of another build] [rounds]
// The main thread's CPU time to load the three script-tag files and make one call. It depends on what else
// the machine does less than wall time, and builds take turns to even out the rest.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { closeBrowser, closePages, newPage, script, serve } from '../../test/support/browser.js';

const FILES = ['quick', 'quick.native', 'quick.h5'];
const CALL = "quick.storage.getItem('key')";

const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.floor(values.length * share)];

/** Milliseconds, in a new browser context, so that nothing has been compiled or cached before. */
async function measure(files) {
  // Served as files, since Chromium compiles part of a file on another thread, and an inline script on the main one.
  const paths = files.map((_code, index) => `/${index}.js`);
  const served = Object.fromEntries(paths.map((path, index) => [path, files[index]]));
  const page = await newPage();
  await page.goto(await serve({ '/': '<script src="/first.js"></script>', '/first.js': '', ...served }));
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  const evaluate = async (expression) => {
    const { exceptionDetails } = await session.send('Runtime.evaluate', { expression, awaitPromise: true });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  };

  // What a page pays once for its first script and for its storage is no cost of the library.
  await evaluate(`
    localStorage.getItem('key');
    self.load = (src) => new Promise((onload, onerror) =>
      document.head.append(Object.assign(document.createElement('script'), { src, async: false, onload, onerror })))`);
  const before = await cpuTime();
  await evaluate(`Promise.all(${JSON.stringify(paths)}.map(load)).then(() => ${CALL})`);
  const took = (await cpuTime()) - before;
  if (page.errors.length) throw page.errors[0];
  await closePages();
  return took;
}

/** Prints the time of the working tree, in turns with the build in the folder `other` if that is given. */
export async function startUp(other?: string, rounds = 21) {
  const builds = { 'this build': await Promise.all(FILES.map(script)) };
  if (other) builds[other] = await Promise.all(FILES.map((name) => readFile(join(other, `${name}.js`), 'utf8')));
  const names = Object.keys(builds);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  try {
    for (let round = 0; round < rounds; round++) {
      for (const name of round % 2 ? [...names].reverse() : names) samples[name].push(await measure(builds[name]));
    }
  } finally {
    await closeBrowser();
  }

  console.log(`Main thread CPU time to load the three script-tag files and make one call, ${rounds} rounds`);
  for (const name of names) {
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(samples[name], share).toFixed(1));
    console.log(`${name}: ${median} ms (half of the rounds within ${low}–${high})`);
  }
  if (!other) return;
  const ratios = samples['this build'].map((time, round) => time / samples[other][round]);
  console.log(`This build takes ${quantile(ratios, 0.5).toFixed(2)} times as long`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await startUp(process.argv[2], Number(process.argv[3] ?? 21));
