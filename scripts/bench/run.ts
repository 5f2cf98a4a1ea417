// npm run bench [-- part of a contender's name | parallel | start-up or editor [another build's dist folder]]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { LINKS } from '../../test/soak/links.js';
import { CONTENDERS } from './contenders.js';
import { editor } from './editor.js';
import { startUp } from './start-up.js';

const ROUNDS = 7;
const PEERS = ['koa-compose', 'Capacitor'];
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

function calls(filter) {
  const measure = fileURLToPath(new URL('measure.js', import.meta.url));
  const names = Object.keys(CONTENDERS).filter((name) => PEERS.includes(name) || name.includes(filter));
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) samples[name].push(Number(execFileSync(process.execPath, [measure, name])));
  }
  const ratio = (name, peer) => [`× ${peer}`, Number((median(samples[name]) / median(samples[peer])).toFixed(2))];
  const row = (name) => ({
    'median ns': Math.round(median(samples[name])),
    range: [Math.min, Math.max].map((end) => Math.round(end(...samples[name]))).join('–'),
    ...Object.fromEntries(PEERS.map((peer) => ratio(name, peer))),
  });
  console.log(`One awaited call; ${ROUNDS} rounds, one process for each sample`);
  console.table(Object.fromEntries(names.map((name) => [name, row(name)])));
}

/** All calls are made before the first reply comes. */
async function parallel() {
  const rows = {};
  for (const [name, link] of Object.entries(LINKS)) {
    const { quick, close } = await link((text, deliver) => deliver(text));
    const samples = { 1000: [], 10_000: [] };
    for (let round = 0; round < 15; round++) {
      for (const [length, times] of Object.entries(samples)) {
        const start = performance.now();
        await Promise.all(Array.from({ length: Number(length) }, (_, n) => quick.t.echo({ n })));
        times.push(((performance.now() - start) * 1000) / Number(length));
      }
    }
    close();
    const [few, many] = Object.values(samples).map((times) => Number(median(times).toFixed(1)));
    rows[name] = { 'µs a call, 1,000 at once': few, '10,000 at once': many };
  }
  console.table(rows);
}

const filter = process.argv[2] ?? '';
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
if (!['parallel', 'start-up', 'editor'].includes(filter)) calls(filter);
if ('parallel'.includes(filter)) await parallel();
if ('start-up'.includes(filter)) await startUp(process.argv[3]);
if ('editor'.includes(filter)) editor(process.argv[3]);
