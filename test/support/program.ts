import { spawn } from 'node:child_process';

/** Keeps a program running until `signal` aborts, and then ends its children too. Rejects if it ends by itself. */
export function keepRunning(program, args, signal, env = {}, cwd?) {
  const child = spawn(program, args, { cwd, detached: true, env: { ...process.env, ...env } });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk));
  const stop = () => child.pid && child.exitCode === null && process.kill(-child.pid);
  // For a test that times out.
  process.once('exit', stop);
  signal.addEventListener('abort', () => (process.off('exit', stop), stop()));
  return new Promise<void>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code) => (signal.aborted ? resolve() : reject(new Error(`${program} gave ${code}:\n${said}`))));
  });
}
