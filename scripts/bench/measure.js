// Prints the nanoseconds per awaited call of the contender named on the command line.
import { CONTENDERS } from './contenders.js';

const call = await CONTENDERS[process.argv[2]]();

async function measure(milliseconds) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < milliseconds; calls += 1000) {
    for (let index = 0; index < 1000; index++) {
      if ((await call()) !== 'hello') throw new Error('The contender gave a wrong answer.');
    }
  }
  return ((performance.now() - start) * 1e6) / calls;
}

await measure(300);
console.log(await measure(500));
