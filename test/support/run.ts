import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a program, and returns what it printed. It fails with all that the program said. */
export async function run(cwd, program, ...args) {
  // As a user's shell would start it: without what `npm test` and mocha put into the environment.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_(?!config)|NODE_)/.test(name)));
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
